"""What a run prints before its jobs and after them, and the check that it must pass to end well."""

import csv
import sys
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from episur.core.outputs import read_json
from episur.core.streams import print_plainly
from episur.core.text import Text
from episur.pipeline.causes import BAD_INPUT, BUG, gather_causes, left_causes, refusing, stop
from episur.pipeline.folder import check_writable, left_over, occupy, unread_folders
from episur.pipeline.layout import DATASETS, RESULTS, SUMMARIES
from episur.pipeline.records import load_record, record_path
from episur.pipeline.settings import Config
from episur.pipeline.stamps import Stamps

PAGES = ("bulletin", "report")
MOST_NAMED = 8


class Terminal:
    """`quiet` is what Snakemake's `--quiet` was given."""

    def __init__(self, config: Config, stamps: Stamps, quiet: Iterable[object] | None):
        print_plainly()
        self.config, self.stamps = config, stamps
        self.text = Text(Path(__file__).with_name("text.yaml"), config.language)
        self.silent = "all" in map(str, quiet or ())
        self.records: dict[str, object] = {}
        self.inputs: Mapping[str, str] = {}

    def name_strays(self) -> None:
        """Name the data that config does not list, and the results that it no longer makes."""
        for key, paths in (("unread", unread_folders), ("left_over", left_over)):
            self._say(*(f"episur: {self.text(key, path=path)}" for path in paths(self.config)))

    def start(self) -> None:
        with refusing():
            check_writable(RESULTS)
            gather_causes()
            occupy()
        self.records = {name: _identity(record_path(name)) for name in self.stamps.jobs}
        self.inputs = _provenance()
        self._say(self.text("start"))

    def succeed(self, dag: Any) -> None:
        """Stop if a record disagrees, and else sum the run up. `dag` is Snakemake's settings."""
        jobs = self.stamps.jobs
        ran = [name for name in jobs if _identity(record_path(name)) != self.records.get(name)]
        # Options such as --until leave jobs undone on purpose.
        is_partial = dag.until or dag.omit_from or dag.allowed_rules or dag.batch
        with refusing():
            stale = self.stamps.disagreements(ran if is_partial else jobs)
        if stale:
            lines = [self.text("stale", job=job, reason=reason) for job, reason in stale.items()]
            stop("\n".join([*lines[:MOST_NAMED], self.text("run_again")]), BUG)
        # Snakemake plans from the targets down, so they come first.
        records = filter(None, map(load_record, ran))
        self._sum_up([Path(path) for record in records for path in record.wrote])

    def fail(self, logs: Sequence[str]) -> None:
        """End the run with its causes, and with the status for bad input if that is all."""
        causes = left_causes()
        self._say(self.text("failed", logs=list(logs)))
        status = BAD_INPUT if set(causes.values()) == {BAD_INPUT} else BUG
        stop("\n".join(sorted(causes)) or self.text("unfinished"), status)

    def _sum_up(self, outputs: Sequence[Path]) -> None:
        pages = [*PAGES, *(f"datasets/{slug}" for slug in self.config.datasets)]
        summaries = [path for page in pages if (path := SUMMARIES / f"{page}.txt") in outputs]
        if not summaries:
            self._say(*self._listed("wrote", [str(path) for path in outputs]))
            return
        self._say("", *self._changed_files(), *self._rebuilt(outputs), *self._warnings(outputs), "")
        for path in summaries:
            lines = path.read_text("utf-8").splitlines()
            more = [self.text("more_lines", count=len(lines) - MOST_NAMED)]
            self._say(*lines[:MOST_NAMED], *more * (len(lines) > MOST_NAMED))
        self._say("", *self._pages_to_open())

    def _changed_files(self) -> list[str]:
        """How the user's files differ from those of the last whole build."""
        before, now = self.inputs, _provenance()
        kinds = {
            "new": [path for path in now if before and path not in before],
            "changed": [path for path in now if before.get(path, now[path]) != now[path]],
            "removed": [path for path in before if path not in now and not Path(path).exists()],
        }
        return [line for kind, paths in kinds.items() for line in self._listed(kind, paths)]

    def _rebuilt(self, outputs: Sequence[Path]) -> list[str]:
        folders = {path.parts[1:3] for path in outputs}
        names = {slug: place.name for slug, place in self.config.places.items()}
        names |= {slug: collection.name for slug, collection in self.config.collections.items()}
        places = [name for slug, name in names.items() if ("latest", slug) in folders]
        places += [slug for slug in self.config.datasets if ("datasets", slug) in folders]
        studies = [name for name in self.config.studies if ("studies", name) in folders]
        lines = self._listed("places", places) + self._listed("studies", studies)
        follow_ups = [name for name in self.config.follow_ups if ("follow-ups", name) in folders]
        lines += self._listed("follow_ups", follow_ups)
        return lines or [self.text("pages_only")]

    def _warnings(self, outputs: Sequence[Path]) -> list[str]:
        lines = []
        for path in sorted(path for path in outputs if path.name.endswith(".findings.csv")):
            with path.open(encoding="utf-8", newline="") as file:
                count = sum(row["severity"] == "warning" for row in csv.DictReader(file))
            lines += [self.text("warnings", count=count, path=path)] * bool(count)
        return lines[:MOST_NAMED]

    def _pages_to_open(self) -> list[str]:
        config = self.config
        pages = [("bulletin", DATASETS / slug / "bulletin.html") for slug in config.datasets]
        if config.places or config.collections or not config.datasets:
            pages.append(("bulletin", Path("results", "bulletin.html")))
        pages.append(("report", Path("results", "report.html")))
        return [self.text(f"open.{kind}", path=p.absolute()) for kind, p in pages if p.is_file()]

    def _listed(self, key: str, names: Sequence[str]) -> list[str]:
        more = [self.text("more", count=len(names) - MOST_NAMED)] * (len(names) > MOST_NAMED)
        return [self.text(key, names=[*names[:MOST_NAMED], *more])] if names else []

    def _say(self, *lines: str) -> None:
        for line in () if self.silent else lines:
            # A place's name must not steer the terminal.
            print("".join(c if c.isprintable() else " " for c in line), file=sys.stderr)


def _provenance() -> Mapping[str, str]:
    with suppress(OSError, ValueError, KeyError, TypeError):
        return dict(read_json(RESULTS / "provenance.json")["inputs"])
    return {}


def _identity(path: Path) -> object:
    """It changes whenever the file is written again."""
    with suppress(OSError):
        return path.stat().st_ino, path.stat().st_ctime_ns
    return None
