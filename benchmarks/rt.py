"""R and growth against hindsight, known truths and other estimators, and their speed.

    python benchmarks/rt.py ../shared/data [europe influenza dengue countries measles rteval
                                            epiestim faults speed]

Every estimate goes through `api.rt` with its defaults, and sees only what was known on its day.
`last_days=1` only saves time: the last day's estimate is the same without it.
"""

import argparse
import statistics
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

from episur import api
from episur.analyses.rt.summary import disagreement

WEEK = pd.Timedelta(days=7)
FEWEST_CASES = 200
BOUNDS = ["growth_lower", "growth", "growth_upper"]
COUNTRIES = ["Argentina", "Chile", "Uruguay"]


def hindsight(weeks: pd.Series) -> pd.DataFrame:
    """Growth into and out of each week, from weekly counts by place and last day."""
    table = weeks.rename("this").rename_axis(["place", "date"]).reset_index()
    for name, shift in (("before", -WEEK), ("after", WEEK)):
        wanted = pd.MultiIndex.from_arrays([table["place"], table["date"] + shift])
        table[name] = weeks.reindex(wanted).to_numpy()
    table = table[table[["this", "after"]].min(axis=1, skipna=False) >= FEWEST_CASES]
    return table.assign(truth=np.log(table["after"] / table["this"]) / 7)


def last_days(versions: pd.DataFrame, wanted: pd.DataFrame, **options: object) -> pd.DataFrame:
    """Add to each place and date its estimate as of that date, and the ratio of its last weeks."""
    rows = []
    for place, own in versions.groupby("place", observed=True):
        dates = wanted.loc[wanted["place"] == place, "date"]
        if dates.empty:
            continue
        for summary in api.rt(own, as_of=list(dates), last_days=1, **options).summaries:
            day, growth = pd.Timestamp(summary.as_of), summary.growth
            known = own[own["as_of"] <= day].sort_values("as_of").groupby("date")["value"].last()
            this, before = (known[known.index > day - n * WEEK].sum() for n in (1, 2))
            ratio = np.log(max(this, 1) / max(before - this, 1)) / 7
            bounds = (growth.lower, growth.value, growth.upper) if growth else [np.nan] * 3
            rows.append((place, day, *bounds, summary.probability_growing, ratio, summary))
    columns = ["place", "date", *BOUNDS, "probability", "ratio", "summary"]
    return wanted.merge(pd.DataFrame(rows, columns=columns))


def show_growth(name: str, scored: pd.DataFrame, bounds: list[str] = BOUNDS) -> None:
    known = scored.dropna(subset=bounds)
    (lower, median, upper), truth = known[bounds].to_numpy().T, known["truth"].to_numpy()
    score = upper - lower + 20 * ((lower - truth).clip(0) + (truth - upper).clip(0))
    wrong_side = ((lower > 0) & (truth < 0)) | ((upper < 0) & (truth > 0))
    print(
        f"| {name} | {len(known):,} of {len(scored):,} "
        f"| {np.mean((lower <= truth) & (truth <= upper)):.1%} | {score.mean():.3f} "
        f"| {np.abs(median - truth).mean():.3f} | {wrong_side.mean():.1%} |"
    )


def show_hindsight(name: str, scored: pd.DataFrame) -> None:
    """Beside the week-on-week ratio, which is given the best fixed interval in hindsight."""
    print(f"\n| {name} | Answered | In 90% | Interval score | Mean error | Wrong side of 0 |")
    print("|---|--:|--:|--:|--:|--:|")
    show_growth("episur rt", scored)
    below, above = np.quantile(scored["truth"] - scored["ratio"], [0.05, 0.95])
    ratio = scored.assign(lower=scored["ratio"] + below, upper=scored["ratio"] + above)
    show_growth("week-on-week ratio", ratio, ["lower", "ratio", "upper"])


def show_verdicts(scored: pd.DataFrame) -> None:
    scored = scored.dropna(subset="probability")
    verdicts = scored["summary"].map(lambda summary: summary.verdict)
    print("\n| Verdict | Times | Mean probability of growth | Grew |\n|---|--:|--:|--:|")
    for verdict, rows in scored.groupby(verdicts):
        grew = (rows["truth"] > 0).mean()
        print(f"| {verdict} | {len(rows)} | {rows['probability'].mean():.0%} | {grew:.0%} |")


