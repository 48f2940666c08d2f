"""Building settings from config, and checking those made in Python."""

import datetime as dt
import difflib
import math
import re
import reprlib
from collections.abc import Collection, Mapping
from dataclasses import is_dataclass, replace
from numbers import Integral, Real
from typing import Any, Literal, TypeVar, get_args, get_origin

from episur.config.fields import Limits, Setting, alternatives, settings_of
from episur.core.dates import parse_date
from episur.core.errors import InputError

T = TypeVar("T")
Keys = tuple[str | int, ...]
DOTTED = re.compile(r"[1-9]\d{0,2}\.\d{3}")
NOUNS = {
    bool: "true or false",
    int: "a whole number",
    float: "a number",
    str: "text",
    dt.date: "a date, as YYYY-MM-DD",
}


class SettingError(InputError):
    """A fault in the setting at `keys`. Raise it in `__post_init__` to point at one field."""

    def __init__(self, keys: Keys, fault: str):
        super().__init__(f"`{'.'.join(map(str, keys))}` {fault}" if keys else fault)
        self.args = (keys, fault)
        self.keys, self.fault = keys, fault


class DottedNumber(float):
    """A number written like 120.000, which in much of the world means 120,000."""


def build(cls: type[T], content: object, keys: Keys = (), /, **given: Any) -> T:
    """The settings `cls` from a mapping, which lies at `keys` in its file.

    `given` are the values of fields that config does not set. Raises `SettingError`.
    """
    if not isinstance(content, Mapping):
        raise SettingError(keys, f"is {_shown(content)}. It must be lines of `key: value`.")
    declared = {each.key: each for each in settings_of(cls)}  # type: ignore[arg-type]
    # A mistyped key goes first, since it causes other faults.
    for key in content:
        if key not in declared:
            raise SettingError((*keys, key), f"is not a setting. {suggest(key, declared)}")
    for key, each in declared.items():
        if key in content:
            given[each.name] = _setting(each, content[key], keys)
        elif each.required and each.name not in given:
            raise SettingError(keys, f"needs `{key}`. {each.meaning}")
    try:
        return cls(**given)
    except SettingError as error:
        raise SettingError((*keys, *error.keys), error.fault) from None
    except InputError as error:
        raise SettingError(keys, f"is not valid. {error.cause}" if keys else error.cause) from None


def check(settings: object) -> None:
    """Raise `SettingError` if a field breaks its declaration. Call it in `__post_init__`."""
    cls: type = type(settings)
    for each in settings_of(cls):
        _setting(each, getattr(settings, each.name), ())


