"""Saving the imports that would take half of a build, and a quarter of a run with nothing to do.

Jobs start as forks of a process that has already imported the numerical libraries. Snakemake still
writes each job's script, and only the way in which it is started differs. Jobs on a cluster, in a
conda environment or a container, with several threads or on another system than Linux start in the
usual way. Nothing here changes a result.
"""

import atexit
import gc
import os
import runpy
import subprocess
import sys
import traceback
from pathlib import Path
from typing import Any, NoReturn

# For fewer jobs than this, importing every library costs more than it saves.
FEWEST_JOBS = 6
_NOT_PLAIN = ("conda_env", "container_img", "env_modules", "bench_record", "shadow_dir")
_THREAD_LIMITS = ("OMP", "OPENBLAS", "MKL", "NUMEXPR")


class _Parent:
    """A process that runs one script at a time, each in a fork of itself."""

    def __init__(self) -> None:
        # As Snakemake does for a job of one thread. A fork is safe only with no threads running.
        limits = {f"{library}_NUM_THREADS": "1" for library in _THREAD_LIMITS}
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | limits,
            text=True,
        )
        atexit.register(self.process.communicate)

    def run(self, script: str) -> int | None:
        """The script's exit status, or `None` if this process has been ended."""
        print(script, file=self.process.stdin, flush=True)
        answer = self.process.stdout.readline() if self.process.stdout else ""
        return int(answer) if answer else None


def plan_lightly() -> None:
    """Stop Snakemake from importing pandas to see if a param is a DataFrame, as none here is."""
    import snakemake.persistence

    records = getattr(snakemake.persistence, "PersistenceBase", None)
    if records and hasattr(records, "_serialize_param_builtin"):
        records._serialize_param_pandas = records._serialize_param_builtin
    # What has been imported so far lives to the end, so the collector need not look at it again.
    gc.freeze()


def fork_jobs() -> None:
    """Have Snakemake start its Python scripts as forks, wherever that is safe."""
    from snakemake.script import PythonScript

    usual, idle = PythonScript.execute_script, list[_Parent]()

    def execute_script(job: Any, script: str, edit: bool = False) -> None:
        if job.threads > 1 or any(getattr(job, name, True) for name in _NOT_PLAIN):
            return usual(job, script, edit)
        try:
            parent = idle.pop()
        except IndexError:
            parent = _Parent()
        status = parent.run(os.path.relpath(script))
        if status is not None:
            idle.append(parent)
        if status != 0:
            raise subprocess.CalledProcessError(status or 1, job.path.get_filename())
        return None

    if sys.platform == "linux":
        PythonScript.execute_script = execute_script


def _serve() -> None:
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    _import_libraries()
    gc.freeze()
    for line in sys.stdin:
        if not (child := os.fork()):
            answers.close()
            _run(Path(line.rstrip("\n")))
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), file=answers, flush=True)


def _import_libraries() -> None:
    # pandas imports PyArrow if it is installed, whose allocator would start a thread.
    os.environ["JE_ARROW_MALLOC_CONF"] = "background_thread:false"

    import lmfit  # noqa: F401
    import matplotlib.backends.backend_agg
    import matplotlib.backends.backend_pdf
    import matplotlib.dates
    import matplotlib.figure  # noqa: F401
    import pandas  # noqa: F401
    import snakemake.script  # noqa: F401
    from numba.core.registry import cpu_target

    # Numba loads its implementations when it first meets a function.
    cpu_target.target_context.refresh()


def _run(script: Path) -> NoReturn:
    status = 1
    try:
        runpy.run_path(str(script), run_name="__main__")
        status = 0
    except SystemExit as end:
        status = end.code if isinstance(end.code, int) else int(end.code is not None)
    except Exception:
        traceback.print_exc()
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(status)


if __name__ == "__main__":
    try:
        _serve()
    except KeyboardInterrupt:
        sys.exit(130)
