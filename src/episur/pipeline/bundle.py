"""The workflow, default config and shipped data that come with the package, and their use."""

import filecmp
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from episur.core.errors import InputError
from episur.core.outputs import replacing
from episur.pipeline.folder import check_free, check_writable
from episur.pipeline.layout import CONFIG, STATE

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries them inside the package; an editable install finds them in the checkout.
BUNDLE = _PACKAGE / "bundle" if (_PACKAGE / "bundle").is_dir() else _PACKAGE.parents[1]
_EDITED = (
    *("config/config.yaml", "config/studies/*", "config/examples/*", "profiles/slurm/*"),
    *("data/raw/**/*", "data/examples/*"),
)
_DRY = {"-n", "--dry-run", "--dryrun"}
_SECONDS_TO_STOP = 3


def own_or_bundled(relative: str, folder: Path = Path()) -> Path:
    """The working folder's copy of a config file if it has one, else the package's."""
    return folder / relative if (folder / relative).exists() else BUNDLE / relative


def init_folder(folder: Path) -> None:
    """Give `folder` the files that a user edits. Nothing that is there is overwritten.

    The config comes last, so a folder without one is unfinished, and this can finish it.
    """
    sources = [path for pattern in _EDITED for path in BUNDLE.glob(pattern) if path.is_file()]
    sources.sort(key=lambda path: (path == BUNDLE / CONFIG, path))
    copies = {folder / source.relative_to(BUNDLE): source for source in sources}
    for target, source in reversed(copies.items()):
        if target.exists() and (
            target == folder / CONFIG or not filecmp.cmp(source, target, False)
        ):
            raise InputError("already exists. Give `episur init` a new or empty folder.", target)
    for target, source in copies.items():
        with replacing(target) as scratch:
            shutil.copyfile(source, scratch)


def run_workflow(folder: Path, options: Sequence[str]) -> int:
    """Returns Snakemake's exit status. Paths among its `options` are relative to `folder`."""
    if not (folder / CONFIG).is_file():
        cause = "this is not a working folder, as it has no config/config.yaml. Run `episur init`."
        raise InputError(cause, folder)
    check_writable(folder / STATE.parent)
    if not _DRY & set(options):
        check_free(folder)
    command = [sys.executable, "-m", "snakemake", "--snakefile", str(BUNDLE / "Snakefile")]
    with subprocess.Popen([*command, *options], cwd=folder, stderr=subprocess.PIPE) as run:
        try:
            for line in run.stderr or ():
                sys.stderr.buffer.write(line)
                sys.stderr.flush()
        except KeyboardInterrupt:
            # Whatever was starting up when Ctrl-C came would print its traceback.
            _wait_quietly(run)
            raise
    return run.returncode


def _wait_quietly(run: "subprocess.Popen[bytes]") -> None:
    """Let Snakemake tidy up and unlock the folder. It is told to stop if only this process was."""
    try:
        run.communicate(timeout=_SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        run.terminate()
        run.communicate()
