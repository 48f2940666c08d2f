"""Timing whole commands."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Cost:
    """Seconds by the clock and of processor time, and the peak memory of the largest process."""

    wall: float
    processor: float
    megabytes: float


def measure(*arguments: str | Path, folder: Path | None = None, **environment: str) -> Cost:
    """Run Python with these arguments."""
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *arguments],
            cwd=folder,
            env=os.environ | environment,
            stdout=output,
            stderr=output,
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        if status:
            output.seek(0)
            sys.exit(output.read().decode())
    kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return Cost(wall, usage.ru_utime + usage.ru_stime, kilobytes / 1024)


def median_wall(*arguments: str, repeats: int = 7) -> float:
    return statistics.median(measure(*arguments).wall for _ in range(repeats))


def import_seconds() -> float:
    """The unit of the workflow's budgets."""
    return median_wall("-c", "import pandas, lmfit, matplotlib.pyplot")
