"""Rules and inputs that invite an answer which looks right and is not."""

import pytest

import normtrace
from normtrace.report import write_report

INPUT = {"input": {}}
RECORDS = {"input": {"type": "list"}, "each": {"h": INPUT}}
HEIGHTS = [{"h": 1.1}, {"h": 3}]


def verified(rules, given, want=None):
    document = normtrace.calc("t.m", given, want, rules=rules).to_dict()
    assert normtrace.verify(document, rules)["status"] == "verified"
    return document


@pytest.mark.parametrize(
    ("check", "given", "utilisation", "steps"),
    [
        ("a <= 1 and b <= 1", {"a": 1.1, "b": 3}, 3, "a b c"),
        ("a <= 1 and b <= 1", {"a": 1.1}, 1.1, "a c"),
        ("a <= 1 and a == 1 and b <= 1", {"a": 1.1, "b": 3}, 1.1, "a c"),
        ("a == 1 and b <= 1", {"a": 2, "b": 3}, None, "a c"),
        ("a <= 1 or b <= 1", {"a": 0.9, "b": 0.2}, 0.9, "a c"),
    ],
)
def test_a_failed_check_shows_its_worst_part(scratch_pack, check, given, utilisation, steps):
    document = verified(scratch_pack({"a": INPUT, "b": INPUT, "c": {"check": check}}), given)
    assert document["checks"][0]["utilisation"] == utilisation
    assert [step["id"][4:] for step in document["steps"]] == steps.split()


def test_the_item_behind_a_utilisation_is_traced(scratch_pack):
    document = verified(scratch_pack({"L": RECORDS, "c": {"check": "all(x.h <= 1 for x in L)"}}), {"L": HEIGHTS})
    assert (document["checks"][0]["utilisation"], document["steps"][1]["value"]) == (3, [1.1, 3])


@pytest.mark.parametrize(
    ("goal", "why"), [("x**6 + a", "does not change sign"), ("floor(x) - a + (x / 10)**12", "jumps over zero")]
)
def test_a_goal_that_is_huge_at_one_end_gives_no_false_root(scratch_pack, goal, why):
    rules = scratch_pack({"a": INPUT, "x": {"search": {"root": goal, "from": 0, "to": 1000}}})
    with pytest.raises(normtrace.NormtraceError, match=why):
        normtrace.calc("t.m", {"a": 2.5}, rules=rules)


@pytest.mark.parametrize(("goal", "root"), [("x**9 - 512 * a / 0.3", 2), ("x + 0.1 + 0.2 - a", 0)])
def test_a_steep_root_and_one_at_an_end_are_found(scratch_pack, goal, root):
    rules = scratch_pack({"a": INPUT, "x": {"search": {"root": goal, "from": 0, "to": 1000}}})
    assert verified(rules, {"a": 0.3})["results"]["x"]["value"] == root


def test_a_computed_index_does_not_wrap_round(scratch_pack):
    rules = scratch_pack({"L": RECORDS, "k": INPUT, "y": {"expr": "L[k - 2].h + L[-1].h"}})
    assert verified(rules, {"L": HEIGHTS, "k": 3})["results"]["y"]["value"] == 4.1
    with pytest.raises(normtrace.NormtraceError, match="none numbered -1"):
        normtrace.calc("t.m", {"L": HEIGHTS, "k": 1}, rules=rules)


@pytest.mark.parametrize(("records", "total", "codes"), [(HEIGHTS, 4.1, ["unused_input"]), ([{"h": 1}, {}], 11, [])])
def test_a_value_for_every_item_that_none_takes_is_told(scratch_pack, records, total, codes):
    rules = scratch_pack({"L": RECORDS, "y": {"expr": "sum(x.h for x in L)"}})
    document = verified(rules, {"L": records, "L.h": 10})
    assert (document["results"]["y"]["value"], [warning["code"] for warning in document["warnings"]]) == (total, codes)


def test_a_check_skipped_by_a_doubtful_cell_says_so(scratch_pack, tmp_path):
    doubtful = {"value": 50, "evidence": "unverified", "note": {"uk": "З пам'яті.", "en": "From memory."}}
    table = {
        "axes": [{"name": "a", "kind": "band"}],
        "columns": [{"name": "least"}],
        "rows": [["<= 5", 10], ["> 5", doubtful]],
    }
    rules = scratch_pack({"a": INPUT, "c": {"check": "a < 1", "applies": "a > limits(a)"}}, tables={"limits": table})
    documents = [verified(rules, {"a": a}) for a in (1, 2, 3, 6)]  # the later ones may be replayed
    assert [[warning["code"] for warning in each["warnings"]] for each in documents] == [[], [], [], ["unverified"]]
    write_report(documents[-1], tmp_path / "report.html")
    assert "From memory." in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_three_thirds_of_a_unit_make_a_whole(scratch_pack):
    rules = scratch_pack({"a": INPUT | {"unit": "m"}, "y": {"expr": "(a**(1/3))**3", "unit": "mm"}})
    assert verified(rules, {"a": 8})["results"]["y"]["value"] == 8000


def test_hectopascals_are_not_gigapascals(scratch_pack):
    with pytest.raises(normtrace.NormtraceError, match="unclear unit"):
        normtrace.calc("t.m", {"p": "15 гПа"}, rules=scratch_pack({"p": INPUT | {"unit": "Pa"}}))
