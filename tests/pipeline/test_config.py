import re
import tomllib
from dataclasses import replace

import pytest
import yaml

from episur.config.fields import settings_of
from episur.core.errors import InputError
from episur.core.text import read_yaml
from episur.pipeline.bundle import BUNDLE, init_folder
from episur.pipeline.config import load_config
from episur.pipeline.reference import PAGES, generated
from episur.pipeline.settings import Config


@pytest.fixture
def folder(tmp_path):
    init_folder(tmp_path)
    return tmp_path


def load(folder, text, name="config.yaml"):
    (folder / "config" / name).write_text(text, "utf-8")
    return load_config(folder=folder)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("places:\n  peru:\n    populaton: 5", "line 3: `places.peru.populaton` is not a setting"),
        ("places:\n  peru:\n    population: many", "line 3: `places.peru.population` is 'many'"),
        ("places:\n  peru:\n    files:\n      a.csv: {date_ordr: x}", "Did you mean `date_order`?"),
        ("seed: 1\nlanguage: fr", "line 2: `language` is 'fr'. It must be one of `en`, `es`"),
        ("seed: 1\nseed: 2", "line 2: this is not valid YAML: `seed` is given twice"),
        ("seed: 1\nplaces: [a\nfit: {}", "line 3: this is not valid YAML"),
        (
            "studies:\n  - discrete-sir\n  - chile-sir",
            "line 3: `studies.1` is wrong: `chile-sir` is not a study",
        ),
        ("studies: [chile-siru]", "`chile` is not a place in config/config.yaml"),
        ("places:\n  ../etc: {}", "line 2: `places.../etc` cannot name a folder"),
        ("collections:\n  all: {}", "needs one of `source` and `file`"),
        ("collections:\n  all: {source: wrld-2021}", "Did you mean `world-2021`?"),
        ("places:\n\tperu: {}", "use plain spaces"),
        ("", "found none"),
        ("places:\n  peru:\n    disease: dengu", "line 3: `places.peru.disease` is 'dengu'"),
        ("seed: 1\ncountry: Narnia\nplaces: {a: {}}", "line 2: `country` is wrong"),
        ("rt: {delay: incubation}\nplaces:\n  a: {}", "line 3: `places.a` cannot have R"),
        ("places: [peru]", "line 1: `places` is ['peru']"),
        ("places:\n  peru: 5", "line 2: `places.peru` is 5"),
        ("target: active", "line 1: `target` is 'active'. It must be one of `cases`"),
        ("fit: {window_days: 2}\nplaces: {peru: {}}", "line 1: `fit.window_days` is 2"),
    ],
)
def test_a_fault_in_the_config_is_named_with_its_line(folder, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        load(folder, text)


def test_a_places_setting_may_rest_on_one_that_it_inherits(folder):
    own = "{scenarios: {changes: {more tests: [{from: 2020-06-01, detected: 0.6}]}}}"
    config = load(folder, f"scenarios: {{reported_fraction: 0.3}}\nplaces: {{a: {own}}}")
    assert config.places["a"].scenarios.reported_fraction == 0.3


def test_norways_code_is_a_country_though_yaml_reads_it_as_false(folder):
    assert load(folder, "country: NO").country == "NO"


def test_a_mistyped_key_on_the_command_line_is_refused_too(folder):
    with pytest.raises(InputError, match="command line: `lang` is not a setting"):
        load_config({"lang": "es"}, folder)


def test_a_fault_in_a_studys_inputs_names_that_file(folder):
    with pytest.raises(InputError, match=r"discrete-sir\.yaml, line 1: `dayz` is not a setting"):
        load(folder, "dayz: 3", "studies/discrete-sir.yaml")


def test_a_studys_file_need_hold_only_what_differs_from_the_paper(folder):
    default = load_config(folder=folder).inputs["discrete-sir"]
    own = load(folder, "days: 150", "studies/discrete-sir.yaml").inputs["discrete-sir"]
    assert own == replace(default, days=150)


def test_a_place_needs_only_a_name_and_its_own_fit_settings_win(folder):
    text = "fit: {window_days: 60, draws: 50}\nplaces:\n  NO:\n  Ñuble: {fit: {window_days: 30}}"
    places = load(folder, text).places
    assert places["no"].key == "NO"
    assert (places["no"].fit.window_days, places["no"].fit.draws) == (60, 50)
    assert (places["nuble"].fit.window_days, places["nuble"].fit.draws) == (30, 50)


def test_places_and_collections_inherit_what_is_analysed_unless_they_say_otherwise(folder):
    config = load(
        folder,
        """
target: deaths
disease: {name: flu, generation_time: {mean: 3, sd: 1}, incubation_period: {mean: 2, sd: 1}}
places:
  a:
  b: {target: cases, country: AR, disease: {name: own, generation_time: {mean: 9, sd: 2}}}
collections:
  c: {file: c.csv, disease: dengue}
""",
    )
    a, b, c = *config.places.values(), config.collections["c"]
    assert [each.target for each in (a, b, c)] == ["deaths", "cases", "deaths"]
    assert (a.disease.generation_time.mean, b.disease.generation_time.mean) == (3, 9)
    assert (b.disease.incubation_period, c.disease, b.country) == (None, "dengue", "AR")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_config_saved_by_notepad_reads_the_same(folder, encoding):
    (folder / "config/config.yaml").write_bytes("places:\r\n  Ñuble: {}\r\n".encode(encoding))
    assert load_config(folder=folder).places["nuble"].name == "Ñuble"


def test_a_stray_byte_in_a_utf8_config_is_refused_and_garbles_no_name(folder):
    (folder / "config/config.yaml").write_bytes("places:\n  Ñuble: {}\n".encode() + b"# \xf1")
    with pytest.raises(InputError, match="line 3: the text mixes encodings"):
        load_config(folder=folder)


@pytest.mark.parametrize("path", sorted(BUNDLE.glob("config/examples/*")), ids=lambda p: p.stem)
def test_each_example_is_a_valid_collection(folder, path):
    assert list(load_config(read_yaml(path), folder).collections) == [path.stem]


def test_init_overwrites_nothing(folder):
    (folder / "config/config.yaml").write_text("seed: 7")
    with pytest.raises(InputError, match="already exists"):
        init_folder(folder)
    assert (folder / "config/config.yaml").read_text() == "seed: 7"


def settings_in(schema):
    """Every name of a setting in a schema, with its own schema."""
    if isinstance(schema, dict):
        yield from schema.get("properties", {}).items()
        for key, child in schema.items():
            for each in child.values() if key == "properties" else [child]:
                yield from settings_in(each)


@pytest.mark.parametrize("path", sorted(BUNDLE.glob("workflow/schemas/*")), ids=lambda p: p.stem)
def test_every_key_of_every_schema_is_described(path):
    settings = list(settings_in(read_yaml(path)))
    assert settings
    assert [name for name, about in settings if not {"description", "$ref"} & set(about)] == []


@pytest.mark.parametrize("path", generated(), ids=lambda path: path.name)
def test_the_schemas_and_the_reference_are_what_the_settings_declare(path):
    assert path.read_text("utf-8") == generated()[path], "run python -m episur.pipeline.reference"


def test_the_reference_has_a_row_for_every_top_level_key():
    page = generated()[PAGES[0]]
    assert [each.key for each in settings_of(Config) if f"| `{each.key}" not in page] == []


def test_the_conda_environment_asks_for_what_pyproject_does(root):
    project = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))
    *conda, pip = yaml.safe_load((root / "environment.yml").read_text("utf-8"))["dependencies"]
    wanted = project["project"]["dependencies"] + project["dependency-groups"]["test"]
    python = "python" + project["project"]["requires-python"]
    assert sorted(conda + pip["pip"]) == sorted([*wanted, python, "pip"])


def test_a_follow_up_takes_its_methods_keys_and_a_fault_is_named_by_line(folder):
    path = folder / "config/config.yaml"
    start = "places:\n  Río Sur:\nfollow_ups:\n  Summer 21:\n    method: exponentials\n"
    path.write_text(f"{start}    place: Río Sur\n    from: 2021-01-01\n    terms: 2\n", "utf-8")
    entry = load_config(folder=folder).follow_ups["summer-21"]
    assert (entry.place, str(entry.settings.first), entry.settings.terms) == (
        "rio-sur",
        "2021-01-01",
        2,
    )
    for lines, fault in [
        ("    place: Río Sur\n    fractions: [0.3]\n", "line 7: .*fractions` is not a setting"),
        ("    place: Río Norte\n", "line 6: .*`Río Norte` is not a place"),
    ]:
        path.write_text(start + lines, "utf-8")
        with pytest.raises(InputError, match=fault):
            load_config(folder=folder)


def test_a_shipped_place_takes_its_follow_up_with_it(folder):
    assert "uruguay-so-far" in load_config(folder=folder).follow_ups
    assert load_config({"studies": [], "places": {}}, folder).follow_ups == {}
