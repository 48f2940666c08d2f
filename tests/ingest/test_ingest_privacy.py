"""Nothing that identifies a person leaves a line list. Every person here is made up."""

import pytest

from episur.core.errors import InputError

TREES = "Alder Birch Cedar Damson Elm Fir Ginkgo Hazel Ilex Juniper Kauri Larch".split()  # noqa: SIM905
PRIVATE = {
    "addresses": [f"{tree} Row {n}" for n, tree in enumerate(TREES, 3)],
    "numbers first": [f"{n} {tree} Way" for n, tree in enumerate(TREES, 3)],
    "numbered streets": [f"Calle {n} # 4-1{n}" for n in range(len(TREES))],
    "names": [f"Ana {tree}" for tree in TREES],
    "identity numbers": [f"31.405.9{n:02}" for n in range(len(TREES))],
}


def listed(header, cells):
    rows = (f"A{n},{20 + n},F,{cell},2024-03-0{1 + n % 3}" for n, cell in enumerate(cells))
    return "|".join([f"case id,age,sex,{header},onset date", *rows])


def everything_in(reading):
    return "".join(each.to_csv() for each in (reading.series, reading.counts, reading.findings))


@pytest.mark.parametrize("kind", PRIVATE)
def test_what_is_each_persons_own_is_no_place(read, counts, kind):
    reading = read(listed("location", PRIVATE[kind]))
    assert counts(reading) == {"unnamed": {"2024-03-01": 4, "2024-03-02": 4, "2024-03-03": 4}}
    assert not any(cell in everything_in(reading) for cell in PRIVATE[kind])


@pytest.mark.parametrize("kind", PRIVATE)
@pytest.mark.parametrize(
    "ask", [{"levels": ["home"]}, {"by": ["home"]}, {"columns": {"place": "home"}}]
)
def test_nor_can_it_be_asked_for_and_the_refusal_quotes_none_of_it(read, kind, ask):
    with pytest.raises(InputError, match="people") as refusal:
        read(listed("home", PRIVATE[kind]), **ask)
    assert not any(cell in str(refusal.value) for cell in PRIVATE[kind])


@pytest.mark.parametrize("slip", ["Calle Falsa 123", "31.405.977", "ana@example.org"])
def test_a_detail_typed_among_the_places_becomes_unknown(read, counts, slip):
    reading = read(listed("province", ["Salta"] * 5 + ["Jujuy"] * 5 + [slip]))
    assert set(counts(reading)) == {"Salta", "Jujuy", "Unknown"}
    assert slip not in everything_in(reading)


@pytest.mark.parametrize(
    "places", [["Comuna 1", "Comuna 2"], ["25 de Mayo", "9 de Julio"], ["3550308", "3304557"]]
)
def test_places_with_numbers_are_still_places(read, counts, places):
    assert set(counts(read(listed("partido", places * 4)))) == set(places)


def test_codes_of_town_and_country_are_not_places_and_row_numbers_are_not_counts(read, counts):
    rows = (f"{500 + n},{20 + n},M,{1 + n % 3},2022-05-02" for n in range(6))
    reading = read("|".join(["CONSECUTIVE,EDAD,SEXO,AREA,onset date", *rows]))
    assert counts(reading) == {"unnamed": {"2022-05-02": 6}}