def hub(data: Path, counts: str, scores: str, every: int = 1, **options: object) -> pd.DataFrame:
    """Each published version of a hub's data, against the hub's final weeks."""
    versions = api.read(data / "hubs" / counts).versions
    final = pd.read_csv(data / "hubs" / scores, dtype={"location": str}, parse_dates=["origin"])
    weeks = final.groupby(["location", final["origin"] + final["horizon"] * WEEK])["truth"].first()
    wanted = hindsight(weeks)
    published = wanted[wanted["date"].isin(versions["as_of"])]
    return last_days(versions, published.iloc[::every], **options)


def europe(data: Path) -> None:
    scored = hub(data, "europe-cases.csv", "europe-scores.csv")
    show_hindsight("COVID-19 cases, Europe", scored)
    show_verdicts(scored)


def influenza(data: Path) -> None:
    scored = hub(data, "flu-admissions.csv", "flu-scores.csv", 2, disease="influenza", country="US")
    show_hindsight("Influenza admissions, United States, every other week", scored)
    show_verdicts(scored)


def dengue(data: Path) -> None:
    versions = api.read(data / "dengue/south-america.csv").versions
    wanted = hindsight(versions.set_index(["place", "date"])["value"]).dropna(subset="before")
    # The weeks before 2019 were used in choosing the model.
    scored = last_days(versions, wanted.query("date >= '2019'").iloc[::4], disease="dengue")
    show_hindsight("Dengue, South America, every fourth week", scored)
    show_verdicts(scored)


def countries(data: Path) -> None:
    """The three shipped countries, beside the growth that the forecast's first week implies."""
    reading = api.read(data / "world/2021-07/countries-aggregated.csv", place=COUNTRIES)
    versions = reading.versions.query("quantity == 'cases'")
    saturdays = pd.Grouper(key="date", freq="W-SAT")
    weeks = versions.groupby(["place", saturdays], observed=True)["value"].sum()
    wanted = hindsight(weeks[weeks.index.get_level_values("date") <= versions["date"].max()])
    scored = last_days(versions, wanted, disease="covid-19")
    show_hindsight("COVID-19 cases, three countries", scored)

    forecasts = pd.concat(api.forecast(versions, as_of=day).table for day in set(scored["date"]))
    first = forecasts.query("model_id == 'ensemble' and horizon == 1")
    first = first.assign(place=first["location"], date=pd.to_datetime(first["reference_date"]))
    wide = first.pivot(index=["place", "date"], columns="output_type_id", values="value")
    next_week = wide.rename(columns=float)[[0.05, 0.5, 0.95]].set_axis(
        ["low", "mid", "high"], axis=1
    )
    both = scored.join(next_week, on=["place", "date"]).dropna(subset="mid")
    implied = {name: np.log(both[name].clip(1) / both["this"]) / 7 for name in next_week}
    show_growth("implied by the forecast", both.assign(**implied), list(next_week))
    differ = [bool(disagreement(row.summary, row.this, row.mid)) for row in both.itertuples()]
    print(
        f"\nThe two growth rates have a correlation of {implied['mid'].corr(both['growth']):.2f}. "
        f"The page says that they disagree {sum(differ)} times in {len(differ)}."
    )


def daily(values: np.ndarray, days: int = 1, last: str = "2023-02-05") -> pd.DataFrame:
    dates = pd.date_range(end=last, periods=len(values), freq=f"{days}D")
    columns = {"date": dates, "days": days, "value": np.asarray(values, float)}
    return pd.DataFrame({"place": "somewhere", "quantity": "cases", **columns})


def estimates_by_day(values: pd.Series, **options: object) -> pd.DataFrame:
    """`values` are indexed by consecutive day numbers, and so is the result."""
    return api.rt(daily(values.to_numpy()), **options).table.set_axis(values.index)


def moments(days: pd.Series, shares: pd.Series) -> tuple[float, float]:
    """The mean and the variance of a distribution."""
    mean = np.average(days, weights=shares)
    return mean, np.average((days - mean) ** 2, weights=shares)


def show_r(name: str, estimates: pd.DataFrame, truth: pd.Series) -> None:
    error = (estimates["r"] - truth).abs().mean()
    held = ((estimates["r_lower"] <= truth) & (truth <= estimates["r_upper"])).mean()
    print(f"| {name} | {estimates['r'].count():,} of {len(truth):,} | {error:.3f} | {held:.1%} |")


