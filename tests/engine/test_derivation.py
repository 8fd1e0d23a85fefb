import json
import pickle

import jsonschema
import pytest

import normtrace
from places import GUIDE, KYIV, ROOT


def steps_of(calc, given, want=None, **options):
    steps = normtrace.calc(calc, given, want, rules=GUIDE, **options).steps
    return {step["id"].removeprefix(f"{calc}."): step for step in steps}


def test_the_contract_of_the_json():
    document = normtrace.calc("dbn_loads.snow", KYIV, ["S_m"], "2026-12-21").to_dict()
    jsonschema.validate(document, json.loads((ROOT / "schemas/derivation.schema.json").read_text(encoding="utf-8")))
    assert document["results"] == {"S_m": {"value": 1767.0, "unit": "Pa"}}
    assert (document["format"], document["date"], document["given"]) == (1, "2026-12-21", KYIV)
    step = next(step for step in document["steps"] if step["id"] == "dbn_loads.snow.S_m")
    assert (step["formula"], step["substituted"]) == ("gamma_fm * S_0 * C", "1.14 * 1550[Pa] * 1")
    assert "dbn_loads.snow.C" in step["uses"]
    source = step["source"]
    assert (source["norm"], source["edition"], source["clause"], source["formula"]) == (
        "ДБН В.1.2-2:2006",
        "base",
        "8.2",
        "8.1",
    )
    assert (ROOT / source["file"]).read_text(encoding="utf-8").splitlines()[source["line"] - 1].strip() == "S_m:"


def test_origins():
    steps = steps_of("dbn_loads.snow", {"S_0": "1,4 кПа", "T": 70, "alpha": 0, "altitude": 0}, ["S_m"])
    origins = {name: steps[name]["origin"] for name in ("S_0", "C_e", "gamma_fm", "C")}
    assert origins == {"S_0": "given", "C_e": "default", "gamma_fm": "table", "C": "formula"}
    assert not [name for name in steps if "city" in name]


def test_a_look_up_shows_its_cells_and_their_evidence():
    derivation = normtrace.calc("guide.wind", {"z": 6, "terrain": "II"}, ["C_h"], rules=GUIDE).to_dict()
    (lookup,) = derivation["steps"][-1]["lookups"]
    assert [(cell["at"], cell["value"]) for cell in lookup["cells"]] == [([5, "II"], 0.7), ([10, "II"], 0.9)]
    assert lookup["interpolation"] == "interp(6[m], 5[m], 0.7, 10[m], 0.9)"
    assert [(reading["evidence"], reading["note"]) for reading in derivation["evidence"]] == [
        ("restored", "It reads 090.")
    ]


def test_a_step_names_its_edition():
    editions = [
        steps_of("guide.purlin", {"span": 6, "q": 2}, ["M"], date=day)["M"]["source"]
        for day in ("2025-12-31", "2026-01-01")
    ]
    assert [source["edition"] for source in editions] == ["base", "amendment_1"]


def test_a_branch_shows_those_not_taken():
    branch = steps_of("guide.searches", {"x": 2}, ["N_inner"])["N_inner"]["branch"]
    assert (branch["number"], [other["when"]["substituted"] for other in branch["not_taken"]]) == (2, ["False"])


def test_a_selection_says_why_the_one_before_fails():
    search = steps_of("guide.searches", {"M": 30}, ["profile"])["profile"]["search"]
    assert [(one["value"], one["substituted"], one["utilisation"]) for one in search["rejected"]] == [
        ("small", "30[kN*m] / 100[cm^3] <= 200[MPa]", 1.5)
    ]


@pytest.mark.parametrize(("width", "governing"), [(50, "strength"), (25, "wide_enough")])
def test_a_detailing_limit_governs_only_when_it_fails(width, governing):
    derivation = normtrace.calc(
        "guide.purlin", {"M": 11.5, "W": 100, "b": width}, ["strength", "wide_enough"], rules=GUIDE
    )
    assert [check["utilisation"] for check in derivation.checks] == [0.5, 50 / width]
    assert derivation.to_dict()["governing"] == f"guide.purlin.{governing}"


@pytest.mark.parametrize(
    ("check", "utilisation"),
    [("a <= 4", 0.5), ("a >= 1", 0.5), ("1 <= a <= 2.5", 0.8), ("a <= 1 or a <= 8", 0.25), ("-a <= -1", 0.5)]
    + [("a > 0", 0), ("a <= 0", None), ("a == 2", None), ("a <= 4 and a == 3", None)],
)
def test_utilisation(check, utilisation, scratch_pack):
    rules = scratch_pack({"a": {"input": {}}, "holds": {"check": check}})
    assert normtrace.calc("t.m", {"a": 2}, rules=rules).checks[0]["utilisation"] == utilisation


def test_items_are_named_by_their_paths():
    derivation = normtrace.calc("guide.roof", {"S_0": 2, "steps": [{"height": 1}, {"height": 3}]}, rules=GUIDE)
    assert derivation["drift[2].mu"] == (3, "")
    assert derivation["drift.mu"].value == [1, 3]


@pytest.mark.parametrize("want", [["S_m"], None])
def test_all_missing_inputs_are_told_at_once(want):
    with pytest.raises(normtrace.NormtraceError) as refused:
        normtrace.calc("dbn_loads.snow", {}, want)
    assert refused.value.code == "missing_input"
    assert {missing["name"] for missing in refused.value.details["missing"]} == set(KYIV)
    assert "deg" in str(refused.value) and "8.7" in str(refused.value)


def test_a_require_explains_the_failure_that_it_causes(scratch_pack):
    positive = {"title": {"uk": "Додатне", "en": "Must be positive"}, "require": "a > 0", "triggers": ["y"]}
    rules = scratch_pack({"a": {"input": {}}, "positive": positive, "y": {"expr": "sqrt(a)"}})
    with pytest.raises(normtrace.NormtraceError, match="Must be positive"):
        normtrace.calc("t.m", {"a": -1}, rules=rules)


def test_a_derivation_pickles_and_its_dicts_are_copies():
    derivation = normtrace.calc("dbn_loads.snow", KYIV)
    before = json.dumps(derivation.to_dict("uk"))
    changed = derivation.to_dict("uk")
    changed["steps"][-1]["source"].clear()
    changed["files"].clear()
    assert json.dumps(pickle.loads(pickle.dumps(derivation)).to_dict("uk")) == before
    assert json.dumps(normtrace.calc("dbn_loads.snow", KYIV).to_dict("uk")) == before
