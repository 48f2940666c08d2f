"""Each system's export is read as it comes. The headers are real; the rows are made up."""

import csv

import pytest

from episur import api
from episur.core.errors import InputError
from episur.ingest.names import Publisher
from episur.ingest.profiles import catalogue

SNVS = (
    "departamento_nombre,provincia_id,provincia_nombre,anio,semanas_epidemiologicas,evento_nombre"
)
PLISA = "Country or Subregion,Year,In / Out of Subregions,EW,Epidemiological Week (a)"
REPORTED = "Casos semanais reportados até a última atualização"
EXPORTS = {
    "snvs: ages overlap, rows repeat, and a province has two codes": (
        f"{SNVS},grupo_edad_desc,cantidad_casos|Sur,7,Luna,2021,10,Dengue,2 a 4,4"
        "|Sur,7,Luna,2021,10,Dengue,2 a 4,4|Sur,8,Luna,2021,10,Dengue,< 6 m,1"
        "|Sur,7,Luna,2021,12,Dengue,2 a 4,5",
        {"place": "Luna"},
        {"2021-03-13": 9, "2021-03-20": 0, "2021-03-27": 5},
    ),
    "deis: kinds of facility add up": (
        "GLOSATIPOESTABLECIMIENTO,fecha,IdCausa,Total,Menores_1,De_1_a_4,De_65_y_mas"
        "|Hospital,01/02/2024,1,90,9,1,80|Hospital,01/02/2024,12,6,1,2,3|SAPU,01/02/2024,12,4,0,0,4"
        "|Hospital,02/02/2024,12,7,1,2,4|SAPU,02/02/2024,12,1,0,0,1",
        {"where": {"IdCausa": "12"}},
        {"2024-02-01": 10, "2024-02-02": 8},
    ),
    "tabnet: months down, under a title with the year": (
        "Zika - Notificações|Todos os casos por Mês notificação e Sexo|Período:2025"
        '|"Mês notificação";"Masculino";"Feminino";"Total"'
        '|"Fevereiro";1;-;1|"Marco";4;10;14|"Abril";6;13;19'
        '|"Total";11;23;34| Fonte: Sinan Net',
        {},
        {"2025-02-28": 1, "2025-03-31": 14, "2025-04-30": 19},
    ),
    "infogripe: the rate is not a count": (
        f"{REPORTED};casos estimados;CO_MUN_RES_nome;Semana epidemiológica;Ano epidemiológico"
        ";escala|4,0e+01;45;SERRA;10;2024;casos|6,0e+01;80;SERRA;11;2024;casos"
        "|2,5;2,8;SERRA;10;2024;incidência|3,75;5;SERRA;11;2024;incidência",
        {},
        {"2024-03-09": 40, "2024-03-16": 60},
    ),
    "infodengue: the nowcast is not the count": (
        "data_iniSE,SE,casos_est,casos|2024-05-19,202421,90.5,41|2024-05-12,202420,80.0,70",
        {},
        {"2024-05-18": 70, "2024-05-25": 41},
    ),
    "flunet: ISO weeks, and types are parts": (
        "Country,Year,Week,SDATE,EDATE,INF_A,INF_B,ALL_INF|Borduria,2015,52,2015-12-21,2015-12-27,9,5,14"
        "|Borduria,2015,53,2015-12-28,2016-01-03,10,9,19",
        {},
        {"2015-12-27": 14, "2016-01-03": 19},
    ),
    "erviss: types and subtypes are parts of the detections": (
        "countryname,yearweek,pathogen,pathogentype,pathogensubtype,indicator,value"
        + "".join(
            f"|Syldavia,2024-W0{week},Influenza,{kind},{count * week}"
            for week in (2, 3)
            for kind, count in [
                ("Influenza,total,detections", 20),
                ("Influenza A,A(H1),detections", 12),
                ("Influenza B,B (unknown),detections", 8),
                ("Influenza,total,tests", 100),
                ("Influenza,total,positivity", 10),
            ]
        ),
        {},
        {"2024-01-14": 40, "2024-01-21": 60},
    ),
    "rki: 00+ is all ages": (
        "Meldewoche,Region,Altersgruppe,Fallzahl|2020-W01,Bayern,00+,9|2020-W01,Bayern,60+,4"
        "|2020-W02,Bayern,00+,12|2020-W02,Bayern,60+,5",
        {},
        {"2020-01-05": 9, "2020-01-12": 12},
    ),
    "italy: the total of positives is not that of cases": (
        "data,totale_positivi,dimessi_guariti,deceduti,totale_casi|2020-03-01T18:00:00,8,1,1,10"
        "|2020-03-02T18:00:00,10,4,1,15|2020-03-03T18:00:00,9,7,2,18",
        {},
        {"2020-03-02": 5, "2020-03-03": 3},
    ),
    "mexico: code 2 is confirmed": (
        "ID_REGISTRO,ENTIDAD_RES,FECHA_SIGN_SINTOMAS,ESTATUS_CASO|1,28,03/04/2024,2|2,28,03/04/2024,3"
        "|3,28,04/04/2024,1|4,28,04/04/2024,2|5,28,04/04/2024,2",
        {},
        {"2024-04-03": 1, "2024-04-04": 2},
    ),
    "sivigila: discarded and mistyped rows are no cases": (
        "CONSECUTIVE,COD_EVE,FEC_NOT,AREA,INI_SIN,AJUSTE,Departamento_ocurrencia"
        + "".join(
            f"|5{n},210,2022-05-02,{n},2022-05-02,{code},LUNA" for n, code in enumerate("036D")
        ),
        {},
        {"2022-05-02": 2},
    ),
}


