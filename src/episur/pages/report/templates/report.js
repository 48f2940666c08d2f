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

addEventListener("beforeprint", () => {
  for (const folded of document.querySelectorAll("details")) folded.open = true;
});
