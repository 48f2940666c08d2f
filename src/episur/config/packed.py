"""Records that hold large arrays, kept exactly, in one compressed NumPy file."""

import json
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from episur.config.records import from_json
from episur.core.outputs import plain, replacing

T = TypeVar("T")
_RECORD, _ARRAY = "record", "$array"


def save_packed(record: object, path: Path | str) -> None:
    """The same record gives the same bytes. Arrays of one type are laid end to end."""
    parts: dict[str, list[np.ndarray]] = {}
    lengths: dict[str, int] = {}

    def packed(value: object) -> Any:
        if is_dataclass(value):
            return {each.name: getattr(value, each.name) for each in fields(value) if each.init}
        if isinstance(value, frozenset):
            return sorted(value)
        if not isinstance(value, np.ndarray):
            return plain(value)
        kind = value.dtype.name
        start = lengths.get(kind, 0)
        lengths[kind] = start + value.size
        parts.setdefault(kind, []).append(value.ravel())
        return {_ARRAY: [kind, start, value.shape]}

    text = json.dumps(record, default=packed)
    arrays: dict[str, Any] = {kind: np.concatenate(each) for kind, each in parts.items()}
    arrays[_RECORD] = np.frombuffer(text.encode(), np.uint8)
    with replacing(path) as scratch, scratch.open("wb") as file:
        np.savez_compressed(file, **arrays)


def load_packed(kind: type[T], path: Path | str) -> T:
    """The record that `save_packed` wrote. `kind` is its type, as for `load_record`."""
    with np.load(path) as file:
        arrays = dict(file)

    def unpacked(node: dict[str, Any]) -> object:
        if _ARRAY not in node:
            return node
        name, start, shape = node[_ARRAY]
        return arrays[name][start : start + int(np.prod(shape))].reshape(shape)

    return from_json(kind, json.loads(arrays[_RECORD].tobytes(), object_hook=unpacked))
