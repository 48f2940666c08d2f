"""What thresholds say, in either language."""

from pathlib import Path

from episur.core.text import Text


def thresholds_text(language: str = "en") -> Text:
    """The catalogue that holds the keys of the thresholds' sentences."""
    return Text(Path(__file__).with_name("text.yaml"), language)