def measles(data: Path) -> None:
    print("\n| Measles, days 40 to 290 | Answered | Mean error | In 90% |\n|---|--:|--:|--:|")
    scored = []
    simulated = pd.read_csv(data / "rt/rtestim-measles.csv", index_col="day")
    for (scenario, noise), rows in simulated.groupby(["scenario", "noise"]):
        estimates = estimates_by_day(rows["incidence"], generation_time=(14.9, 3.9))
        scored.append(estimates.assign(truth=rows["rt_true"]).loc[40:290])
        show_r(f"scenario {scenario}, {noise}", scored[-1], scored[-1]["truth"])
    everything = pd.concat(scored, ignore_index=True)
    show_r("all", everything, everything["truth"])


def rteval(data: Path) -> None:
    print("\n| RtEval reports, days 10 to 56 | Answered | Mean error | Held |\n|---|--:|--:|--:|")
    series = pd.read_csv(data / "rt/rteval-series.csv", index_col="day").dropna()
    delays = pd.read_csv(data / "rt/rteval-delays.csv").groupby("distribution")
    stated = {name: np.array(moments(rows["day"], rows["p"])) for name, rows in delays}
    generation, delay = stated["generation"], stated["incubation"] + stated["reporting_delay"]
    estimates = estimates_by_day(
        series["daily_reports"],
        generation_time=(generation[0], generation[1] ** 0.5),
        delay=(delay[0], delay[1] ** 0.5),
    )
    truth = series["rt_true"].loc[10:56]
    show_r("episur rt", estimates.loc[10:56], truth)
    peers = pd.read_csv(data / "rt/rteval-peers.csv", index_col="day").query("input == 'reports'")
    peers = peers.rename(columns={"median": "r", "lower": "r_lower", "upper": "r_upper"})
    for package, rows in peers.groupby("package"):
        show_r(package, rows.reindex(truth.index), truth)


def epiestim(data: Path) -> None:
    """There is no truth here. EpiEstim's week is set beside our estimate for its middle day."""
    print("\n| Outbreak | Answered | Median difference | Correlation | In EpiEstim's 95% |")
    print("|---|--:|--:|--:|--:|")
    outputs = pd.read_csv(data / "rt/epiestim-outputs.csv")
    for name, rows in pd.read_csv(data / "rt/epiestim-inputs.csv").groupby("dataset"):
        interval, cases = (rows[rows["kind"] == kind] for kind in ("si", "incidence"))
        mean, variance = moments(interval["day"], interval["value"])
        ours = estimates_by_day(
            cases.set_index("day")["value"], generation_time=(mean, variance**0.5)
        )
        theirs = outputs[outputs["dataset"] == name]
        both = theirs.assign(r=ours["r"][theirs["t_end"] - 3].to_numpy()).dropna()
        print(
            f"| {name} | {len(both)} of {len(theirs)} "
            f"| {(both['r'] - both['median']).abs().median():.2f} "
            f"| {both['r'].corr(both['median'], 'spearman'):.2f} "
            f"| {both['r'].between(both['q025'], both['q975']).mean():.0%} |"
        )


@dataclass(frozen=True)
class Fault:
    """A steady epidemic, and what its reporting does to its daily counts.

    Weekly counts are made by summing. `r` is scored in place of growth, if it is given.
    """

    name: str
    growth: float
    report: Callable[[np.ndarray, np.random.Generator], pd.DataFrame]
    days: int = 35
    options: dict[str, object] = field(default_factory=dict)
    r: float | None = None


def in_batches(counts: np.ndarray, first: int, silent_at_end: int = 0) -> np.ndarray:
    """From day `first`, each week is reported on its last day."""
    counts, weeks = counts.copy(), counts[first : len(counts) - silent_at_end].reshape(-1, 7)
    counts[first:] = 0
    counts[first + 6 :: 7] = weeks.sum(axis=1)
    return counts


