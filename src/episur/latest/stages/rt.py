"""R and growth, as a stage."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from episur.analyses.nowcast.settings import NowcastSettings
from episur.analyses.rt.estimate import RtEstimates, estimate_places
from episur.analyses.rt.settings import RtSettings
from episur.analyses.rt.stored import StoredRt, save_rt
from episur.config.diseases import Disease, choose_disease
from episur.core.dates import WEEK, Date, parse_date
from episur.data.artefacts import find_artefacts
from episur.data.countries import find_countries
from episur.data.series import Series


def run(
    versions: Series,
    folder: Path,
    *,
    settings: RtSettings,
    disease: Disease | str | None,
    country: str | None,
    seed: int,
    nowcast_settings: NowcastSettings | None = None,
) -> None:
    countries, assumed = find_countries([versions.place], country), choose_disease(disease)

    def estimate(day: Date | None, last_days: int | None) -> RtEstimates:
        nowcast = nowcast_settings or settings.nowcast_settings
        own = replace(settings, last_days=last_days, nowcast_settings=nowcast)
        return estimate_places([versions], [day], assumed, own, countries, seed)

    newest, observations, previous = estimate(None, settings.last_days), versions.known_on(), None
    if len(observations):
        a_report_ago = observations.as_of - max(WEEK, observations.days[-1])
        day = a_report_ago if versions.previous is None else versions.previous
        if day >= versions.published[0]:
            previous = estimate(parse_date(day), 1).summaries[0]

    reports = find_artefacts(observations)
    periods = reports.periods
    columns = {"date": periods.dates, "days": periods.days, "value": periods.values}
    listed = pd.DataFrame({**columns, "sound": reports.sound})
    save_rt(StoredRt(newest.summaries[0], newest.table, listed, previous), folder)
