"""`normtrace batch` on files as they are really saved."""

import csv
import io
import json
import os
import subprocess
import sys
import tracemalloc

import openpyxl
import pytest

from normtrace.batch.files import job

PLAIN = "id,city,T,alpha,altitude\n007,Київ,100,10,180\n008,Львів,50,42.5,0\n"
SEMICOLONS = PLAIN.replace(",", ";").replace(".", ",")
S_M = [1767, 655]  # 1.14 * 1550; 1310 * (60 - 42.5) / 35
HEADER, KYIV = ["city", "T", "alpha", "altitude"], ["Київ", 100, 10, 180]


@pytest.fixture
def snow(cli, tmp_path):
    """Runs the command on a text, on bytes, or on a workbook."""

    def run(content, *words):
        path = tmp_path / ("in.xlsx" if isinstance(content, openpyxl.Workbook) else "in.csv")
        if isinstance(content, openpyxl.Workbook):
            content.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return cli("batch", "dbn_loads.snow", path, "--want", "S_m", *words)

    return run


def book(*rows):
    made = openpyxl.Workbook()
    for row in rows:
        made.active.append(row)
    return made


def loads(ran):
    return [row["S_m"] for row in ran.json]


def test_json_is_a_list_of_rows(snow, tmp_path):
    assert snow(PLAIN, "-o", tmp_path / "out.json").status == 0
    first = {"id": "007", "city": "Київ", "T": 100, "alpha": 10, "altitude": 180, "S_m": 1767.0, "error": None}
    assert json.loads((tmp_path / "out.json").read_text("utf-8"))[0] == first


@pytest.mark.parametrize(
    "content",
    [
        *(SEMICOLONS.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "koi8-u")),
        PLAIN.replace(",", "\t").replace(".", ","),
        PLAIN.replace("42.5", '"42,5"'),
        PLAIN.replace(",", ", "),
        PLAIN.replace("\n", "\r"),
        "sep=;\n" + SEMICOLONS,
        'Снігове навантаження, "Склад" №1;;;;\n\n' + SEMICOLONS.replace("\n", "\r\n;;;;\r\n\r\n"),
        SEMICOLONS.replace("city;T;alpha", "CITY;t; Alpha "),
        SEMICOLONS.replace(";T;", ";Т;"),  # Cyrillic
        SEMICOLONS.replace("T;alpha;altitude", "T (years);alpha, град;altitude [м]"),
        PLAIN.replace("alpha", '"alpha, град"'),
        PLAIN.replace("alpha", "alpha, град"),
        SEMICOLONS.replace("altitude\n", "altitude\n;;років;град;м\n"),
        PLAIN.replace(",180", ",180 м"),
    ],
)
def test_files_as_they_are_saved(content, snow):
    ran = snow(content, "--json")
    assert (ran.status, loads(ran)) == (0, S_M)


@pytest.mark.parametrize(
    "content",
    [
        "altitude [км]\n1\n1000 m\n",
        "altitude, km\n1,0\n1\n",
        "altitude\nкм\n1\n1\n",
        book(["altitude (km)"], [1], ["1"]),
    ],
)
def test_a_header_s_unit_converts(content, snow):
    assert loads(snow(content, "city=Київ", "T=50", "alpha=0", "--json")) == [2635, 2635]  # 1550 * 1.7


def test_a_code_page_that_shows_late(snow):
    content = "note;city\n" + f"{'x' * 999};Kyiv\n" * 300 + "ґанок;Львів\n"
    ran = snow(content.encode("cp1251"), "T=50", "alpha=0", "altitude=0", "--json")
    assert ran.json[-1] == {"note": "ґанок", "city": "Львів", "S_m": 1310, "error": None} and "cp1251" in ran.err


def test_csv_comes_back_in_the_style_it_came_in(snow, tmp_path):
    snow(SEMICOLONS.replace(";180", ";1000").encode("cp1251"), "-o", tmp_path / "out.csv")
    lines = (tmp_path / "out.csv").read_bytes().decode().splitlines()
    assert lines[:2] == ["\ufeffid;city;T;alpha;altitude;S_m;error", "007;Київ;100;10;1000;3003,9;"]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("9,Київ,0,10,180", "out of range"),
        ("9,Київ,50,,180", "missing input"),
        ("9,Київ,50,NaN,180", "not a number"),
        ("9,Київ,50,10,5,180", "decimal comma"),
        ("9,Київ,50,10,5,", "decimal comma"),
        ("9,Київ,50,10", "4 cells"),
    ],
)
def test_a_bad_row_spoils_no_other(line, words, snow):
    ran = snow(f"{PLAIN}\n{line}\n", "--json")
    assert (ran.status, loads(ran)) == (1, [*S_M, None])
    assert words in ran.json[2]["error"] and "Refused, line 5" in ran.err


