"""A YAML file that a user edits: read, checked against its schema, faults named by line."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml

from episur.config.checks import DOTTED, DottedNumber, SettingError, build
from episur.core.errors import InputError

T = TypeVar("T")
MAX_BYTES = 1_000_000


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Keeps dates as text, reads `1e-6` as a number, and refuses a key given twice."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, value in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    problem = f"`{key.value}` is given twice"
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                seen.add(key.value)
                # A place may well be called `NO` or `13`.
                if key.tag != "tag:yaml.org,2002:merge":
                    key.tag = "tag:yaml.org,2002:str"
            if isinstance(value, yaml.ScalarNode) and (key.value, value.value) == ("country", "NO"):
                value.tag = "tag:yaml.org,2002:str"
        return super().construct_mapping(node, deep)

    def construct_number(self, node: yaml.ScalarNode) -> float:
        number: float = self.construct_yaml_float(node)
        return DottedNumber(number) if DOTTED.fullmatch(node.value) else number


_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.construct_yaml_str)
_Loader.add_constructor("tag:yaml.org,2002:float", _Loader.construct_number)
_Loader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"^[-+]?\d+\.?\d*[eE][-+]?\d+$"), list("-+0123456789")
)


@dataclass(frozen=True)
class SettingsFile:
    path: Path | str
    source: str
    content: dict[str, Any]

    @classmethod
    def read(cls, path: Path) -> "SettingsFile":
        if not path.is_file():
            raise InputError("no such file. `episur init` makes a working folder with one.", path)
        if path.stat().st_size > MAX_BYTES:
            raise InputError(f"a config file may hold at most {MAX_BYTES:,} bytes.", path)
        source = _decode(path)
        try:
            content = yaml.load(source, _Loader)
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            problem = getattr(error, "problem", None) or "it holds a control character"
            cause = f"this is not valid YAML: {problem}."
            if {"\t", "\u00a0"} & set(source):
                cause += " The file holds tabs or non-breaking spaces; use plain spaces."
            raise InputError(cause, path, mark.line + 1 if mark else None) from None
        if not isinstance(content, dict):
            raise InputError("expected lines of `key: value`, and found none.", path)
        return cls(path, source, content)

    def refuse(self, keys: Sequence[str | int], cause: str) -> InputError:
        """The error for the setting at `keys`, with its line if this file is what sets it."""
        node, line = yaml.compose(self.source, _Loader), None
        for key in keys:
            if isinstance(node, yaml.SequenceNode):
                children = {i: (child, child) for i, child in enumerate(node.value)}
            elif isinstance(node, yaml.MappingNode):
                children = {name.value: (name, child) for name, child in node.value}
            else:
                children = {}
            if key not in children:
                line = None
                break
            start, node = children[key]
            line = start.start_mark.line + 1
        where = (
            self.path if line or not keys or not self.source else f"{self.path} or the command line"
        )
        return InputError(cause, where, line)

    def build(self, cls: type[T], content: object = None, /, **given: Any) -> T:
        """The settings in this file, or in `content` that was made from it."""
        with self.locating():
            return build(cls, self.content if content is None else content, **given)

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Give each `SettingError` of the block this file's name and the setting's line."""
        try:
            yield
        except SettingError as error:
            raise self.refuse(error.keys, error.cause) from None


def _decode(path: Path) -> str:
    raw = path.read_bytes()
    encoding = "utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError as error:
        # Any sound character beyond ASCII shows that the file is not simply in a Windows code page.
        if not raw.decode(encoding, errors="ignore").isascii():
            line = raw.count(b"\n", 0, error.start) + 1
            raise InputError("the text mixes encodings. Save it as UTF-8.", path, line) from None
        return raw.decode("cp1252", errors="replace")
