"""What alarms say, in either language."""

from pathlib import Path

from episur.core.text import Text

_CATALOGUE = Path(__file__).with_name("text.yaml")


def alarms_text(language: str = "en") -> Text:
    """The catalogue that holds the keys of the alarms' sentences."""
    return Text(_CATALOGUE, language)