@pytest.mark.parametrize(
    ("content", "words", "code", "told"),
    [
        *((PLAIN.replace("id", slip), [], "unknown_name", "give C_e") for slip in ("Ce", "C e", "C-e [-]")),
        (PLAIN.replace("id", "hot_shpo"), [], "unknown_name", "give hot_shop"),
        (PLAIN.replace("altitude", "altitude km"), [], "unknown_name", "give altitude"),
        (PLAIN.replace("id", "S0"), [], "unknown_name", "give S_0"),
        (PLAIN.replace("id", "c"), [], "ambiguous", "give C"),
        (PLAIN.replace("id", "mu"), ["--want", "mu"], "ambiguous", "give mu"),
        ("city,T,alpha,altitude,mu,error\nКиїв,50,0,0,1,\n", [], "ambiguous", "give mu"),
        (PLAIN.replace("id", "alpha [deg]"), [], "ambiguous", "twice"),
        (PLAIN, ["T=50"], "ambiguous", "twice"),
        (PLAIN, ["C_e=9"], "out_of_range", "C_e"),
        (PLAIN.replace("alpha", "alpha [%]"), [], "bad_unit", "alpha [%]"),
        (PLAIN.replace("altitude", "altitude [ft]"), [], "bad_unit", "'ft'"),
        (PLAIN, ["--keep", "idd"], "unknown_name", "Did you mean id"),
        (PLAIN, ["--encoding", "latin99"], "bad_value", "latin99"),
        ("x,y\n1,2\n", [], "unknown_name", "no header"),
        ("", [], "bad_value", "empty"),
        (PLAIN + '9,"Київ,50,10,180\n', [], "bad_value", "line 4"),
        (PLAIN + "9,Ки\0їв,50,10,180\n", [], "bad_value", "NUL"),
        (b"PK\x03\x04broken", [], "bad_value", "damaged"),
        (b"\xd0\xcf\x11\xe0old", [], "bad_value", ".xls"),
    ],
)
def test_a_refused_file_leaves_the_output_as_it_was(content, words, code, told, snow, tmp_path, monkeypatch):
    monkeypatch.setattr(job, "PORTION_ROWS", 1)
    (tmp_path / "out.csv").write_text("earlier")
    ran = snow(content, *words, "-o", tmp_path / "out.csv", "--json")
    assert (ran.status, ran.json["error"]["code"]) == (2, code) and told in ran.json["error"]["message"]
    assert (tmp_path / "out.csv").read_text() == "earlier" and sorted(os.listdir(tmp_path)) == ["in.csv", "out.csv"]


def test_a_header_that_fits_two_names_but_for_its_case(cli, scratch_pack, tmp_path):
    rules = scratch_pack({"r_b": {"input": {}}, "R_b": {"input": {}}, "y": {"expr": "r_b + R_b"}})
    (tmp_path / "in.csv").write_text("R_B\n1\n")
    assert "r_b, R_b" in cli("batch", "t.m", tmp_path / "in.csv", "--rules", rules).err


def test_columns_are_named_or_passed_over_on_request(snow):
    content = "Місто;Висота, км;Ce;T\nКиїв;1;x;y\n"
    words = ["--column", "Місто=city", "--column", "Висота, км=altitude", "--keep", "Ce", "--keep", "T"]
    assert loads(snow(content, *words, "T=50", "alpha=0", "--json")) == [2635]


def test_a_column_gives_a_computed_node(snow):
    ran = snow("s_0 [kPa];mu\n1,4;0,5\n", "T=50", "altitude=0", "--json")
    assert loads(ran) == [700] and "Given instead of computed: S_0; mu" in ran.err


def test_an_earlier_result_is_neither_read_nor_mistaken_for_the_new(snow):
    ran = snow("city,T,alpha,altitude,S_m,error,n,n,\nКиїв,100,10,180,5,stale,a,b,c\n", "--json")
    added = {"S_m_old": "5", "error_old": "stale", "n": "a", "n_2": "b", "column_9": "c", "S_m": 1767, "error": None}
    assert ran.json == [dict(zip(HEADER, KYIV, strict=True)) | added] and "S_m → S_m_old" in ran.err


