"""The figure of our extension."""

import pandas as pd

from episur.core.text import Text
from episur.pages.colours import COLOURS
from episur.pages.drawing import Drawing
from episur.pages.style import date_axis, label_lines, new_figure
from episur.studies.chile_siru import tables
from episur.studies.chile_siru.records import ChileResults


def extension(results: ChileResults, text: Text) -> Drawing:
    figure, panels = new_figure(height=5.6, mosaic=[["f", "f"], ["separate", "peaks"]])
    f, assumed = pd.DataFrame(results.fits.daily_fraction), results.settings.lethality
    axes, colour = panels["f"], COLOURS["reported"]
    for band, low, high, alpha in (
        ("range", "least", "most", 0.12),
        ("noise", "lower", "upper", 0.35),
    ):
        label = text(f"line.{band}", **vars(assumed))
        axes.fill_between(f["date"], f[low], f[high], color=colour, alpha=alpha, lw=0, label=label)
    axes.plot(f["date"], f["value"], color=colour)
    axes.axhline(
        results.settings.main_fraction, color=COLOURS["guide"], ls=":", label=text("line.stated")
    )
    axes.set(
        title=text("panel.daily_fraction"), ylabel=text("axis.fraction"), ylim=(0, 1), xmargin=0
    )
    axes.legend(loc="upper left")
    date_axis(axes, text.language)

    axes, separate = panels["separate"], tables.separate_transmission(results)
    cutoff = results.fits.fraction_profile.cutoff
    axes.plot(
        separate["relative"], separate["deviance"], "o-", color=COLOURS["model"], clip_on=False
    )
    axes.plot([0, 1], [cutoff] * 2, "--", color=COLOURS["guide"], lw=1)
    axes.annotate(text("mark.cutoff"), (0, 1.03 * cutoff), color=COLOURS["baseline"], fontsize=8)
    axes.set(
        title=text("panel.separate"), xlabel=text("columns.relative"), ylabel=text("axis.deviance")
    )
    axes.set_ylim(0, 1.25 * max(cutoff, separate["deviance"].max()))

    axes, peaks = panels["peaks"], tables.peak_order(results)
    for name, symbol, style in (("unreported", "U", {"lw": 4}), ("reported", "R", {"ls": "--"})):
        axes.plot(
            peaks["reproduction_number"],
            peaks[f"{name}_lag"],
            color=COLOURS[name],
            label=symbol,
            **style,
        )
    axes.set(
        title=text("panel.peaks"),
        xlabel=text("axis.reproduction"),
        ylabel=text("axis.lag"),
        ylim=(0, 1.2 * peaks["reported_lag"].max()),
    )
    label_lines(axes)
    drawn = {"fraction": f, "separate": separate, "peaks": peaks}
    return Drawing(figure, pd.concat(table.assign(panel=name) for name, table in drawn.items()))
