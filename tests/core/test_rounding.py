import pytest

from episur.core.rounding import spell_counts, spell_decimals, spell_probability, spell_r


@pytest.mark.parametrize(
    ("estimate", "spelled"),
    [
        ((2034.2, 481.7, 7912.0), ["2,000", "480", "7,900"]),
        ((31234, 31190, 31301), ["31,230", "31,190", "31,300"]),
        ((2.4, 0.0, 7.6), ["2", "0", "8"]),
        ((812, 812, 812), ["812", "812", "812"]),
    ],
)
def test_a_count_keeps_the_digits_that_its_interval_supports(estimate, spelled):
    assert spell_counts(*estimate, "en") == spelled


@pytest.mark.parametrize(
    ("estimate", "spelled"),
    [
        ((1.071, 0.984, 1.183), ["1.07", "0.98", "1.18"]),
        ((12.34, 11.21, 13.58), ["12.3", "11.2", "13.6"]),
        ((10.17, 2.08, 30.33), ["10", "2.1", "30"]),
        ((1420.4, 101.2, 18713.0), ["1,400", "100", "19,000"]),
    ],
)
def test_a_large_r_loses_the_digits_that_its_interval_does_not_support(estimate, spelled):
    assert spell_r(*estimate, "en") == spelled


def test_a_wider_interval_has_fewer_decimals():
    assert spell_decimals(1.623, 1.541, 1.694, "es") == ["1,62", "1,54", "1,69"]
    assert spell_decimals(1.623, 0.941, 2.494, "en") == ["1.6", "0.9", "2.5"]
    assert spell_decimals(-0.001, -0.4, 0.4, "en")[0] == "0.0"


@pytest.mark.parametrize(
    ("probability", "spelled"),
    [(1.0, ">99%"), (0.0, "<1%"), (0.88, "85%"), (0.12, "15%"), (0.971, "97%")],
)
def test_a_probability_is_never_a_certainty(probability, spelled):
    assert spell_probability(probability, "en") == spelled
