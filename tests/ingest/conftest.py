import pytest

from episur.ingest.drops import read_drops
from episur.ingest.options import ReadOptions


@pytest.fixture
def save(tmp_path):
    """Save text, with `|` for line ends, or bytes, and give the path."""

    def save(content, name="drop.csv"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        if isinstance(content, str):
            content = (content.replace("|", "\n") + "\n").encode()
        path.write_bytes(content)
        return path

    return save


@pytest.fixture
def read(save):
    """Read what `save` saves."""

    def read(content, place=None, name="drop.csv", **options):
        return read_drops([save(content, name)], place, ReadOptions(**options))

    return read
