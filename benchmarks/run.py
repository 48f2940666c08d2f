"""Every benchmark of speed that needs no outside data, one after another."""

import subprocess
import sys
from pathlib import Path

if __name__ == "__main__":
    for name in ("fitting", "workflow", "ingest"):
        print(f"\n## {name}\n", flush=True)
        subprocess.run([sys.executable, Path(__file__).with_name(f"{name}.py")], check=True)
