# Names and functions that the rules share.

import re
from functools import partial

from episur.analyses.fits import FITS
from episur.analyses.forecast import BACKTEST
from episur.analyses.registry import ANALYSES
from episur.core.files import printable
from episur.core.text import LANGUAGES
from episur.families.registry import REGISTRY
from episur.pipeline import layout
from episur.pipeline.bundle import own_or_bundled
from episur.pipeline.fingerprint import digest, package_versions
from episur.pipeline.fingerprint import code_digest as code
from episur.pipeline.survey import DOWNLOAD_FOLDER, START, check_download, drops_of, selection_of
from episur.pipeline.tasks import task_of
from episur.studies.manifest import load_study

PLACES, COLLECTIONS, DATASETS = CONFIG.places, CONFIG.collections, CONFIG.datasets
ENTRIES = PLACES | COLLECTIONS | DATASETS
STUDIES = [load_study(name) for name in CONFIG.studies]
DOWNLOADS = {source.file: source for source in CONFIG.sources.values()}
RULES = (HOME / "workflow" / "rules").resolve()
PICTURE = (".png", ".pdf", ".csv")
BY_DEFAULT = [analysis for analysis in ANALYSES.values() if analysis.by_default]
FITTED = [analysis for analysis in FITS.values() if analysis.by_default]
DRAWN = [ANALYSES["nowcast"], ANALYSES["rt"], ANALYSES["forecast"], *FITTED]
IN_BULLETIN = [ANALYSES[name] for name in ("nowcast", "rt", "forecast", "scenarios")]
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
    analysis=one_of(ANALYSES),
    model=one_of(REGISTRY),
    download=one_of(DOWNLOADS),
    batch=r"\d+",


def complete_rules():
    """Give each rule here its environment, and a digest of its script's code and its params.

    Snakemake sees no change in an imported module, nor in a param that is a dataclass.
    """
    for each in workflow.rules:
        if each.script and Path(each.snakefile).parent.resolve() == RULES:
            script = HOME / "scripts" / Path(each.script).name
            each.conda_env = str(HOME / "environment.yml")
            # A download is known by its pinned hash, whatever code fetched it.
            if script.stem != "download":
                each.set_params(digest=partial(job_digest, code(script), list(each.params)))


def job_digest(script, params, wildcards):
    return digest(script, [each(wildcards) if callable(each) else each for each in params])


def downloaded(source):
    return str(DOWNLOAD_FOLDER / CONFIG.sources[source].file)


def checked_download(wildcards):
    """No input. A file that is already in place must have its pinned hash."""
    with refusing():
        check_download(DOWNLOADS[wildcards.download])
    return []


def downloads_of(*collections):
    origins = [origin for each in collections for origin in each.origins.values()]
    return [downloaded(origin.source) for origin in origins if origin.source]


def own_hashes(collection):
    return [
        SURVEYED[printable(Path(each.file))] for each in collection.origins.values() if each.file
    ]


def shipped_sources(wildcards):
    from episur.ingest.sources.shipped import INPUTS

    return [str(DOWNLOAD_FOLDER / file) for file in INPUTS]


def in_study(study, folder, stems, *suffixes):
    return [
        f"results/studies/{study.name}/{folder}/{name}{suffix}"
        for name in stems
        for suffix in suffixes
    ]


def study_data(study):
    return in_study(study, "data", study.data_names(CONFIG.inputs[study.name]), ".csv")


def study_fits(study):
    return in_study(study, "fits", study.fit_names(CONFIG.inputs[study.name]), ".json")


def study_params(study, *modules):
    """What a job needs to load the study's results. `modules` are the study's that it runs."""
    return dict(
        study=study.name,
        settings=CONFIG.inputs[study.name],
        printed=CONFIG.printed[study.name],
        code=code(study.folder / "study.yaml", *map(study.module, modules)),
    )


def wording():
    return [
        part
        for study in STUDIES
        for part in (study.module("narrative"), study.text("en").path, study.folder / "study.yaml")
    ]


def shown(paths, category):
    """Mark each PNG for `snakemake --report`, with the caption that write_report leaves for it."""

    def marked(path):
        caption = Path("results", ".captions", f"{category}-{Path(path).stem}.rst").absolute()
        return report(path, caption=str(caption), category=category)

    return [marked(path) if path.endswith(".png") else path for path in paths]


def rule_name(*words):
    return "_".join(words).replace("-", "_")


def outputs_of(verb):
    """Asking a rule for its outputs, not naming them, tells Snakemake which rule to run."""
    return [
        path for name in CONFIG.studies for path in getattr(rules, rule_name(verb, name)).output
    ]


def in_places(files, places=("{place}",)):
    return [f"results/latest/{place}/{file}" for place in places for file in files]


def files_of(analyses):
    """Within a place's folder. An analysis with no rule of its own has a folder as its output."""
    return [file for each in analyses for file in FILES.get(each.name, [each.name])]


def in_dataset(dataset, analyses):
    return [f"results/datasets/{dataset}/{each.name}" for each in analyses]


def drop_names(dataset):
    return [printable(Path(path.name)) for path in drops_of(dataset)]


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


def results():
    """All that the default target builds, but for the pages."""
    return [
        outputs_of("tabulate"),
        outputs_of("draw"),
        [path for study in STUDIES for path in study_fits(study) + study_data(study)],
        expand([*rules.ingest.output, *rules.check_drops.output], place=PLACES | DATASETS),
        in_places([*files_of(BY_DEFAULT), *FIGURES], PLACES),
        rules.compare_families.output if PLACES else [],
        expand(rules.ingest_collection.output, collection=COLLECTIONS),
        [path for collection in COLLECTIONS for path in batches_of(collection)],
        [manifests(collection, [*names(BY_DEFAULT), "draw"]) for collection in COLLECTIONS],
        expand(rules.tabulate_collection.output, collection=COLLECTIONS),
        rules.list_claims.output,
        rules.record_provenance.output,
    ]
