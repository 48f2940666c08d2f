"""Where data and results are. The Snakefile imports this module, so it imports nothing heavy."""

from pathlib import Path

CONFIG = Path("config", "config.yaml")
RAW = Path("data", "raw")
DOWNLOAD_FOLDER = Path("data", "downloads")
RESULTS = Path("results")
DATA = Path("results", "data")
LATEST = Path("results", "latest")
DATASETS = Path("results", "datasets")
FOLLOW_UP_FOLDER = Path("results", "follow-ups")
# The folders of the comparison, which lie beside the follow-ups'.
COMPARISON_FOLDERS = ("figures", "tables")
COMPARISON = Path("results", "comparison")
LOGS = Path("results", "logs")
RECORDS = Path("results", ".records")
# Each page's job leaves here the lines that sum the page up.
SUMMARIES = Path("results", ".summaries")
# What the workflow keeps between runs. It can be deleted at any time.
STATE = Path(".snakemake", "episur")
STAMPS = STATE / "stamps"
# A place in a collection has a page of its own.
PAGE = "index.html"


def dataset_file(name: str) -> Path:
    return DATA / f"{name}.dataset.npz"


def batch_files(collection: str, count: int) -> list[str]:
    """Each batch's key figures of its places."""
    return [f"{LATEST.as_posix()}/{collection}/.batches/{number}.json" for number in range(count)]
