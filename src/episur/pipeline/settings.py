"""The keys of config/config.yaml. Its checks, schema and reference page come from these classes."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypedDict

from episur.analyses.forecast.settings import ForecastSettings
from episur.analyses.nowcast.settings import NowcastSettings
from episur.analyses.rt.settings import RtSettings
from episur.analyses.scenarios.settings import ScenarioSettings
from episur.config.checks import SettingError
from episur.config.diseases import Disease, known_diseases
from episur.config.fields import setting
from episur.core.seeds import DEFAULT_SEED
from episur.core.text import LANGUAGES
from episur.data.quantities import EVENTS
from episur.families.registry import FitSettings
from episur.ingest.options import ReadOptions
from episur.ingest.sources.download import BASE_URL, PinnedSource
from episur.studies.settings import PrintedValue

MOST_PEOPLE = 10**11
_SCORED_COUNTRIES = (
    *("Chile", "Argentina", "Uruguay", "Brazil", "Paraguay", "Bolivia", "Peru", "Colombia"),
    *("Italy", "Germany", "Poland", "Portugal", "Japan", "South Africa", "Canada", "India"),
)


@dataclass(frozen=True, kw_only=True)
class Analysed:
    """What is analysed, and how. A place or a collection inherits these from the top level."""

    target: str | None = setting(
        "The quantity to analyse. By default cases, or else the first that the files give.",
        None,
        choices=EVENTS,
    )
    disease: str | Disease | None = setting(
        "The disease, which gives the generation time: a name, or your own figures.",
        None,
        choices=list(known_diseases()),
    )
    country: str | None = setting(
        "The country, by name or ISO code, for its holidays and hemisphere. By default it is "
        "worked out from the place's name; `none` switches that off.",
        None,
    )
    nowcast: NowcastSettings = setting(
        "How the latest counts are corrected for late reports.", factory=NowcastSettings
    )
    rt: RtSettings = setting("How R and growth are estimated.", factory=RtSettings)
    fit: FitSettings = setting("How the model families are fitted.", factory=FitSettings)
    scenarios: ScenarioSettings = setting("What-if questions to answer.", factory=ScenarioSettings)
    forecast: ForecastSettings = setting("Which forecasts are made.", factory=ForecastSettings)


@dataclass(frozen=True, kw_only=True)
class Place(Analysed):
    """`key` is its folder in data/raw/, and `stated` holds `files` with only the keys given."""

    name: str = setting("The name shown. By default, the folder's.", "", length=(0, 100))
    population: int | None = setting(
        "How many people live there. SIRU, SIR and scenarios need it.",
        None,
        minimum=1,
        maximum=MOST_PEOPLE,
    )
    aliases: tuple[str, ...] = setting("Other names that the data files give this place.", ())
    files: Mapping[str, ReadOptions] = setting(
        'How to read files, by name or by a pattern such as "*.xlsx".', factory=dict
    )
    key: str = ""
    stated: Mapping[str, Mapping[str, object]] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Origin:
    """Where a table comes from."""

    source: str | None = setting("A name in config/sources.yaml. The file is downloaded.", None)
    file: str | None = setting("The path of a file, in place of `source`.", None)

    def __post_init__(self) -> None:
        if self.source and self.file:
            raise SettingError((), "needs one of `source` and `file`, not both.")


@dataclass(frozen=True, kw_only=True)
class Counts(Origin):
    read: ReadOptions = setting("How to read the file.", factory=ReadOptions)

    def __post_init__(self) -> None:
        if bool(self.source) == bool(self.file):
            raise SettingError((), "needs one of `source` and `file`.")


@dataclass(frozen=True, kw_only=True)
class Populations(Origin):
    values: Mapping[str, int] = setting(
        "Populations by place. They override the table's.",
        factory=dict,
        minimum=1,
        maximum=MOST_PEOPLE,
    )


@dataclass(frozen=True, kw_only=True)
class Collection(Counts, Analysed):
    name: str = setting("The title shown. By default, the collection's key.", "")
    select: tuple[str, ...] | None = setting(
        "The places to analyse. By default, all.", None, length=(1, None)
    )
    exclude: tuple[str, ...] = setting("Names in the file to leave out.", ())
    populations: Populations = setting("Where populations come from.", factory=Populations)
    national: Counts | None = setting("The series that all the places should add up to.", None)
    batches: int = setting(
        "How many jobs share the places. More suits a cluster.", 4, minimum=1, maximum=1000
    )

    @property
    def origins(self) -> dict[str, Origin]:
        """Those of its tables that it has, by their key in config."""
        parts = {"counts": self, "populations": self.populations, "national": self.national}
        return {key: part for key, part in parts.items() if part and (part.source or part.file)}


class Selection(TypedDict):
    """The part of a collection's config that decides what is read. `paths` go by `origins`."""

    paths: Mapping[str, Path]
    read: ReadOptions
    read_national: ReadOptions
    select: tuple[str, ...] | None
    exclude: tuple[str, ...]
    populations: Mapping[str, int]
    target: str | None
    country: str | None


@dataclass(frozen=True)
class Download:
    base_url: str = setting("The server, followed by `/<repository>/<commit>/<path>`.", BASE_URL)
    timeout: float = setting("Seconds to wait for the server to send anything.", 30, above=0)
    retries: int = setting("Further tries after a fault that may pass.", 3, minimum=0, maximum=10)


@dataclass(frozen=True)
class Backtest:
    source: str = setting("The counts, as a name in config/sources.yaml.", "world-2021")
    populations: str = setting("The populations, likewise.", "world-populations")
    start: dt.date = setting("The first date to forecast from.", dt.date(2020, 5, 2), key="from")
    end: dt.date = setting("The last date to forecast from.", dt.date(2021, 7, 3), key="to")
    places: tuple[str, ...] = setting("The places.", _SCORED_COUNTRIES, length=(1, None))


@dataclass(frozen=True, kw_only=True)
class Config(Analysed):
    """A working folder's whole config.

    Once it is loaded, `places` and `collections` go by the names of their folders of results.
    `inputs` has each study's own settings, and `printed` its paper's printed values.
    """

    language: str = setting("The language of figures and pages.", "en", choices=LANGUAGES)
    seed: int = setting(
        "The seed of every random draw.", DEFAULT_SEED, minimum=0, maximum=2**32 - 1
    )
    studies: tuple[str, ...] = setting(
        "The papers to rebuild. Each one's inputs are in config/studies/.", (), unique=True
    )
    places: Mapping[str, Place] = setting(
        "A place, by the name of its folder in data/raw/.", factory=dict
    )
    collections: Mapping[str, Collection] = setting(
        "A file of many places, by a name for its folder of results.", factory=dict
    )
    mirror: str | None = setting(
        "A local folder laid out like data/downloads/, used in place of the network.", None
    )
    download: Download = setting("How publishers' files are fetched.", factory=Download)
    backtest: Backtest = setting("What the `backtest` target scores.", factory=Backtest)
    simulations: int = setting(
        "Simulated epidemics per family in the `calibration` target.",
        500,
        minimum=10,
        maximum=100_000,
    )
    sources: Mapping[str, PinnedSource] = field(default_factory=dict)
    inputs: Mapping[str, object] = field(default_factory=dict)
    printed: Mapping[str, Mapping[str, PrintedValue]] = field(default_factory=dict)
