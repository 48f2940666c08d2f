"""The keys of config/config.yaml. Its checks, schema and reference page come from these classes."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, make_dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypedDict

from episur.analyses.analysis import Analysis
from episur.analyses.forecast.settings import ForecastSettings
from episur.analyses.nowcast.settings import NowcastSettings
from episur.analyses.registry import ANALYSES
from episur.analyses.rt.settings import RtSettings
from episur.analyses.scenarios.settings import ScenarioSettings
from episur.config.checks import Keys, SettingError
from episur.config.diseases import Disease, known_diseases
from episur.config.fields import setting, settings_of
from episur.core.seeds import DEFAULT_SEED
from episur.core.text import LANGUAGES
from episur.data.quantities import EVENTS
from episur.families.registry import FitSettings
from episur.forecast.registry import RECOMMENDED
from episur.ingest.options import ReadOptions
from episur.ingest.sources.download import BASE_URL, PinnedSource
from episur.pages.figure_settings import FigureSettings
from episur.pipeline.follow_up_entries import FollowUpEntry
from episur.pipeline.layout import DOWNLOAD_FOLDER
from episur.studies.settings import PrintedValue

MOST_PEOPLE = 10**11
_UNITS = next(each.limits.choices for each in settings_of(ReadOptions) if each.name == "unit")
_SCORED_COUNTRIES = (
    *("Chile", "Argentina", "Uruguay", "Brazil", "Paraguay", "Bolivia", "Peru", "Colombia"),
    *("Italy", "Germany", "Poland", "Portugal", "Japan", "South Africa", "Canada", "India"),
)


_OWN_KEYS = ("nowcast", "rt", "fit", "scenarios", "forecast")
# A key for each other analysis of the registry.
if TYPE_CHECKING:
    _FurtherKeys = object
else:
    _FurtherKeys = make_dataclass(
        "_FurtherKeys",
        [
            (each.section, each.settings, setting(f"How to {each.purpose}.", factory=each.settings))
            for each in ANALYSES.values()
            if each.section not in _OWN_KEYS
        ],
        frozen=True,
        kw_only=True,
    )


@dataclass(frozen=True, kw_only=True)
class AnalysisKeys(_FurtherKeys):
    """What is analysed, and how. A place, collection or dataset inherits these from the top."""

    target: str | None = setting(
        "The quantity to analyse. By default cases, or the only one that the files give.",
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

    @property
    def own_population(self) -> int | None:
        """That of its one place. Others' populations are read with their counts."""
        return None

    @property
    def keeps_going(self) -> bool:
        return False

    def settings_for(self, analysis: Analysis) -> Any:
        """The analysis' own part of its section."""
        section = getattr(self, analysis.section)
        own = {each.name: getattr(section, each.name) for each in fields(analysis.settings)}
        return analysis.settings(**own)


@dataclass(frozen=True, kw_only=True)
class PlaceEntry(AnalysisKeys):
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

    def __post_init__(self) -> None:
        for pattern, options in self.files.items():
            _refuse_groups(options, ("files", pattern, "by"))

    @property
    def own_population(self) -> int | None:
        return self.population


@dataclass(frozen=True, kw_only=True)
class DatasetEntry(AnalysisKeys):
    """`stated` holds the settings for reading its files, by pattern, with only the keys given."""

    folder: str | None = setting(
        "Where each week's file is dropped. By default, data/raw/ and the dataset's name.", None
    )
    name: str = setting("What to call the place of files that name none.", "", length=(0, 100))
    levels: tuple[str, ...] = setting("The columns of places, widest first.", (), unique=True)
    by: tuple[str, ...] = setting("The columns of groups to keep apart.", (), unique=True)
    unit: str | None = setting(
        "What the values are, if their header does not say.", None, choices=_UNITS
    )
    out_of: str | None = setting("The column of which the values are a share.", None)
    keep_going: bool = setting("A bad series costs only itself and the totals above it.", False)
    plan: str | None = setting("The path of a saved plan, by which its files are read.", None)
    populations: str | None = setting("The path of a table of populations by place.", None)
    boundaries: str | None = setting(
        "The path of the places' outlines, as GeoJSON. It is listed among the inputs.", None
    )
    read: ReadOptions = setting("How to read every file.", factory=ReadOptions)
    files: Mapping[str, ReadOptions] = setting(
        'How to read some files, by name or by a pattern such as "*.xlsx".', factory=dict
    )
    stated: Mapping[str, Mapping[str, object]] = field(default_factory=dict)

    @property
    def keeps_going(self) -> bool:
        return self.keep_going

    @property
    def analyses(self) -> list[Analysis]:
        """Those of a bulletin, and scenarios if it has any."""
        asked = ["scenarios"] if self.scenarios.changes else []
        return [each for each in ANALYSES.values() if each.in_bulletin or each.name in asked]

    def settings_for(self, analysis: Analysis) -> Any:
        own = super().settings_for(analysis)
        is_plain = isinstance(own, ForecastSettings) and not own.models
        return replace(own, models=(RECOMMENDED,)) if is_plain else own


