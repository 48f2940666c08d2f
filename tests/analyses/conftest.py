import pytest

from episur.analyses.result import ResultSet
from episur.ingest.datasets import dataset_of
from episur.run import run


@pytest.fixture
def stored(tmp_path):
    """An analysis' result for a table of one place, with its past, saved and loaded again."""

    def result(analysis, table, as_of=None, **options):
        dataset = dataset_of(table).as_of(as_of)
        folders = dict.fromkeys(dataset.shown, tmp_path)
        run(dataset, [analysis], with_past=True, **options)[analysis.name].save_apart(folders)
        return ResultSet.load_apart(analysis, dataset, folders)[dataset.reported[0]]

    return result
