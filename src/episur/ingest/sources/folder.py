"""Which files in a place's folder are drops."""

from pathlib import Path

from episur.core.errors import InputError

_STRAY_STARTS = (".", "~", "#", "readme", "leeme", "léeme", "license", "licence", "icon\r")
_STRAY_ENDS = (
    *("~", ".md", ".bak", ".swp", ".tmp", ".lock"),
    # What browsers and programs that copy files call one that has not all arrived.
    *(".part", ".partial", ".filepart", ".crdownload", ".download", ".opdownload", ".!sync"),
    *(".incomplete", ".inprogress", ".uploading", ".downloading", ".aria2", ".temp"),
    *("thumbs.db", "desktop.ini", "zone.identifier"),
)


def list_drops(folder: Path | str) -> list[Path]:
    """List the data files of a folder, by name. Sub-folders and stray files are skipped."""
    folder = Path(folder)
    if not folder.is_dir():
        raise InputError("there is no such folder. Make it, and save a data file in it.", folder)
    return sorted(
        path for path in folder.iterdir() if not path.is_dir() and not is_stray(path.name)
    )


def is_stray(name: str) -> bool:
    """Whether a file of this name is a README, or a hidden, lock, backup or unfinished file."""
    name = name.casefold()
    return name.startswith(_STRAY_STARTS) or name.endswith(_STRAY_ENDS)
