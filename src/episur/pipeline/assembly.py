"""Gathering a build's results into the parts of the report."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from episur.analyses.analysis import Analysis
from episur.core.outputs import read_json
from episur.core.text import Text
from episur.pages.document import AnyBlock, Cell, Picture, Section, Table
from episur.pages.report.chapters import Chapter
from episur.pages.report.comparison import worded_families
from episur.pages.report.overview import load_key_figures, worded_overview
from episur.pages.report.place import PlaceReport
from episur.pages.wording import headers, page_text
from episur.pipeline.caveats import caveats_of
from episur.pipeline.layout import COMPARISON, DATA, FOLLOW_UP_FOLDER, batch_files
from episur.pipeline.presenting import place_report
from episur.pipeline.settings import Config
from episur.studies.chapter import write_up
from episur.studies.claims import VERDICTS
from episur.studies.follow_up_sections import comparison_section, follow_up_section
from episur.studies.ledger import load_claims, tally
from episur.studies.manifest import load_study
from episur.studies.runner import load_results


def assemble(config: Config, analyses: Sequence[Analysis]) -> dict[str, object]:
    """What the report's template is filled with."""
    language = config.language
    text = page_text(language)
    chapters = [_chapter(name, config, text) for name in config.studies]
    places = [
        place_report(slug, place.name, analyses, language) for slug, place in config.places.items()
    ]
    figures = [place.key_figures for place in places]
    overview = worded_overview(figures, "#place-{}", language)
    claims = [each for name in config.studies for each in load_claims(load_study(name)).values()]
    headline, *rules = tally(claims, language)
    return {
        "verdicts": VERDICTS,
        "tally": headline,
        "rules": rules,
        "chapters": chapters,
        "counterparts": _counterparts(chapters, text),
        "follow_ups": _follow_ups(config, text),
        "overview": [text("latest.introduction"), *overview],
        "comparison": _comparison(places, text),
        "pages": [place.page() for place in places],
        "collections": [_collection(slug, config, text) for slug in config.collections],
        "closing": _closing(config, text),
    }


def _chapter(name: str, config: Config, text: Text) -> Chapter:
    study, settings = load_study(name), config.inputs[name]
    caveats = [text.say(each) for each in caveats_of(study, settings)]
    results = load_results(study, settings, config.printed[name], study.results)
    return write_up(study, results, config.language, caveats)


def _follow_ups(config: Config, text: Text) -> list[AnyBlock]:
    folders = [FOLLOW_UP_FOLDER / name for name in config.follow_ups]
    if not folders:
        return []
    sections = [follow_up_section(folder, text.language) for folder in folders]
    methods = [each.method for each in config.follow_ups.values()]
    comparison = comparison_section(FOLLOW_UP_FOLDER, methods, text.language)
    return [text("follow_ups"), *sections, comparison]


def _counterparts(chapters: Sequence[Chapter], text: Text) -> Table:
    rows = [
        [Cell(chapter.authors), Cell(part.item), Cell(_inside(part.path), link=f"#{part.anchor}")]
        for chapter in chapters
        for part in chapter.exhibits
        if part.item and part.path
    ]
    columns = headers(text, "paper", "item", "counterpart")
    return Table(text("headings.counterparts"), columns, rows, is_captioned=False)


def _inside(path: Path) -> str:
    return "/".join(path.parts[-3:])


def _comparison(places: Sequence[PlaceReport], text: Text) -> Section:
    fits = [(place.name, place.fits) for place in places]
    caption, alt = text("pictures.curves.caption"), text("pictures.curves.alt")
    table = worded_families(fits, text.language, True, path=COMPARISON / "families.csv")
    picture = Picture(COMPARISON / "curves.png", caption, alt)
    return Section(text("latest.side_by_side"), [picture, table])


def _collection(slug: str, config: Config, text: Text) -> Section:
    entry = config.collections[slug]
    places = load_key_figures(batch_files(slug, entry.batches))
    whole = sum(not place.missing for place in places)
    sentences = [text("overview.count", places=len(places), whole=whole)]
    if entry.national:
        sentences.append(_sums_sentence(pd.read_csv(DATA / f"{slug}.sums.csv"), text))
    overview = worded_overview(places, f"latest/{slug}/{{}}/index.html", text.language)
    return Section(entry.name, [*sentences, *overview], f"collection-{slug}", "chapter")


def _sums_sentence(sums: pd.DataFrame, text: Text) -> str:
    if sums.empty:
        return text("overview.sums.no_dates")
    apart = sums[sums["difference"] != 0]
    if apart.empty:
        return text("overview.sums.equal", days=len(sums))
    worst = apart.loc[apart["difference"].abs().idxmax()]
    return text("overview.sums.differ", days=len(sums), equal=len(sums) - len(apart), **worst)


def _closing(config: Config, text: Text) -> list[Section]:
    record = read_json(Path("results", "provenance.json"))
    credits = [text(f"credit.{slug}") for slug in config.places if f"credit.{slug}" in text]
    credits += [
        text("credit.source", **vars(source))
        for source in config.sources.values()
        if f"data/downloads/{source.file}" in record["inputs"]
    ]
    packages = [f"{name} {version}" for name, version in record["packages"].items()]
    inputs = [[Cell(path), Cell(sha256[:16])] for path, sha256 in record["inputs"].items()]
    table = Table(
        text("provenance.inputs"),
        [text("columns.file"), "SHA-256"],
        inputs,
        is_folded=len(inputs) > 20,
    )
    built = text("provenance.built", seed=str(record["seed"]), packages=packages)
    return [
        Section(text("headings.credit"), [*credits, text("credit.own")]),
        Section(text("headings.build"), [built, table]),
    ]
