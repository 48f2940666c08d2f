"""A place's three charts: its counts with the forecast, its R, and its endemic channel."""

import numpy as np

from episur.analyses.rt.summary import HIGHEST_PLAUSIBLE_R, SURE, Interval
from episur.core.arrays import Array, Dates
from episur.core.dates import WEEK
from episur.core.text import Text
from episur.data.quantities import QUANTITIES
from episur.data.series import Observations
from episur.pages.bulletin.briefing import Briefing
from episur.pages.bulletin.charts import HEADROOM, Chart
from episur.pages.bulletin.endemic_channel import ZONES, week_of_year
from episur.pages.bulletin.wording import capitalised, count_fact, r_fact, short_date, spell_count
from episur.pages.document import MOST_STRETCH

_PERIODS_SHOWN = 26
_R_DAYS, _R_STEP = 18 * WEEK, 3
_CHANNEL_DAYS_BEHIND, _CHANNEL_DAYS_AHEAD = 280, 84
_LEAST_TOP, _MOST_R = 5, 4


def charts_of(place: Briefing, text: Text) -> list[Chart]:
    if not len(place.weeks):
        return []
    charts = [_counts(place, text), _reproduction(place, text), _channel(place, text)]
    return [chart for chart in charts if chart]


def _counts(place: Briefing, text: Text) -> Chart:
    weeks = _last_days(place.weeks, _PERIODS_SHOWN * place.weeks.usual_days)
    revised = {date: each for date, each in place.nowcasts.items() if date >= weeks.dates[0]}
    ahead, estimates = place.forecasts, [*revised.values(), *place.forecasts.values()]
    # Forecasts are of weeks, so they cannot share an axis with months.
    if place.period == "month":
        ahead, estimates = {}, list(revised.values())
    highest = max([*weeks.values, *(each.value for each in estimates), _LEAST_TOP])
    widest = max([highest, *(each.upper for each in estimates)])
    quantity = QUANTITIES[weeks.quantity].labels[text.language]
    chart = Chart(
        "counts",
        capitalised(text(f"charts.counts.{place.period}", quantity=quantity)),
        " ".join(
            [*[text("charts.cut")] * int(widest > MOST_STRETCH * highest), *_peak(place, text)]
        ),
        text.language,
        first=weeks.dates[0],
        last=max([weeks.dates[-1], *ahead]),
        top=HEADROOM * min(widest, MOST_STRETCH * highest),
        start=len(weeks) - 1,
    )
    _add_reported(chart, weeks, text)
    if revised:
        dates, (value, lower, upper) = _arrays(revised)
        chart.add_ranges("nowcast-range", "", dates, lower, upper)
        chart.add_dots("nowcast", text("charts.nowcast"), dates, value)
    if ahead:
        dates, (value, lower, upper) = _arrays(ahead)
        chart.add_line("forecast", text("charts.forecast"), dates, value)
        chart.add_band("forecast-range", text("charts.range"), dates, lower, upper)
    for date, count in zip(weeks.dates, weeks.values, strict=True):
        chart.add_readout(date, _reported_readout(place, date, count, text))
    for date, forecast in ahead.items():
        said = text("readouts.forecast", count=str(count_fact("", forecast, text)))
        chart.add_readout(date, f"{_when(place, date, text)}: {said}")
    return chart


def _peak(place: Briefing, text: Text) -> list[str]:
    """What is expected of the season's peak, where there are past seasons to go by."""
    said = []
    for peak in place.outlook.peaks.itertuples():
        if peak.probability_passed >= SURE:
            said.append(text("peak.passed", date=peak.peak_date))
        else:
            height = count_fact(
                "", Interval(peak.height, peak.height_lower, peak.height_upper), text
            )
            said.append(text("peak.expected", **peak._asdict() | {"height": str(height)}))
    return said


