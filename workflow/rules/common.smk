# Names and functions that the rules share.

import re
import time

from episur.analyses.fits import FITS
from episur.analyses.follow_ups import load_method
from episur.analyses.follow_ups.wording import catalogue_of
from episur.analyses.forecast import BACKTEST
from episur.analyses.registry import ANALYSES
from episur.core.files import printable
from episur.core.text import LANGUAGES
from episur.families.registry import REGISTRY
from episur.pipeline import layout
from episur.pipeline.bundle import own_or_bundled
from episur.pipeline.config import populations_by_name
from episur.pipeline.downloads import needs_fetching
from episur.pipeline.fingerprint import package_versions
from episur.pipeline.fingerprint import code_digest as code
from episur.pipeline.layout import DOWNLOAD_FOLDER, SUMMARIES
from episur.pipeline.raw import collection_files, dataset_files, names_of, place_files
from episur.pipeline.raw import side_files, study_files
from episur.pipeline.snapshot import EXPECTED, INPUTS
from episur.pipeline.stamps import set_stamp
from episur.pipeline.tasks import task_of
from episur.studies.manifest import STUDY_OF_METHOD, load_study

PLACES, COLLECTIONS, DATASETS = CONFIG.places, CONFIG.collections, CONFIG.datasets
ENTRIES = PLACES | COLLECTIONS | DATASETS
STUDIES = {name: load_study(name) for name in CONFIG.studies}
FOLLOW_UPS = CONFIG.follow_ups
DOWNLOADS = {source.file: source for source in CONFIG.sources.values()}
# What the pages read of the tables that an ingest rule writes.
TABLES = (".csv", ".dataset.npz", ".findings.csv")
PICTURE = (".png", ".pdf", ".csv")
BY_DEFAULT = [analysis for analysis in ANALYSES.values() if analysis.by_default]
FITTED = [analysis for analysis in FITS.values() if analysis.by_default]
DRAWN = [ANALYSES["nowcast"], ANALYSES["rt"], ANALYSES["forecast"], *FITTED]
SHOWN = ("nowcast", "rt", "forecast", "alarms", "thresholds", "scenarios")
IN_BULLETIN = [ANALYSES[name] for name in SHOWN]
# What the analyses that have a rule of their own write in a place's folder.
FILES = {
    "nowcast": expand(
        "nowcast/{table}.csv", table=["nowcast", "periods", "weeks", "delays", "record"]
    )
    + ["nowcast/summary.json", "nowcast/draws.npz"],
    "rt": ["rt/rt.csv", "rt/reports.csv", "rt/summary.json", "rt/previous.json"],
    "forecast": expand(
        "forecast/{table}.csv", table=["forecasts", "record", "scores", "weekly", "peaks"]
    )
    + ["forecast/notes.json"],
    "scenarios": ["scenarios/scenario.csv", "scenarios/summary.json"],
    **{model: [f"fits/{model}.json", f"fits/{model}.csv"] for model in FITS},
}
FIGURES = expand("figures/{name}{end}", name=["nowcast", "rt", "fits", "forecast"], end=PICTURE)
# What a job asks of a cluster.
SMALL, LARGE = dict(mem_mb=1000, runtime=10), dict(mem_mb=4000, runtime=60)


def one_of(words):
    return "|".join(map(re.escape, words)) or "(?!)"


wildcard_constraints:
    place=one_of(PLACES),
    collection=one_of(COLLECTIONS),
    dataset=one_of(DATASETS),
    follow_up=one_of(FOLLOW_UPS),
    analysis=one_of(ANALYSES),
    model=one_of(REGISTRY),
    download=one_of(DOWNLOADS),
    batch=r"\d+",


def stamp(name):
    """The input that makes a job of this rule due when its record disagrees with what is there."""
    return refusing()(lambda wildcards: STAMPS.stamp(getattr(rules, name), wildcards))


def script_code(name):
    """The digest of a script, and of the modules and libraries that it imports."""
    return code(HOME / "scripts" / name)


@refusing()
def raw_of_place(wildcards):
    return place_files(PLACES[wildcards.place])


@refusing()
def raw_of_dataset(wildcards):
    return dataset_files(DATASETS[wildcards.dataset])


@refusing()
def raw_of_collection(wildcards):
    return collection_files(COLLECTIONS[wildcards.collection])


@refusing()
def raw_of_follow_up(wildcards):
    place = PLACES[FOLLOW_UPS[wildcards.follow_up].place]
    return side_files(place, paper_of(wildcards.follow_up).context)


def followed_data(follow_up):
    return str(layout.dataset_file(FOLLOW_UPS[follow_up].place))


def paper_of(follow_up):
    return load_study(STUDY_OF_METHOD[FOLLOW_UPS[follow_up].method])


def method_code(follow_up):
    """The digest of a follow-up's method, with its sentences and its paper's list of side tables."""
    method = FOLLOW_UPS[follow_up].method
    manifest = paper_of(follow_up).folder / "study.yaml"
    return code(*load_method(method).modules, catalogue_of(method), manifest)


def presenting_code(follow_up):
    paper = paper_of(follow_up)
    return method_code(follow_up) + code(paper.module("follow_up"), paper.text("en").path)


def follow_up_settings():
    """The modules that a job imports when it is given the whole config."""
    return [type(each.settings).__module__ for each in FOLLOW_UPS.values()]


