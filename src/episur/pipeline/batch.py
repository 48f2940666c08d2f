"""Many places in one process, each stage of each place redone only if its own inputs changed.

A place's folder keeps a digest of the data, settings and code behind each stage, which is to
these stages what Snakemake's records are to rules.
"""

import hashlib
import shutil
import time
import zlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from episur.config.records import load_record
from episur.core.files import file_digest
from episur.core.outputs import write_text
from episur.core.progress import progress
from episur.data.series import Series
from episur.data.tidy import load_tidy
from episur.latest.layout import DATA, DEFAULT_STAGES, LATEST, PAGE
from episur.latest.running import Member, Task
from episur.latest.stored_counts import StoredCounts
from episur.pages.report.front import render_page
from episur.pages.report.overview import KeyFigures
from episur.pages.report.place import PlaceReport, load_findings
from episur.pipeline.fingerprint import digest


@dataclass(frozen=True)
class Batch:
    """`tasks` go by their stages' names. `code` is the digest of the code that makes a page."""

    collection: str
    tasks: Mapping[str, Task]
    target: str | None
    language: str
    code: str

    def run(self, number: int, count: int) -> list[KeyFigures]:
        """Update the places that fall to batch `number` of `count`. Folders of others stay."""
        stem, home = DATA / self.collection, LATEST / self.collection
        members = load_record(dict[str, Member], f"{stem}.places.json")
        series, findings = load_tidy(f"{stem}.csv"), load_findings(Path(f"{stem}.findings.csv"))
        counts = StoredCounts(self.collection, self.target)
        versions = {name: counts.versions(name) for name in members}
        contents = {name: _content(each) for name, each in versions.items()}

        def own(slug: str) -> bool:
            return zlib.crc32(slug.encode()) % count == number

        selected = {member.slug for member in members.values()}
        for stamps in home.glob("*/.stamps"):
            if own(stamps.parent.name) and stamps.parent.name not in selected:
                shutil.rmtree(stamps.parent)

        key_figures = []
        for name in progress([n for n in members if own(members[n].slug)], self.collection):
            folder, member = home / members[name].slug, members[name]
            place = PlaceReport(
                name=name,
                folder=folder,
                series=series[series["place"] == name].reset_index(drop=True),
                findings=findings[findings["place"] == name],
                language=self.language,
            )
            others = {other: each for other, each in versions.items() if other != name}
            facts = {"population": member.population, "country": member.country}
            done = []
            for stage in DEFAULT_STAGES:
                task = self.tasks[stage.name]
                further = counts.further(name, stage.further)
                given = {"others": others, "further": further, **facts}
                inputs = [
                    [name, contents if "others" in stage.takes else contents[name]],
                    [_content(each) for each in further.values()],
                    [facts.get(key) for key in stage.takes],
                    [file_digest(folder / file) for file in stage.reads],
                    task,
                ]
                work = partial(task.run, versions[name], folder, **given)
                done.append(_step(folder, stage.name, stage.bulk_files, inputs, work))
            shown = [done, place.series.to_csv(index=False), place.findings.to_csv(index=False)]
            _step(folder, "page", [PAGE], [shown, self.code], partial(_save_page, place))
            key_figures.append(place.key_figures)
        return key_figures


def _save_page(place: PlaceReport) -> None:
    page = render_page(place.page(), place.language, place.folder, Path("results", "report.html"))
    write_text(page, place.folder / PAGE)


def _content(versions: Series) -> str:
    columns = (versions.as_of, versions.dates, versions.days, versions.values)
    numbers = hashlib.sha256(b"".join(column.tobytes() for column in columns)).hexdigest()
    imported = versions.imported and _content(versions.imported)
    return digest(versions.quantity, numbers, imported, versions.earlier, versions.dated_by)


def _step(
    folder: Path, name: str, files: Sequence[str], inputs: object, work: Callable[[], None]
) -> str:
    """Do `work` unless `files` were made from these `inputs`. Returns the inputs' digest."""
    stamp, wanted = folder / ".stamps" / name, digest(inputs)
    whole = stamp.is_file() and all((folder / file).is_file() for file in files)
    if not whole or stamp.read_text() != wanted:
        print(f"{folder.name}: {name}", end="", flush=True)
        started = time.process_time()
        stamp.unlink(missing_ok=True)
        work()
        print(f" took {time.process_time() - started:.2f} s")
        write_text(wanted, stamp)
    return wanted
