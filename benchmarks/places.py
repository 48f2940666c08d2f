"""How the time of a collection grows with its places, on the countries of the world file.

    python benchmarks/places.py [MIRROR]

Without a mirror folder, the world file is downloaded.
"""

import random
import sys
import tempfile
from pathlib import Path

import pandas as pd
import yaml
from processes import import_seconds, measure

from episur.pipeline.bundle import BUNDLE, init_folder

SMALLER = (20, 60)


def build(folder: Path, mirror: str | None, select: list[str] | None) -> list[str]:
    """Print the cost of building these countries, or all, from nothing. Returns their names."""
    init_folder(folder)
    config = yaml.safe_load((BUNDLE / "config/examples/world.yaml").read_text())
    config["collections"]["world"] |= {"select": select} if select else {}
    (folder / "config/config.yaml").write_text(yaml.safe_dump(config | {"mirror": mirror}))
    imports = import_seconds()
    cost = measure("-m", "episur", "run", folder, "--cores", "2")
    rows = pd.read_csv(folder / "results/latest/world/overview.csv", keep_default_na=False)
    print(
        f"| {len(rows)} | {(rows['reason'] == '').sum()} | {cost.wall:.0f} "
        f"| {cost.wall / imports:.0f} | {cost.wall / len(rows):.2f} | {cost.megabytes:.0f} |",
        flush=True,
    )
    return rows["place"].tolist()


def main(mirror: str | None = None) -> None:
    mirror = mirror and str(Path(mirror).resolve())
    print("| Places | With every result | Seconds | Imports | Seconds a place | Largest job, MB |")
    print("|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as temporary:
        countries = build(Path(temporary, "all"), mirror, None)
        for count in reversed(SMALLER):
            build(Path(temporary, str(count)), mirror, random.Random(0).sample(countries, count))


if __name__ == "__main__":
    main(*sys.argv[1:2])
