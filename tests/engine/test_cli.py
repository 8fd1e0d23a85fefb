import json
import os
import subprocess
import sys

import pytest

from normtrace.typed.figures import expression, figure, ratio
from places import GUIDE, KYIV

SNOW = ["calc", "dbn_loads.snow", *(f"{name}={value}" for name, value in KYIV.items())]


def test_the_answer_leads_and_each_step_cites_its_clause(cli):
    ran = cli(*SNOW)
    assert ran.status == 0 and ran.out.startswith("S_m = 1767 Pa")
    assert "S_m = gamma_fm · S_0 · C = 1.14 · 1550 Pa · 1 = 1767 Pa" in ran.out
    assert "clause 8.2, formula (8.1)" in ran.out


def test_the_language_follows_the_locale(cli, monkeypatch):
    monkeypatch.setenv("LC_ALL", "uk_UA.UTF-8")
    assert "S_e = 759,5 Па" in cli(*SNOW).out
    assert "S_e = 759.5 Pa" in cli(*SNOW, "--lang", "en").out


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "cp1252", "ascii"])
def test_a_windows_code_page(encoding):
    def run(*more):
        command = [sys.executable, "-m", "normtrace", *SNOW, "--lang", "uk", *more]
        return subprocess.run(
            command, env=os.environ | {"PYTHONIOENCODING": encoding}, capture_output=True, check=True
        ).stdout

    assert b"1767" in run() and b"?" not in run() and b"\x1b" not in run()
    assert json.loads(run("--json"))["given"]["city"] == "Київ"


def test_a_failed_check_is_status_1(cli):
    ran = cli("calc", "guide.purlin", "M=23.0001", "W=100", "--want", "strength", "--rules", GUIDE)
    assert ran.status == 1 and ran.out.startswith("FAILS") and "1.001" in ran.out


@pytest.mark.parametrize(
    ("words", "code", "mentions"),
    [
        (["calc", "dbn_loads.snoww"], "unknown_name", "dbn_loads.snow"),
        (["calc", "dbn_loads.snow", "T=100", "T=50"], "ambiguous", "twice"),
        (["calc", "dbn_loads.snow", "S_0=1,5", "кПа"], "bad_value", "quotes"),
        (["calc", "dbn_loads.snow", "--wnat", "S_m"], "bad_value", "--want"),
        (["calc", "absent.yaml"], "bad_value", "check the path"),
        (["calc", "dbn_loads.snow", "--rules", "absent"], "rule_error", "rules/"),
        (["clac"], "unknown_name", "calc"),
        (["list", "dbn_load"], "unknown_name", "dbn_loads"),
        (["show", "zzzzzz"], "unknown_name", "zzzzzz"),
    ],
)
def test_a_refusal_is_json_and_status_2(cli, words, code, mentions):
    ran = cli(*words, "--json")
    assert (ran.status, ran.json["error"]["code"]) == (2, code)
    assert mentions in ran.json["error"]["message"]


def test_a_text_cannot_drive_the_terminal(cli):
    assert "a [2Jb" in cli("calc", "guide.inputs", "label=a\x1b[2Jb", "--want", "label", "--rules", GUIDE).out


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("dbn_loads.snow", "altitude"),
        ("dbn_loads", "dbn_loads.table_8_1"),
        ("dbn_loads.snow.C_alt", "formula (8.5)"),
        ("dbn_loads.snow.site.S_0", "dbn_loads.site.S_0"),
        ("dbn_loads.table_8_1", "1.14"),
        ("8.10", "dbn_loads.snow.C_alt"),
        ("ожеледі", "dbn_loads.ice"),
        ("Snow load", "dbn_loads.snow"),
    ],
)
def test_show(cli, query, found):
    assert found in cli("show", query).out


def test_clause_8_10_is_not_8_1(cli):
    ids = [match["id"] for match in cli("show", "8.1", "--pack", "dbn_loads", "--json").json["matches"]]
    assert "dbn_loads.table_8_1" in ids and "dbn_loads.snow.C_alt" not in ids


def test_every_listed_calculation_has_a_template_that_reads_as_a_case(cli, tmp_path):
    calculations = [entry["id"] for pack in cli("list", "--json").json["packs"] for entry in pack["calculations"]]
    assert "dbn_loads.snow" in calculations
    for calc in calculations:
        (tmp_path / "case.yaml").write_text(cli("template", calc, "--lang", "uk").out, encoding="utf-8")
        answer = cli("calc", tmp_path / "case.yaml", "--json").json
        assert "results" in answer or answer["error"]["code"] in ("missing_input", "out_of_range"), calc


def test_a_filled_template_gives_the_answer(cli, tmp_path):
    text = cli("template", "dbn_loads.snow").out
    for name, value in KYIV.items():
        text = text.replace(f"\n  {name}:\n", f"\n  {name}: {value}\n")
    (tmp_path / "case.yaml").write_text(text, encoding="utf-8")
    assert cli("calc", tmp_path / "case.yaml").out.startswith("S_m = 1767 Pa")


@pytest.mark.parametrize(
    ("expectation", "status"),
    [
        ("expect: {M: 9 kN*m}", 0),
        ("expect: {M: 9.02}", 1),
        ("expect: {M: 9.02}, tolerance: 0.5%", 0),
        ("expect: {M: 9 kN}", 1),
        ("expect: {M: true}", 1),
        ("expect: {M: null}", 1),
        ("expect: {M: 9}, warns: [superseded]", 1),
        ("want: [M], refused: out_of_range", 1),
        ("refused: out_of_range", 1),
        ("refused: missing_input, mentions: W", 0),
        ("refused: missing_input, mentions: nothing", 1),
        ("want: [M]", 2),
    ],
)
def test_the_test_command_can_fail(cli, tmp_path, expectation, status):
    case = f"{{name: x, calc: guide.purlin, date: 2025-01-01, given: {{span: 6, q: 2}}, {expectation}}}"
    (tmp_path / "cases.yaml").write_text(f"cases: [{case}]")
    assert cli("test", tmp_path, "--rules", GUIDE).status == status


def test_figures():
    values = (1767.0, 759.5, 0.857142, 123456.7, 0.000012346, 2.06e11, -0.0, 1.0005, 99.996)
    assert [figure(value, "en") for value in values] == [
        "1767",
        "759.5",
        "0.8571",
        "123457",
        "0.00001235",
        "2.06e11",
        "0",
        "1.001",
        "100",
    ]
    assert (
        expression('max(6[m]**2 / 1.5[km], 0.5) >= 1 and a == "1.5*x"', "uk")
        == 'max((6 м)^2 / (1,5 км); 0,5) ≥ 1 і a = "1.5*x"'
    )
    assert (ratio(1.00001, False, "en"), ratio(None, True, "en")) == ("1.001", "—")


def test_a_town_is_read_under_the_c_locale(cli):
    undecoded = [word.encode().decode("ascii", "surrogateescape") for word in SNOW]
    assert cli(*undecoded, "--json").json["results"]["S_m"]["value"] == 1767


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
@pytest.mark.parametrize(("redirection", "status"), [(">/dev/full", 2), (">&-", 0)])
def test_output_that_goes_nowhere_is_no_failed_check(redirection, status):
    command = ["sh", "-c", f'"$@" {redirection}', "sh", sys.executable, "-m", "normtrace", *SNOW]
    ended = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (ended.returncode, "Traceback" in ended.stderr) == (status, False)
