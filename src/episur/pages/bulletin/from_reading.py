"""The analyses behind a bulletin, run on files that were just read, with no workflow."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from episur.analyses.forecast.settings import ForecastSettings
from episur.analyses.rt.settings import RtSettings
from episur.config.diseases import Disease
from episur.core.progress import progress
from episur.core.seeds import DEFAULT_SEED
from episur.core.slugs import slugs
from episur.data.countries import NO_COUNTRY, find_countries
from episur.data.frames import UNNAMED
from episur.data.series import Series
from episur.forecast.registry import RECOMMENDED
from episur.ingest.drops import Reading
from episur.latest.stages import forecast, nowcast, rt
from episur.pages.bulletin.briefing import Briefing


@dataclass(frozen=True)
class Assumptions:
    """What the user said of the places.

    With no `country`, each is told from the places' names. `unnamed` is what to call the place of a
    file that names none.
    """

    disease: Disease
    country: str | None
    populations: Mapping[str, float]
    rt: RtSettings
    unnamed: str


def analyse_places(
    reading: Reading, places: Mapping[str, Series], assumptions: Assumptions, home: Path
) -> list[Briefing]:
    """Write each place's nowcast, R and forecast in a folder of its own under `home`."""
    countries, folders = find_countries(places, assumptions.country), slugs(places)
    disease, findings, briefings = assumptions.disease, reading.findings, []
    for name, versions in progress(places.items(), "places", len(places)):
        folder = home / folders[name]
        country = countries[name].code if name in countries else NO_COUNTRY
        population = assumptions.populations.get(name)
        nowcast.run(versions, folder, country=country)
        rt.run(
            versions,
            folder,
            settings=assumptions.rt,
            disease=disease,
            country=country,
            seed=DEFAULT_SEED,
        )
        forecast.run(
            versions,
            folder,
            settings=ForecastSettings((RECOMMENDED,)),
            population=population,
            disease=disease,
            country=country,
            others={other: each for other, each in places.items() if other != name},
        )
        own = findings[findings["place"].isin([name, ""])]
        previous = reading.newest["previous_through"]
        shown = assumptions.unnamed if name == UNNAMED else name
        briefings.append(Briefing(shown, folder, versions, own, previous, name == reading.whole))
    return briefings
