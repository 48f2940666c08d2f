"""Every person in these lists is made up. The headers are those of the ministries' files."""

import csv
import datetime as dt
import gzip
import io
import json
import zipfile
from collections import Counter
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from episur.core.errors import InputError
from episur.ingest import limits
from episur.ingest.findings import Findings
from episur.ingest.line_lists import streaming
from episur.ingest.line_lists.counting import count_line_list
from episur.ingest.options import ReadOptions
from episur.ingest.plan import Plan, load_plan
from episur.ingest.profiles.recognition import plan_for
from episur.ingest.read.files import DataFile


class Counted:
    def __init__(self, path, wanted, options):
        findings = Findings()
        file = DataFile(path, ReadOptions(**options))
        plan = plan_for(file) or Plan()
        lists = count_line_list(file.under(plan.under(file.options)), plan, findings, wanted)
        self.result = next(iter(lists), None)
        self.findings = findings.table()

    def by(self, *keys, quantity="cases"):
        """The totals by `keys`, with days as month-day."""
        table = self.result.table.query("quantity == @quantity")
        days = {k: [f"{dt.date.fromordinal(d):%m-%d}" for d in table[k]] for k in ("day", "known")}
        return table.assign(**days).groupby(list(keys))["value"].sum().to_dict()

    def warning(self, name):
        (values,) = self.findings.query(f"key == 'warning.line_list.{name}'")["values"]
        return json.loads(values)

    @property
    def warnings(self):
        keys = self.findings.query("severity == 'warning'")["key"]
        return {key.rsplit(".", 1)[1] for key in keys}


@pytest.fixture
def count(save):
    def count(content, *wanted, name="drop.csv", **options):
        return Counted(save(content, name), wanted, options)

    return count


@pytest.mark.parametrize(
    "content",
    [
        "ID,Date of sample tested,District|1,23-May-14,N|2,23-May-14,N|3,25-May-14,N",
        "Date of onset|2014-05-23|2014-05-23|2014-05-25",
        "fecha;provincia|23/05/2014;Salta|23/05/2014;Salta|25/05/2014;Salta",
        "caso,fecha,edad,sexo|1,2014-05-23,30,F|2,2014-05-23,41,M|3,2014-05-25,2,M",
        "caso,fecha,edad,sexo|71,2014-05-23,30,F|12,2014-05-23,41,M|35,2014-05-25,2,M",
        "Nº de caso,fecha|71,2014-05-23|12,2014-05-23|35,2014-05-25",
        "Case,Dates,Dates|id,onset,birth|1,2014-05-23,|2,2014-05-23,|3,2014-05-25,",
        "id,onset,age,weight,death|7,2014-05-23,30,71,0|9,2014-05-23,4,18,1|3,2014-05-25,9,30,0",
        "Listado|Al 1 de junio||dni,fis|1,2014-05-23 10:31|2,2014-05-23 23:59|3,2014-05-25 00:00",
        "id,fecha|1,41782|,|2,41782|id,fecha|3,41784",
        '[{"id": 1, "onset": "2014-05-23"}, {"id": 2, "onset": "2014-05-23"},'
        '{"id": 3, "onset": "2014-05-25"}]',
    ],
)
def test_a_list_of_cases_is_recognised_and_its_rows_are_counted(count, content):
    counted = count(content)
    assert counted.by("day") == {"05-23": 2, "05-25": 1}
    assert counted.warnings <= {"numbers"}


