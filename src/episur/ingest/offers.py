"""Trying each setting that a refusal offers, so that it offers only those that read the file."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from episur.core.errors import InputError
from episur.ingest.advice import collecting_offers, without_offer
from episur.ingest.findings import Findings
from episur.ingest.options import ReadOptions

T = TypeVar("T")
Attempt = Callable[[Findings, ReadOptions], T]

# Each trial reads the file again. A larger file's offers are made untried.
_LARGEST_TRIED = 20_000_000
# An answer may bring a further question, and that one another.
_MOST_QUESTIONS = 3


def with_sound_offers(
    attempt: Attempt[T], path: Path, findings: Findings, options: ReadOptions
) -> T:
    """Make the attempt. If it is refused, withdraw the offers that would only be refused again."""
    with collecting_offers() as offers:
        try:
            return attempt(findings, options)
        except InputError as error:
            refusal = error
    offered = {worded: own for worded, own in offers.items() if worded in refusal.cause}
    if not any(offered.values()) or path.stat().st_size > _LARGEST_TRIED:
        raise refusal
    faults = {w: _fault(attempt, options, own, _MOST_QUESTIONS) for w, own in offered.items()}
    cause = refusal.cause
    for worded in (worded for worded, fault in faults.items() if fault):
        cause = without_offer(cause, worded)
    if all(faults.values()) and (later := next(iter(faults.values()))):
        where = f"on line {later.line}, " if later.line else ""
        cause += f" No setting alone would read the file, as it then fails: {where}{later.cause}"
    raise InputError(cause, refusal.path, refusal.line) from None


def _fault(
    attempt: Attempt[Any], options: ReadOptions, setting: Mapping[str, Any], questions: int
) -> InputError | None:
    """Why the file is not read with `setting`. A question that only the user can answer is none."""
    if not setting:
        return None
    changes: dict[str, Any] = {
        name: {**getattr(options, name), **value} if isinstance(value, Mapping) else value
        for name, value in setting.items()
    }
    with collecting_offers() as offers:
        try:
            options = replace(options, **changes)
            attempt(Findings(), options)
            return None
        except InputError as error:
            refusal = error
    offered = {worded: own for worded, own in offers.items() if worded in refusal.cause}
    answers = [own for own in offered.values() if own.keys() - setting.keys() or not own]
    if questions and any(not _fault(attempt, options, own, questions - 1) for own in answers):
        return None
    cause = refusal.cause
    for worded in offered:
        cause = without_offer(cause, worded)
    return InputError(cause, refusal.path, refusal.line)
