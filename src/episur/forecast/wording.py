"""What forecasts say, in either language."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from episur.errors import NotEnoughData
from episur.text import Sentence, Text

CATALOGUE = Path(__file__).with_name("text.yaml")


@dataclass(frozen=True)
class Note:
    """A caveat or a refusal. `model` is None if it concerns the place's data, and so all models."""

    place: str
    model: str | None
    sentence: Sentence

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.place, self.model])) + f": {say(self.sentence)}"


def say(sentence: Sentence, language: str = "en") -> str:
    return Text(CATALOGUE, language).say(sentence)


def model_name(model: str, language: str = "en") -> str:
    """The words for a model; with none in the catalogue, its id."""
    text = Text(CATALOGUE, language)
    return text(f"models.{model}") if f"models.{model}" in text else model


def note(key: str, **values: Any) -> Sentence:
    return Sentence(f"notes.{key}", values)


def not_enough(key: str, **values: Any) -> NotEnoughData:
    reason = Sentence(f"refusals.{key}", values)
    return NotEnoughData(say(reason), reason)
