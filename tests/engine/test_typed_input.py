import unicodedata

import pytest

import normtrace
from places import KYIV


@pytest.fixture(scope="module")
def snow():
    return normtrace.compile("dbn_loads.snow", ["S_m"])


@pytest.mark.parametrize(
    "typed",
    [
        1500,
        "1500",
        "1 500",
        "1\u00a0500 Па",
        "1,5 кПа",
        "1.5kPa",
        "1,5 КПА",
        "1,5 кН/м2",
        "1,5 кH/м²",
        "0,0015 МПа",
        "152,957432 кгс/м²",
        "1,5e3",
    ],
)
def test_a_pressure(snow, typed):
    assert snow(S_0=typed, T="50 років", alpha="5°", altitude="0,1 км")["S_m"] == pytest.approx(1500)


@pytest.mark.parametrize(
    "typed", ["київ", " КИЇВ ", "м. Київ", "м.Київ", "Kyiv", "Kиїв", unicodedata.normalize("NFD", "Київ")]
)
def test_a_town(snow, typed):
    assert snow(KYIV, city=typed) == {"S_m": 1767}


@pytest.mark.parametrize(
    ("name", "typed", "code"),
    [
        *(
            ("alpha", typed, "bad_value")
            for typed in (float("nan"), float("inf"), "inf", True, "", "1,2,3", "1 5", [1], 10**400, 1j)
        ),
        *(("alpha", typed, "bad_unit") for typed in ("10 m", "10 parsec", "10 %")),
        ("S_0", "150 кг/м2", "bad_unit"),
        ("T", "100 год", "bad_unit"),
        ("T", 501, "out_of_range"),
        ("city", "Кийв", "bad_value"),
        ("Alpha", 10, "unknown_name"),
        (5, 10, "unknown_name"),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_a_refusal(snow, name, typed, code):
    with pytest.raises(normtrace.NormtraceError) as refused:
        snow({**KYIV, name: typed})
    assert refused.value.code == code


@pytest.mark.parametrize("arguments", [{"date": "2026-02-30"}, {"date": 2026}, {"want": [1]}, {"given": [1]}])
def test_a_bad_argument(arguments):
    with pytest.raises(normtrace.NormtraceError) as refused:
        normtrace.calc("dbn_loads.snow", **{"given": KYIV, **arguments})
    assert refused.value.code == "bad_value"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251", "koi8-u"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_case_file_as_it_is_saved(cli, tmp_path, encoding, ending):
    text = "calc: dbn_loads.snow\ngiven: {city: Київ, T: 100 років, alpha: 10,5, altitude: 180}\n"
    (tmp_path / "case.yaml").write_bytes(text.replace("\n", ending).encode(encoding))
    document = cli("calc", tmp_path / "case.yaml", "--json").json
    assert (document["results"]["S_m"]["value"], document["given"]["alpha"]) == (1767, "10,5")


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(30))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (LAUGHS, "aliases expanded"),
        ("calc: " + "[" * 100 + "]" * 100, "nested deeper"),
        ("#" * (9 << 20), "8 MiB"),
        ("calc: a.b\ncalc: a.c", "duplicate key"),
        ("calc: a.b\ngivn: {}", "did you mean given"),
        ("calc: !!python/name:os.system", "tags are not read"),
        ("", "must be a mapping"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_case_file(cli, tmp_path, content, cause):
    (tmp_path / "case.yaml").write_text(content)
    ran = cli("calc", tmp_path / "case.yaml")
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err


@pytest.mark.parametrize(
    "formula",
    ["9**9**9**9", "2**1e9", "(" * 200 + "1" + "+1)" * 200, "__import__('os')", "(1).__class__"],
    ids=range(5),
)
def test_an_expression_past_the_limits(scratch_pack, formula):
    with pytest.raises(normtrace.NormtraceError) as refused:
        normtrace.calc("t.m", rules=scratch_pack({"y": {"expr": formula}}))
    assert refused.value.code == "rule_error"


def test_broken_list_text_quotes_no_file_of_the_lists_name(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "loads").write_text("private")
    error = cli("calc", "dbn_loads.combination", "loads=[{a: 1]", "--json").json["error"]
    assert (error["code"], error["node"]) == ("bad_value", "loads")
    assert "private" not in str(error)
