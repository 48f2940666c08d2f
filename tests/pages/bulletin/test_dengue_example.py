import runpy


def test_the_shipped_table_is_what_its_script_compiles(root, publishers, tmp_path):
    script = runpy.run_path(str(root / "data/examples/compile_dengue.py"))
    script["compile_dengue"](publishers / "dengue/south-america.csv", tmp_path / "dengue.csv")
    assert (tmp_path / "dengue.csv").read_bytes() == (
        root / "data/examples/dengue.csv"
    ).read_bytes()
