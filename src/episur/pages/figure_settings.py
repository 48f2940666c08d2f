"""The size of figures, which a journal sets. Nothing heavy is imported."""

from dataclasses import dataclass

from episur.config.fields import setting


@dataclass(frozen=True)
class FigureSettings:
    width: float = setting("The width of a figure, in inches.", 7.5, minimum=3, maximum=20)
    dpi: int = setting("The resolution of a PNG, in dots per inch.", 130, minimum=50, maximum=1200)
    font_size: float = setting(
        "The size of a figure's text, in points. Ticks and legends are a little smaller.",
        9.5,
        minimum=4,
        maximum=20,
    )


USUAL = FigureSettings()