def _refuse_groups(options: ReadOptions, keys: Keys) -> None:
    if options.by:
        raise SettingError(keys, "keeps groups apart, which only an entry of `datasets` can do.")


@dataclass(frozen=True, kw_only=True)
class Origin:
    """Where a table comes from."""

    source: str | None = setting("A name in config/sources.yaml. The file is downloaded.", None)
    file: str | None = setting("The path of a file, in place of `source`.", None)

    def __post_init__(self) -> None:
        if self.source and self.file:
            raise SettingError((), "needs one of `source` and `file`, not both.")


@dataclass(frozen=True, kw_only=True)
class CountsFile(Origin):
    read: ReadOptions = setting("How to read the file.", factory=ReadOptions)

    def __post_init__(self) -> None:
        if bool(self.source) == bool(self.file):
            raise SettingError((), "needs one of `source` and `file`.")


@dataclass(frozen=True, kw_only=True)
class PopulationsTable(Origin):
    values: Mapping[str, int] = setting(
        "Populations by place. They override the table's.",
        factory=dict,
        minimum=1,
        maximum=MOST_PEOPLE,
    )


@dataclass(frozen=True, kw_only=True)
class Collection(CountsFile, AnalysisKeys):
    name: str = setting("The title shown. By default, the collection's key.", "")
    select: tuple[str, ...] | None = setting(
        "The places to analyse. By default, all.", None, length=(1, None)
    )
    exclude: tuple[str, ...] = setting("Names in the file to leave out.", ())
    populations: PopulationsTable = setting(
        "Where populations come from.", factory=PopulationsTable
    )
    national: CountsFile | None = setting("The series that all the places should add up to.", None)
    batches: int = setting(
        "How many jobs share the places. More suits a cluster.", 4, minimum=1, maximum=1000
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        _refuse_groups(self.read, ("read", "by"))

    @property
    def keeps_going(self) -> bool:
        return self.read.keep_going

    def settings_for(self, analysis: Analysis) -> Any:
        own = super().settings_for(analysis)
        return replace(own, with_papers=False) if isinstance(own, ForecastSettings) else own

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
class BacktestKeys:
    source: str = setting("The counts, as a name in config/sources.yaml.", "world-2021")
    populations: str = setting("The populations, likewise.", "world-populations")
    start: dt.date = setting("The first date to forecast from.", dt.date(2020, 5, 2), key="from")
    end: dt.date = setting("The last date to forecast from.", dt.date(2021, 7, 3), key="to")
    places: tuple[str, ...] = setting("The places.", _SCORED_COUNTRIES, length=(1, None))


@dataclass(frozen=True, kw_only=True)
class Config(AnalysisKeys):
    """A working folder's whole config.

    Once it is loaded, `places`, `collections` and `datasets` go by the names of their folders of
    results. `inputs` has each study's own settings, and `printed` its paper's printed values.
    """

    language: str = setting("The language of figures and pages.", "en", choices=LANGUAGES)
    seed: int = setting(
        "The seed of every random draw.", DEFAULT_SEED, minimum=0, maximum=2**32 - 1
    )
    studies: tuple[str, ...] = setting(
        "The papers to rebuild. Each one's inputs are in config/studies/.", (), unique=True
    )
    places: Mapping[str, PlaceEntry] = setting(
        "A place, by the name of its folder in data/raw/.", factory=dict
    )
    collections: Mapping[str, Collection] = setting(
        "A file of many places, by a name for its folder of results.", factory=dict
    )
    datasets: Mapping[str, DatasetEntry] = setting(
        "A table of many places and groups with a bulletin of its own, by a name for its folder.",
        factory=dict,
    )
    follow_ups: Mapping[str, FollowUpEntry] = setting(
        "A paper's method on a place's data, by a name for its folder.", factory=dict
    )
    figures: FigureSettings = setting(
        "The size of the studies' and the follow-ups' figures.", factory=FigureSettings
    )
    mirror: str | None = setting(
        "A local folder laid out like data/downloads/, used in place of the network.", None
    )
    download: Download = setting("How publishers' files are fetched.", factory=Download)
    backtest: BacktestKeys = setting("What the `backtest` target scores.", factory=BacktestKeys)
    simulations: int = setting(
        "Simulated epidemics per family in the `calibration` target.",
        500,
        minimum=10,
        maximum=100_000,
    )
    sources: Mapping[str, PinnedSource] = field(default_factory=dict)
    inputs: Mapping[str, object] = field(default_factory=dict)
    printed: Mapping[str, Mapping[str, PrintedValue]] = field(default_factory=dict)

    def selection_of(self, collection: Collection) -> Selection:
        paths = {
            key: Path(origin.file or DOWNLOAD_FOLDER / self.sources[str(origin.source)].file)
            for key, origin in collection.origins.items()
        }
        return Selection(
            paths=paths,
            read=collection.read,
            read_national=(collection.national or collection).read,
            select=collection.select,
            exclude=collection.exclude,
            populations=collection.populations.values,
            target=collection.target,
            country=collection.country,
        )