def _reproduction(place: Briefing, text: Text) -> Chart | None:
    table = place.rt.table.tail(_R_DAYS)[::-_R_STEP][::-1]
    known = table.dropna(subset="r")
    if len(known) < 2:
        return None
    dates = table["date"].to_numpy("datetime64[D]")
    highest = known["r_upper"].max()
    top = min(highest, max(_MOST_R, known["r_upper"].iloc[-1]), HIGHEST_PLAUSIBLE_R)
    caption = " ".join([text("charts.r.caption"), *[text("charts.cut")] * int(highest > top)])
    words = text("charts.r.title"), caption, text.language
    chart = Chart("r", *words, dates[0], dates[-1], HEADROOM * max(top, 1.5), start=len(known) - 1)
    chart.add_line("threshold", "R = 1", dates[[0, -1]], [1, 1])
    chart.add_line("estimate", "R", dates, table["r"])
    chart.add_band(
        "estimate-range", text("charts.range"), dates, table["r_lower"], table["r_upper"]
    )
    for day in known.itertuples():
        date, r = np.datetime64(day.date, "D"), Interval(day.r, day.r_lower, day.r_upper)
        chart.add_readout(date, f"{short_date(date, text, year=True)}: R {r_fact(r, text)}")
    return chart


def _channel(place: Briefing, text: Text) -> Chart | None:
    if place.band is None:
        return None
    weeks, step = _last_days(place.weeks, _CHANNEL_DAYS_BEHIND), place.weeks.usual_days
    offsets = step * np.arange(-(_CHANNEL_DAYS_BEHIND // step), _CHANNEL_DAYS_AHEAD // step + 1)
    dates = weeks.dates[-1] + offsets.astype("timedelta64[D]")
    bands = place.channel(dates)
    quartiles = np.array([(b.lower, b.median, b.upper) if b else [np.nan] * 3 for b in bands]).T
    highest = max(np.nanmax(quartiles), weeks.values.max(), place.latest or 0, _LEAST_TOP)
    caption = text(f"channel.caption.{place.period}", years=[str(y) for y in place.band.years])
    axes = dates[0], dates[-1], HEADROOM * highest
    chart = Chart(
        "channel", text("channel.name"), caption, text.language, *axes, start=len(weeks) - 1
    )
    if highest > MOST_STRETCH * np.nanmedian(quartiles[2]):
        chart.is_square_root, chart.caption = True, f"{caption} {text('channel.square_root')}"
    edges = [0 * quartiles[0], *quartiles, 0 * quartiles[0] + chart.top]
    for zone, lower, upper in zip(ZONES, edges[:-1], edges[1:], strict=True):
        chart.add_band(zone, text(f"channel.zones.{zone}"), dates, lower, upper)
    _add_reported(chart, weeks, text)
    if weeks.dates[-1] in place.nowcasts:
        chart.add_dots(
            "nowcast", text("charts.nowcast"), weeks.dates[-1:], np.array([place.latest])
        )
    for date, count, band in zip(
        weeks.dates, weeks.values, place.channel(weeks.dates), strict=True
    ):
        said = _reported_readout(place, date, count, text)
        if band:
            expected = place.nowcasts[date].value if date in place.nowcasts else count
            zone = text(f"channel.zones.{band.zone(expected)}")
            said += ". " + text("readouts.zone", zone=zone, **vars(band))
        chart.add_readout(date, said)
    return chart


def _last_days(weeks: Observations, days: int) -> Observations:
    return weeks.select(weeks.dates > weeks.dates[-1] - days)


def _add_reported(chart: Chart, weeks: Observations, text: Text) -> None:
    """Dots, joined by a line that breaks where a week is missing."""
    holes = np.flatnonzero(np.diff(weeks.dates).astype(int) > 1.5 * weeks.usual_days) + 1
    dates = np.insert(weeks.dates, holes, weeks.dates[holes])
    chart.add_line("trace", "", dates, np.insert(weeks.values, holes, np.nan))
    chart.add_dots("reported", text("charts.reported"), weeks.dates, weeks.values)


def _arrays(estimates: dict[np.datetime64, Interval]) -> tuple[Dates, Array]:
    ends = [(each.value, each.lower, each.upper) for each in estimates.values()]
    return np.array(list(estimates)), np.array(ends).T


def _when(place: Briefing, date: np.datetime64, text: Text) -> str:
    _, number = week_of_year(date, WEEK)
    return text(f"readouts.{place.period}", date=short_date(date, text, year=True), number=number)


def _reported_readout(place: Briefing, date: np.datetime64, count: float, text: Text) -> str:
    said = text("readouts.reported", count=spell_count(count, text))
    if expected := place.nowcasts.get(date):
        said += "; " + text("readouts.nowcast", count=str(count_fact("", expected, text)))
    return f"{_when(place, date, text)}: {said}"
