"""The paper's Figs. 1 to 8, the reproduction number, and the test of the projections."""

from functools import partial

import pandas as pd

from episur.core.text import Text
from episur.pages.colours import COLOURS
from episur.pages.drawing import Drawing
from episur.pages.style import label_lines, new_figure
from episur.studies.argentina_beta.drawings import (
    FIGURES,
    GUIDE,
    POINTS,
    PROPOSAL_COLOURS,
    ProposalsView,
    finish,
)
from episur.studies.argentina_beta.records import ArgentinaResults
from episur.studies.argentina_beta.tables import by_date
from episur.studies.results import Style


def _draw(name: str, results: ArgentinaResults, text: Text) -> Drawing:
    fits, proposals = results.fits, results.proposals
    rates = {
        number: {key: form.rates for key, form in proposal.forms.items()}
        for number, proposal in proposals.items()
    }
    rates[1]["published"] = fits.proposal1.daily_rates
    view = ProposalsView(
        first=results.settings.data.first,
        active=fits.active.active,
        days_ahead=results.settings.days_ahead,
        forms={number: proposal.forms for number, proposal in proposals.items()},
        rates=rates,
        recovery_rates={number: proposal.recovery_rate for number, proposal in proposals.items()},
        labels={("fig7", "published"): "reading", ("fig8", "published"): "fitted_start"},
        phases=fits.proposal2.phases.published,
        phase_curves=fits.proposal2.curves,
        filtered_rates=fits.proposal2.filtered_rates,
        window_starts=fits.proposal3.window_starts,
        slopes=fits.proposal3.slopes,
    )
    return FIGURES[name][0](view, text)


fig1, fig2, fig3, fig4, fig5, fig6, fig7, fig8 = (partial(_draw, f"fig{k}") for k in range(1, 9))
reproduction = partial(_draw, "reproduction")


def week_ahead(results: ArgentinaResults, text: Text) -> Drawing:
    test = results.fits.week_ahead
    scored = test.proposals | test.baselines
    data = pd.DataFrame({name: each.projected for name, each in scored.items()})
    data.index = results.dates(test.starts).rename("start_date")
    errors = 100 * (data.div(test.observed, axis=0) - 1)
    figure, (course, means) = new_figure(2, height=5.6, height_ratios=(1.4, 1))
    colours = [PROPOSAL_COLOURS[int(name[1])] for name in test.proposals]
    colours += [COLOURS["baseline"]] * len(test.baselines)
    course.axhline(0, **GUIDE)
    for name, colour in zip(scored, colours, strict=True):
        if not name.endswith("published"):
            line = {"color": colour, "linewidth": 1.3, "ls": ":" if name == "flat" else "-"}
            course.plot(errors[name], label=text(f"cells.{name}"), **line)
    title = text("label.ahead", ahead=results.settings.days_ahead)
    finish(course, text, "percent", title=title, xlabel=text("label.start"))
    label_lines(course)

    sizes = [each.error for each in scored.values()]
    bars = means.barh([text(f"cells.{name}") for name in scored], sizes, color=colours)
    means.bar_label(bars, [text("label.size", size=size) for size in sizes], padding=3)
    means.invert_yaxis()
    means.grid(visible=False)
    means.set(xlabel=text("columns.error"), xlim=(0, 1.1 * max(*sizes, 1)))
    data = data.assign(observed=test.observed).join(errors.add_suffix("_error_percent"))
    return Drawing(figure, data.reset_index())


def removal_rate(results: ArgentinaResults, text: Text) -> Drawing:
    fit = results.fits.removal_rate
    days, weeks = by_date(fit.days), by_date(fit.weeks)
    colours = {
        "paper": COLOURS["printed"],
        "constant": COLOURS["constrained"],
        "variable": COLOURS["free"],
    }
    levels = {
        "paper": 1 / results.settings.illness_days,
        "constant": fit.constant,
        "variable": days["rate"],
    }
    errors = weeks.pivot(columns="removal", values="removals_error")
    figure, (rate, active, ahead) = new_figure(3, height=6.6, sharex=True)
    for name, colour in colours.items():
        line: Style = {"color": colour, "label": text(f"cells.gamma_{name}"), "linewidth": 1.3}
        rate.plot(pd.Series(levels[name], days.index), **line)
        active.plot(days[name], **line)
        ahead.plot(errors[name], ".-", **line)
    daily, top = days["removals"] / days["before"], 2 * days["rate"].max()
    rate.plot(daily, ".", color=COLOURS["guide"], markersize=1.5, zorder=1)
    marks = rate.plot(
        daily[days["discharge"]].clip(upper=top), "^", color=COLOURS["data"], ms=5, clip_on=False
    )
    rate.legend(marks, [text("label.discharge")], loc="lower right", bbox_to_anchor=(1, 0.97))
    active.legend(
        active.plot(days["active"].iloc[::3], **POINTS), [text("label.data")], loc="upper left"
    )
    finish(rate, text, "removal", ylim=(0, top), title=text("label.removal_rate"))
    finish(active, text, "active", title=text("label.in_sample"))
    finish(ahead, text, "removals_error", ylim=(0, None), title=text("label.out_of_sample"))
    for axes in (rate, active, ahead):
        label_lines(axes)
    return Drawing(figure, days.join(errors.add_suffix("_removals_error")).reset_index())
