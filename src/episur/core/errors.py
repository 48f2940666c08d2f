"""Faults that the user can mend, as opposed to bugs."""

from pathlib import Path

from episur.core.text import Sentence


class InputError(Exception):
    """Bad input or usage. Commands print the message alone and exit with status 2."""

    def __init__(self, cause: str, path: Path | str | None = None, line: int | None = None):
        super().__init__(cause, path, line)
        self.cause, self.path, self.line = cause, path, line

    def __str__(self) -> str:
        if self.path is None:
            return self.cause
        where = f"{self.path}, line {self.line}" if self.line else str(self.path)
        return f"{where}: {self.cause}"


class NotEnoughData(InputError):
    """A sound series that cannot support the analysis: no cases, too few days, no population.

    A command stops on it. The pipeline records `reason` for the place and goes on.
    """

    def __init__(self, cause: str, reason: Sentence):
        super().__init__(cause)
        self.args = (cause, reason)
        self.reason = reason


def os_cause(error: OSError) -> str:
    """Why a file could not be read or written, after its name if that is known."""
    path = error.filename2 or error.filename
    return f"{f'{path}: ' if path else ''}{error.strerror or error}."