@pytest.mark.parametrize(
    "content",
    [
        "date,sex,age,cases|2020-03-01,F,30,1|2020-03-01,M,30,1",
        "id,date,sex,age,deaths|1,2020-03-01,F,30,1|2,2020-03-01,M,30,0",
        "_id,date of report,sex,Malades|1,2020-03-01,F,3|2,2020-03-01,M,1",
        "onset date,report date,Fälle|2020-03-01,2020-03-02,1|2020-03-01,2020-03-03,1",
        "UUID,fecha,edad,sexo,dengue_total|a,2020-03-01,3,F,1|b,2020-03-01,4,F,1",
        "fecha,hospital,dirección,casos nuevos|2020-03-01,A,Calle 1,3|2020-03-01,B,Calle 2,1",
        "full_name,start_date,end_date,Dengue,UUID|PERU,2020-03-01,2020-03-07,0,a",
        "date,case|2020-03-01,1|2020-03-02,2|2020-03-03,3",
        "date,sex,cases|2020-03-01,F,|2020-03-01,M,N/A",
        "Casos por edad|edad,2020-03-01,2020-03-02|0-4,1,2|5-9,1,2",
        "año,semana,sexo,Dengue|2023,1,F,1|2023,1,M,1",
    ],
)
def test_a_table_of_counts_is_never_taken_for_a_list(count, content):
    assert count(content).result is None


def test_the_user_can_say_whether_a_file_is_a_list(count):
    content = "date,weight|2020-03-01,70|2020-03-02,81"
    assert count(content, line_list=True).by("day") == {"03-01": 1, "03-02": 1}
    assert count("id,date|1,2020-03-01", line_list=False).result is None


DATES = (
    "id,date of birth,onset date,sample date,report date,admission date,date of death,origin"
    "|1,1950-01-20,2023-03-01,2023-03-02,2023-03-04,2023-03-03,2023-03-20,Imported"
    "|2,1961-01-20,2023-03-01,2023-03-02,2023-03-04,,,Local"
    "|3,1972-01-20,2023-03-01,2023-03-05,2023-03-06,2023-03-03,,Not imported"
    "|4,1983-01-20,2023-03-02,2023-03-02,2023-03-02,,,"
)


def test_two_dates_give_a_triangle_and_other_dates_give_their_quantities(count):
    counted = count(DATES)
    triangle = {("03-01", "03-04"): 2, ("03-01", "03-06"): 1, ("03-02", "03-02"): 1}
    assert counted.by("day", "known") == triangle
    assert counted.by("day", quantity="deaths") == {"03-20": 1}
    assert counted.by("day", quantity="admissions") == {"03-03": 2}
    assert counted.by("day", quantity="imported") == {"03-01": 1}
    assert (counted.result.dated_by, counted.warnings) == ("onset", set())
    assert dt.date.fromordinal(counted.result.last_day) == dt.date(2023, 3, 6)


def test_the_user_can_choose_the_date(count):
    counted = count(DATES, columns={"date": "report date"})
    assert counted.by("day", "known") == {(d, d): n for d, n in counted.by("day").items()}
    assert counted.by("day") == {"03-02": 1, "03-04": 2, "03-06": 1}
    assert not counted.result.has_report_dates


def test_a_date_that_many_rows_lack_gives_way_to_the_next(count):
    counted = count("id,onset,report|1,2023-03-01,2023-03-04|2,,2023-03-04|3,,2023-03-05")
    assert counted.by("day") == {"03-04": 2, "03-05": 1}
    assert counted.warning("later_date")["share"] == pytest.approx(2 / 3)


def test_rows_with_no_date_or_an_impossible_one_are_counted_in_warnings(count):
    onsets = ["2023-03-01"] * 20 + [
        "",
        "N/A",
        "2023-02-30",
        "1961-05-05",
        "2203-03-01",
        "2022-03-09",
    ]
    rows = [f"{i},{onset},2023-03-04" for i, onset in enumerate(onsets)]
    counted = count(
        "|".join(["id,onset,report", *rows, "98,2023-03-01,", "99,2023-03-03,2023-03-02"])
    )
    assert counted.by("day", "known") == {
        ("03-01", "03-04"): 20,
        ("03-01", "03-01"): 1,
        ("03-03", "03-03"): 1,
    }
    names = ("undated", "impossible", "unreported", "reported_early")
    assert [counted.warning(name)["count"] for name in names] == [2, 4, 1, 1]


def test_a_row_with_no_date_at_all_is_counted_in_the_warning(count):
    assert count("id,onset,region|1,2023-03-01,A|2,,A|3,,B").warning("undated")["count"] == 2


