"""The default build and an idle rerun, each beside the least that any such run could cost."""

import shutil
import statistics
import tempfile
from pathlib import Path

from processes import import_seconds, measure, median_wall

from episur.pipeline.bundle import BUNDLE, init_folder

SNAKEMAKE = ("-m", "snakemake", "--cores", "2", "--snakefile")


def main() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        folder, empty = Path(temporary, "work"), Path(temporary, "Snakefile")
        init_folder(folder)
        empty.write_text("rule all:\n    input: 'Snakefile'\n")
        workflow, compiled = (*SNAKEMAKE, BUNDLE / "Snakefile"), str(Path(temporary, "compiled"))

        # The unit drifts with the machine, so it is timed before, between and after the builds.
        units = [import_seconds()]
        cold = measure(*workflow, folder=folder, NUMBA_CACHE_DIR=compiled)
        units.append(import_seconds())
        for part in ("results", ".snakemake"):
            shutil.rmtree(folder / part)
        warm = measure(*workflow, folder=folder, NUMBA_CACHE_DIR=compiled)
        imports = statistics.median([*units, import_seconds()])
        # The two take turns, so that a drift in the machine's speed falls on both.
        pairs = [
            (measure(*workflow, folder=folder), measure(*SNAKEMAKE, empty, folder=empty.parent))
            for _ in range(9)
        ]
        idle, nothing = (statistics.median(pair[i].wall for pair in pairs) for i in (0, 1))
        usage = median_wall("-m", "episur", "--help")

    print("| Run | Seconds | Ratio |\n|---|--:|--:|")
    print(f"| `import pandas, lmfit, matplotlib.pyplot` | {imports:.2f} | 1 |")
    print(f"| Cold build, compiling the solvers | {cold.wall:.1f} | {cold.wall / imports:.1f} |")
    print(f"| Cold build, solvers already compiled | {warm.wall:.1f} | {warm.wall / imports:.1f} |")
    print(f"| `episur --help` | {usage:.2f} | {usage / imports:.2f} |")
    print(f"| An empty Snakefile | {nothing:.2f} | 1 |")
    print(f"| A rerun with nothing to do | {idle:.2f} | {idle / nothing:.2f} |")
    print(f"\nThe largest process of the cold build took {cold.megabytes:.0f} MB.")


if __name__ == "__main__":
    main()