@pytest.mark.parametrize("name", EXPORTS)
def test_an_export_is_read_with_no_help(read, counts, name):
    content, options, expected = EXPORTS[name]
    assert list(counts(read(content, **options)).values()) == [expected]


def test_plisa_gives_each_countrys_total_at_the_last_week_that_it_reported(read):
    reading = read(
        f"{PLISA},Total of Dengue Cases (b)|Ruritania,2022,Out,10,-,|Borduria,2022,Out,10,10,500"
        "|Syldavia,2022,Out,10,8,40|The Balkans,2022,In,10,-,540"
    )
    totals = reading.series.set_index(["place", "date"])["cases"]
    assert (totals["Borduria", "2022-03-12"], totals["Syldavia", "2022-02-26"]) == (500, 40)
    assert reading.counts[["days", "value"]].values.tolist() == [[70, 500], [56, 40]]


def test_totals_of_the_year_so_far_do_not_fall_at_new_year(read, counts):
    weeks = [(2021, 51, 900), (2021, 52, 950), (2022, 1, 30), (2022, 2, 70)]
    rows = (f"Borduria,{year},Out,{week},{week},{total}" for year, week, total in weeks)
    found = counts(read("|".join([f"{PLISA},Total of Dengue Cases (b)", *rows])))
    assert list(found["Borduria"].values()) == [900, 50, 30, 40]


def test_the_diseases_of_an_snvs_file_are_never_added_up(read):
    rows = "|Sur,7,Luna,2021,10,Dengue,4|Sur,7,Luna,2021,10,Zika,1|Sur,7,Luna,2021,11,Dengue,2"
    with pytest.raises(InputError, match="evento_nombre"):
        read(f"{SNVS},cantidad_casos{rows}")


def test_the_causes_of_emergency_visits_are_never_added_up(read):
    with pytest.raises(InputError, match="IdCausa"):
        read(EXPORTS["deis: kinds of facility add up"][0])


def test_the_users_choice_of_rows_overrides_the_profiles(read, counts):
    reading = read(EXPORTS["mexico: code 2 is confirmed"][0], where={"ESTATUS_CASO": ["1", "2"]})
    assert counts(reading) == {"28": {"2024-04-03": 1, "2024-04-04": 3}}


def test_with_no_profile_no_code_is_advised(read):
    content = "ID_REGISTRO,EDAD_ANOS,SEXO,FECHA_DIAGNOSTICO,DIAGNOSTICO"
    content += "".join(f"|7{n},2{n},1,2025-03-03,{code}" for n, code in enumerate("31331"))
    with pytest.raises(InputError, match=r"'3' \(3\), '1' \(2\).*\"DIAGNOSTICO\": \"VALUE\""):
        read(content)


def test_a_table_that_is_forced_to_be_a_list_names_the_columns_that_may_be_counts(read):
    rows = (f"Borduria,2021,{week}," for week in range(1, 9))
    findings = read("|".join(["Country,Year,Week,ALL_INF", *rows]), line_list=True).findings
    assert "ALL_INF" in findings.set_index("key").loc["warning.line_list.numbers", "message"]


def test_a_new_source_is_one_data_file(read, counts, tmp_path, monkeypatch, root):
    guide = (root / "docs" / "guides" / "adding-a-source.md").read_text("utf-8")
    content, profile = (guide.split(f"```{kind}\n")[1].split("```")[0] for kind in ("csv", "yaml"))
    with pytest.raises(InputError):
        read(content.encode())
    (tmp_path / "borduria-ward.yaml").write_text(profile, "utf-8")
    monkeypatch.setattr(catalogue, "FOLDER", tmp_path)
    assert counts(read(content.encode())) == {"Szohod": {"2024-03-03": 7, "2024-03-10": 9}}


def test_a_mistyped_key_in_a_profile_is_named(tmp_path):
    (tmp_path / "slip.yaml").write_text("exports: [{headers: [a], week: iso}]")
    with pytest.raises(InputError, match=r"slip\.yaml.*week"):
        catalogue.exports(tmp_path)


def test_each_shipped_export_is_known_by_its_own_headers():
    for export in catalogue.exports(catalogue.FOLDER):
        Publisher(**export.conventions)
        assert export.title or catalogue.find_export(export.headers) is export


# The only options are choices between diseases or causes, which no reader can make for its user.
CHOICES = {
    "snvs-dengue-zika-2018.xlsx": {"evento_nombre": "Dengue"},
    "snvs-respiratory-2018.csv.gz": {"evento_nombre": "Neumonía"},
    "deis-emergency-visits.csv": {"IdCausa": "12"},
    "erviss-severity.csv.gz": {"pathogen": "Influenza"},
}


@pytest.mark.parametrize("row", range(14))
def test_the_ministries_files_give_the_values_that_were_computed_apart(publishers, row):
    folder = publishers / "ministries"
    with (folder / "right-values.tsv").open(encoding="utf-8") as stream:
        right = list(csv.DictReader(stream, delimiter="\t"))[row]
    where = CHOICES.get(right["file"])
    reading = api.read(folder / right["file"], place=right["place"] or (), where=where)
    if "so far" in right["quantity"]:
        found = reading.series.set_index("date")["cases"]
    else:
        quantity = "admissions" if "admissions" in right["quantity"] else "cases"
        found = reading.counts[reading.counts["quantity"] == quantity].set_index("date")["value"]
    assert found[right["date"]] == float(right["right_value"])
