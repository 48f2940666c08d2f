import os
import subprocess
import sys

import pytest

COUNT_THREADS = """
import os
from episur.pipeline.startup import _import_libraries
_import_libraries()
print(len(os.listdir("/proc/self/task")))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="jobs are forked only on Linux")
def test_the_process_that_jobs_are_forked_from_has_one_thread():
    limits = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}
    command = [sys.executable, "-c", COUNT_THREADS]
    assert subprocess.check_output(command, env=os.environ | limits, text=True) == "1\n"
