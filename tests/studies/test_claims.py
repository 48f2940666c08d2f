import pytest

from episur.studies.claims import Computed, judge


def claim(printed, ours, **entry):
    return judge("id", {"where": "§1", "printed": printed, **entry}, ours)


@pytest.mark.parametrize(
    ("printed", "inside", "outside"),
    [
        ("771", 771.99, 772.01),
        ("0.995", 0.996, 0.9961),
        ("0.30", 0.31, 0.32),
        ("2.1e-6", 2.19e-6, 2.21e-6),
        ("-3.2", -3.29, -3.31),
        ("20..30", 20, 30.1),
        ("<=30", -5, 30.1),
        (">=2", 2, 1.9),
    ],
)
def test_the_default_tolerance_is_the_last_printed_digit(printed, inside, outside):
    assert claim(printed, Computed(inside)).verdict == "reproduced"
    assert claim(printed, Computed(outside)).verdict == "not-reproduced"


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
    assert claim("3.339", Computed(3.33, from_stated_inputs=True)).verdict == "misprint"
    assert claim("3.339", Computed(3.33)).verdict == "not-reproduced"


def test_a_claim_with_no_finite_value_is_a_bug():
    with pytest.raises(ValueError, match="no finite"):
        claim("1", Computed(float("nan")))
