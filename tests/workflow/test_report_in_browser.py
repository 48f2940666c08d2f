import pandas as pd
import pytest

from episur.studies.manifest import STUDIES, load_study

OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


@pytest.fixture
def report(built):
    return built / "results/report.html"


@pytest.mark.parametrize("width", [390, 1400])
def test_the_report_does_not_scroll_sideways(open_page, report, width):
    assert open_page(report, width).evaluate(OVERFLOW) <= 0


def test_every_image_loads_from_the_file_itself_and_has_alt_text(open_page, report):
    images = open_page(report).evaluate(
        "[...document.images].map(i => [i.naturalWidth, i.alt, i.src.slice(0, 5)])"
    )
    assert len(images) > sum(len(load_study(name).figures) for name in STUDIES)
    assert all(width > 0 and len(alt) > 20 and start == "data:" for width, alt, start in images)


def test_every_link_leads_to_one_place_in_the_report(open_page, report):
    page = open_page(report)
    ids = page.evaluate("[...document.querySelectorAll('[id]')].map(e => e.id)")
    links = page.evaluate("[...document.links].map(a => a.getAttribute('href'))")
    assert len(ids) == len(set(ids))
    assert links
    assert set(links) <= {f"#{name}" for name in ids} | {"bulletin.html"}
    assert report.with_name("bulletin.html").is_file()


def test_the_five_papers_fit_on_the_first_screen_of_a_short_page(open_page, report):
    page = open_page(report)
    assert page.locator("table.papers tbody tr:not(.note)").count() == len(STUDIES)
    box = page.locator("table.papers").bounding_box()
    assert box["y"] + box["height"] <= 900
    assert page.evaluate("document.documentElement.scrollHeight") < 8 * 900


# Clicks from a claim to its figure and back, and tells what was on the screen at each end.
THERE_AND_BACK = """async (id) => {
  const follow = (link) => new Promise((done) => {
    addEventListener("hashchange", done, { once: true });
    link.click();
  });
  const shown = (part) => {
    const box = part.getBoundingClientRect();
    return part.checkVisibility() && box.top >= 0 && box.bottom <= innerHeight;
  };
  const claim = document.getElementById(id);
  await follow(claim.querySelector("a.verdict"));
  const figure = document.querySelector(":target");
  const row = figure.querySelector("tr.chosen");
  const numbers = (each) => [...each.cells].slice(1, 4).map((cell) => cell.textContent);
  const there = {
    figure: figure.id,
    command: figure.querySelector(".command").textContent,
    shown: [figure.querySelector("img"), figure.querySelector(".command"), row].every(shown),
    same_numbers: `${numbers(row)}` === `${numbers(claim)}`,
  };
  await follow(row.querySelector("a"));
  return { ...there, back: document.querySelector(":target") === claim && shown(claim) };
}"""


def test_each_claim_is_one_click_from_its_figure_numbers_and_command_and_one_back(
    open_page, report
):
    page, claims = open_page(report), pd.read_csv(report.with_name("claims.csv"))
    assert page.locator("figure.evidence tbody a").count() == len(claims)
    for claim in claims.itertuples():
        picture = f"results/studies/{claim.study}/figures/{claim.figure}.png"
        assert page.evaluate(THERE_AND_BACK, claim.id) == {
            "figure": f"{claim.study}-figure-{claim.figure}",
            "command": f"snakemake --cores all --force {picture}",
            "shown": True,
            "same_numbers": True,
            "back": True,
        }, claim.id


def test_an_address_opens_the_fold_that_its_anchor_is_in(open_page, report):
    page = open_page(report)
    table = page.locator("#chile-siru-table-rates")
    assert not table.is_visible()
    page.goto(f"{report.as_uri()}#chile-siru-table-rates")
    table.wait_for(state="visible", timeout=5000)


def test_equations_are_laid_out_as_mathematics(open_page, report):
    equations = open_page(report).locator("math")
    assert equations.count() == sum(len(load_study(name).equations) for name in STUDIES)
    assert not any("\\" in text for text in equations.all_text_contents())


def test_the_overview_sorts_by_number_and_not_by_text(open_page, report):
    page = open_page(report)
    names = page.locator("table.sortable tbody tr td:first-child")
    page.get_by_role("button", name="Cases", exact=False).first.click()
    assert names.all_text_contents() == ["Uruguay", "Chile", "Argentina"]
    page.get_by_role("button", name="Cases", exact=False).first.click()
    assert names.all_text_contents() == ["Argentina", "Chile", "Uruguay"]


def test_in_print_nothing_is_folded_away_or_wider_than_a4(open_page, report):
    page = open_page(report, width=672)  # A4 less the margins, in CSS pixels
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("details:not([open])").count() == 0
    assert page.evaluate(OVERFLOW) <= 0
