"""The quantities that can be read, fitted and forecast. Each is registered here, and only here."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from episur.core.errors import InputError
from episur.core.text import LANGUAGES, spell_term


@dataclass(frozen=True)
class Quantity:
    """Something that is counted.

    name: its column in the tidy series, and its value for `--target`.
    own_labels: its plural noun by language, for one that core/terms/quantity.yaml does not list.
    words: what files' headers call it, besides its name and its own labels.
    hub_name: how the forecast hubs' targets name it, as in `wk inc case`.
    is_event: whether it counts events, which add up over time. `active` counts a state.
    always_listed: whether the tidy series has its column even if no file gives it.
    """

    name: str
    own_labels: Mapping[str, str] = field(default_factory=dict)
    words: tuple[str, ...] = ()
    hub_name: str = ""
    is_event: bool = True
    always_listed: bool = False

    @property
    def term(self) -> str | Mapping[str, str]:
        """Its value in a `Sentence`, for a field such as `{events:quantity}`."""
        return dict(self.own_labels) or self.name

    def label(self, language: str) -> str:
        """Its plural noun."""
        return spell_term("quantity", self.term, language)

    @property
    def labels(self) -> dict[str, str]:
        """Its plural noun in each language."""
        return {language: self.label(language) for language in LANGUAGES}

    @property
    def header_words(self) -> tuple[str, ...]:
        """What a header may call it. No translation is read, so none can change a count."""
        return (self.name, *self.words, *self.own_labels.values())

    @property
    def hub_target(self) -> str:
        return f"wk inc {self.hub_name or self.name}"


QUANTITIES = {
    quantity.name: quantity
    for quantity in (
        Quantity(
            "cases",
            words=(
                *("case", "caso", "casos", "confirmed", "confirmados", "confirmado", "conf"),
                *("contagios", "contagiados", "infectados", "infected", "infections"),
            ),
            hub_name="case",
            always_listed=True,
        ),
        Quantity(
            "deaths",
            words=(
                *("death", "dead", "deceased", "fatalities", "muertes", "muertos", "fallecidos"),
                *("fallecidas", "fallecimientos", "decesos", "defunciones", "óbitos", "óbito"),
                "mortes",
            ),
            hub_name="death",
            always_listed=True,
        ),
        Quantity(
            "recovered",
            words=(
                *("recoveries", "recuperaciones", "recuperados", "recuperadas", "curados"),
                *("alta", "altas"),
            ),
            always_listed=True,
        ),
        Quantity(
            "active",
            words=("active cases", "casos activos", "activos", "ativos", "en curso"),
            is_event=False,
            always_listed=True,
        ),
        Quantity(
            "tests",
            words=("test", "tested", "pcr", "pruebas", "exámenes", "testeos", "testes", "exames"),
            always_listed=True,
        ),
        Quantity(
            "admissions",
            words=(
                *("admission", "hospital admissions", "hospitalizations", "hospitalisations"),
                *("hospitalizaciones", "ingresos", "ingresos hospitalarios", "internaciones"),
                *("internações", "hospitalizações"),
            ),
            hub_name="hosp",
        ),
        Quantity(
            "imported", words=("imported cases", "casos importados", "importados", "importado")
        ),
    )
}
CASES, IMPORTED = "cases", "imported"
# The quantity as which the denominator of a share is read, whatever it counts.
DENOMINATOR = "tests"
EVENTS = [name for name, quantity in QUANTITIES.items() if quantity.is_event]


def choose_target(target: str | None, present: Collection[str]) -> str:
    """The quantity to analyse: `target` if given, else cases, else the only one `present`."""
    events = [name for name in EVENTS if name in present]
    if target is None and (CASES in events or len(events) <= 1):
        return events[0] if len(events) == 1 else CASES
    if target is None:
        raise InputError(f"The data have no cases. Set the target to {' or '.join(events)}.")
    if target not in EVENTS:
        raise InputError(f"{target!r} cannot be the target. Choose from {', '.join(EVENTS)}.")
    if target not in events:
        raise InputError(f"The data have no {target}. They have: {', '.join(events) or 'nothing'}.")
    return target
