"""The look at the raw files that comes before any job is planned.

It has two ends. A bad file is refused before any earlier result is touched. And the tables read
from each place's files are kept under .snakemake/, each rewritten only when its content changes.
Rules depend on those tables, so Snakemake's plan follows content and not time stamps. Files are
read only when their digests, their settings or the reader have changed.

Marking inputs `ancient` would not do: while a job is due, Snakemake does not look at the reasons
of the jobs below it, and so misses a changed parameter of theirs.
"""

import filecmp
import sys
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from episur.core.errors import InputError
from episur.core.files import file_digest, printable
from episur.core.outputs import read_json, write_text
from episur.ingest.sources.download import PinnedSource, check_pin
from episur.ingest.sources.folder import list_drops
from episur.pipeline.fingerprint import code_digest, digest
from episur.pipeline.jobs import STATE
from episur.pipeline.layout import LATEST
from episur.pipeline.settings import Collection, Config, DatasetEntry, Selection
from episur.studies.manifest import load_study
from episur.studies.settings import UsesData

RAW = Path("data", "raw")
DOWNLOAD_FOLDER = Path("data", "downloads")
# Snakemake's records are kept beside this file. If both are lost, it is newer than every result,
# so that none is trusted.
START = STATE / "start"


def survey(config: Config) -> dict[str, str]:
    """Bring the kept tables up to date. Returns the SHA-256 of each of the user's files."""
    _keep("", START)
    hashes: dict[str, str] = {}
    for slug in config.places:
        hashes |= _survey_place(slug, config)
    for slug, collection in config.collections.items():
        hashes |= _survey_collection(slug, collection, config)
    for slug, dataset in config.datasets.items():
        hashes |= _survey_dataset(slug, dataset, config)
    known = {RAW / place.key for place in config.places.values()}
    known |= {Path(str(dataset.folder)) for dataset in config.datasets.values()}
    for folder in RAW.glob("[!.]*/"):
        if folder not in known and config.places:
            print(f"episur: {folder} is not read, as `places` does not list it.", file=sys.stderr)
    return hashes


def selection_of(collection: Collection, config: Config) -> Selection:
    paths = {
        key: Path(origin.file or DOWNLOAD_FOLDER / config.sources[str(origin.source)].file)
        for key, origin in collection.origins.items()
    }
    return Selection(
        paths=paths,
        read=collection.read,
        read_national=(collection.national or collection).read,
        select=collection.select,
        exclude=collection.exclude,
        populations=collection.populations.values,
        target=collection.target,
        country=collection.country,
    )


def check_download(source: PinnedSource) -> None:
    """Refuse a file in data/downloads/ that lacks its pinned hash, unless it will be replaced."""
    path = DOWNLOAD_FOLDER / source.file
    # What the download rule fetched under an earlier pin, it fetches again.
    if path.is_file() and file_digest(path) != _kept(STATE / "fetched" / source.file):
        check_pin(source, path)


def _survey_place(slug: str, config: Config) -> dict[str, str]:
    place, folder = config.places[slug], RAW / config.places[slug].key
    if not (drops := list_drops(folder)):
        raise InputError("the folder holds no data file. Save the place's counts in it.", folder)
    studies = {
        name: settings.data
        for name, settings in config.inputs.items()
        if isinstance(settings, UsesData) and settings.data.place == slug
    }
    manifests = [load_study(name) for name in studies]
    context = [folder / "context" / f"{name}.csv" for study in manifests for name in study.context]
    hashes = _hashes([*drops, *context])
    code = code_digest("episur.pipeline.reading", *(s.folder / "study.yaml" for s in manifests))
    settings = [
        place.key,
        place.name,
        place.aliases,
        place.country,
        place.target,
        list(place.stated.items()),
        studies,
    ]

    def write(scratch: Path) -> None:
        from episur.pipeline.reading import write_tables

        write_tables(slug, place, drops, studies, scratch)

    _refresh(slug, digest(hashes, settings, code), write)
    return hashes


def drops_of(dataset: DatasetEntry) -> list[Path]:
    """The files of its folder, but for those that config names for another purpose."""
    others = {Path(each) for each in (dataset.populations, dataset.boundaries) if each}
    return [path for path in list_drops(str(dataset.folder)) if path not in others]


def _survey_dataset(slug: str, dataset: DatasetEntry, config: Config) -> dict[str, str]:
    if not (drops := drops_of(dataset)):
        raise InputError("the folder holds no data file. Save the counts in it.", dataset.folder)
    hashes = _hashes([*drops, *map(Path, filter(None, [dataset.populations, dataset.boundaries]))])
    sizes = [
        (each.key, each.name, each.aliases, each.population) for each in config.places.values()
    ]
    settings = [dataset.target, dataset.country, list(dataset.stated.items()), sizes]

    def write(scratch: Path) -> None:
        from episur.pipeline.reading import write_dataset

        write_dataset(slug, dataset, drops, config, scratch)

    _refresh(slug, digest(hashes, settings, code_digest("episur.pipeline.reading")), write)
    return hashes


def _refresh(slug: str, state: str, write: Callable[[Path], None]) -> None:
    """Have the kept tables written again, unless they were made in this `state`."""
    record = STATE / "surveyed" / slug
    if _kept(record) != state:
        with tempfile.TemporaryDirectory(dir=STATE) as scratch:
            write(Path(scratch))
            record.unlink(missing_ok=True)
            _move_changed(Path(scratch), STATE)
        _keep(state, record)


def _survey_collection(slug: str, collection: Collection, config: Config) -> dict[str, str]:
    """Downloads may not be here yet, so only the user's own files are looked at."""
    own = {key: Path(each.file) for key, each in collection.origins.items() if each.file}
    hashes = _hashes(own.values())
    selection = selection_of(collection, config)
    selection["paths"] = own
    state = digest(hashes, selection, code_digest("episur.pipeline.collection"))
    if collection.file and _kept(STATE / "surveyed" / slug) != state:
        from episur.pipeline.collection import read_whole

        read_whole(selection)
        _keep(state, STATE / "surveyed" / slug)

    # Snakemake knows a batch's manifest but not the files in it, so their loss is looked for here.
    for manifest in (LATEST / slug).glob(".batches/*.files"):
        if not all(Path(file).exists() for file in read_json(manifest)):
            manifest.unlink()
    return hashes


def _hashes(paths: Iterable[Path]) -> dict[str, str]:
    hashes = {}
    for path in paths:
        if not path.is_file():
            raise InputError("no such file. Restore it, or change config/config.yaml.", path)
        try:
            hashes[printable(path)] = file_digest(path)
        except OSError as error:
            raise InputError(f"it cannot be read: {error.strerror}.", path) from None
    return hashes


def _move_changed(scratch: Path, home: Path) -> None:
    for new in [path for path in scratch.rglob("*") if path.is_file()]:
        old = home / new.relative_to(scratch)
        if not (old.is_file() and filecmp.cmp(new, old, shallow=False)):
            old.parent.mkdir(parents=True, exist_ok=True)
            new.replace(old)


def _kept(path: Path) -> str | None:
    return path.read_text() if path.is_file() else None


def _keep(content: str, path: Path) -> None:
    if _kept(path) != content:
        write_text(content, path)
