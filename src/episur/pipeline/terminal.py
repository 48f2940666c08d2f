"""What a run prints: its progress, any warning, and a few closing lines.

Snakemake's full account still goes to .snakemake/log/, and to the terminal with `--dry-run` or
`--verbose`.
"""

import atexit
import csv
import logging
import shutil
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from episur.core.outputs import read_json
from episur.core.text import Text
from episur.pipeline.jobs import BAD_INPUT, BUG, CAUSES, stop
from episur.pipeline.layout import DATASETS
from episur.pipeline.settings import Config
from episur.pipeline.startup import FEWEST_JOBS, fork_jobs

# Each page's job leaves here the lines that sum the page up.
SUMMARIES = Path("results", ".summaries")
PAGES = ("bulletin", "report")
MOST_NAMED = 8
PROGRESS_LINES = 10
_ROUTINE_EVENTS = ("run_info", "resources_info", "workflow_started")
_ROUTINE_STARTS = ("Using shell", "Group jobs", "Conda environments", "Assuming unre", "host:")


class Terminal(logging.Filter):
    """Filters Snakemake's messages, and speaks at the start and the end of a run."""

    def __init__(self, workflow: Any, config: Config, hashes: Mapping[str, str]):
        super().__init__()
        self.workflow, self.config, self.hashes = workflow, config, hashes
        self.text = Text(Path(__file__).with_name("text.yaml"), config.language)
        self.jobs: list[Any] = []
        self.changes: list[str] = []
        self.errors: list[str] = []
        self.steps_shown = 0
        settings = workflow.output_settings
        self.silent = "all" in map(str, settings.quiet or ())
        if not (settings.dryrun or settings.verbose or settings.debug_dag):
            for handler in logging.getLogger("snakemake.logging").handlers:
                if handler.name == "DefaultStreamHandler":
                    handler.addFilter(self)

    def filter(self, record: logging.LogRecord) -> bool:
        event, message = str(getattr(record, "event", "")), str(record.msg)
        if record.levelno >= logging.ERROR:
            self.errors.append(message)
            return not (self.jobs and any(CAUSES.glob("[!.]*")))
        if event == "progress":
            self._progress(vars(record)["done"], vars(record)["total"])
        if message.startswith("Nothing to be done"):
            self._say(message, *self._pages_to_open())
            return False
        routine = bool(self.jobs) or event in _ROUTINE_EVENTS or message.startswith(_ROUTINE_STARTS)
        return record.levelno >= logging.WARNING or not routine

    def start(self) -> None:
        self.jobs = list(self.workflow.dag.needrun_jobs())
        self.changes = self._changed_files()
        shutil.rmtree(CAUSES, ignore_errors=True)
        CAUSES.mkdir()
        atexit.register(shutil.rmtree, CAUSES, ignore_errors=True)
        if len(self.jobs) >= FEWEST_JOBS:
            fork_jobs()
        self._say(self.text("start", jobs=len(self.jobs)))

    def succeed(self) -> None:
        outputs = [Path(path) for job in self.jobs for path in job.output if Path(path).exists()]
        pages = [page for page in PAGES if SUMMARIES / f"{page}.txt" in outputs]
        pages += [
            f"datasets/{slug}"
            for slug in self.config.datasets
            if SUMMARIES / f"datasets/{slug}.txt" in outputs
        ]
        found = []
        for page in pages:
            lines = (SUMMARIES / f"{page}.txt").read_text("utf-8").splitlines()
            more = [self.text("more_lines", count=len(lines) - MOST_NAMED)]
            found += lines[:MOST_NAMED] + more * (len(lines) > MOST_NAMED)
        if pages:
            self._say("", *self.changes, *self._rebuilt(outputs), *self._warnings(outputs))
            self._say("", *found, "")
            self._say(*self._pages_to_open())
        else:
            targets = [job for job in self.workflow.dag.targetjobs if job in self.jobs]
            files = [str(path) for job in targets for path in job.output or job.input]
            self._say(*self._listed("wrote", files))

    def fail(self, logs: Sequence[str]) -> None:
        """End the run with its causes, and with the status for bad input if that is all."""
        paths = list(CAUSES.glob("[!.]*"))
        causes = sorted({path.read_text("utf-8") for path in paths}) or self.errors[:1]
        self._say(self.text("failed", logs=list(logs)))
        bad_input = {path.suffix for path in paths} == {f".{BAD_INPUT}"}
        stop("\n".join(causes).strip() or self.text("see_above"), BAD_INPUT if bad_input else BUG)

    def _progress(self, done: int, total: int) -> None:
        step = done * PROGRESS_LINES // total
        if step > self.steps_shown:
            self.steps_shown = step
            self._say(self.text("progress", done=done, total=total))

    def _changed_files(self) -> list[str]:
        """How the user's files differ from those of the last whole build."""
        with suppress(OSError, ValueError, KeyError):
            before, now = read_json("results/provenance.json")["inputs"], self.hashes
            kinds = {
                "new": [path for path in now if path not in before],
                "changed": [path for path in now if before.get(path, now[path]) != now[path]],
                "removed": [path for path in before if not Path(path).exists()],
            }
            return [line for kind, paths in kinds.items() for line in self._listed(kind, paths)]
        return []

    def _rebuilt(self, outputs: Sequence[Path]) -> list[str]:
        folders = {path.parts[1:3] for path in outputs}
        names = {slug: place.name for slug, place in self.config.places.items()}
        names |= {slug: collection.name for slug, collection in self.config.collections.items()}
        places = [name for slug, name in names.items() if ("latest", slug) in folders]
        places += [slug for slug in self.config.datasets if ("datasets", slug) in folders]
        studies = [name for name in self.config.studies if ("studies", name) in folders]
        lines = self._listed("places", places) + self._listed("studies", studies)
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
