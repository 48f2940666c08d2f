"""Digests of data and of code, so that caching follows content and not time stamps."""

import ast
import atexit
import fnmatch
import hashlib
import json
import os
import platform
import re
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from episur.core.files import file_digest
from episur.core.outputs import read_json, write_text
from episur.core.text import translations_of

# The libraries whose upgrade can change a number, a picture or a page, by the names of their
# modules and of their distributions.
LIBRARIES = {
    **{name: name for name in ("epiweeks", "holidays", "jinja2", "latex2mathml", "lmfit")},
    **{name: name for name in ("matplotlib", "numba", "numpy", "pandas", "scipy")},
    "arro3": "arro3-io",
    "datasus_dbc": "datasus-dbc",
    "python_calamine": "python-calamine",
    "shapefile": "pyshp",
}
_SOURCE = Path(__file__).resolve().parents[2]
_DATA_NAME = re.compile(r"\w[\w/.-]{0,80}|\*\.\w+")
# What each source file imports and names, by the digest of its content.
_parsed: dict[str, list[list[str]]] = {}
_translations = cache(translations_of)


def digest(*parts: object) -> str:
    """A short digest of what JSON can hold, and of the text form of anything else."""
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()[:16]


@cache
def code_digest(*entries: str | Path) -> str:
    """A digest of the code that these modules or scripts run. Nothing is imported."""
    return digest(sorted(code_behind(*entries).values()))


def code_behind(*entries: str | Path) -> dict[str | Path, str]:
    """The digest of each module, file and library that these modules and files lead to.

    A source file leads to every episur module and numerical library that it imports, and to the
    data files and folders beside it that it names in a string, or by a pattern such as "*.yaml".
    A catalogue leads to its translations only if it is an entry, or the code makes pages, so
    editing one refits nothing.
    """
    pending, found = list(entries), {}
    while pending:
        if (entry := pending.pop()) not in found:
            found[entry], further = _scan(entry)
            pending += further
    worded = found if "episur.pages" in found else entries
    catalogues = [each for each in worded if isinstance(each, Path) and each.suffix == ".yaml"]
    translations = [each for path in catalogues for each in _translations(path)]
    return found | {each: _scan(each)[0] for each in translations}


def package_versions() -> dict[str, str]:
    names = ("episur", "snakemake", *LIBRARIES)
    return {"python": platform.python_version()} | {name: _version(name) for name in names}


def remember_imports(path: Path) -> None:
    """Keep in `path` what this process parses, since parsing costs far more than hashing."""
    with suppress(OSError, ValueError, TypeError):
        seal, parsed = read_json(path)
        if seal == _seal(parsed):
            _parsed.update(parsed)
    atexit.register(_keep_imports, path.absolute(), len(_parsed))


@cache
def _version(name: str) -> str:
    try:
        return version(LIBRARIES.get(name, name))
    except PackageNotFoundError:
        return "not installed"


def _keep_imports(path: Path, known: int) -> None:
    if len(_parsed) > known and path.parent.is_dir():
        with suppress(OSError):
            write_text(json.dumps([_seal(_parsed), _parsed]), path)


def _seal(parsed: object) -> str:
    """It no longer matches if the file is damaged, or if this parser has changed."""
    return digest(file_digest(__file__), parsed)


@cache
def _scan(entry: str | Path) -> tuple[str, list[str | Path]]:
    """The digest of one library, module or file, and what it leads to."""
    if entry in LIBRARIES:
        return f"{entry} {_version(str(entry))}", []
    path = entry if isinstance(entry, Path) else _modules()[entry]
    content = file_digest(path)
    if path.suffix != ".py":
        return content, []
    if content not in _parsed:
        _parsed[content] = _parse(path)
    imported, named = _parsed[content]
    # Importing a module runs its package's `__init__` too.
    package = entry.rpartition(".")[0] if isinstance(entry, str) else ""
    further: list[str | Path] = [
        n for n in (*imported, package) if n in _modules() or n in LIBRARIES
    ]
    if entry == "episur.analyses.registry":  # It imports the packages that it names.
        further += [each for name in named if (each := f"{package}.{name}") in _modules()]
    if package == "episur.analyses.follow_ups" and path.stem == "__init__":
        further += path.parent.glob("*.yaml")  # A method's sentences are found by its name.
    beside = _data_in(path.parent)
    for found in [path.parent / name for name in named if name.partition("/")[0] in beside]:
        further += [each for each in (found, *found.rglob("[!.]*")) if each.is_file()]
    further += [
        path.parent / name
        for each in named
        if each[0] == "*"
        for name in fnmatch.filter(beside, each)
    ]
    return content, further


@cache
def _modules() -> dict[str, Path]:
    """The file of each of episur's modules, by its name."""
    files: dict[str, Path] = {}
    for folder, folders, names in os.walk(_SOURCE / "episur"):
        folders[:] = set(folders) - {"__pycache__", "bundle"}
        package = ".".join(Path(folder).relative_to(_SOURCE).parts)
        files |= {f"{package}.{n[:-3]}": Path(folder, n) for n in names if n.endswith(".py")}
    return {name.removesuffix(".__init__"): path for name, path in files.items()}


@cache
def _data_in(folder: Path) -> set[str]:
    names = [path.name for path in folder.iterdir() if not path.name.endswith((".py", "__"))]
    return {name for name in names if not (folder / name / "__init__.py").exists()}


def _parse(path: Path) -> list[list[str]]:
    """The names that a file imports at any depth of its code, and its strings like file names."""
    imported, named = set(), set()
    pending: list[ast.AST] = [ast.parse(path.read_bytes(), path)]
    while pending:
        match node := pending.pop():
            case ast.If(test=ast.Name(id="TYPE_CHECKING")):
                pending += node.orelse
            case ast.Import():
                imported |= {alias.name for alias in node.names}
            case ast.ImportFrom():
                above = path.relative_to(_SOURCE).parts[: -node.level] if node.level else ()
                module = ".".join(filter(None, [*above, node.module]))
                imported |= {module, *(f"{module}.{alias.name}" for alias in node.names)}
            case ast.Constant(value=str(text)) if _DATA_NAME.fullmatch(text):
                named.add(text)
            case _:
                pending += ast.iter_child_nodes(node)
    own = {name for name in imported if name.partition(".")[0] == "episur"}
    libraries = {name.partition(".")[0] for name in imported} & set(LIBRARIES)
    return [sorted(own | libraries), sorted(named)]
