import html
import re

import pytest
import yaml
from jsonschema import Draft202012Validator
from serving import SHELVES, refusal

from places import EXAMPLES, KYIV


def test_a_calculation_is_listed_and_described(client):
    assert "dbn_loads.snow" in [about["id"] for about in client.get("/api/v1/calculations").json()["calculations"]]
    snow = client.get("/api/v1/calculations/dbn_loads.snow?want=S_m").json()
    assert set(snow["input_schema"]["x-required"]) == set(KYIV)
    assert [(about["name"], about["unit"]) for about in snow["outputs"]] == [("S_m", "Pa")]
    graph = client.get("/api/v1/calculations/dbn_loads.snow/graph?want=S_m").json()
    assert {"from": "dbn_loads.snow.gamma_fm", "to": "dbn_loads.snow.S_m"} in graph["edges"]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_fits_the_schema_of_its_inputs(client, example):
    case = yaml.safe_load(example.read_text(encoding="utf-8"))
    schema = client.get(f"/api/v1/calculations/{case['calc']}/schema").json()
    Draft202012Validator.check_schema(schema)
    assert [error.message for error in Draft202012Validator(schema).iter_errors(case["given"])] == []


@pytest.mark.parametrize("wrong", [{"alpha": 91}, {"T": True}, {"roof": "dome"}, {"walkway": 3}])
def test_the_schema_turns_down_what_the_engine_would(client, wrong):
    schema = client.get("/api/v1/calculations/dbn_loads.snow/schema").json()
    assert not Draft202012Validator(schema).is_valid(KYIV | wrong)


def test_a_clause_leads_to_its_rules_and_tables(client):
    contents = client.get("/api/v1/packs/dbn_loads").json()["contents"]
    assert "dbn_loads.snow.S_m" in next(i["rules"] for i in contents if (i["kind"], i["ref"]) == ("clause", "8.2"))
    table = client.get("/api/v1/packs/dbn_loads/table/8.1").json()["matches"][0]
    assert {row["at"][0]: row["cells"][0]["value"] for row in table["rows"]}[100] == 1.14
    found = client.get("/api/v1/search", params={"q": "п. 8.2", "pack": "dbn_loads"}).json()
    assert "dbn_loads.snow.S_m" in [rule["id"] for rule in found["matches"]]


def test_a_word_may_name_the_calculation_of_a_rule(client):
    found = client.get("/api/v1/search", params={"q": "gabion sliding"}).json()
    assert "gbn_gabions.wall.K_sliding" in [rule["id"] for rule in found["matches"]]


def test_the_date_picks_the_edition(client):
    rules = (client.get(f"/api/v1/rules/dbn_loads.wind.C_h?date={day}").json() for day in ("2007-09-30", "2007-10-01"))
    assert [rule["source"]["edition"] for rule in rules] == ["base", "amendment_1"]


@pytest.mark.parametrize(
    "path", ["calculations/dbn_loads.sno", "packs/dbn", "packs/dbn_loads/clause/99", "rules/x", "search?q=qqq", "x"]
)
def test_what_is_not_there_is_an_unknown_name(client, path):
    assert refusal(client.get(f"/api/v1/{path}")) == (404, "unknown_name")


def test_an_edited_rule_shows_without_a_restart(own_server, scratch_pack):
    client = own_server(scratch_pack(SHELVES))
    assert client.get("/api/v1/rules/t.m.holds").json()["formula"] == "total <= 10[kN]"
    scratch_pack(SHELVES | {"holds": {"check": "total <= 20[kN]"}})
    assert client.get("/api/v1/rules/t.m.holds").json()["formula"] == "total <= 20[kN]"


@pytest.mark.parametrize("lang", ["uk", "en"])
def test_the_links_of_a_derivation_lead_to_the_rules_that_it_cites(client, lang):
    case = yaml.safe_load(next(path for path in EXAMPLES if path.stem == "wind-building").read_text(encoding="utf-8"))
    report = client.post(f"/page/derivation?lang={lang}", json=case).json()["html"]
    links = {html.unescape(link) for link in re.findall(r'href="(/[^"]+)"', report)}
    assert len(links) > 10
    for link in links:
        rule = link.partition("#")[2] or re.match(r"/rules/([^?]+)", link)[1]
        text = client.get(link).text
        assert f'id="{rule}"' in text and f'<html lang="{lang}">' in text, link


def test_a_norm_is_not_called_in_force_before_its_day(client):
    assert "not in force before 2007-01-01" in client.get("/norms/dbn_loads/clause/8.2?date=2006-12-31").text
    assert "not in force before" not in client.get("/norms/dbn_loads/clause/8.2").text
    assert client.head("/norms/dbn_loads/clause/8.2").status_code == 200


def test_a_wrong_address_gets_a_page_that_says_why(client):
    response = client.get("/calc/dbn_loads.sno")
    assert (response.status_code, response.headers["content-type"]) == (404, "text/html; charset=utf-8")
    assert "dbn_loads.snow" in response.text
    assert "is not a date" in client.get("/?date=yesterday").text
