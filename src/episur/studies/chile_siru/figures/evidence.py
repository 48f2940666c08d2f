"""Figures of the analyses that the paper does not have."""

import pandas as pd

from episur.core.text import Text
from episur.pages.colours import COLOURS
from episur.pages.drawing import Drawing
from episur.pages.style import date_axis, label_lines, new_figure
from episur.studies.chile_siru.quarantine import shares
from episur.studies.chile_siru.records import ChileResults
from episur.studies.chile_siru.tables import change_points, fraction_by_period
from episur.studies.results import Style


def changes(results: ChileResults, text: Text) -> Drawing:
    found = pd.DataFrame(results.fits.found_changes["curve"])
    columns = ["observed_new", "fitted_new", "curve_lower", "curve_upper", "new_lower", "new_upper"]
    columns += ["reproduction_number", "reproduction_lower", "reproduction_upper"]
    data = found.set_index(pd.to_datetime(found["date"]))[columns].astype(float)
    least_squares = results.method.curve(results.main_fit.free)
    data["reproduction_least_squares"] = least_squares["reproduction_number"]
    data["percent_quarantined"] = shares(results.data["quarantine"])["urban_area"]

    figure, panels = new_figure(3, 1, height=6, sharex=True, height_ratios=(3, 3, 1.5))
    new, reproduction, confined = panels
    for band, alpha in (("new", 0.13), ("curve", 0.3)):
        limits = data[f"{band}_lower"], data[f"{band}_upper"]
        new.fill_between(data.index, *limits, color=COLOURS["model"], alpha=alpha, linewidth=0)
    new.plot(data["fitted_new"], color=COLOURS["model"])
    new.plot(data["observed_new"], "o", color=COLOURS["data"], markersize=2.5)
    new.set(ylabel=text("axis.new_cases"), yscale="log", ylim=(0.8, None))

    colour = COLOURS["transmission"]
    limits = data["reproduction_lower"], data["reproduction_upper"]
    reproduction.fill_between(data.index, *limits, color=colour, alpha=0.25, linewidth=0)
    reproduction.plot(data["reproduction_number"], color=colour, label=text("line.found"))
    paper = data["reproduction_least_squares"]
    reproduction.plot(paper, "--", color=COLOURS["free"], lw=1.2, label=text("line.paper"))
    reproduction.set(ylabel=text("axis.reproduction"), yscale="log")
    label_lines(reproduction)
    reproduction.axhline(1, color=COLOURS["guide"], linewidth=0.8)

    confined.step(data.index, data["percent_quarantined"], where="mid", color=COLOURS["recovered"])
    confined.set(ylabel=text("axis.quarantined_short"), ylim=(0, None))
    date_axis(confined, text.language, ticks=12)
    for change in change_points(results).itertuples():
        for axes in panels:
            axes.axvline(change.date, color=COLOURS["deaths"], linewidth=0.8, zorder=1)
            if change.earliest:
                axes.axvspan(change.earliest, change.latest, color="#EEEEEE", zorder=0)
    figure.align_ylabels()
    return Drawing(figure, data.reset_index())


def fraction(results: ChileResults, text: Text) -> Drawing:
    profile = results.fits.fraction_profile
    figure, (held, in_time) = new_figure(1, 2, height=3.6, width_ratios=(4, 3))
    drawn, top = [], 4 * profile.cutoff
    for name, deviance in profile.deviance.items():
        curve = pd.DataFrame({"line": name, "fraction": profile.fraction, "deviance": deviance})
        colour = COLOURS["reported" if name == "cases" else "deaths"]
        held.plot(curve["fraction"], curve["deviance"], color=colour)
        drawn.append(curve)
        if name != "cases":
            label = text("line.lethality", lethality=results.settings.lethality.levels[name])
            place = curve["fraction"][curve["deviance"].idxmin()], top
            held.annotate(label, place, ha="center", **_note(colour))
    held.axhline(profile.cutoff, color=COLOURS["guide"], linestyle="--", linewidth=1)
    left = profile.fraction[0]
    for key, height, lift, colour in (
        ("cutoff", profile.cutoff, 2, COLOURS["deaths"]),
        ("cases_alone", min(profile.deviance["cases"][0], 0.8 * top), 9, COLOURS["reported"]),
        ("with_deaths", top, 0, COLOURS["deaths"]),
    ):
        offset = {"xytext": (3, lift), "textcoords": "offset points"}
        held.annotate(text(f"mark.{key}"), (left, height), **offset, **_note(colour))
    held.set(xscale="log", xlim=(left, 1), ylim=(-0.2, top), xlabel=text("axis.fraction"))
    held.set_ylabel(text("axis.deviance"))

    periods = fraction_by_period(results)
    first, last = (pd.to_datetime(periods[end]) for end in ("first_date", "last_date"))
    periods["date"] = first + (last - first) / 2
    varying = results.method.curve(results.fits.varying_fraction)["fraction"]
    in_time.plot(varying, color=COLOURS["model"], label="f(t)")
    in_time.vlines(periods["date"], periods["lower"], periods["upper"], COLOURS["data"], lw=1)
    in_time.plot(periods["date"], periods["value"], "o", color=COLOURS["data"], markersize=4)
    constant = [results.settings.main_fraction] * 2
    in_time.plot(
        varying.index[[0, -1]], constant, ":", color=COLOURS["deaths"], label=text("line.constant")
    )
    in_time.set(ylabel=text("axis.fraction"), ylim=(0, None), xmargin=0.01)
    date_axis(in_time, text.language, ticks=4)
    label_lines(in_time)
    estimates = periods[["date", "value", "lower", "upper"]].rename(columns={"value": "fraction"})
    drawn += [estimates.assign(line="periods"), varying.reset_index().assign(line="varying")]
    return Drawing(figure, pd.concat(drawn, ignore_index=True))


def _note(colour: str) -> Style:
    return {"va": "bottom", "color": colour, "fontsize": 8}
