# episur: from raw counts to fits, forecasts, figures, tables and one report.

from pathlib import Path

from snakemake.utils import min_version

from episur.pipeline.causes import refusing
from episur.pipeline.config import load_config
from episur.pipeline.fingerprint import remember_imports
from episur.pipeline.folder import check_state
from episur.pipeline.layout import STATE
from episur.pipeline.stamps import Stamps
from episur.pipeline.terminal import Terminal

min_version("9.14")

HOME = Path(workflow.snakefile).parent.resolve()
AS_MODULE = Path(workflow.main_snakefile).parent.resolve() != HOME
STAMPS = Stamps()

with refusing():
    check_state()
    CONFIG = load_config(overrides=config, as_module=AS_MODULE)
remember_imports(STATE / "imports.json")
terminal = Terminal(CONFIG, STAMPS, workflow.output_settings.quiet)
terminal.name_strays()


include: "workflow/rules/common.smk"
include: "workflow/rules/ingest.smk"
include: "workflow/rules/studies.smk"


if "chile-siru" in STUDIES:

    include: "workflow/rules/chile_siru.smk"


if "argentina-beta" in STUDIES:

    include: "workflow/rules/argentina_beta.smk"


if "uruguay-exponentials" in STUDIES:

    include: "workflow/rules/uruguay_exponentials.smk"


if "sir-identifiability" in STUDIES:

    include: "workflow/rules/sir_identifiability.smk"


if "discrete-sir" in STUDIES:

    include: "workflow/rules/discrete_sir.smk"


include: "workflow/rules/follow_ups.smk"
include: "workflow/rules/latest.smk"
include: "workflow/rules/collections.smk"
include: "workflow/rules/datasets.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/extras.smk"


rule all:
    """Everything that the config asks for."""
    default_target: not AS_MODULE
    input:
        results(),
        rules.write_report.output,
        rules.write_bulletin.output,
        expand(rules.write_dataset_bulletin.output, dataset=DATASETS),


onstart:
    before_run()


onsuccess:
    after_run()


onerror:
    terminal.fail(log)
