"""What the studies' settings share, and the values that the papers print."""

import datetime as dt
import math
from dataclasses import dataclass

from episur.config.checks import SettingError
from episur.config.fields import setting

_NUMBER = r"-?\d+(\.\d+)?"


@dataclass(frozen=True)
class StudyDates:
    place: str = setting("A place in config/config.yaml.", length=(1, None))
    first: dt.date = setting("The first day.", key="from")
    last: dt.date = setting("The last day.", key="to")
    files: tuple[str, ...] = setting(
        "The files of the place's folder that it is pinned to, so that no other drop changes it. "
        "With none, or if none of them is there, it reads every drop.",
        (),
    )

    def __post_init__(self) -> None:
        require(self.first < self.last, "to", "must be after `from`.")


@dataclass(frozen=True)
class UsesData:
    """The base of the settings of an analysis that reads the study's series."""

    data: StudyDates = setting("The place and dates that the study sees.")


@dataclass(frozen=True, kw_only=True)
class UsesSeed:
    """The base of the settings of an analysis that draws at random, from the config's `seed`."""

    seed: int = 0


@dataclass(frozen=True)
class PrintedValue:
    """One entry of config/printed/<study>.yaml."""

    where: str = setting("Its place in the paper.")
    printed: str = setting(
        'In quotes, as "771", "20..30", "<=30" or ">=2"; "" if the paper prints none.',
        pattern=rf"^(|(<=|>=)?{_NUMBER}(e[-+]?\d+)?|{_NUMBER}\.\.{_NUMBER})$",
    )
    tolerance: float | str | None = setting(
        'A number, or a share such as "1%". It replaces the general rule.',
        None,
        minimum=0,
        pattern=r"^\d+(\.\d+)?%$",
    )

    @property
    def limits(self) -> tuple[float, float]:
        """The least and the most that it allows."""
        low, _, high = self.printed.lstrip("<>=").partition("..")
        least, most = float(low), float(high or low)
        return {"<": (-math.inf, most), ">": (least, math.inf)}.get(self.printed[0], (least, most))

    @property
    def number(self) -> float:
        """The number itself; of a range, its upper end."""
        return float(self.printed.lstrip("<>=").split("..")[-1])


def require(holds: bool, key: str, fault: str) -> None:
    """Refuse the setting `key`, such as `plateau.from`, unless `holds`."""
    if not holds:
        raise SettingError(tuple(key.split(".")), fault)
