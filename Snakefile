# episur: from raw counts to fits, forecasts, figures, tables and one report.

from pathlib import Path

from snakemake.utils import min_version

from episur.pipeline.config import load_config
from episur.pipeline.fingerprint import remembering_imports
from episur.pipeline.jobs import STATE, refusing
from episur.pipeline.startup import plan_lightly
from episur.pipeline.survey import survey
from episur.pipeline.terminal import SUMMARIES, Terminal

min_version("9.14")

HOME = Path(workflow.snakefile).parent.resolve()
AS_MODULE = not workflow.modifier.is_main_snakefile()
if not AS_MODULE:
    plan_lightly()

with refusing(), remembering_imports(STATE / "imports.json"):
    CONFIG = load_config(overrides=config, as_module=AS_MODULE)
    SURVEYED = survey(CONFIG)

    include: "workflow/rules/common.smk"
    include: "workflow/rules/ingest.smk"
    include: "workflow/rules/studies.smk"
    include: "workflow/rules/latest.smk"
    include: "workflow/rules/collections.smk"
    include: "workflow/rules/datasets.smk"
    include: "workflow/rules/report.smk"
    include: "workflow/rules/extras.smk"

    complete_rules()


rule all:
    """Everything that the config asks for."""
    default_target: not AS_MODULE
    input:
        results(),
        rules.write_report.output,
        rules.write_bulletin.output,
        expand(rules.write_dataset_bulletin.output, dataset=DATASETS),


if not AS_MODULE:
    terminal = Terminal(workflow, CONFIG, SURVEYED)

    onstart:
        terminal.start()

    onsuccess:
        terminal.succeed()

    onerror:
        terminal.fail(log)