def as_config(value: Any) -> Any:
    """Settings as the plain mappings, lists and text that `build` takes."""
    if is_dataclass(value):
        declared = settings_of(type(value))  # type: ignore[arg-type]
        return {each.key: as_config(getattr(value, each.name)) for each in declared}
    if isinstance(value, Mapping):
        return {key: as_config(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [as_config(each) for each in value]
    return value.isoformat() if isinstance(value, dt.date) else value


def suggest(name: object, known: Collection[str]) -> str:
    """The sentence that follows an unknown name."""
    near = difflib.get_close_matches(str(name).lower(), known, n=1)
    return f"Did you mean `{near[0]}`?" if near else f"Known: {', '.join(known) or 'none'}."


def ask_about_dot(written: str) -> str:
    return (
        f"is {written}. Does the dot part the thousands? If so, write {written.replace('.', '')}. "
        f"If not, write {round(float(written))}."
    )


def describe(kind: Any, limits: Limits) -> str:
    """What a setting must be, in words, such as "a whole number from 1 to 4"."""
    kinds, _ = alternatives(kind)
    if len(kinds) > 1:
        return " or ".join(describe(each, limits) for each in kinds)
    kind = kinds[0]
    origin = get_origin(kind)
    if is_dataclass(kind):
        return "lines of `key: value`"
    if is_mapping(kind):
        return f"names, each with {describe(get_args(kind)[1], limits)}"
    least, most = limits.length
    size = " and ".join([f"at least {least}"] * bool(least) + [f"at most {most}"] * bool(most))
    if origin not in (None, Literal):
        size = str(fixed_length(kind) or size)
        items = describe(get_args(kind)[0], replace(limits, length=(0, None)))
        return f"a list{f' of {size}' * bool(size)}{', with no repeats' * limits.unique}: {items}"
    if choices := limits.choices or get_args(kind):
        return "one of " + ", ".join(f"`{choice}`" for choice in choices)
    if kind is str:
        return f"text{f' of {size} letters' * bool(size)}{' in its format' * bool(limits.pattern)}"
    if limits.minimum is not None and limits.maximum is not None:
        return f"{NOUNS[kind]} from {limits.minimum:,} to {limits.maximum:,}"
    bounds = {"above": limits.above, "at least": limits.minimum, "at most": limits.maximum}
    stated = [f"{words} {bound:,}" for words, bound in bounds.items() if bound is not None]
    return ", ".join([NOUNS[kind], *stated])


def is_mapping(kind: Any) -> bool:
    return get_origin(kind) in (dict, Mapping)


def fixed_length(kind: Any) -> int | None:
    """The number of items in a type such as `tuple[float, float]`."""
    items = get_args(kind)
    return len(items) if get_origin(kind) is tuple and ... not in items else None


def _setting(declared: Setting, value: object, keys: Keys) -> Any:
    return _convert(declared.kind, value, (*keys, declared.key), declared.limits, declared.meaning)


def _convert(kind: Any, value: object, keys: Keys, limits: Limits, meaning: str) -> Any:
    """`value` as the first of the annotation's types that it can be."""
    kinds, optional = alternatives(kind)
    if isinstance(value, DottedNumber):
        if (int in kinds and float not in kinds) or "population" in str(keys[-1]):
            raise SettingError(keys, ask_about_dot(f"{value:.3f}"))
        value = float(value)
    if kind in (Any, object) or (value is None and optional):
        return value
    for each in kinds:
        try:
            return _as_kind(each, value, keys, limits, meaning)
        except ValueError:
            continue
    raise SettingError(keys, f"is {_shown(value)}. It must be {describe(kind, limits)}. {meaning}")


def _as_kind(kind: Any, value: Any, keys: Keys, limits: Limits, meaning: str) -> Any:
    origin, items = get_origin(kind), get_args(kind)
    inner = replace(limits, length=(0, None), unique=False)
    if isinstance(kind, type) and is_dataclass(kind):
        _require(value is None or isinstance(value, kind | Mapping))
        return value if isinstance(value, kind) else build(kind, value or {}, keys)
    if is_mapping(kind):
        _require(isinstance(value, Mapping))
        return {
            _convert(items[0], key, (*keys, key), Limits(), meaning): _convert(
                items[1], each, (*keys, key), inner, meaning
            )
            for key, each in value.items()
        }
    if origin is Literal:
        _require(value in items)
        return value
    if origin is None:
        return _scalar(kind, value, limits)
    _require(isinstance(value, Collection) and not isinstance(value, str | Mapping))
    _require(_fits(len(value), limits) and fixed_length(kind) in (None, len(value)))
    kinds = items if fixed_length(kind) else items[:1] * len(value)
    found = [
        _convert(kinds[position], each, (*keys, position), inner, meaning)
        for position, each in enumerate(value)
    ]
    _require(not limits.unique or len(set(map(repr, found))) == len(found))
    return found if origin is list else tuple(found)


def _scalar(kind: type, value: Any, limits: Limits) -> Any:
    if kind is dt.date:
        try:
            return parse_date(value)
        except InputError:
            raise ValueError from None
    if kind in (int, float):
        _require(isinstance(value, Real) and not isinstance(value, bool))
        _require(isinstance(value, Integral) or math.isfinite(value))
        _require(kind is float or value == int(value))
        _require(limits.minimum is None or value >= limits.minimum)
        _require(limits.maximum is None or value <= limits.maximum)
        _require(limits.above is None or value > limits.above)
        value = int(value) if kind is int else value
    else:
        _require(isinstance(value, kind))
    if kind is str:
        _require(_fits(len(value), limits) and bool(re.search(limits.pattern or "", value)))
    _require(not limits.choices or value in limits.choices)
    return value


def _fits(size: int, limits: Limits) -> bool:
    least, most = limits.length
    return size >= least and (most is None or size <= most)


def _require(holds: bool) -> None:
    if not holds:
        raise ValueError


def _shown(value: object) -> str:
    """A short form of a value. YAML's aliases can make a small file hold a vast one."""
    return "empty" if value is None else reprlib.repr(value)
