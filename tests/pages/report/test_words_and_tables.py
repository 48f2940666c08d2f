import re
from datetime import date

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from episur.analyses.rt.summary import Interval, RtSummary
from episur.analyses.rt.wording import rt_text
from episur.config.diseases import UNSPECIFIED
from episur.core.outputs import replacing, shield, unshield
from episur.core.slugs import slugs
from episur.pages.latex import latex_text
from episur.pages.report.overview import KeyFigures, worded_overview
from episur.pages.tables import spell_interval, write_table
from episur.pages.wording import r_fact


@pytest.mark.parametrize(
    ("numbers", "language", "spelled"),
    [
        ((1.6187, 1.5637, 1.6859), "en", "1.62 (1.56 to 1.69)"),
        ((-0.01953, -0.026, 0.0014), "es", "−0,020 (−0,026 a 0,001)"),
        ((30359.0, 21020.0, 41778.0), "en", "30,359 (21,020 to 41,778)"),
        ((0.0, 0.0, 3.0), "en", "0 (0 to 3)"),
        ((42.81, None, None), "en", "42.8 (no interval)"),
        ((None, None, None), "en", ""),
    ],
)
def test_an_interval_is_spelled_with_the_same_decimals_throughout(numbers, language, spelled):
    interval = dict(zip(("value", "lower", "upper"), numbers, strict=True))
    assert spell_interval(interval, language) == spelled


@given(st.text(alphabet="\\{}$&#^_%~<>[]*ab\n"))
def test_no_text_leaves_an_active_character_in_latex(text):
    escapes = r"\\text[a-z]+\{\}|\\[&%$#_{}]|\{[\[*]\}"
    assert set(re.sub(escapes, "", latex_text(text))) <= set("ab ]")


@given(st.text(alphabet="=+-@'1a "))
def test_a_shielded_cell_is_no_formula_and_reads_back(text):
    assert not shield(text).startswith(("=", "@", "+a", "-a"))
    assert unshield(shield(text)) == text


def test_an_r_too_high_to_be_transmission_is_spelled_alike_everywhere():
    r = Interval(85, 30, 240)
    about = "Sur", "cases", date(2024, 1, 6), "growing", "", UNSPECIFIED.generation_time
    headline = RtSummary(*about, 0.99, r).headline
    [overview, _] = worded_overview([KeyFigures("Sur", "sur", "cases", reproduction=r)], "", "en")
    assert str(r_fact(r, "en")) == overview.blocks[0].rows[0][4].words == ">20"
    assert rt_text().say(headline[1]).startswith("R is >20,")


def test_a_table_refuses_an_infinite_value(tmp_path):
    with pytest.raises(ValueError, match="infinite"):
        write_table(pd.DataFrame({"x": [1, float("inf")]}), tmp_path / "table")


def test_a_failed_write_leaves_the_earlier_file_and_nothing_else(tmp_path):
    def fail_half_way():
        with replacing(tmp_path / "a.csv") as scratch:
            scratch.write_text("ha")
            raise KeyError

    (tmp_path / "a.csv").write_text("whole")
    with pytest.raises(KeyError):
        fail_half_way()
    assert [path.read_text() for path in tmp_path.iterdir()] == ["whole"]


def test_awkward_names_get_plain_folders():
    names = ["Ñuble", "O’Higgins", "Korea, South", "Taiwan*"]
    assert list(slugs(names).values()) == ["nuble", "o-higgins", "korea-south", "taiwan"]


@given(st.sets(st.text(alphabet="aAá .*/-東", max_size=4) | st.just("CON"), max_size=30))
def test_two_names_never_share_a_folder_and_none_can_leave_its_parent(names):
    folders = slugs(names)
    assert len(set(folders.values())) == len(names)
    assert all(re.fullmatch(r"[a-z0-9][a-z0-9-]*", f) and f != "con" for f in folders.values())
