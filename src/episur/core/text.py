"""Wording, kept as data: English beside the code that says it, and translations in `locale/`.

A catalogue is a YAML tree whose leaves are `str.format` templates; numbers and dates in them are
spelled the language's way. Its translation is the file of the same path under `locale/<language>/`.
A leaf may also hold its own translations, as `{en: ..., es: ...}`. English stands in for a sentence
that has no translation.
"""

import datetime as dt
import numbers
import string
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parents[1]
LOCALE = _PACKAGE / "locale"
ENGLISH = "en"
LANGUAGES = (ENGLISH, *sorted(folder.name for folder in LOCALE.glob("[a-z]*/")))
_CONVENTIONS = _PACKAGE / "core" / "language.yaml"
_TERMS = {
    kind: _PACKAGE / "core" / "terms" / f"{kind}.yaml"
    for kind in ("country", "disease", "quantity")
}


@dataclass(frozen=True)
class Sentence:
    """Something to say, in no language yet: a catalogue key and the values of its fields.

    Results store sentences, so the values hold no translated words: a template looks those up.
    """

    key: str
    values: Mapping[str, Any] = field(default_factory=dict)


def language_name(language: str) -> str:
    """What the language calls itself."""
    return _convention("name", language)


def month_name(month: int, language: str, *, short: bool = False) -> str:
    return _convention("short_months" if short else "months", language).split(", ")[month - 1]


def spell_date(date: dt.date | str, language: str) -> str:
    day = dt.date.fromisoformat(date[:10]) if isinstance(date, str) else date
    month = month_name(day.month, language)
    return _convention("date", language).format(day=day.day, month=month, year=day.year)


def spell_number(value: Any, spec: str, language: str) -> str:
    spelled = format(value, spec)
    if spelled.startswith("-"):
        spelled = "−" + spelled[1:]
    return spelled.translate(_separators(language))


def spell_boolean(value: bool, language: str) -> str:
    return _convention("yes" if value else "no", language)


def spell_list(items: Sequence[str], language: str) -> str:
    """`a, b and c`."""
    leading = _convention("list_separator", language).join(items[:-1])
    return _convention("last_list_separator", language).join(filter(None, [leading, *items[-1:]]))


def spell_term(kind: str, term: str | Mapping[str, str], language: str) -> str:
    """The name of a `country`, a `disease` or a `quantity`. An unlisted one is kept as it is.

    `term` is its key in core/terms/<kind>.yaml, or its own names by language.
    """
    if isinstance(term, Mapping):
        return _in_language(term, language)
    glossary = Text(_TERMS[kind], language)
    return glossary.template(term) if term in glossary else term


class Speller(string.Formatter):
    """Fills templates the language's way.

    `{x:,.1f}` is a number, and `{x:number}` one that is already rounded and written as in English.
    `{d:date}` is a date. `{c:country}`, `{d:disease}` and `{q:quantity}` are looked up by
    `spell_term`. A list is joined. A mapping holds a value for each language, as the records of
    earlier releases do.
    """

    def __init__(self, language: str):
        self.language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, list | tuple):
            items = [self.format_field(item, format_spec) for item in value]
            return spell_list(items, self.language)
        if format_spec in _TERMS:
            return spell_term(format_spec, value, self.language)
        if isinstance(value, Mapping):
            value = _in_language(value, self.language)
        if format_spec == "date":
            return spell_date(value, self.language)
        if format_spec == "number":
            return value.translate(_separators(self.language))
        if isinstance(value, numbers.Real):
            return spell_number(value, format_spec, self.language)
        return format(value, format_spec)


def _in_language(values: Mapping[str, Any], language: str) -> Any:
    return values[language if language in values else ENGLISH]


def _convention(key: str, language: str) -> str:
    return Text(_CONVENTIONS, language).template(key)


@cache
def _separators(language: str) -> dict[int, str]:
    return {
        ord(","): _convention("thousands_separator", language),
        ord("."): _convention("decimal_separator", language),
    }


def read_yaml(path: Path) -> Any:
    """One of the package's own YAML files, by the fast parser where PyYAML has it."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load(path.read_text(encoding="utf-8"), loader)


@cache
def read_catalogue(path: Path, language: str = ENGLISH) -> dict[str, str]:
    """The templates that a catalogue has in one language, by dotted key."""
    leaves = _leaves(path)
    if language == ENGLISH:
        return {key: leaf if isinstance(leaf, str) else leaf[ENGLISH] for key, leaf in leaves}
    own = {
        key: leaf[language] for key, leaf in leaves if isinstance(leaf, dict) and language in leaf
    }
    translation = translation_of(path, language)
    return own | (read_catalogue(translation) if translation.is_file() else {})


def translation_of(path: Path, language: str) -> Path:
    """Where a catalogue's translation is, if it has one."""
    path = path.resolve()
    within = path.relative_to(_PACKAGE if path.is_relative_to(_PACKAGE) else path.anchor)
    return LOCALE / language / within


def translations_of(path: Path) -> list[Path]:
    """The translations that a catalogue has."""
    paths = (translation_of(path, language) for language in LANGUAGES[1:])
    return [each for each in paths if each.is_file()]


@cache
def _leaves(path: Path) -> list[tuple[str, str | dict[str, str]]]:
    def walk(key: str, node: Any) -> Iterator[tuple[str, str | dict[str, str]]]:
        if isinstance(node, str) or ENGLISH in node:
            yield key, node
        else:
            for name, child in node.items():
                yield from walk(f"{key}.{name}" if key else name, child)

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return list(walk("", yaml.load(path.read_text(encoding="utf-8"), loader) or {}))


@dataclass(frozen=True)
class Text:
    """One catalogue in one language: `text("axis.cases")`, `text("peak", day=46)`."""

    path: Path
    language: str = ENGLISH

    def __call__(self, key: str, /, **values: Any) -> str:
        return Speller(self.language).vformat(self.template(key), (), values)

    def __contains__(self, key: str) -> bool:
        return key in read_catalogue(self.path)

    def say(self, sentence: Sentence) -> str:
        return self(sentence.key, **sentence.values)

    def template(self, key: str) -> str:
        own = read_catalogue(self.path, self.language)
        return own[key] if key in own else read_catalogue(self.path)[key]