def test_a_death_with_no_date_is_pointed_out(count):
    counted = count(listing("outcome,date of death", "Death,2023-03-09", "Death,", "Recovered,"))
    assert (counted.warning("undated")["count"], counted.warning("undated")["total"]) == (1, 2)


def test_iso_weeks_under_a_header_of_dates_are_weeks(count):
    counted = count("id,date|1,2020-W11|2,2020-W11|3,2020-W13")
    assert (counted.by("day"), counted.result.days) == ({"03-15": 2, "03-29": 1}, 7)


def test_the_order_of_day_and_month_is_settled_from_all_columns_or_asked(count):
    assert count("id,onset,report|1,03/04/2023,13/04/2023").by("day") == {"04-03": 1}
    with pytest.raises(InputError, match="day first or month first"):
        count("id,onset|1,03/04/2023")
    assert count("id,onset|1,03/04/2023", date_order="month-first").by("day") == {"03-04": 1}
    with pytest.raises(InputError, match="one way"):
        count("id,onset|1,13/04/2023|2,14/04/2023|3,04/15/2023|4,04/16/2023")


def listing(header, *values):
    return f"id,onset,{header}|" + "|".join(f"{i},2023-03-01,{v}" for i, v in enumerate(values))


@pytest.mark.parametrize(
    "content",
    [
        listing("Clasificación final", "Confirmado", "CONFIRMADO", "Descartado", "No confirmado"),
        listing("status", "confirmed", "Lab confirmed", "suspected", "probable"),
        listing("any header", "Caso confirmado", "Caso confirmado", "Caso sospechoso", ""),
        listing("resultado", "Positivo", "Detectable", "Negativo", "No detectable"),
        listing("confirmed", "1", "1", "0", "0").replace("id,", "patient id,"),
    ],
)
def test_only_confirmed_cases_are_counted_and_a_warning_says_so(count, content):
    counted = count(content)
    assert (counted.by("day"), counted.warnings) == ({"03-01": 2}, {"classification"})


def test_a_discarded_case_far_down_the_list_is_noticed(count):
    assert count(listing("status", *[""] * 150, "confirmed", "discarded")).by("day") == {"03-01": 1}


@pytest.mark.parametrize(
    "content",
    [
        listing("status", "alive", "dead"),
        listing("HIV", "positive", "negative"),
        listing("evento", "Dengue", "Dengue grave"),
    ],
)
def test_other_categories_filter_nothing(count, content):
    assert count(content).by("day") == {"03-01": 2}


@pytest.mark.parametrize(
    ("header", "values", "cause"),
    [
        ("evento", ("Dengue", "DENGUE", "Zika"), "several diseases"),
        ("any header", ("Dengue", "Dengue", "Chikungunya"), "several diseases"),
        ("CLASSI_FIN", ("1", "01", "2"), "not every row may be a case"),
        ("status", ("Suspected", "Suspected", "Discarded"), "not every row may be a case"),
    ],
)
def test_a_mixed_list_is_refused_until_the_user_chooses(count, header, values, cause):
    content = listing(header, *values)
    with pytest.raises(InputError, match=f"{cause}.*'{values[2]}' \\(1\\).*where"):
        count(content)
    assert count(content, where={header: values[0]}).by("day") == {"03-01": 2}
    assert count(content, where={header: values[1:]}).by("day") == {"03-01": 3}
    assert count(content, where={header: "*"}).by("day") == {"03-01": 3}
    assert "absent" in count(content, where={header: (values[0], "Typo")}).warnings
    with pytest.raises(InputError, match="in no row"):
        count(content, where={header: "Typo"})


def test_choosing_a_disease_does_not_let_discarded_cases_in(count):
    content = listing(
        "evento,clasificacion", "Dengue,Confirmado", "Dengue,Descartado", "Zika,Confirmado"
    )
    assert count(content, where={"evento": "dengue"}).by("day") == {"03-01": 1}


PLACES = listing(
    "provincia de residencia,departamento de residencia,provincia de carga",
    *(
        "Córdoba,Capital,X",
        "CORDOBA,Colón,X",
        "Córdoba,Colón,X",
        "Salta,Capital,X",
        "Salta,Orán,X",
        ",,X",
    ),
)