@pytest.mark.parametrize("name", ["in.csv", "link.csv", "out.txt", "nowhere/out.csv"])
def test_outputs_that_are_refused(name, snow, tmp_path):
    (tmp_path / "link.csv").symlink_to(tmp_path / "in.csv")
    ran = snow(PLAIN, "-o", tmp_path / name)
    assert ran.status == 2 and "bad_value" in ran.err and (tmp_path / "in.csv").read_text("utf-8") == PLAIN


def test_a_workbook_given_up_midway_leaves_no_file_and_no_traceback(tmp_path):
    command = [sys.executable, "-m", "normtrace", "batch", "dbn_loads.snow", "-", "-o", tmp_path / "out.xlsx"]
    ran = subprocess.run(command, input=b'T\n5\n"6', capture_output=True)
    assert (ran.returncode, ran.stderr.count(b"\n"), os.listdir(tmp_path)) == (2, 1, [])


def test_formula_like_text_stays_text(snow, tmp_path):
    notes = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "#N/A", "-5", "-"]
    content = "=note,T\n" + "".join(f"{note},50\n" for note in notes)
    for name in ("out.csv", "out.xlsx"):
        snow(content, "city=Київ", "alpha=0", "altitude=0", "-o", tmp_path / name)
    firsts = [row[0] for row in csv.reader(io.StringIO((tmp_path / "out.csv").read_text("utf-8")))]
    assert firsts == ["'=note", "'=1+1", "'+A1", "'-2+3", "'@SUM(A1)", "#N/A", "-5", "-"]
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [(text, "s") for text in ["=note", *notes]]
    assert [cell.value for cell in sheet[2]] == ["=1+1", 50, 1550, None]


def test_a_workbook_with_a_title_merged_cells_and_a_percentage(snow):
    made = book(["Сніг"], [], [*HEADER, "C_e"], [*KYIV, 0.5], [None, 50, "42,5", 0], [], [*KYIV, "=1/2"])
    made.active.merge_cells("A4:A5")
    made.active.merge_cells("E4:E5")
    made.active["E4"].number_format = "0%"
    made.create_sheet("notes", 0).append(["T"])
    ran = snow(made, "--json")
    assert loads(ran) == [883.5, 387.5, None] and "formula but not its value" in ran.json[2]["error"]


def test_two_sheets_with_inputs(snow):
    made = book(HEADER, KYIV)
    made.copy_worksheet(made.active)["B2"] = 50
    assert "--sheet" in snow(made).err
    assert loads(snow(made, "--sheet", "Sheet Copy", "--json")) == [1550]


def test_warnings_and_defaults_are_told(snow):
    ran = snow(PLAIN.replace("42.5", "25").replace("id", "roof type"), "--warnings", "--json")
    assert ["uneven_snow" in (row["warnings"] or "") for row in ran.json] == [False, True]
    for words in ("Warning uneven_snow (line 3)", "C_e (every answered row)", "roof type → roof?"):
        assert words in ran.err


def test_a_failed_check_is_status_1_even_if_it_is_not_wanted(cli, scratch_pack, tmp_path):
    y = {"cases": [{"when": "fits", "expr": 1}, {"expr": 2}]}
    rules = scratch_pack({"a": {"input": {}}, "fits": {"check": "a <= 1"}, "y": y})
    for content, status in (("a\n1\n", 0), ("a\n1\n2\n", 1)):
        (tmp_path / "in.csv").write_text(content)
        ran = cli("batch", "t.m", tmp_path / "in.csv", "--rules", rules)
        assert (ran.status, "Check failed: fits (line 3)" in ran.err) == (status, bool(status))


def test_a_progress_bar_shows_only_on_a_terminal(snow, monkeypatch):
    assert "100%" not in snow(PLAIN).err
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "100%" in snow(PLAIN).err


def test_csv_streams_in_constant_memory(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(job, "PORTION_ROWS", 500)
    peaks = []
    for count in (10, 3_000, 15_000):  # the first loads the rules
        lines = (f"{number:0100},Київ,100,10,{number / 100}\n" for number in range(count))
        (tmp_path / "in.csv").write_text("id,city,T,alpha,altitude\n" + "".join(lines), "utf-8")
        tracemalloc.start()
        ran = cli("batch", "dbn_loads.snow", tmp_path / "in.csv", "--want", "S_m", "-o", tmp_path / "out.csv")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        assert f"Rows: {count}; refused: 0" in ran.err
    assert peaks[2] < 1.3 * peaks[1]
