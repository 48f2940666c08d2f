for (const button of document.querySelectorAll("table.sortable th button")) {
  button.addEventListener("click", () => {
    const header = button.parentElement;
    const body = header.closest("table").tBodies[0];
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of header.parentElement.children) other.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const collator = new Intl.Collator(document.documentElement.lang);
    const rows = [...body.rows].sort((first, second) => {
      const [a, b] = [first, second].map((row) => row.cells[header.cellIndex]);
      // Empty cells go last, whichever the direction.
      if (!a.textContent || !b.textContent) return !a.textContent - !b.textContent;
      if (a.dataset.order && b.dataset.order) return sign * (a.dataset.order - b.dataset.order);
      return sign * collator.compare(a.textContent, b.textContent);
    });
    body.append(...rows);
  });
}

for (const plot of document.querySelectorAll(".plot[data-readouts]")) {
  const across = JSON.parse(plot.dataset.across);
  const readouts = plot.dataset.readouts.split("\n");
  const start = Number(plot.dataset.start);
  let current = start;

  const show = (index) => {
    current = Math.max(0, Math.min(index, across.length - 1));
    plot.parentElement.querySelector(".readout").textContent = readouts[current];
    plot.querySelector(".cursor").style.left = `${across[current]}%`;
  };
  const follow = (event) => {
    const box = plot.getBoundingClientRect();
    const gaps = across.map((at) => Math.abs(at - (100 * (event.clientX - box.left)) / box.width));
    show(gaps.indexOf(Math.min(...gaps)));
  };

  plot.addEventListener("pointermove", follow);
  plot.addEventListener("pointerdown", follow);
  plot.addEventListener("focus", () => show(current));
  plot.addEventListener("mouseleave", () => plot === document.activeElement || show(start));
  plot.addEventListener("keydown", (event) => {
    const moves = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: across.length };
    if (event.key in moves) {
      event.preventDefault();
      show(moves[event.key]);
    }
  });
}

// A link opens whatever its target is folded in, and the target's own fold.
const unfold = (hash) => {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  for (let part = target; part; part = part.parentElement) {
    if (part.tagName === "DETAILS") part.open = true;
  }
  target?.querySelector(":scope > details")?.setAttribute("open", "");
  return target;
};
for (const event of ["DOMContentLoaded", "hashchange"]) {
  addEventListener(event, () => unfold(location.hash)?.scrollIntoView());
}
addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#"]');
  const target = link && unfold(link.hash);
  // Beside a figure, the claim that led to it comes first.
  const claim = link?.closest("tr[id]")?.id;
  const back = claim && target?.querySelector(`a[href="#${CSS.escape(claim)}"]`)?.closest("tr");
  if (back) {
    document.querySelector("tr.chosen")?.classList.remove("chosen");
    back.classList.add("chosen");
    back.parentElement.prepend(back);
  }
});

addEventListener("beforeprint", () => {
  for (const folded of document.querySelectorAll("details")) folded.open = true;
});
