import json
import shutil

import pytest

import normtrace
from normtrace.plan import printing
from places import GUIDE, KYIV, ROOT


def snow():
    return normtrace.calc("dbn_loads.snow", KYIV | {"T": 70}).to_dict()


def step(document, name):
    return next(step for step in document["steps"] if step["id"] == f"{document['calc']}.{name}")


@pytest.mark.parametrize(
    ("alter", "named"),
    [
        (lambda d: d["given"].update(T=71), "dbn_loads.snow.T"),
        (lambda d: d["given"].update(T=9000), "given"),
        (lambda d: step(d, "gamma_fm").update(value=1.0700001), "dbn_loads.snow.gamma_fm"),
        (lambda d: step(d, "S_m").update(unit="kPa"), "dbn_loads.snow.S_m"),
        (lambda d: step(d, "S_m").update(substituted="1.07 * 1500[Pa] * 1"), "dbn_loads.snow.S_m"),
        (lambda d: step(d, "S_m")["source"].update(clause="8.3"), "dbn_loads.snow.S_m"),
        (lambda d: step(d, "S_p").update(evidence="printed"), "dbn_loads.snow.S_p"),
        (lambda d: d["steps"].remove(step(d, "C_e")), "dbn_loads.snow.C_e"),
        (lambda d: d["steps"].append(step(d, "C")), "steps"),
        (lambda d: d["results"]["S_m"].update(value=1600), "S_m"),
        (lambda d: d["results"].pop("S_e"), "S_e"),
        (lambda d: d["checks"].append({"id": "x", "ok": True, "utilisation": 0.5}), "x"),
        (lambda d: d["warnings"].append({"code": "x", "message": "x"}), "warnings[1]"),
        (lambda d: d.update(rules_hash="0" * 64), "rules_hash"),
        (lambda d: d.update(date="2007-01-01"), "packs[1].amendments[1]"),
    ],
)
def test_an_alteration_is_named(alter, named):
    document = snow()
    alter(document)
    verdict = normtrace.verify(document)
    assert (verdict["status"], verdict["difference"]["id"]) == ("altered", named)


@pytest.fixture
def purlin(tmp_path):
    """A saved derivation, and a way to edit its rule afterwards."""
    rules = shutil.copytree(GUIDE, tmp_path / "office")
    saved = normtrace.calc("guide.purlin", {"span": 6, "q": 2, "W": 100}, date="2025-01-01", rules=rules).to_dict()
    file = rules / "rules/guide/purlin.yaml"

    def edited(old, new):
        file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
        return normtrace.verify(saved, rules)

    return saved, edited


def test_changed_rules_are_told_from_an_altered_file(purlin):
    verdict = purlin[1]("/ 8", "/ 9")
    assert (verdict["status"], verdict["changed_files"]) == ("rules_changed", ["rules/guide/purlin.yaml"])
    assert (verdict["difference"]["id"], verdict["difference"]["expected"]) == ("guide.purlin.M", 8)


def test_a_change_that_moves_nothing_is_told_and_passes(purlin):
    verdict = purlin[1]("nodes:", "# a comment\nnodes:")
    assert verdict["ok"] and "rules/guide/purlin.yaml" in verdict["message"]


@pytest.mark.parametrize("alter", [lambda d: step(d, "M").update(value=8), lambda d: d["given"].update(span=5)])
def test_a_change_of_rules_does_not_hide_an_alteration(purlin, alter):
    alter(purlin[0])
    assert purlin[1]("/ 8", "/ 9")["status"] == "altered"


@pytest.mark.parametrize(("given", "name", "forged"), [({"h": 5, "N": 20}, "x", 1.4142), ({"H": 10}, "x_entry", -6.0)])
def test_a_forged_winner_fails_its_residual(given, name, forged):
    document = normtrace.calc("guide.searches", given, [name], rules=GUIDE).to_dict()
    step(document, name)["value"] = document["results"][name]["value"] = forged
    difference = normtrace.verify(document, GUIDE)["difference"]
    assert (difference["id"], difference["field"]) == (f"guide.searches.{name}", "search")


def test_a_fault_in_the_generated_code_is_caught(scratch_pack, monkeypatch):
    monkeypatch.setitem(printing._NAMES, "sinh", "cosh")
    rules = scratch_pack({"a": {"input": {}}, "y": {"expr": "sinh(a)"}})
    verdict = normtrace.verify(normtrace.calc("t.m", {"a": 1}, rules=rules).to_dict(), rules)
    assert verdict["difference"]["expected"] == pytest.approx(1.1752011936)


def test_statuses(cli, tmp_path):
    file = tmp_path / "saved.json"
    text = json.dumps(snow())
    contents = {text: 0, text.replace("1658.5", "1600"): 1, text[:-9]: 2, "[]": 2, text.replace("1658.5", "NaN"): 2}
    for content, status in {**contents, text.replace('"ok": true', '"ok": false, "ok": true'): 2}.items():
        file.write_text(content, encoding="utf-16")
        assert cli("verify", file).status == status


def test_the_schema_and_a_missing_overlay_are_named(cli, tmp_path):
    (tmp_path / "saved.json").write_text(json.dumps(normtrace.calc("guide.inputs", {"span": 1}, rules=GUIDE).to_dict()))
    assert "--rules" in cli("verify", tmp_path / "saved.json").err
    assert "not a saved derivation" in cli("verify", ROOT / "schemas/case.schema.json").err


@pytest.mark.parametrize(
    "alter",
    [
        lambda d: step(d, "M")["source"].update(clause="9.9"),
        lambda d: step(d, "M").update(formula="q * span**2 / 12"),
        lambda d: step(d, "M").update(evidence="secondary"),
        lambda d: d["defaults"].append("guide.purlin.q"),
        lambda d: d["evidence"].append({"id": "x", "title": "x", "evidence": "restored", "note": "x"}),
    ],
)
def test_a_harmless_change_of_rules_lets_no_other_claim_pass(purlin, alter):
    alter(purlin[0])
    assert not purlin[1]("nodes:", "# a comment\nnodes:")["ok"]


def test_a_field_added_to_a_result_is_an_alteration():
    document = snow()
    document["results"]["S_m"]["approved"] = True
    assert normtrace.verify(document)["status"] == "altered"
