import pytest

from episur.config.diseases import Duration, as_duration, choose_disease, known_diseases
from episur.core.errors import InputError


def test_every_shipped_duration_has_a_source_and_an_uncertainty():
    assert list(known_diseases()) == ["covid-19", "influenza", "rsv", "dengue", "measles"]
    for disease in known_diseases().values():
        for duration in (disease.generation_time, disease.incubation_period):
            assert "(20" in duration.source
            assert duration.uncertainty > 0


def test_a_generation_time_replaces_only_the_diseases_own():
    dengue = choose_disease("Dengue", "20,7")
    assert dengue.generation_time == Duration(20, 7)
    assert dengue.incubation_period == known_diseases()["dengue"].incubation_period


@pytest.mark.parametrize("text", ["5", "5,x", "0,1", "5,-1", "nan,1", "inf,1", "5,2,9", 5])
def test_what_is_not_a_duration_is_refused(text):
    with pytest.raises(InputError, match="duration"):
        as_duration(text)
