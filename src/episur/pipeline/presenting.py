"""What the jobs that draw figures and write pages make of the stored results."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from episur.analyses.analysis import Analysis
from episur.core.outputs import read_json, write_text
from episur.data.keys import UNNAMED
from episur.data.stored import load_dataset
from episur.data.tidy import load_tidy
from episur.pages.bulletin.briefing import Analysed
from episur.pages.report.front import render_page
from episur.pages.report.place import PlaceReport, load_findings
from episur.pipeline.layout import DATA, LATEST, PAGE, dataset_file
from episur.pipeline.stored import load_places, load_tables, stored_collection, stored_place


def place_report(slug: str, name: str, analyses: Sequence[Analysis], language: str) -> PlaceReport:
    dataset, folders = stored_place(slug)
    results, (key,) = load_places(analyses, dataset, folders), dataset.reported
    tables = load_tidy(DATA / f"{slug}.csv"), load_findings(DATA / f"{slug}.findings.csv")
    newest = read_json(DATA / f"{slug}.newest.json")
    return PlaceReport(name, LATEST / slug, key, results, *tables, language, newest)


def batch_reports(
    slug: str, batch: int, batches: int, analyses: Sequence[Analysis], language: str
) -> Iterator[PlaceReport]:
    """The places of a batch. One whose counts could not be read has none."""
    dataset, folders = stored_collection(slug, batch, batches)
    results = load_places(analyses, dataset, folders)
    series, findings = load_tidy(DATA / f"{slug}.csv"), load_findings(DATA / f"{slug}.findings.csv")
    for key in dataset.reported:
        if key.place in folders and all(key in each.by_key for each in results.values()):
            rows, found = (each[each["place"] == key.place] for each in (series, findings))
            yield PlaceReport(key.place, folders[key.place], key, results, rows, found, language)


def write_page(place: PlaceReport) -> Path:
    page = render_page(place.page(), place.language, place.folder, Path("results", "report.html"))
    write_text(page, place.folder / PAGE)
    return place.folder / PAGE


def place_part(
    slug: str, name: str, population: int | None, analyses: Sequence[Analysis]
) -> Analysed:
    """A place's part of the bulletin."""
    dataset, folders = stored_place(slug)
    dataset = dataset.with_populations(dict.fromkeys(folders, population) if population else {})
    return Analysed(
        dataset,
        load_places(analyses, dataset, folders),
        load_findings(DATA / f"{slug}.findings.csv"),
        anchor=slug,
        names=dict.fromkeys(folders, name),
        previous_through=read_json(DATA / f"{slug}.newest.json")["previous_through"],
    )


def collection_part(slug: str, title: str, analyses: Sequence[Analysis]) -> Analysed:
    dataset, folders = stored_collection(slug)
    findings = load_findings(DATA / f"{slug}.findings.csv")
    return Analysed(dataset, load_places(analyses, dataset, folders), findings, title, slug)


def dataset_part(slug: str, name: str, analyses: Sequence[Analysis]) -> Analysed:
    dataset = load_dataset(dataset_file(slug))
    return Analysed(
        dataset,
        load_tables(analyses, dataset, slug),
        load_findings(DATA / f"{slug}.findings.csv"),
        names={UNNAMED: name},
        previous_through=read_json(DATA / f"{slug}.newest.json")["previous_through"],
    )
