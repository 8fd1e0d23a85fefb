import pytest
import yaml

import normtrace
from normtrace.run import programs
from places import KYIV

NOTE = {"uk": "З пам'яті.", "en": "From memory."}
DOUBLE = {"x": {"input": {}}, "y": {"expr": "2 * x"}}


def amend(rules, file="t/amendments/one.yaml", **content):
    path = rules / "rules" / file
    path.parent.mkdir(parents=True, exist_ok=True)
    head = {"title": {"uk": "Зміна", "en": "Amendment"}, "in_force_from": "2020-01-01"}
    path.write_text(yaml.safe_dump(head | content), encoding="utf-8")


def test_a_binding_carries_the_evidence_and_edition_of_its_amendment(scratch_pack):
    rules = scratch_pack({"z": {"expr": "s.y"}}, use={"s": {"module": "t.s", "with": {"x": 1}}})
    (rules / "rules/t/s.yaml").write_text(yaml.safe_dump({"outputs": ["y"], "nodes": DOUBLE}))
    amend(rules, evidence="unverified", note=NOTE, replace={"m.s": {"module": "t.s", "with": {"x": 5}}})
    document = normtrace.calc("t.m", rules=rules).to_dict()
    assert [(warning["code"], warning["step"]) for warning in document["warnings"]] == [("unverified", "t.m.s.x")]
    assert document["steps"][0]["bound"]["edition"] == "one"
    assert not normtrace.calc("t.m", {"x": 5}, rules=rules).warnings


def test_an_added_check_is_made(scratch_pack):
    rules = scratch_pack(DOUBLE)
    amend(rules, add={"m.small": {"check": "y <= 5"}})
    assert [normtrace.calc("t.m", {"x": 3}, date=day, rules=rules).ok for day in ("2019-12-31", "2020-01-01")] == [
        True,
        False,
    ]


def test_the_first_amendment_in_an_empty_folder_is_seen(scratch_pack, monkeypatch):
    monkeypatch.setattr(programs, "_SETTLED_NS", -(10**9))
    rules = scratch_pack(DOUBLE)
    (rules / "rules/t/amendments").mkdir()
    assert [normtrace.calc("t.m", {"x": 1}, rules=rules)["y"].value for _ in range(2)] == [2, 2]
    amend(rules, replace={"m.y": {"expr": "3 * x"}})
    assert normtrace.calc("t.m", {"x": 1}, rules=rules)["y"].value == 3


@pytest.mark.parametrize(
    ("file", "cure"),
    [
        ("dbn_load/amendments/office.yaml", "rename the folder to dbn_loads"),
        ("dbn_loads/amendments/amendment_1.yaml", "rename this file"),
        ("dbn_loads/amendments/base.yaml", "rename this file"),
    ],
)
def test_an_amendment_that_would_be_lost_or_misnamed_is_refused(scratch_pack, file, cure):
    rules = scratch_pack(DOUBLE)
    normtrace.calc("dbn_loads.snow", KYIV, rules=rules)  # so that there is a plan to go stale
    amend(rules, file, replace={"snow.C": {"expr": 2}})
    with pytest.raises(normtrace.NormtraceError, match=cure):
        normtrace.calc("dbn_loads.snow", KYIV, rules=rules)


@pytest.mark.parametrize("rules", [5, [None], "a\0b"])
def test_rules_that_are_no_path_are_refused(rules):
    with pytest.raises(normtrace.NormtraceError, match="not the path"):
        normtrace.calc("dbn_loads.snow", KYIV, rules=rules)