def test_cases_are_counted_by_the_widest_place_of_residence_or_the_one_asked_for(count):
    province, department = "provincia de residencia", "departamento de residencia"
    assert count(PLACES).by(province) == {"Córdoba": 3, "Salta": 2, "Unknown": 1}
    assert count(PLACES, "colon").by(province, department) == {("Córdoba", "Colón"): 2}
    assert len(count(PLACES, "Capital").by(province, department)) == 2


def test_a_repeated_case_is_pointed_out(count):
    counted = count("id,onset|A1,2023-03-01|A1,2023-03-01|A1,2023-09-01|,2023-03-01|,2023-03-01")
    assert counted.warning("repeated")["count"] == 1


MINISTRIES = {
    "argentina": (
        "id_evento_caso,sexo,edad,residencia_pais_nombre,residencia_provincia_nombre,"
        "residencia_departamento_nombre,carga_provincia_nombre,fecha_inicio_sintomas,"
        "fecha_apertura,sepi_apertura,fecha_internacion,fallecido,fecha_fallecimiento,"
        "clasificacion,clasificacion_resumen,fecha_diagnostico,ultima_actualizacion"
        "|1,F,50,Argentina,A,a,Z,2021-03-01,2021-03-02,9,2021-03-05,SI,2021-03-09,x,"
        "Confirmado,2021-03-04,2022-06-04"
        "|2,M,20,Argentina,B,b,Z,2021-03-01,2021-03-02,9,,NO,,y,"
        "Confirmado,2021-03-04,2022-06-04"
        "|3,M,80,Argentina,B,b,Z,2021-03-01,2021-03-02,9,,SI,2021-03-09,z,"
        "Descartado,2021-03-04,2022-06-04"
    ),
    "colombia": (
        "fecha reporte web,ID de caso,Fecha de notificación,Nombre departamento,"
        "Código DIVIPOLA municipio,Nombre municipio,Edad,Sexo,Tipo de contagio,Estado,"
        "Nombre del país,Recuperado,Fecha de inicio de síntomas,Fecha de muerte,"
        "Fecha de recuperación"
        "|4/3/2021 0:00:00,1,2/3/2021 0:00:00,A,1,a,50,F,Importado,Fallecido,ITALIA,Fallecido,"
        "1/3/2021 0:00:00,9/3/2021 0:00:00,"
        "|4/3/2021 0:00:00,2,2/3/2021 0:00:00,B,2,b,20,M,Comunitaria,N/A,,N/A,"
        "1/3/2021 0:00:00,9/3/2021 0:00:00,"
    ),
    "mexico": (
        "FECHA_ACTUALIZACION,ID_REGISTRO,ORIGEN,ENTIDAD_UM,SEXO,ENTIDAD_RES,MUNICIPIO_RES,"
        "TIPO_PACIENTE,FECHA_INGRESO,FECHA_SINTOMAS,FECHA_DEF,EDAD,"
        "RESULTADO_LAB,CLASIFICACION_FINAL"
        "|2022-01-01,z1,1,09,1,A,001,2,2021-03-04,2021-03-01,2021-03-09,50,1,3"
        "|2022-01-01,z2,2,09,2,B,001,1,2021-03-04,2021-03-01,9999-99-99,20,97,1"
        "|2022-01-01,z3,2,09,2,B,001,2,2021-03-04,2021-03-01,2021-03-09,80,2,7"
    ),
    "brazil, dengue": (
        "ID_AGRAVO,DT_NOTIFIC,SEM_NOT,SG_UF_NOT,DT_SIN_PRI,NU_IDADE_N,SG_UF,ID_MN_RESI,DT_INVEST,"
        "SOROTIPO,CLASSI_FIN,EVOLUCAO,DT_OBITO,DT_ENCERRA,DT_DIGITA"
        "|A90,2021-03-02,202109,Z,2021-03-01,4050,A,1,2021-03-20,1,12,2,2021-03-09,2021-04-20,2021-03-04"
        "|A90,2021-03-02,202109,Z,2021-03-01,4020,B,2,2021-03-20,,,3,2021-03-09,,2021-03-04"
        "|A90,2021-03-02,202109,Z,2021-03-01,4080,B,2,2021-03-20,,5,1,,2021-04-20,2021-03-04"
    ),
    "brazil, respiratory": (
        "DT_NOTIFIC;DT_SIN_PRI;SG_UF_NOT;DT_NASC;SG_UF;ID_MN_RESI;CLASSI_FIN;EVOLUCAO;"
        "DT_EVOLUCA;DT_DIGITA"
        "|02/03/2021;01/03/2021;Z;01/01/1971;A;a;5;2;09/03/2021;04/03/2021"
        "|02/03/2021;01/03/2021;Z;01/01/2001;B;b;5;1;09/03/2021;04/03/2021"
        "|02/03/2021;01/03/2021;Z;01/01/1941;B;b;1;2;09/03/2021;04/03/2021"
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", MINISTRIES)
def test_a_ministrys_list_gives_its_cases_by_residence_and_its_deaths(count, name):
    where = {"CLASSI_FIN": "5"} if "respiratory" in name else {}
    counted = count(MINISTRIES[name], where=where)
    (place,) = counted.result.place_headers
    assert counted.by(place, "day", "known") == {(p, "03-01", "03-04"): 1 for p in "AB"}
    assert counted.by(place, "day", quantity="deaths") == {("A", "03-09"): 1}
    assert name.startswith(counted.result.country)
    assert counted.warnings <= {"classification"}


def test_perus_lists_are_of_cases_of_deaths_and_by_week(count):
    start = "FECHA_CORTE;DEPARTAMENTO;PROVINCIA;SEXO;"
    cases = count(f"{start}METODODX;EDAD;FECHA_RESULTADO|20231231;LIMA;LIMA;F;PCR;30;20210301")
    assert cases.by("day") == {"03-01": 1}
    deaths = count(f"{start}EDAD_DECLARADA;FECHA_FALLECIMIENTO|20231231;LIMA;LIMA;F;80;20210309")
    assert (deaths.by("day"), deaths.by("day", quantity="deaths")) == ({}, {"03-09": 1})
    weekly = count(
        "departamento,enfermedad,ano,semana,diresa,ubigeo,edad,tipo_edad,sexo"
        "|PIURA,DENGUE GRAVE,2025,53,31,200101,30,A,F|PIURA,DENGUE,2026,1,31,200101,3,A,M"
    )
    assert (weekly.by("day"), weekly.result.days) == ({"01-03": 1, "01-10": 1}, 7)


def packed(content, how):
    if how != "zip":
        return gzip.compress(content) if how == "gzip" else content
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("casos.csv", content)
    return stream.getvalue()


@pytest.mark.parametrize("seed", range(12))
def test_any_list_gives_the_counts_of_its_rows_however_it_is_cut_into_blocks(
    count, monkeypatch, seed
):
    random = np.random.default_rng(seed)
    monkeypatch.setattr(streaming, "_BLOCK_CHARACTERS", int(random.integers(100, 3000)))
    remarks = ["", "fever, rash; cough", 'said "no"', "two\nlines"]
    stream, truth = io.StringIO(), Counter()
    writer = csv.writer(stream, delimiter=",;\t"[seed % 3], quoting=seed % 2)
    writer.writerow(["case id", "remarks", "region", "onset", "report", "classification"])
    for number in range(400):
        place = str(random.choice(["Ñuble", "Bogotá, D.C.", "01"]))
        onset = dt.date(2023, 3, 1) + dt.timedelta(int(random.integers(30)))
        report = onset + dt.timedelta(int(random.integers(5)))
        status = random.choice(["confirmed", "discarded"])
        remark = random.choice(remarks, p=[0.8, 0.12, 0.06, 0.02])
        writer.writerow([number, remark, place, f"{onset:%d/%m/%Y}", report, status])
        stream.write("\r\n" * (random.random() < 0.01))
        if status == "confirmed":
            truth[place, f"{onset:%m-%d}", f"{report:%m-%d}"] += 1
    content = stream.getvalue().encode(["utf-8-sig", "cp1252", "utf-16", "utf-8"][seed % 4])
    counted = count(packed(content, ["plain", "gzip", "zip"][seed // 4]))
    assert (counted.by("region", "day", "known"), counted.warnings) == (truth, {"classification"})


def test_a_list_may_be_larger_than_a_table_and_have_its_first_accent_late(count, monkeypatch):
    monkeypatch.setattr(limits, "TEXT_BYTES", 1000)
    rows = [
        "id,onset,region,remarks",
        *[f",2023-03-01,Maule,{'x' * 1000}"] * 1100,
        "1,2023-03-01,Ñuble,",
    ]
    assert count("\n".join(rows).encode("cp1252")).by("region") == {"Maule": 1100, "Ñuble": 1}


@pytest.mark.parametrize("limit", ["LIST_BYTES", "LIST_ROWS", "LIST_VALUES"])
def test_a_list_has_limits(count, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(InputError, match="past the limit of 2 "):
        count(DATES)


def test_a_column_may_have_more_values_than_two_bytes_can_number(count):
    content = listing("ward", *(f"W{number}" for number in range(33_000)))
    assert count(content, where={"ward": ("W1", "W32999")}).by("day") == {"03-01": 2}


def test_a_list_that_is_cut_short_is_refused(count):
    with pytest.raises(InputError, match=r"line 3.*middle of this row"):
        count(b"id,onset,region\n1,2023-03-01,Maule\n2,2023-03-0")


SECRETS = ("Quixote", "Dulcinea", "7654321", "1947", "Toboso")
PERSON = "7654321,Quixote,1947-09-29,Toboso 1605"
PEOPLE = "dni,apellido,fecha de nacimiento,domicilio,provincia,fecha de inicio,clasificacion" + (
    f"|{PERSON},Salta,2023-03-13,Confirmado" * 30
)
MISHAPS = {
    "none": (PEOPLE, {}),
    "a comma in a name": (
        f"{PEOPLE}|7654321,Quixote,Dulcinea,1947-09-29,Toboso,Salta,2023-03-13,",
        {},
    ),
    "a name for a date": (f"{PEOPLE}|{PERSON},Salta,Dulcinea,Confirmado", {}),
    "a birth for an onset": (f"{PEOPLE}|{PERSON},Salta,1947-09-29,Confirmado", {}),
    "a remark for a class": (f"{PEOPLE}|{PERSON},Salta,2023-03-13,hija de Dulcinea", {}),
    "a broken line": (f"{PEOPLE}|1,A|,,,,Dulcinea,Toboso,Quixote", {}),
    "an open quote": (f'{PEOPLE}|1,"Dulcinea,,,Salta,2023-03-13,|{PERSON},Salta,2023-03-13,', {}),
    "no header": (PEOPLE.split("|", 1)[1], {}),
    "no dates": (PEOPLE.replace("2023-03-13", "ayer"), {}),
    "ambiguous dates": (PEOPLE.replace("2023-03-13", "01/02/1947"), {}),
    "a filter on names": (PEOPLE, {"where": {"apellido": "Sancho"}}),
    "a filter on one person": (PEOPLE, {"where": {"dni": "7654321"}}),
    "names as places": (PEOPLE, {"columns": {"place": "apellido"}}),
    "names as counts": (PEOPLE, {"columns": {"cases": "apellido"}}),
    "a wrong separator": (PEOPLE, {"separator": ";"}),
}


@pytest.mark.parametrize("mishap", MISHAPS)
def test_nothing_personal_reaches_results_findings_errors_or_logs(read, capfd, caplog, mishap):
    content, options = MISHAPS[mishap]
    caplog.set_level("DEBUG")
    try:
        reading = read(content, **options)
        tables = (reading.series, reading.counts, reading.versions, reading.findings)
        said = "".join(map(pd.DataFrame.to_csv, tables))
        assert reading.counts.query("quantity == 'cases'")["value"].sum() == 30
    except InputError as error:
        said = f"{error} {error.__cause__}"
        assert mishap != "none"
    said += "".join(capfd.readouterr()) + caplog.text
    assert [secret for secret in SECRETS if secret in said] == []


MIXED = (
    "case id,full name,province,onset date,report date,outcome,date of outcome,origin,"
    "classification"
    "|1,Ana Alder,Salta,13/03/2024,15/03/2024,died,20/03/2024,local,Confirmed"
    "|2,Bo Birch,Salta,14/03/2024,15/03/2024,recovered,21/03/2024,imported,Confirmed"
    "|3,Cy Cedar,Jujuy,14/03/2024,16/03/2024,,,local,Confirmed"
    "|4,Di Damson,Salta,14/03/2024,16/03/2024,,,local,Discarded"
    "|5,Ed Elm,Salta,,16/03/2024,,,local,Confirmed"
    "|6,Flo Fir,Salta,30/02/2024,16/03/2024,,,local,Confirmed"
    "|7,Gil,Ginkgo,Salta,15/03/2024,16/03/2024,,,local,Confirmed"
    + "".join(f"|{n},Hal Hazel,Salta,15/03/2024,17/03/2024,,,local,Confirmed" for n in range(8, 12))
)


def test_each_row_of_a_list_is_counted_filtered_or_rejected_for_a_reason(count):
    counted = count(MIXED, "Salta")
    receipt = counted.result.receipt
    fates = {each.why.key.rsplit(".", 1)[1]: (each.fate, each.line) for each in receipt.left_out}
    assert fates == {
        "elsewhere": ("filtered", 4),
        "no_case": ("filtered", 5),
        "undated": ("rejected", 6),
        "impossible": ("rejected", 7),
        "overlong": ("rejected", 8),
    }
    assert (receipt.rows, receipt.counted, receipt.filtered, receipt.rejected) == (11, 6, 2, 3)
    assert counted.by("province") == {"Salta": 6}
    assert receipt.where == {"classification": ("Confirmed",)}
    uses = {each.header: each for each in receipt.columns}
    assert uses["full name"].why.key == "receipt.list.personal"
    assert (uses["onset date"].role, uses["province"].role) == ("date", "place")


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (MIXED, {}),
        (MIXED, {"where": {"classification": "*"}, "columns": {"date": "report date"}}),
        (MIXED, {"quantity": "deaths"}),
        ("case id,age,year,week|a,3,2024,9|b,4,2024,9|c,5,2024,11", {"weeks": "iso"}),
        (
            "ID_REGISTRO,ENTIDAD_RES,MUNICIPIO_RES,FECHA_SINTOMAS,FECHA_INGRESO,TIPO_PACIENTE,"
            "CLASIFICACION_FINAL|a,9,1,2021-01-02,2021-01-04,2,3|b,9,2,2021-01-02,2021-01-03,1,3"
            "|c,8,1,2021-01-03,2021-01-04,2,7|d,8,1,2021-01-03,2021-01-05,1,1",
            {"columns": {"place": "MUNICIPIO_RES"}},
        ),
    ],
)
def test_a_list_read_by_its_saved_plan_gives_what_was_guessed(count, save, content, options):
    guessed = count(content, **options).result
    plan = load_plan(save(guessed.plan.as_yaml().encode(), "plan.yaml"))
    file = DataFile(save(content), plan.under(ReadOptions()))
    (followed,) = count_line_list(file, plan, Findings())
    pd.testing.assert_frame_equal(followed.table, guessed.table)
    assert (followed.receipt, followed.dated_by) == (guessed.receipt, guessed.dated_by)


def test_a_saved_plan_is_followed_where_a_guess_would_differ(count, save):
    plan = count(MIXED).result.plan
    plan = replace(plan, columns={**plan.columns, "province": "ignored"})
    file = DataFile(save(MIXED), plan.under(ReadOptions()))
    assert count_line_list(file, plan, Findings())[0].place_headers == []
