"""Figs. 1 to 4, the test of prediction, and the linearised model."""

from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from episur.analyses.follow_ups.exponentials.records import TERMS
from episur.core.text import Text
from episur.pages.colours import COLOURS
from episur.pages.drawing import Drawing
from episur.pages.style import date_axis, label_lines, new_figure
from episur.studies.uruguay_exponentials.method_figures import (
    TERM_COLOURS,
    draw_holdout,
    draw_sum,
    holdout_warnings,
)
from episur.studies.uruguay_exponentials.records import UruguayResults
from episur.studies.uruguay_exponentials.tables import backtest_scores

_PER = 100_000
# A steep last term can extrapolate to astronomic errors, which would flatten all the others.
_LARGEST_ERROR_SHOWN = 1000


def _sum(results: UruguayResults, text: Text, terms: int) -> Drawing:
    settings = results.settings
    return draw_sum(results.drawn.sums[terms], settings.figure_series, settings.level, text)


fig1, fig2, fig3, fig4 = (partial(_sum, terms=terms) for terms in TERMS)


def prediction(results: UruguayResults, text: Text) -> Drawing:
    figure, (first, every) = new_figure(2, height=7.6)
    curves = draw_holdout(first, results.fits, text)
    first.set_title(text("panel.holdout", date=results.fits.holdout.last_fitted), pad=38)
    first.legend(loc="upper center", bbox_to_anchor=(0.5, -0.16), ncols=2)
    errors = _draw_backtest(every, results, text)
    data = pd.concat([curves.assign(panel="holdout"), errors.assign(panel="backtest")])
    data = data.melt(["panel", "date"], var_name="series").dropna()
    return Drawing(figure, data, holdout_warnings(results.fits, text))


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
        axes.plot(errors.clip(upper=_LARGEST_ERROR_SHOWN), color=TERM_COLOURS[terms], label=label)
        beyond = errors[errors > _LARGEST_ERROR_SHOWN].clip(upper=_LARGEST_ERROR_SHOWN)
        axes.plot(beyond, "^", ms=6, color=TERM_COLOURS[terms], label="_")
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
    figure.legend(handles=slow.get_lines(), loc="outside lower center", ncols=3)
    slow.set_ylabel(text("axis.documented", per=_PER))
    fast.set_yscale("log", nonpositive="mask")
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
    figure.legend(loc="outside lower center", ncols=2)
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
    course.set_ylabel(text("series.cases"))
    figure.legend(loc="outside upper center", ncols=2)
    date_axis(course, text.language)
    modes.axvline(0, color=COLOURS["guide"], linewidth=1)
    modes.set_yticks(range(len(rates)), [text(f"cells.{name}") for name in rates])
    modes.set(xlabel=text("axis.modes"), ylim=(len(rates) - 0.5, -0.5))
    drawn = (
        data.reset_index().melt("date", var_name="series"),
        pd.DataFrame(rates).melt(var_name="series", value_name="rate"),
    )
    return Drawing(figure, pd.concat(drawn))
