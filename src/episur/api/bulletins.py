"""The bulletin, from Python."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from episur.analyses.forecast.settings import ForecastSettings
from episur.analyses.registry import ANALYSES
from episur.analyses.rt.settings import RtSettings
from episur.api.datasets import Options, dataset_for, reading_of, run_with
from episur.api.reading import read
from episur.config.diseases import Disease, DurationLike
from episur.core.dates import Date
from episur.core.errors import InputError
from episur.core.outputs import write_csv
from episur.core.slugs import slugs
from episur.core.text import LANGUAGES
from episur.forecast.registry import RECOMMENDED

if TYPE_CHECKING:
    from episur.api.datasets import Data, Populations
    from episur.pages.bulletin.publish import Bulletin


def bulletin(
    data: Data,
    out: Path | str | None = None,
    *,
    target: str | None = None,
    as_of: Date | None = None,
    disease: Disease | str | None = None,
    generation_time: DurationLike | None = None,
    late_reports: DurationLike | None = None,
    country: str | None = None,
    population: Populations = None,
    language: str = "en",
    **options: Unpack[Options],
) -> Bulletin:
    """Say of each place whether it is growing, and what comes next.

    Args:
        data: files, what `read` gave, or a table.
        out: the folder for bulletin.html, summary.csv and the tables behind them. With none,
            nothing is written.
        population: one number, or one for each place.
        language: that of bulletin.html.
        target, as_of, disease, generation_time, late_reports, country, options: as for `rt`.

    Returns:
        The `summary`, with a row for each place and group, and each analysis' `results`.

    Raises:
        InputError: if the data or an option cannot be used.
    """
    import pandas as pd

    from episur.data.keys import UNNAMED
    from episur.ingest.receipt import source_note
    from episur.pages.bulletin.briefing import Analysed
    from episur.pages.bulletin.publish import Bulletin

    if language not in LANGUAGES:
        raise InputError(f"There is no language {language!r}. Choose from {', '.join(LANGUAGES)}.")
    reading = reading_of(data, options)
    reading = read(reading) if isinstance(reading, pd.DataFrame) else reading
    assumed = {"country": country, "generation_time": generation_time, "population": population}
    dataset = dataset_for(reading, {}, target, disease, **assumed)  # type: ignore[arg-type]
    dataset = dataset.with_whole_shown().as_of(as_of)
    dataset.require_counts()
    settings = {
        "rt": RtSettings.of(None, late_reports),
        "forecast": ForecastSettings((RECOMMENDED,)),
    }
    analyses = [each for each in ANALYSES.values() if each.in_bulletin]
    results = run_with(options, dataset, analyses, settings, with_past=True)
    sources, previous = reading.files, reading.newest["previous_through"]
    names = {UNNAMED: Path(sources[0]).stem} if sources else {}
    part = Analysed(dataset, results, reading.findings, names=names, previous_through=previous)
    note = source_note(reading.receipts, is_cut=as_of is not None)
    made = Bulletin([part], language, list(sources), source_note=note)
    if out is not None:
        folders = {name: Path(out, "places", slug) for name, slug in slugs(dataset.shown).items()}
        for name, each in results.items():
            if dataset.is_compact:
                each.save(Path(out, name))
            else:
                each.save_apart(folders)
        write_csv(part.known_findings, Path(out, "findings.csv"))
        made.write(Path(out))
    return made
