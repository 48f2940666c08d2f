"""A language is one folder, and what is stored holds no translated words."""

import datetime as dt
import os
import shutil
import string
import subprocess
import sys

import pandas as pd
import pytest

from episur.core.text import LOCALE, Speller, read_catalogue, translation_of
from episur.data.countries import find_countries
from episur.data.quantities import QUANTITIES, Quantity
from episur.pipeline.fingerprint import code_behind
from episur.studies.manifest import STUDIES, load_study

PACKAGE = LOCALE.parent
TRANSLATIONS = sorted(path for path in LOCALE.rglob("*") if path.is_file())


def twin(translation):
    return PACKAGE.joinpath(*translation.relative_to(LOCALE).parts[1:])


def fields(template):
    return {name for _, name, _, _ in string.Formatter().parse(template) if name}


def within_package(path):
    return path.relative_to(PACKAGE).as_posix()


CATALOGUES = sorted(
    {path for path in PACKAGE.rglob("text.yaml") if LOCALE not in path.parents}
    | {*PACKAGE.glob("core/**/*.yaml"), *map(twin, TRANSLATIONS)}
)


@pytest.mark.parametrize("path", TRANSLATIONS, ids=within_package)
def test_a_translation_has_an_english_twin_with_its_keys_and_fields(path):
    english = read_catalogue(twin(path))
    for key, template in read_catalogue(path).items():
        assert key in english
        assert fields(template) == fields(english[key]), key


@pytest.mark.parametrize("path", CATALOGUES, ids=within_package)
def test_spanish_is_complete(path):
    assert read_catalogue(path, "es").keys() == read_catalogue(path).keys()


@pytest.mark.parametrize(
    ("template", "value", "english", "spanish"),
    [
        ("{:,.1f}", -12345.67, "−12,345.7", "−12\u00a0345,7"),
        ("{:number}", "1,200.50", "1,200.50", "1\u00a0200,50"),
        ("{:date}", dt.date(2024, 12, 5), "5 December 2024", "5 de diciembre de 2024"),
        ("{}", ["a", "b", "c"], "a, b and c", "a, b y c"),
        ("{:country}", "NO", "Norway", "Noruega"),
        ("{:disease}", "measles", "measles", "sarampión"),
        ("{:disease}", "my {own} fever", "my {own} fever", "my {own} fever"),
        ("{:quantity}", ["cases", "deaths"], "cases and deaths", "casos y muertes"),
        # As release 6b35040 stored them.
        ("{:country}", {"en": "Brazil", "es": "Brasil"}, "Brazil", "Brasil"),
        ("{:disease}", {"en": "RSV", "es": "VRS"}, "RSV", "VRS"),
        ("{}", {"en": "only English"}, "only English", "only English"),
    ],
)
def test_a_value_is_spelled_the_languages_way(template, value, english, spanish):
    assert [Speller(each).format(template, value) for each in ("en", "es")] == [english, spanish]


def test_every_country_and_quantity_has_its_term():
    countries = read_catalogue(PACKAGE / "core/terms/country.yaml")
    lines = (PACKAGE / "data/countries.txt").read_text("utf-8").splitlines()
    codes = [line[:2] for line in lines if not line.startswith("#")]
    assert {code: find_countries(["x"], code)["x"].name for code in codes} == countries
    assert read_catalogue(PACKAGE / "core/terms/quantity.yaml").keys() == QUANTITIES.keys()


def test_a_header_may_use_a_quantitys_english_or_spanish_noun():
    visits = Quantity("visits", {"en": "clinic visits", "es": "consultas"})
    assert visits.label("es") == "consultas"
    for quantity in (*QUANTITIES.values(), visits):
        assert {quantity.label("en"), quantity.label("es")} <= set(quantity.header_words)


def test_pages_depend_on_translations_and_no_analysis_or_fit_does():
    def translations(*modules):
        return set(code_behind(*modules)) & set(TRANSLATIONS)

    def modules(pattern):
        paths = [path for path in PACKAGE.glob(pattern) if path.stem != "__init__"]
        assert paths
        return [f"episur.{within_package(path)[:-3].replace('/', '.')}" for path in paths]

    for pattern in ("analyses/**/*.py", "families/**/*.py", "ingest/**/*.py", "studies/runner.py"):
        assert not translations(*modules(pattern)), pattern
    for study in map(load_study, STUDIES):
        assert not translations(*map(study.module, study.analyses)), study.name
    catalogues = ("core/terms/country.yaml", "analyses/rt/text.yaml", "pages/bulletin/text.yaml")
    expected = {translation_of(PACKAGE / each, "es") for each in catalogues}
    assert expected <= translations(*modules("pages/bulletin/*.py"))


def test_a_folder_with_one_sentence_is_a_language_and_english_stands_in(root, tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "src/episur")
    shutil.copytree(root / "config", tmp_path / "config")
    catalogue = tmp_path / "src/episur/locale/eo/analyses/rt/text.yaml"
    catalogue.parent.mkdir(parents=True)
    catalogue.write_text("verdict: {growing: Kreskanta}", "utf-8")
    dates = pd.date_range("2024-01-06", periods=20, freq="7D")
    counts = [round(50 * 1.25**week) for week in range(20)]
    table = pd.DataFrame({"place": "Brazil", "date": dates, "new_cases": counts})
    table.to_csv(tmp_path / "counts.csv", index=False)

    def episur(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "src")}
        command = [sys.executable, "-m", "episur", *arguments]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    assert "{en,eo,es}" in episur("bulletin", "--help")
    episur("bulletin", "counts.csv", "--disease", "measles", "--language", "eo", "--out", "out")
    page, english, spanish = (
        (tmp_path / "out" / f"bulletin{suffix}.html").read_text("utf-8")
        for suffix in ("", ".en", ".es")
    )
    assert '<html lang="eo"' in page
    assert "Kreskanta" in page
    assert "Kreskanta" not in english
    for words in ("measles", "18 May 2024", "this country: Brazil"):
        assert words in page
    for words in ("sarampión", "18 de mayo de 2024", "este país: Brasil"):
        assert words in spanish
    assert 'href="bulletin.eo.html"' in english
