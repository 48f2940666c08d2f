"""What estimates of R say, in either language."""

from pathlib import Path

from episur.core.text import Text


def rt_text(language: str = "en") -> Text:
    """The catalogue that holds the keys of a summary's sentences, and `verdict.<verdict>`."""
    return Text(Path(__file__).with_name("text.yaml"), language)
