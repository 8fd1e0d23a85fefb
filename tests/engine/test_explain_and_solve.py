import math

import pytest

import normtrace
from places import GUIDE, KYIV

PURLIN = {"date": "2025-01-01", "rules": GUIDE}


def slopes(explained):
    return {each["name"]: each for each in explained["sensitivities"]}


def test_a_closed_form_and_its_ranking():
    explained = normtrace.explain("guide.purlin", {"span": 6, "q": 2}, ["M"], **PURLIN)["M"]
    assert explained["closed_form"] == "0.125*q*span**2"
    assert [(each["name"], each["derivative"], each["elasticity"]) for each in explained["sensitivities"]] == [
        ("span", 3, 2),
        ("q", 4.5, 1),
    ]


def test_the_closed_form_holds_nearby_through_tables_and_angles():
    given = {"S_0": 1500, "T": 70, "alpha": 40, "altitude": 800, "C_e": 1}
    form = normtrace.explain("dbn_loads.snow", given, ["S_m"])["S_m"]["closed_form"]
    nearby = given | {"T": 75, "alpha": 46, "altitude": 1000}
    assert eval(form, {"pi": math.pi}, nearby) == pytest.approx(1.085 * 1500 * 14 / 35 * 1.7)


def test_the_piece_that_holds_is_taken(scratch_pack):
    rules = scratch_pack(
        {"a": {"input": {}}, "y": {"expr": "2 * max(1 + a, 3 * a) + abs(1 - a) + interp(a + 1, 0, 0, 8, 4)"}}
    )
    assert normtrace.explain("t.m", {"a": 2}, rules=rules)["y"]["closed_form"] == "7.5*a - 0.5"


def test_a_kink_gives_both_slopes():
    alpha = slopes(normtrace.explain("dbn_loads.snow", KYIV | {"alpha": 25}, ["S_m"])["S_m"])["alpha"]
    assert (alpha["below"], alpha["above"]) == (0, pytest.approx(-1767 / 35, rel=1e-5))


def test_a_search_is_differentiated_by_differences():
    force = slopes(normtrace.explain("guide.searches", {"h": 5, "N": 40}, rules=GUIDE)["x"])["N"]
    assert (force["method"], force["elasticity"]) == ("difference", pytest.approx(0.5, rel=1e-5))


def test_the_items_of_a_list():
    given = {"depth": 9, "layers": [{"bottom": 1, "gamma": 16}, {"bottom": 4, "gamma": 18}]}
    found = slopes(normtrace.explain("guide.soil", given, ["weight"], rules=GUIDE)["weight"])
    assert (found["layers[2].gamma"]["derivative"], found["layers[1].bottom"]["derivative"]) == (3, -2)


@pytest.mark.parametrize("until", ["strength", None])
def test_the_longest_span_is_rounded_to_the_safe_side(until):
    (found,) = normtrace.solve("guide.purlin", {"q": 2, "W": 100}, "span", until, **PURLIN)["solutions"]
    assert 0 <= math.sqrt(8 * 23 / 2) - found["value"] < 2e-6
    assert (found["passes"], found["check"]) == ("below", "guide.purlin.strength")


def test_a_result_reaches_a_value_from_an_open_range():
    assert normtrace.solve("guide.purlin", {"span": 6, "q": 1}, "q", "M=18000 N*m", **PURLIN)["value"] == 4


def test_every_solution_is_given(scratch_pack):
    rules = scratch_pack({"x": {"input": {"min": 0, "max": 10}}, "y": {"expr": "(x - 2.2) * (x - 7.1)"}})
    assert [found["value"] for found in normtrace.solve("t.m", {}, "x", "y=0", rules=rules)["solutions"]] == [2.2, 7.1]


def test_a_whole_number(scratch_pack):
    rules = scratch_pack({"n": {"input": {"type": "integer", "min": 1}}, "enough": {"check": "7 * n >= 1000"}})
    assert normtrace.solve("t.m", {}, "n", rules=rules)["value"] == 143


def test_a_jump_is_no_solution(scratch_pack):
    rules = scratch_pack({"x": {"input": {"min": 0, "max": 10}}, "y": {"expr": "floor(x)"}})
    with pytest.raises(normtrace.NormtraceError, match="jumps"):
        normtrace.solve("t.m", {}, "x", "y=2.5", rules=rules)


@pytest.mark.parametrize(
    ("words", "code"),
    [
        (["q=2", "--for", "span", "--until", "M=100"], "out_of_range"),
        (["q=2", "W=100", "--for", "span", "--to", "3"], "out_of_range"),
        (["--for", "span", "--until", "M=1"], "missing_input"),
        (["q=2", "--for", "span", "--until", "M"], "bad_value"),
        (["q=2", "--for", "span", "--until", "M=1 m"], "bad_unit"),
    ],
)
def test_no_solution_is_said(cli, words, code):
    assert cli("solve", "guide.purlin", *words, "--rules", GUIDE, "--json").json["error"]["code"] == code


def test_what_the_commands_print(cli):
    given = ["guide.purlin", "q=2", "W=100", "--rules", GUIDE, "--date", "2025-01-01"]
    assert cli("solve", *given, "--for", "span").out.startswith("span = 9.591663 m  the greatest that passes")
    assert "M = 0.125·q·span^2" in cli("calc", *given, "span=6", "--explain").out


def test_a_solution_brings_the_warnings_at_its_value(scratch_pack, cli):
    warn = [{"code": "long", "when": "x > 2", "message": {"uk": "Задовгий.", "en": "Too long."}}]
    rules = scratch_pack({"x": {"input": {"min": 0, "max": 9}}, "y": {"expr": "2 * x", "warn": warn}})
    assert not normtrace.solve("t.m", {}, "x", "y=2", rules=rules)["warnings"]
    assert "Too long. [long]" in cli("solve", "t.m", "--for", "x", "--until", "y=6", "--rules", rules).out


@pytest.mark.parametrize(("until", "said"), [("y=1", "no single solution"), ("=1", "--until"), ("scope", "--until")])
def test_a_goal_that_settles_nothing_is_refused(scratch_pack, until, said):
    rules = scratch_pack({"x": {"input": {}}, "scope": {"require": "x < 1e9"}, "y": {"expr": "0 * x + 1"}})
    with pytest.raises(normtrace.NormtraceError, match=said):
        normtrace.solve("t.m", {}, "x", until, rules=rules)
