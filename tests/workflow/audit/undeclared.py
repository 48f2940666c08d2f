"""Sets what each job read, as .reads/ has it, against what its record hashes and its rule digests.

The workflow is planned again with digests of code that spell out what they cover.
"""

import json
import re
import sys
from contextlib import suppress
from pathlib import Path

from snakemake.cli import main

from episur.pipeline import fingerprint
from episur.pipeline.bundle import BUNDLE
from episur.pipeline.records import job_name, load_record
from episur.pipeline.stamps import PlannedJob, Stamps

PARAMS = {}


def opened_by_jobs():
    """By each job's name, the files that it read and that it had not written."""
    for notes in Path(".reads").iterdir():
        lines = [line.split(" ", 1) for line in notes.read_text("utf-8").splitlines()]
        logs = [path for verb, path in lines if verb == "wrote" and "/results/logs/" in path]
        if len(logs) == 1:
            home, log = logs[0].split("/results/logs/")
            read = {source_of(path) for verb, path in lines if verb == "read"}
            own = [path for path in read if path.startswith((f"{home}/", f"{BUNDLE}/"))]
            own = [path for path in own if not path.startswith(sys.prefix)]
            yield job_name(f"results/logs/{log}"), {path.removeprefix(f"{home}/") for path in own}


def source_of(path):
    return re.sub(r"__pycache__/(\w+)\..*", r"\1.py", path)


def is_declared(path, job, record):
    return (
        path in record.read | record.wrote
        or path.startswith(".snakemake/scripts/")
        or not Path(path).is_file()
        or f"{path};" in PARAMS[job]
    )


def noting_params(self, rule, wildcards, stamp=Stamps.stamp):
    job = PlannedJob(rule, wildcards)
    PARAMS[job.name] = repr(job.params)
    return stamp(self, rule, wildcards)


fingerprint.code_digest = lambda *entries: "".join(
    f"{fingerprint._modules().get(each, each)};" for each in fingerprint.code_behind(*entries)
)
Stamps.stamp = noting_params
with suppress(SystemExit):
    main([*sys.argv[1:], "--snakefile", str(BUNDLE / "Snakefile"), "--dry-run"])
assert PARAMS
read, found = dict(opened_by_jobs()), {}
for job in PARAMS:
    record = load_record(job)
    found[job] = sorted(path for path in read[job] if not is_declared(path, job, record))
Path("undeclared.json").write_text(json.dumps({k: v for k, v in found.items() if v}))
