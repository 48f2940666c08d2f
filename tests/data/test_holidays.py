import numpy as np
import pytest

from episur.core.errors import InputError
from episur.data.countries import find_countries


def codes(places, country=None):
    return {place: found.code for place, found in find_countries(places, country).items()}


@pytest.mark.parametrize("name", ["Germany", "alemania", "Alemanha", "de", "DEU"])
def test_a_country_is_known_by_its_codes_and_its_names_in_three_languages(name):
    assert codes([name]) == {name: "DE"}


def test_word_order_accents_and_signs_do_not_matter():
    assert list(codes(["Korea, South", "PERÚ", "Taiwan*"]).values()) == ["KR", "PE", "TW"]


def test_states_take_their_countrys_holidays_and_not_those_of_a_namesake():
    assert set(codes(["DE", "CA", "GA", "TX", "NY"]).values()) == {"US"}
    assert set(codes(["Georgia", "Texas", "Ohio"]).values()) == {"US"}
    assert set(codes(["PE", "PA", "SP", "RJ"]).values()) == {"BR"}


def test_a_code_among_unknown_places_is_not_taken_for_a_country():
    assert codes(["NO", "Sur", "Este", "Chile"]) == {"Chile": "CL"}


def test_the_user_has_the_last_word():
    assert codes(["DE"], "United States") == {"DE": "US"}
    assert codes(["DE"], "none") == {}
    with pytest.raises(InputError, match="no country 'Borduria'"):
        codes(["DE"], "Borduria")


def test_chiles_national_days_and_brazils_carnival_are_holidays():
    found = find_countries(["Chile", "Brasil"])
    days = np.array(["2023-02-21", "2023-09-18", "2023-09-20", "2024-01-01"], "datetime64[D]")
    assert found["Chile"].is_holiday(days).tolist() == [False, True, False, True]
    assert found["Brasil"].is_holiday(days).tolist() == [True, False, False, True]
