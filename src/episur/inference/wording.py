"""What fits say, in either language."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from episur.core.errors import NotEnoughData
from episur.core.text import Sentence, Text
from episur.data.quantities import CASES, QUANTITIES


@dataclass(frozen=True)
class Wording:
    """Catalogues that are searched in order for a key, and then that of this package."""

    catalogues: tuple[Path, ...] = ()

    def say(self, sentence: Sentence, language: str = "en") -> str:
        """A note or a refusal. Its `quantity` and the parameters in its `names` are translated."""
        values = dict(sentence.values)
        values["quantity"] = QUANTITIES[values.get("quantity", CASES)].label(language)
        values["names"] = [self.label("parameters", n, language) for n in values.get("names", ())]
        return self._text(sentence.key, language)(sentence.key, **values)

    def label(self, section: str, name: str, language: str = "en") -> str:
        """The words for one of `models`, `parameters` or `derived`; with none, the name itself."""
        numbered = re.fullmatch(r"(.+)_(\d+)", name)
        stem, number = numbered.groups() if numbered else (name, "")
        text = self._text(key := f"{section}.{stem}", language)
        return text(key, number=number) if key in text else name.replace("_", " ")

    def not_enough(self, key: str, **values: Any) -> NotEnoughData:
        """The error for data that cannot support a fit. `key` is one of the `refusals`."""
        reason = Sentence(f"refusals.{key}", values)
        return NotEnoughData(self.say(reason), reason)

    def _text(self, key: str, language: str) -> Text:
        texts = (Text(path, language) for path in self.catalogues)
        shared = Text(Path(__file__).with_name("text.yaml"), language)
        return next((text for text in texts if key in text), shared)


not_enough = Wording().not_enough


def note(key: str, **values: Any) -> Sentence:
    """A warning or an assumption of a fit. `key` is one of the `notes`."""
    return Sentence(f"notes.{key}", values)


def about(quantity: str, sentence: Sentence) -> Sentence:
    """`sentence`, speaking of `quantity` unless it already names one. Cases are the default."""
    named = {} if quantity == CASES else {"quantity": quantity}
    return Sentence(sentence.key, {**named, **sentence.values})
