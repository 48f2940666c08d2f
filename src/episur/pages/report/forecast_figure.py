"""The fan chart."""

import pandas as pd

from episur.data.quantities import CASES, QUANTITIES
from episur.pages.drawing import Drawing
from episur.pages.style import COLOURS, Margins, date_axis, new_figure, say_empty
from episur.pages.wording import page_text

WEEKS_SHOWN = 20
_BOUNDS = ["median", "lower_50", "upper_50", "lower_90", "upper_90"]


def fan_chart(
    weekly: pd.DataFrame,
    ahead: pd.DataFrame,
    record: pd.DataFrame,
    nowcasts: pd.DataFrame,
    language: str,
    quantity: str = CASES,
) -> Drawing:
    """Recent weeks, each with the interval forecast for it a week before, and the weeks to come.

    `nowcasts` has the `median` expected in the end for each `date` whose week is incomplete.
    """
    text, colour = page_text(language), COLOURS["forecast"]
    if ahead.empty:
        figure, axes = new_figure(height=1)
        say_empty(axes, text("latest.no_forecast"))
        return Drawing(figure, pd.DataFrame(columns=["kind", "date"]))
    figure, axes = new_figure(height=3.6, margins=Margins(0.7))
    weeks = weekly.tail(WEEKS_SHOWN)[["date", "observed"]].astype({"observed": float})
    future = _dated(ahead)
    past = _dated(record[record["horizon"] == 1])

    axes.plot(
        weeks["date"],
        weeks["observed"],
        "o",
        label=text("legend.reported"),
        color=COLOURS["data"],
        markersize=4,
        zorder=3,
    )
    if len(past):
        ends, label = (past["lower_90"], past["upper_90"]), text("legend.past_interval")
        axes.vlines(past["date"], *ends, color=COLOURS["guide"], alpha=0.5, lw=4, label=label)
    expected = nowcasts[nowcasts["date"].isin(weeks["date"])][["date", "median"]]
    if len(expected):
        points, label = (expected["date"], expected["median"]), text("legend.nowcast")
        axes.plot(*points, "o", color=colour, markerfacecolor="white", markersize=5, label=label)
    # The fan opens from the week just ended, unless reports are too far apart to give it.
    ended = expected if len(expected) else weeks.rename(columns={"observed": "median"})
    last = ended[ended["date"] == ahead["reference_date"].iloc[0]]
    start = last[["date"]].assign(**dict.fromkeys(_BOUNDS, last["median"]))
    fan = pd.concat([start, future])
    axes.plot(fan["date"], fan["median"], color=colour, label=text("legend.median"))
    for percent, alpha in ((50, 0.35), (90, 0.15)):
        band = fan[f"lower_{percent}"], fan[f"upper_{percent}"]
        label = text("legend.interval", percent=percent)
        axes.fill_between(fan["date"], *band, color=colour, alpha=alpha, lw=0, label=label)
    axes.set_ylim(0, max(axes.get_ylim()[1], 5))
    axes.set_ylabel(
        text("axes.weekly", quantity=QUANTITIES[quantity].labels[language]).capitalize()
    )
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2, borderaxespad=0)
    date_axis(axes, language)
    drawn = {
        "reported": weeks,
        "nowcast": expected,
        "forecast a week before": past,
        "forecast": future,
    }
    drawn = {kind: table for kind, table in drawn.items() if len(table)}
    return Drawing(figure, pd.concat(drawn, names=["kind"]).reset_index("kind"))


def _dated(forecasts: pd.DataFrame) -> pd.DataFrame:
    return forecasts.rename(columns={"target_end_date": "date"})[["date", *_BOUNDS]]