def raw_inputs(raw):
    """Raw files as inputs. Their hashes make a job due, and their time stamps do not."""
    return ancient(lambda wildcards: list(filter(can_be_input, map(str, raw(wildcards).paths))))


def can_be_input(path):
    """Snakemake takes <this> for a variable, and fails on a file that is dated in the future.

    Such a file is read and hashed all the same.
    """
    is_plain = path.isprintable() and not set(path) & set("<{}")
    return is_plain and Path(path).stat().st_mtime <= time.time()


def populations_of_dataset(wildcards):
    return DATASETS[wildcards.dataset].populations or populations_by_name(CONFIG)


def downloaded(source):
    return str(DOWNLOAD_FOLDER / CONFIG.sources[source].file)


@refusing()
def download_stamp(wildcards):
    """A download needs no record: its pinned hash says what it must be, whatever fetched it."""
    source = DOWNLOADS[wildcards.download]
    reason = "it lacks its pinned hash" if needs_fetching(source) else None
    path = layout.STAMPS / "download" / source.file
    return set_stamp(path, reason, [DOWNLOAD_FOLDER / source.file])


def downloads_of(collection):
    return [downloaded(each.source) for each in collection.origins.values() if each.source]


def shipped_sources(wildcards):
    from episur.ingest.sources import shipped

    return [str(DOWNLOAD_FOLDER / file) for file in shipped.INPUTS]


def shown(paths, category):
    """Mark each PNG for `snakemake --report`, with the caption that write_report leaves for it."""

    def marked(path):
        caption = Path("results", ".captions", f"{category}-{Path(path).stem}.rst").absolute()
        return report(path, caption=str(caption), category=category)

    return [marked(path) if path.endswith(".png") else path for path in paths]


def in_places(files, places=("{place}",)):
    return [f"results/latest/{place}/{file}" for place in places for file in files]


def files_of(analyses):
    """Within a place's folder. An analysis with no rule of its own has a folder as its output."""
    return [file for each in analyses for file in FILES.get(each.name, [each.name])]


def in_dataset(dataset, analyses):
    return [f"results/datasets/{dataset}/{each.name}" for each in analyses]


def drop_names(raw):
    return [printable(Path(path.name)) for path in raw.drops]


def result_code(analyses):
    """The digest of the code that loads these analyses' results."""
    return code(*(each.result.partition(":")[0] for each in analyses))


def analysis_params(name, entry):
    """What decides an analysis' result. `name` may hold a wildcard, and `entry` names one."""

    def analysis(wildcards):
        return ANALYSES[name.format(**wildcards)]

    return dict(
        task=lambda wildcards: task_of(analysis(wildcards), ENTRIES[wildcards[entry]], CONFIG.seed),
        code=lambda wildcards: code(*analysis(wildcards).modules)
        + result_code(analysis(wildcards).with_needs()),
    )


def page_params(analyses):
    """What a job needs to show these analyses' results."""
    return dict(analyses=analyses, language=CONFIG.language, loading=result_code(analyses))


def manifests(collection, steps, batches=None):
    """Those of each step's batches of a collection: by default, of all its batches."""
    numbers = batches or range(COLLECTIONS[collection].batches)
    return [
        f"results/latest/{collection}/.batches/{step}-{n}.files" for step in steps for n in numbers
    ]


def names(analyses):
    return [each.name for each in analyses]


def batch_needs(wildcards):
    """An analysis that learns across places needs every batch's results."""
    analysis = ANALYSES[wildcards.analysis]
    own = None if analysis.learn else [wildcards.batch]
    return manifests(wildcards.collection, names(analysis.needs), own)


def batches_of(collection):
    return layout.batch_files(collection, COLLECTIONS[collection].batches)


def sources():
    """Where each ingest job lists the files that it read."""
    studies = [name for name in STUDIES if study_data(name)]
    return [
        *expand("results/data/{name}.sources.json", name=ENTRIES),
        *expand("results/studies/{name}/data/sources.json", name=studies),
    ]


def results():
    """All that the default target builds, but for the pages."""
    kinds = study_data, study_fits, study_tables, study_figures
    return [
        [str(path) for name in STUDIES for kind in kinds for path in kind(name)],
        expand("results/studies/{study}/claims.json", study=STUDIES),
        expand("results/data/{name}{end}", name=ENTRIES, end=TABLES),
        expand("results/data/{place}.newest.json", place=PLACES),
        expand("results/data/{collection}.sums.csv", collection=COLLECTIONS),
        in_places([*files_of(BY_DEFAULT), *FIGURES], PLACES),
        rules.compare_families.output if PLACES else [],
        [path for collection in COLLECTIONS for path in batches_of(collection)],
        [manifests(collection, [*names(BY_DEFAULT), "draw"]) for collection in COLLECTIONS],
        expand(rules.tabulate_collection.output, collection=COLLECTIONS),
        expand(rules.present_follow_up.output, follow_up=FOLLOW_UPS),
        rules.compare_follow_ups.output if FOLLOW_UPS else [],
        rules.list_claims.output,
        rules.record_provenance.output,
    ]


def before_run():
    """For `onstart`, here and in a workflow that uses this one as a module."""
    terminal.start()


def after_run():
    """For `onsuccess`, likewise. It fails the run if a result disagrees with its record."""
    terminal.succeed(workflow.dag_settings)
