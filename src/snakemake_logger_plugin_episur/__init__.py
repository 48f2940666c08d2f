"""A quiet terminal for episur's workflow, as a Snakemake logger plugin. The profiles choose it.

Once jobs have started it shows progress, warnings and errors. Snakemake's full account still goes
to .snakemake/log/, and to the terminal with `--dry-run` or `--verbose`.
"""

import logging
import sys

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent

PROGRESS_LINES = 10


class LogHandler(LogHandlerBase):
    writes_to_stream = True
    writes_to_file = has_filter = has_formatter = needs_rulegraph = False

    def __post_init__(self) -> None:
        settings = self.common_settings
        self.shows_all = settings.dryrun or settings.verbose or settings.debug_dag
        self.stream = sys.stdout if settings.stdout else sys.stderr
        self.has_started = False
        self.steps_shown = 0

    def emit(self, record: logging.LogRecord) -> None:
        if line := self.format(record) if self.shows_all else self._in_brief(record):
            print(line, file=self.stream, flush=True)

    def _in_brief(self, record: logging.LogRecord) -> str:
        # Every run of Snakemake imports this module, whatever its workflow.
        from episur.pipeline.causes import left_causes

        event = getattr(record, "event", None)
        self.has_started |= event == LogEvent.RESOURCES_INFO
        if event == LogEvent.PROGRESS:
            return self._progress(vars(record)["done"], vars(record)["total"])
        if record.levelno >= logging.WARNING:
            # A job's own account of its failure ends the run, and is the clearer one.
            return "" if self.has_started and left_causes() else self.format(record)
        return "" if self.has_started or event else self.format(record)

    def _progress(self, done: int, total: int) -> str:
        step = done * PROGRESS_LINES // total
        if step <= self.steps_shown or done == total:
            return ""
        self.steps_shown = step
        return f"  {100 * done // total}%"
