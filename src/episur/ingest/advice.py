"""The sentence that ends a refusal: which setting resolves it, in the form that the user is in."""

import json
import re
import shlex
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Literal

Form = Literal["flag", "config", "python"]

_FORM: ContextVar[Form | None] = ContextVar("form", default=None)
_OFFERS: ContextVar[dict[str, dict[str, Any]] | None] = ContextVar("offers", default=None)
# What advice writes for a value that only the user knows.
_PLACEHOLDERS = ("HEADER", "NAME", "VALUE", "YYYY")
_LONGEST = 200
_IN_CONFIG = " for this file in config/config.yaml"
_PLAIN_IN_YAML = re.compile(r"[a-z][a-z0-9-]*|[A-Z]{4,}|[1-9][0-9]*")


@contextmanager
def advising(form: Form) -> Iterator[None]:
    """Word advice as flags or Python keywords, not config keys. The outermost call decides."""
    token = _FORM.set(_FORM.get() or form)
    try:
        yield
    finally:
        _FORM.reset(token)


@contextmanager
def collecting_offers() -> Iterator[dict[str, dict[str, Any]]]:
    """Collect the settings that advice offers, by their wording. A question offers none."""
    offers: dict[str, dict[str, Any]] = {}
    token = _OFFERS.set(offers)
    try:
        yield offers
    finally:
        _OFFERS.reset(token)


def without_offer(cause: str, offer: str) -> str:
    """A refusal less one of its choices, or less the sentence that has no other."""
    for among_others in (f"{offer} or ", f" or {offer}"):
        if among_others in cause:
            return cause.replace(among_others, "")
    lead = r" (?:Choose one\. |Keep them apart\. )?(?:If (?:(?!\. )[^`])*?, )?(?:[Pp]ass|[Ss]et) "
    return re.sub(rf"{lead}{re.escape(offer)}(?:{re.escape(_IN_CONFIG)})?\.", "", cause)


def advise(name: str, *values: str) -> str:
    """Advise one setting, with any of `values`. A switch has the value `true`."""
    choices = []
    for value in values:
        in_yaml = value if _PLAIN_IN_YAML.fullmatch(value) else _quoted(value)
        in_python = "True" if value == "true" else value if name == "year" else _quoted(value)
        in_yaml = f"[{in_yaml}]" if name in ("levels", "by") else in_yaml
        as_flag = flag(name) if value == "true" else f"{flag(name)} {_for_shell(value)}"
        choices.append(_in_form(as_flag, f"{name}: {in_yaml}", f"{name}={in_python}"))
        setting = True if value == "true" else (value,) if name in ("levels", "by") else value
        _offer(choices[-1], [value], **{name: setting})
    return _sentence(" or ".join(choices))


def advise_columns(**headers: str) -> str:
    """Advise naming the column that has each role."""
    return _advise_mapping("--column", "columns", headers)


def advise_where(header: str, value: str) -> str:
    """Advise keeping only the rows that have `value` under `header`."""
    return _advise_mapping("--where", "where", {header: value})


def advise_if(*choices: tuple[str, str]) -> str:
    """Join pieces of advice, each under its condition: ("they are parts", advise(...))."""
    said = [f"If {when}, {advice[0].lower()}{advice[1:]}" for when, advice in choices]
    return " ".join([*(each.replace(_IN_CONFIG, "") for each in said[:-1]), said[-1]])


def flag(name: str) -> str:
    return "--column" if name == "columns" else "--" + name.replace("_", "-")


def listing(texts: list[str], most: int = 8) -> str:
    """The first few of a file's texts, quoted for a message, and long enough to be passed back."""
    shown = ", ".join(repr(text[:_LONGEST]) for text in texts[:most])
    return f"{shown} and {len(texts) - most:,} more" if len(texts) > most else shown


def _advise_mapping(option: str, name: str, pairs: Mapping[str, str]) -> str:
    flags = " ".join(f"{option} {_for_shell(f'{key}={value}')}" for key, value in pairs.items())
    in_python = json.dumps(pairs, ensure_ascii=False)
    in_yaml = re.sub(r'"(\w+)":', r"\1:", in_python) if name == "columns" else in_python
    worded = _in_form(flags, f"{name}: {in_yaml}", f"{name}={in_python}")
    _offer(worded, list(pairs.values()), **{name: pairs})
    return _sentence(worded)


def _offer(worded: str, values: list[str], /, **setting: Any) -> None:
    if (offers := _OFFERS.get()) is not None:
        offers[worded] = {} if set(values) & set(_PLACEHOLDERS) else setting


def _in_form(as_flag: str, as_config: str, as_python: str) -> str:
    form = _FORM.get() or "config"
    return f"`{as_flag if form == 'flag' else as_python if form == 'python' else as_config}`"


def _sentence(settings: str) -> str:
    if _FORM.get() in ("flag", "python"):
        return f"Pass {settings}."
    return f"Set {settings}{_IN_CONFIG}."


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _for_shell(text: str) -> str:
    """Double quotes where they are safe, since Windows knows no others."""
    quoted = shlex.quote(text)
    return f'"{text}"' if quoted != text and not re.search(r'["$`\\!]', text) else quoted
