"""Where results go. The Snakefile imports this module, so it imports nothing heavy."""

from pathlib import Path

DATA = Path("results", "data")
LATEST = Path("results", "latest")
DATASETS = Path("results", "datasets")
COMPARISON = Path("results", "comparison")
# A place in a collection has a page of its own.
PAGE = "index.html"


def dataset_file(name: str) -> Path:
    return DATA / f"{name}.dataset.npz"


def batch_files(collection: str, count: int) -> list[str]:
    """Each batch's key figures of its places."""
    return [f"{LATEST.as_posix()}/{collection}/.batches/{number}.json" for number in range(count)]
