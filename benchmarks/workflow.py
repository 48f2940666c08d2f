"""The default build and an idle rerun, each beside the least that any such run could cost.

Processor time is given too, since other work on the machine disturbs it less than the clock.
"""

import statistics
import tempfile
from pathlib import Path

from processes import Cost, measure

from episur.pipeline.bundle import BUNDLE, init_folder

CORES = 2
SNAKEMAKE = ("-m", "snakemake", "--cores", str(CORES), "--snakefile")
IMPORTS = "import pandas, lmfit, matplotlib.pyplot"


def median(costs: list[Cost]) -> Cost:
    return Cost(*map(statistics.median, zip(*(vars(each).values() for each in costs), strict=True)))


def row(name: str, cost: Cost, unit: Cost, cores: int = 1) -> str:
    ratios = cost.wall / unit.wall, cost.processor / cores / unit.processor
    return (
        f"| {name} | {cost.wall:.2f} | {ratios[0]:.2f} | {cost.processor:.2f} | {ratios[1]:.2f} |"
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        folder, empty = Path(temporary, "work"), Path(temporary, "Snakefile")
        init_folder(folder)
        empty.write_text("rule all:\n    input: 'Snakefile'\n")
        workflow, compiled = (*SNAKEMAKE, BUNDLE / "Snakefile"), str(Path(temporary, "compiled"))

        # The unit drifts with the machine, so it is timed before and after the build.
        units = [measure("-c", IMPORTS) for _ in range(3)]
        cold = measure(*workflow, folder=folder, NUMBA_CACHE_DIR=compiled)
        imports = median(units + [measure("-c", IMPORTS) for _ in range(3)])
        # The two take turns, so that a drift in the machine's speed falls on both.
        pairs = [
            (measure(*workflow, folder=folder), measure(*SNAKEMAKE, empty, folder=empty.parent))
            for _ in range(5)
        ]
        idle, nothing = (median([pair[i] for pair in pairs]) for i in (0, 1))
        usage = median([measure("-m", "episur", "--help") for _ in range(5)])

    print("| Run | Seconds | Ratio | Processor seconds | Ratio, for each core |")
    print("|---|--:|--:|--:|--:|")
    print(row(f"`{IMPORTS}`", imports, imports))
    print(row("Cold build, compiling the solvers", cold, imports, CORES))
    print(row("`episur --help`", usage, imports))
    print(row("An empty Snakefile", nothing, nothing))
    print(row("A rerun with nothing to do", idle, nothing))
    print(f"\nThe largest process of the cold build took {cold.megabytes:.0f} MB.")


if __name__ == "__main__":
    main()
