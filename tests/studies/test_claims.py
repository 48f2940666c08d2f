import pytest

from episur.studies.claims import Computed, count_results, judge
from episur.studies.settings import PrintedValue


def claim(printed, ours, **entry):
    return judge("id", PrintedValue("§1", printed, **entry), ours)


@pytest.mark.parametrize(
    ("printed", "inside", "outside"),
    [
        ("771", 771.99, 772.01),
        ("0.995", 0.996, 0.9961),
        ("0.30", 0.31, 0.32),
        ("0.1", 0.14, 0.16),
        ("0.1", 0.06, 0.04),
        ("2.1e-6", 2.19e-6, 2.21e-6),
        ("-3.2", -3.29, -3.31),
        ("20..30", 20, 30.1),
        ("<=30", -5, 30.1),
        (">=2", 2, 1.9),
    ],
)
def test_the_default_tolerance_is_the_last_printed_digit(printed, inside, outside):
    assert claim(printed, Computed(inside, basis="formula")).verdict == "reproduced"
    assert claim(printed, Computed(outside, basis="formula")).verdict == "misprint"


def test_a_stated_tolerance_can_be_a_share():
    assert claim("200", Computed(201.9), tolerance="1%").verdict == "reproduced"
    assert claim("200", Computed(202.1), tolerance="1%").verdict == "not-reproduced"


def test_a_reading_counts_only_when_the_method_as_printed_fails():
    assert claim("10", Computed(10, reading=10)).verdict == "reproduced"
    judged = claim("10", Computed(20, reading=10.5))
    assert (judged.verdict, judged.computed, judged.literal) == (
        "reproduced-with-reading",
        10.5,
        20,
    )


def test_only_a_value_fixed_by_the_papers_own_inputs_can_be_a_misprint():
    assert claim("3.339", Computed(3.33, basis="formula")).verdict == "misprint"
    assert claim("3.339", Computed(3.33)).verdict == "not-reproduced"


def test_a_claim_with_no_finite_value_is_a_bug():
    with pytest.raises(ValueError, match="no finite"):
        claim("1", Computed(float("nan")))


@pytest.mark.parametrize("printed", ["72768", "75.85", "72265.49"])
def test_a_number_from_data_has_one_relative_tolerance_however_many_digits_are_printed(printed):
    assert claim(printed, Computed(1)).tolerance == pytest.approx(0.001 * float(printed))


def test_doing_better_than_a_claimed_error_meets_the_claim_and_doing_worse_does_not():
    assert claim("20..30", Computed(3.4, at_most=True)).verdict == "reproduced"
    assert claim("20..30", Computed(31, at_most=True)).verdict == "not-reproduced"
    assert claim("20..30", Computed(3.4)).verdict == "not-reproduced"


def test_a_number_is_underspecified_only_if_no_reading_gives_it():
    assert claim("10", Computed(20, 15, underspecified=True)).verdict == "underspecified"
    assert claim("10", Computed(20, 10, underspecified=True)).verdict == "reproduced-with-reading"


def test_a_curve_counts_once_by_its_worst_point_and_input_data_do_not_count():
    rows = [claim("10", Computed(value, result="curve")) for value in (10, 20, 10)]
    rows += [claim("10", Computed(20, role=role)) for role in ("input", "quoted")]
    rows += [claim("", Computed(20)), claim("10", Computed(10))]
    assert count_results(rows) == {"not-reproduced": 1, "reproduced": 1}


def test_agreement_by_chance_reproduces_nothing():
    entry = PrintedValue("Table 3", "100")
    assert judge("a.b", entry, Computed(100)).verdict == "reproduced"
    assert judge("a.b", entry, Computed(100, by_chance=True)).verdict == "underspecified"
