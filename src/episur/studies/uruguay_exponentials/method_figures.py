"""The figures that the study and a follow-up share: a fitted sum, and the test of prediction."""

import pandas as pd
from matplotlib.axes import Axes

from episur.analyses.follow_ups.exponentials.records import TERMS, SeriesFits, SumRecord
from episur.analyses.follow_ups.wording import say
from episur.core.text import Sentence, Text
from episur.pages.colours import COLOURS, PALETTE
from episur.pages.drawing import Drawing
from episur.pages.style import LABEL_SIZE, date_axis, day_axis, new_figure

TERM_COLOURS = dict(zip(TERMS, PALETTE, strict=False))
_POWERS = ("", " t", " t²", " t³")
_LINE_HEIGHT = 0.17  # inches


def draw_sum(fit: SumRecord, series: str, level: float, text: Text, title: str = "") -> Drawing:
    """A sum and its bands on one of the `series`, with its formula beneath."""
    data = pd.DataFrame(fit.curve).astype({"date": "datetime64[s]", "observed": float})
    lines = _formula(fit, level, text)
    figure, axes = new_figure(height=4 + _LINE_HEIGHT * len(lines))
    colour, observed = COLOURS["exponentials"], text(f"series.{series}")
    axes.plot(data["date"], data["observed"], "o", color=COLOURS["data"], label=observed)
    label = text(f"sum.{len(fit.terms)}")
    axes.plot(data["date"], data["fitted"], color=colour, zorder=1.5, label=label)
    for band, alpha in (("curve", 0.35), ("observation", 0.13)):
        limits = data[f"{band}_lower"], data[f"{band}_upper"]
        label = text(f"band.{band}", level=level)
        axes.fill_between(data["date"], *limits, color=colour, alpha=alpha, lw=0, label=label)
    figure.legend(loc="outside lower center", ncols=2)
    axes.set_ylabel(f"{observed}, {title}" if title else observed)
    date_axis(axes, text.language)
    day_axis(axes, fit.from_, text("axis.t"))
    axes.annotate(
        "\n".join(lines),
        (0, 0),
        xycoords="axes fraction",
        xytext=(0, -36),
        textcoords="offset points",
        va="top",
        linespacing=1.45,
        fontsize=LABEL_SIZE - 0.5,
    )
    variant = {"variant": text(f"cells.k{len(fit.terms)}")}
    # The formula says what is not identified, term by term.
    warnings = [
        say("exponentials", Sentence(flag.key, {**flag.values, **variant}), text.language)
        for flag in fit.flags
        if not flag.key.startswith("unidentified")
    ]
    return Drawing(figure, data, warnings)


def _formula(fit: SumRecord, level: float, text: Text) -> list[str]:
    """One line per distinct rate, and under it the intervals or why there are none."""
    lines = [text("formula.heading", r2=fit.statistics.r2, start=fit.from_)]
    for number, term in enumerate(fit.terms, 1):
        if term.power:
            continue
        polynomial = " ".join(
            text("formula.coefficient", value=_rounded(other.amplitude)) + _POWERS[other.power]
            for other in fit.terms
            if other.rate == term.rate
        )
        spaced = polynomial.replace(" +", " + ").replace(" −", " − ").removeprefix("+")
        rate, amplitude = (fit.parameters[f"{name}_{number}"] for name in ("rate", "amplitude"))
        lines.append(
            text("formula.term", polynomial=spaced, rate=term.rate, more="+ " * (number > 1))
        )
        if rate["identified"]:
            limits = {end: _rounded(amplitude[end]) for end in ("lower", "upper")}
            lines.append(text("formula.intervals", level=level, a=limits, rate=rate))
        else:
            lines.append(text(f"formula.{rate['reason']}"))
    return lines


def _rounded(value: object) -> float:
    """To four digits, so that 30,260 need not be written as a power of ten."""
    return float(f"{value:.4g}")


def holdout_warnings(fits: SeriesFits, text: Text) -> list[str]:
    terms = [row.terms for row in fits.ordinary_holdout[: len(TERMS)] if row.strays]
    return [text("holdout_strays", terms=terms)] if terms else []


def draw_holdout(axes: Axes, fits: SeriesFits, text: Text) -> pd.DataFrame:
    """Each sum carried on past its days: by the ordinary fit, and dashed at the global optimum."""
    holdout = fits.holdout
    assert holdout is not None
    data = pd.DataFrame({"date": pd.to_datetime(holdout.date), "observed": holdout.observed})
    axes.plot(data["date"], data["observed"], "o", color=COLOURS["data"], zorder=3, label="_")
    for terms, ordinary in zip(TERMS, fits.ordinary_holdout, strict=False):
        optimum, error = holdout.curves[terms - 1], holdout.errors[terms - 1]
        data[f"k{terms}"], data[f"k{terms}_ordinary"] = optimum, ordinary.curve
        label = text("holdout_line", terms=terms, error=ordinary.error, optimum=error)
        axes.plot(data["date"], ordinary.curve, color=TERM_COLOURS[terms], label=label)
        axes.plot(data["date"], optimum, color=TERM_COLOURS[terms], ls="dashed", lw=1)
    axes.axvline(pd.Timestamp(holdout.last_fitted), color=COLOURS["guide"], ls="dotted", lw=1)
    least, most = data["observed"].min(), data["observed"].max()
    axes.set_ylim(max(0, least - 0.1 * (most - least)), most + 0.8 * (most - least))
    axes.set_ylabel(text("series.cases"))
    date_axis(axes, text.language)
    day_axis(axes, data["date"].iloc[0], text("axis.t"))
    return data