def ending_in(counts: np.ndarray, shares: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """Only `shares` of the last days' counts are reported."""
    return np.append(counts[: -len(shares)], random.binomial(counts[-len(shares) :], shares))


def with_imports(counts: np.ndarray, random: np.random.Generator) -> pd.DataFrame:
    imported = daily(random.binomial(counts, 0.4)).assign(quantity="imported")
    return pd.concat([daily(counts), imported])


def weekly(counts: np.ndarray, _: np.random.Generator) -> pd.DataFrame:
    return daily(counts.reshape(-1, 7).sum(axis=1), 7)


HALVED = np.full(4, 0.5)
LATE = stats.gamma((5 / 3.5) ** 2, scale=3.5**2 / 5).cdf(np.arange(30)[::-1] + 0.5)
FAULTS = (
    Fault("none, falling", -0.021, lambda c, _: daily(c), days=60),
    Fault("none, growing", 0.039, lambda c, _: daily(c)),
    Fault("silent last days", 0, lambda c, r: daily(ending_in(c, np.zeros(3), r)), days=60),
    Fault("switch to weekly", 0, lambda c, _: daily(in_batches(c, 42, 3)), days=73),
    Fault("weekly among zeros", 0.02, lambda c, _: daily(in_batches(c, 0)), days=70),
    Fault("last day doubled", -0.023, lambda c, _: daily(np.append(c[:-1], 2 * c[-1]))),
    Fault("unlisted holidays", 0.039, lambda c, r: daily(ending_in(c, HALVED, r))),
    Fault(
        "Chile's national days",
        0.039,
        lambda c, r: daily(ending_in(c, HALVED, r), last="2024-09-21"),
        options={"country": "Chile"},
    ),
    Fault(
        "late reports, stated",
        0.039,
        lambda c, r: daily(ending_in(c, LATE, r)),
        options={"late_reports": (5, 3.5)},
    ),
    Fault("late reports, unstated", 0.039, lambda c, r: daily(ending_in(c, LATE, r))),
    Fault("weekly influenza, R", 0.1167, weekly, 63, {"generation_time": (3, 1.5)}, r=1.4),
    Fault("weekly dengue, R", 0.0362, weekly, 84, {"generation_time": (20, 7)}, r=2),
    Fault("40% imported, R", 0, with_imports, r=0.6),
)
TRIALS, SIZE = 15, 30


def trials(fault: Fault, lowest: float) -> Iterator[tuple[float, bool, bool, bool]]:
    """Each trial's error, whether it held the truth, was sure and wrong, and gave a warning."""
    means = np.exp(fault.growth * np.arange(fault.days))
    means *= lowest / means[-14:].min()
    for seed in range(TRIALS):
        random = np.random.default_rng(seed)
        counts = random.negative_binomial(SIZE, SIZE / (SIZE + means))
        summary = api.rt(fault.report(counts, random), last_days=1, **fault.options).summaries[0]
        found, truth = (summary.r, fault.r) if fault.r else (summary.growth, fault.growth)
        if found:
            wrong = {"growing": fault.growth <= 0, "falling": fault.growth >= 0}
            is_wrong = wrong.get(summary.verdict, False)
            is_held = found.lower <= truth <= found.upper
            yield found.value - truth, is_held, is_wrong, bool(summary.warnings)


def faults(_: Path) -> None:
    """Steady epidemics with negative binomial noise, and one fault of reporting each."""
    print("\n| Fault | A day | Answered | Median error | Held | Sure and wrong | Warned |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for fault in FAULTS:
        for lowest in (3, 200):
            errors, *counted = np.array(list(trials(fault, lowest))).T
            held, wrong, warned = np.sum(counted, axis=1).astype(int)
            print(
                f"| {fault.name} | {lowest} | {len(errors)} of {TRIALS} "
                f"| {np.median(errors):+.3f} | {held} | {wrong} | {warned} |"
            )


def cpu_seconds(call: Callable[[], object]) -> float:
    call()
    seconds = []
    for _ in range(3):
        started = time.process_time()
        call()
        seconds.append(time.process_time() - started)
    return statistics.median(seconds)


def speed(data: Path) -> None:
    series = api.read(data / "world/2021-07/countries-aggregated.csv", place="Chile").series
    year = series["cases"].diff().to_numpy()[-365:]
    siru = cpu_seconds(lambda: api.fit("siru", series, population=19_458_310))
    print(f"\nOne default siru fit of Chile takes {siru:.2f} s of CPU time.\n")
    print("| Years of daily data | Seconds | As a share of that fit |\n|--:|--:|--:|")
    for years in (1, 2, 4):
        counts = daily(np.concatenate([year[:: (-1) ** n] for n in range(years)]))
        seconds = cpu_seconds(lambda counts=counts: api.rt(counts))
        print(f"| {years} | {seconds:.2f} | {seconds / siru:.2f} |")


PARTS = {
    part.__name__: part
    for part in (europe, influenza, dengue, countries, measles, rteval, epiestim, faults, speed)
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds hubs/, rt/ and the rest")
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; default: all")
    arguments = parser.parse_args()
    for name in arguments.parts or PARTS:
        PARTS[name](arguments.data)
