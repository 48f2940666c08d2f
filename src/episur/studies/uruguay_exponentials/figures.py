"""Figs. 1 to 4, the test of prediction, and the linearised model."""

from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from episur.core.text import Text
from episur.pages.colours import COLOURS, PALETTE
from episur.pages.drawing import Drawing
from episur.pages.style import LABEL_SIZE, date_axis, label_lines, new_figure
from episur.studies.uruguay_exponentials.records import TERMS, SumRecord, UruguayResults
from episur.studies.uruguay_exponentials.tables import backtest_scores

_TERM_COLOURS = dict(zip(TERMS, PALETTE, strict=False))
_POWERS = ("", " t", " t²", " t³")
_PER = 100_000
# A steep last term can extrapolate to astronomic errors, which would flatten all the others.
_LARGEST_ERROR_SHOWN = 1000


def _sum(results: UruguayResults, text: Text, terms: int) -> Drawing:
    fit, level = results.fits.sums[terms], results.settings.level
    data = pd.DataFrame(fit.curve).astype({"date": "datetime64[s]", "observed": float})
    figure, axes = new_figure(height=4.2)
    colour = COLOURS["exponentials"]
    axes.plot(data["date"], data["observed"], "o", color=COLOURS["data"], label=text("observed"))
    axes.plot(data["date"], data["fitted"], color=colour, zorder=1.5, label=text(f"sum.{terms}"))
    for band, alpha in (("curve", 0.35), ("observation", 0.13)):
        limits = data[f"{band}_lower"], data[f"{band}_upper"]
        label = text(f"band.{band}", level=level)
        axes.fill_between(data["date"], *limits, color=colour, alpha=alpha, lw=0, label=label)
    axes.legend(loc="upper left")
    axes.set_ylabel(text("axis.cases"))
    date_axis(axes, text.language)
    axes.text(
        *(0.99, 0.03, "\n".join(_formula(fit, level, text))),
        transform=axes.transAxes,
        ha="right",
        va="bottom",
        multialignment="left",
        linespacing=1.45,
        fontsize=LABEL_SIZE - 0.5,
        bbox={"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 2},
    )
    return Drawing(figure, data)


fig1, fig2, fig3, fig4 = (partial(_sum, terms=terms) for terms in TERMS)


def _formula(fit: SumRecord, level: float, text: Text) -> list[str]:
    """One line per distinct rate, and under it the intervals or why there are none."""
    lines = [text("formula.heading", r2=fit.statistics.r2, start=fit.from_)]
    for number, term in enumerate(fit.terms, 1):
        if term.power:
            continue
        polynomial = " ".join(
            text("formula.coefficient", value=other.amplitude) + _POWERS[other.power]
            for other in fit.terms
            if other.rate == term.rate
        )
        spaced = polynomial.replace(" +", " + ").replace(" −", " − ").removeprefix("+")
        rate, amplitude = (fit.parameters[f"{name}_{number}"] for name in ("rate", "amplitude"))
        lines.append(
            text("formula.term", polynomial=spaced, rate=term.rate, more="+ " * (number > 1))
        )
        if rate["identified"]:
            lines.append(text("formula.intervals", level=level, a=amplitude, rate=rate))
        else:
            lines.append(text(f"formula.{rate['reason']}"))
    return lines


def prediction(results: UruguayResults, text: Text) -> Drawing:
    figure, (first, every) = new_figure(2, height=6.4)
    curves = _draw_holdout(first, results, text)
    errors = _draw_backtest(every, results, text)
    data = pd.concat([curves.assign(panel="holdout"), errors.assign(panel="backtest")])
    data = data.melt(["panel", "date"], var_name="series").dropna()
    return Drawing(figure, data)


def _draw_holdout(axes: Axes, results: UruguayResults, text: Text) -> pd.DataFrame:
    holdout = results.fits.holdout
    data = pd.DataFrame({"date": pd.to_datetime(holdout.date), "observed": holdout.observed})
    axes.plot(data["date"], data["observed"], "o", color=COLOURS["data"], zorder=3, label="_")
    for terms, ordinary in zip(TERMS, results.fits.ordinary_holdout, strict=False):
        optimum, error = holdout.curves[terms - 1], holdout.errors[terms - 1]
        data[f"k{terms}"], data[f"k{terms}_ordinary"] = optimum, ordinary.curve
        label = text("holdout_line", terms=terms, error=ordinary.error, optimum=error)
        axes.plot(data["date"], ordinary.curve, color=_TERM_COLOURS[terms], label=label)
        axes.plot(data["date"], optimum, color=_TERM_COLOURS[terms], ls="dashed", lw=1)
    axes.axvline(pd.Timestamp(holdout.last_fitted), color=COLOURS["guide"], ls="dotted", lw=1)
    axes.set(title=text("panel.holdout", date=holdout.last_fitted), ylabel=text("axis.cases"))
    axes.set_ylim(0, 2.5 * data["observed"].max())
    axes.legend(loc="upper left")
    date_axis(axes, text.language)
    return data


def _draw_backtest(axes: Axes, results: UruguayResults, text: Text) -> pd.DataFrame:
    scores = backtest_scores(results)
    scores = scores[scores["window"] == "recent"].astype({"origin": "datetime64[s]"})
    data = scores.pivot(index="origin", columns="terms", values="error")
    if data.empty:
        axes.set_axis_off()
        axes.set_title(text("finding.no_backtest"), wrap=True)
        return pd.DataFrame(columns=["date"])
    for terms, errors in data.items():
        label = text("terms_line", terms=terms)
        axes.plot(errors.clip(upper=_LARGEST_ERROR_SHOWN), color=_TERM_COLOURS[terms], label=label)
        beyond = errors[errors > _LARGEST_ERROR_SHOWN].clip(upper=_LARGEST_ERROR_SHOWN)
        axes.plot(beyond, "^", ms=6, color=_TERM_COLOURS[terms], label="_")
    data = data.add_prefix("k").assign(baseline=scores.groupby("origin")["baseline_error"].first())
    axes.plot(data["baseline"], color=COLOURS["baseline"], lw=2.8, label=text("baseline"))
    claim = data["baseline"] * 0 + results.claimed_error
    label = text("claim_line", error=claim.iloc[0])
    axes.plot(claim, color=COLOURS["guide"], ls="dashed", lw=1, label=label)
    axes.set(yscale="log", xlabel=text("axis.origin"), ylabel=text("axis.error"))
    axes.set_title(text("panel.backtest", **vars(results.settings.prediction)))
    date_axis(axes, text.language)
    label_lines(axes)
    return data.rename_axis("date").reset_index()


def linearised(results: UruguayResults, text: Text) -> Drawing:
    figure, panels = new_figure(1, 2)
    scenarios, frames = results.fits.linearised, []
    for axes, (name, scenario) in zip(panels, scenarios.items(), strict=True):
        frame = pd.DataFrame({"day": scenario.day, "susceptible": scenario.susceptible})
        frame[["full", "linearised"]] = _PER * np.transpose([scenario.full, scenario.linearised])
        frames.append(frame.assign(scenario=name))
        axes.plot(frame["day"], frame["full"], color=COLOURS["guide"], lw=4, label=text("full"))
        axes.plot(
            frame["day"], frame["linearised"], color=COLOURS["exponentials"], label=text("linear")
        )
        axes.set(title=text(f"panel.{name}", **vars(scenario)), xlabel=text("axis.day"))
    slow, fast = panels
    parts = zip(scenarios["slow"].terms, scenarios["slow"].parts, strict=True)
    for (term, part), dashes in zip(parts, ("dotted", "dashdot", "dashed"), strict=False):
        style = {"color": COLOURS["exponentials"], "ls": dashes, "lw": 1}
        slow.plot(frames[0]["day"], _PER * part, label=text("part", **vars(term)), **style)
    slow.legend(handles=slow.get_lines()[2:], loc="lower right")
    slow.set_ylabel(text("axis.documented", per=_PER))
    fast.set_yscale("log", nonpositive="mask")
    fast.legend(loc="lower right")
    return Drawing(figure, pd.concat(frames))


def regimes(results: UruguayResults, text: Text) -> Drawing:
    fit, colour = results.fits.regimes, COLOURS["exponentials"]
    data = pd.DataFrame(fit["curve"]).astype({"date": "datetime64[s]", "observed_new": float})
    alarms = [day.date for day in results.fits.detection if day.changes]
    data["change_seen"] = data["date"].isin(pd.to_datetime(alarms))
    figure, axes = new_figure()
    axes.plot(data["date"], data["observed_new"], "o", color=COLOURS["data"], label=text("new"))
    axes.plot(data["date"], data["fitted_new"], color=colour, label=text("regime_curve"))
    limits, label = (data["new_lower"], data["new_upper"]), text("band.observation", **fit)
    axes.fill_between(data["date"], *limits, color=colour, alpha=0.13, lw=0, label=label)
    best = min(results.fits.new_cases, key=lambda form: form.bic)
    if best.form in ("k2", "k3"):
        data["best_sum"], label = best.new, text(f"sum.{best.form[1:]}")
        axes.plot(data["date"], data["best_sum"], color=COLOURS["model"], label=label)
    top = 1.25 * data[["observed_new", "new_upper"]].max(axis=None)
    if changes := pd.to_datetime([change["date"] for change in fit["change_points"]]).tolist():
        style = {"colors": COLOURS["guide"], "linestyles": "dashed", "label": text("change")}
        axes.vlines(changes, 0, top, **style)
    if alarms:
        seen = data.loc[data["change_seen"], "date"]
        heights = [-0.03 * top] * len(seen)
        axes.plot(seen, heights, "^", ms=6, color=COLOURS["printed"], label=text("alarm"))
    axes.set(ylabel=text("axis.new"), ylim=(-0.06 * top, top))
    axes.legend(loc="upper right")
    date_axis(axes, text.language)
    return Drawing(figure, data)


def seir(results: UruguayResults, text: Text) -> Drawing:
    three, fits = results.fits.k3, results.fits.seir
    data = pd.DataFrame(three.curve).astype({"date": "datetime64[s]", "observed": float})
    data = data.set_index("date")[["observed", "fitted"]].rename(columns={"fitted": "k3"})
    dates = pd.date_range(results.settings.data.first, results.settings.fit_to)
    data = data.assign(**{name: pd.Series(fit.curve, dates) for name, fit in fits.items()})
    rates = {"k3": [term.rate for term in three.terms]} | {
        name: list(fit.modes) for name, fit in fits.items()
    }
    figure, (course, modes) = new_figure(2, height=5, height_ratios=(2.4, 1))
    course.plot(data["observed"], "o", color=COLOURS["data"], label=text("observed"), zorder=3)
    styles = (COLOURS["exponentials"], "-"), (COLOURS["printed"], "-"), (COLOURS["free"], "--")
    for row, ((name, found), (colour, dashes)) in enumerate(
        zip(rates.items(), styles, strict=True)
    ):
        course.plot(data[name], dashes, color=colour, label=text(f"cells.{name}"))
        modes.plot(found, row + np.array([-0.2, 0, 0.2]), "o", color=colour, markersize=5)
    course.set_ylabel(text("axis.cases"))
    course.legend(loc="lower right")
    date_axis(course, text.language)
    modes.axvline(0, color=COLOURS["guide"], linewidth=1)
    modes.set_yticks(range(len(rates)), [text(f"cells.{name}") for name in rates])
    modes.set(xlabel=text("axis.modes"), ylim=(len(rates) - 0.5, -0.5))
    drawn = (
        data.reset_index().melt("date", var_name="series"),
        pd.DataFrame(rates).melt(var_name="series", value_name="rate"),
    )
    return Drawing(figure, pd.concat(drawn))
