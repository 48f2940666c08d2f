"""Sets what each job read, as .reads/ has it, against what its rule lists and digests.

The workflow is planned again with digests that spell out what they cover.
"""

import json
import re
import sys
from pathlib import Path

from snakemake.cli import main

from episur.core.files import file_digest
from episur.pipeline import fingerprint, terminal
from episur.pipeline.bundle import BUNDLE


def opened_by_jobs():
    """By the path of each job's log, the files that it read and that it had not written."""
    for notes in Path(".reads").iterdir():
        lines = [line.split(" ", 1) for line in notes.read_text("utf-8").splitlines()]
        logs = [path for verb, path in lines if verb == "wrote" and "/results/logs/" in path]
        if len(logs) == 1:
            home, log = logs[0].split("/results/logs/")
            read = {source_of(path) for verb, path in lines if verb == "read"}
            own = [path for path in read if path.startswith((f"{home}/", f"{BUNDLE}/"))]
            own = [path for path in own if not path.startswith(sys.prefix)]
            yield f"results/logs/{log}", {path.removeprefix(f"{home}/") for path in own}


def source_of(path):
    return re.sub(r"__pycache__/(\w+)\..*", r"\1.py", path)


def is_declared(path, job):
    # Snakemake compares no other kind of param.
    params = repr([each for each in job.params if isinstance(each, str | dict | list | tuple)])
    # A batch keeps its own records of its places' files, and stands for them to later jobs.
    batches = [file for file in [*job.input, *job.output] if "/.batches/" in file]
    return (
        path in {*job.input, *job.output}
        or path.startswith((".snakemake/scripts/", *(f.split(".batches/")[0] for f in batches)))
        or path.startswith(tuple(f"{folder}/" for folder in [*job.input, *job.output]))
        or not Path(path).is_file()
        or f"{path};" in params
        or file_digest(path) in params
    )


def compare(self):
    jobs = {str(job.log[0]): job for job in self.workflow.dag.jobs if job.log}
    read = dict(opened_by_jobs())
    # A download is pinned by its hash.
    checked = {log: job for log, job in jobs.items() if job.rule.name != "download"}
    assert checked
    found = {
        log: sorted(path for path in read[log] if not is_declared(path, job))
        for log, job in checked.items()
    }
    Path("undeclared.json").write_text(json.dumps({k: v for k, v in found.items() if v}))
    sys.exit(0)


fingerprint.digest = lambda *parts: repr(parts)
fingerprint.code_digest = lambda *entries: "".join(
    f"{fingerprint._modules().get(each, each)};" for each in fingerprint.code_behind(*entries)
)
terminal.Terminal.start = compare
main([*sys.argv[1:], "--snakefile", str(BUNDLE / "Snakefile"), "--forceall"])
