"""What each study is made of, read from the `study.yaml` in its package.

The Snakefile imports this module, so it imports nothing heavy. A study's modules are imported only
when they are used, so that an edit to one study, or to a figure, refits no other.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from episur.config.records import from_json
from episur.core.text import Sentence, Text, read_yaml
from episur.studies.settings import UsesData

if TYPE_CHECKING:
    import pandas as pd

    from episur.pages.drawing import Drawing
    from episur.studies.claims import Computed
    from episur.studies.presentation import Presentation
    from episur.studies.results import StudyResults

NarrativePart = Literal["findings", "departures", "extension"]
STUDIES = (
    "chile-siru",
    "argentina-beta",
    "uruguay-exponentials",
    "sir-identifiability",
    "discrete-sir",
)
# The study whose package draws and tabulates each method's follow-ups.
STUDY_OF_METHOD = {
    "siru": "chile-siru",
    "beta": "argentina-beta",
    "exponentials": "uruguay-exponentials",
}


@dataclass(frozen=True)
class StudyClasses:
    """The names of a study's `settings` class in settings.py, and of the others in records.py."""

    settings: str
    fits: str
    results: str


@dataclass(frozen=True)
class StudyComputation:
    """One cached computation: the class of the settings that it sees, and the fits it writes.

    A fit such as `f{fractions}` stands for one fit per value of that setting.
    """

    settings: str
    fits: tuple[str, ...]

    def fit_names(self, settings: object) -> list[str]:
        return [name for fit in self.fits for name in expand(fit, settings)]


@dataclass(frozen=True)
class Study:
    """`quantities` are those that its series must have. `context` gives each side table's columns.

    `tables` and `figures` map each name to the item of the paper that it rebuilds, if any.
    Those named in `extension` are shown apart, as our own work on what the paper leaves for later.
    """

    name: str
    classes: StudyClasses
    analyses: Mapping[str, StudyComputation]
    tables: Mapping[str, str | None]
    figures: Mapping[str, str | None]
    equations: tuple[str, ...]
    quantities: tuple[str, ...] = ("cases",)
    context: Mapping[str, list[str]] = field(default_factory=dict)
    extension: tuple[str, ...] = ()

    @property
    def folder(self) -> Path:
        return Path(__file__).with_name(self.name.replace("-", "_"))

    @property
    def results(self) -> Path:
        return Path("results", "studies", self.name)

    @property
    def settings_class(self) -> type:
        return self._load("settings", self.classes.settings)

    @property
    def fits_class(self) -> type:
        return self._load("records", self.classes.fits)

    @property
    def results_class(self) -> "type[StudyResults]":
        return self._load("records", self.classes.results)

    def table(self, name: str) -> "Callable[[StudyResults], pd.DataFrame]":
        """The function that makes one of `tables`."""
        return self._load("tables", name)

    def figure(self, name: str) -> "Callable[[StudyResults, Text], Drawing]":
        """The function that draws one of `figures`."""
        return self._load("figures", name)

    def computed_claims(self, results: "StudyResults") -> "dict[str, Computed]":
        """Our side of each of the paper's claims."""
        return self._load("claims", "compute")(results)

    def narrative(self, part: NarrativePart, results: "StudyResults") -> list[Sentence]:
        return self._load("narrative", part)(results)

    def narrative_values(self, results: "StudyResults") -> dict[str, object]:
        """The fields that any of the study's sentences and captions may use."""
        return self._load("narrative", "values")(results)

    def present(self, result: object, settings: object, place: str, text: Text) -> "Presentation":
        """The paper's tables and figures, for its method's result on any data."""
        return self._load("follow_up", "present")(result, settings, place, text)

    def module(self, name: str) -> str:
        return f"episur.studies.{self.folder.name}.{name.replace('-', '_')}"

    def text(self, language: str) -> Text:
        # A bare "text.yaml" would put the ledger's catalogue, beside this file, in fits' digests.
        return Text(Path(f"{self.folder}/text.yaml"), language)

    def own_settings(self, analysis: str, settings: object, seed: int) -> object:
        """The part of the study's settings that one analysis sees, and is rerun for."""
        cls = self._load("settings", self.analyses[analysis].settings)
        known = vars(settings) | {"seed": seed}
        return cls(**{each.name: known[each.name] for each in fields(cls)})

    def fit_names(self, settings: object) -> list[str]:
        return [name for each in self.analyses.values() for name in each.fit_names(settings)]

    def data_names(self, settings: object) -> list[str]:
        return ["series", *self.context] if isinstance(settings, UsesData) else []

    def _load(self, module: str, name: str) -> Any:
        return getattr(import_module(self.module(module)), name.replace("-", "_"))


def expand(fit: str, settings: object) -> list[str]:
    prefix, _, key = fit.rstrip("}").partition("{")
    return [f"{prefix}{value}" for value in getattr(settings, key)] if key else [fit]


@cache
def load_study(name: str) -> Study:
    manifest = read_yaml(Path(__file__).with_name(name.replace("-", "_")) / "study.yaml")
    return from_json(Study, manifest | {"name": name})
