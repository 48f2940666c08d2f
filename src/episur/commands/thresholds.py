"""`episur thresholds`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from episur.analyses import thresholds
from episur.analyses.thresholds.wording import thresholds_text
from episur.commands.analysis import command_for
from episur.commands.common import print_some

if TYPE_CHECKING:
    from episur.analyses.result import ResultSet
    from episur.analyses.thresholds.result import ThresholdResult, ThresholdSummary


def _report(results: ResultSet[ThresholdResult]) -> None:
    lines = [f"{key.label}: {_say(result.summary)}" for key, result in results.entries]
    print_some(lines, "series")


def _say(summary: ThresholdSummary) -> str:
    said = [f"{summary.observed:,.6g} in the period to {summary.date}."]
    if (channel := summary.channel) and channel.zone:
        said.append(f"That is in the {channel.zone} zone of the {channel.method} channel.")
        if channel.ordinary:
            shares = ", ".join(f"{zone} {share:.0%}" for zone, share in channel.ordinary.items())
            said.append(f"The zones of past years, each judged by the others: {shares}.")
    if epidemic := summary.epidemic:
        if epidemic.onset is None:
            said.append("This season has not passed the epidemic threshold.")
        elif epidemic.end:
            said.append(f"This season's epidemic began by {epidemic.onset}.")
            said.append(f"It had ended by {epidemic.end}.")
        else:
            said.append(f"This season's epidemic began by {epidemic.onset}.")
            said.append(f"Its intensity is now {epidemic.intensity.replace('_', ' ')}.")
    return " ".join([*said, *map(thresholds_text().say, summary.notes)])


THRESHOLDS = command_for(thresholds.THRESHOLDS, _report)
