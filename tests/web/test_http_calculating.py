import io
import json
import zipfile

import pytest
from serving import SNOW, refusal

import normtrace
from places import KYIV


def test_calculate_gives_the_engines_derivation(client):
    document = client.post("/api/v1/calculate?lang=uk", json=SNOW).json()
    assert document["results"] == {"S_m": {"value": 1767, "unit": "Pa"}}
    assert document == normtrace.calc(**SNOW).to_dict("uk")


@pytest.mark.parametrize(
    ("change", "code", "node"),
    [
        ({"T": 0}, "out_of_range", "T"),
        ({"T": "5 kN"}, "bad_unit", "T"),
        ({"T": 10**400}, "bad_value", "T"),
        ({"T": None}, "missing_input", None),
        ({"city": "\ud800"}, "bad_value", "city"),
        ({"city": "Первомайськ"}, "ambiguous", ...),
        ({"\ud800": 1}, "unknown_name", None),
    ],
)
def test_a_refusal_keeps_the_engines_code(client, change, code, node):
    body = json.dumps(SNOW | {"given": KYIV | change})
    response = client.post("/api/v1/calculate", content=body, headers={"Content-Type": "application/json"})
    assert refusal(response) == (422, code)
    assert node is ... or response.json()["error"].get("node") == node


def test_a_failed_check_is_an_answer(own_server, shelves):
    response = own_server(shelves).post("/api/v1/calculate", json={"calc": "t.m", "given": {"loads": [{"F": 12}]}})
    assert (response.status_code, response.json()["ok"]) == (200, False)


def test_each_row_of_a_batch_has_its_own_outcome(client):
    shared = {"city": "Київ", "alpha": 10, "altitude": 180}
    rows = [{"T": 100}, {"T": 0}, {"T": "50 years", "S_0": "1,4 кПа"}, {}]
    answer = client.post("/api/v1/batch", json=SNOW | {"given": shared, "rows": rows}).json()
    assert [(row.get("T"), row["S_m"], row["error_code"]) for row in answer["rows"]] == [
        (100, 1767, None),
        (0, None, "out_of_range"),
        ("50 years", 1400, None),
        (None, None, "missing_input"),
    ]
    assert (answer["ok"], answer["units"]) == (False, {"S_m": "Pa"})


def test_a_batch_tells_of_a_failed_check(own_server, shelves):
    rows = [{"loads": [{"F": 4}, {"F": 5}]}, {"loads": [{"F": 11}]}]
    answer = own_server(shelves).post("/api/v1/batch", json={"calc": "t.m", "rows": rows}).json()
    assert [(row["total"], row["failed"]) for row in answer["rows"]] == [(9, []), (11, ["t.m.holds"])]
    assert not answer["ok"]


def test_a_batch_may_be_empty_but_not_say_a_thing_twice(client):
    assert client.post("/api/v1/batch", json=SNOW | {"rows": []}).json()["rows"] == []
    assert refusal(client.post("/api/v1/batch", json=SNOW | {"rows": [{"T": 50}]})) == (422, "ambiguous")


def test_a_report_comes_in_each_format(client):
    files = {}
    for ending in client.get("/api/v1").json()["report_formats"]:
        response = client.post(f"/api/v1/report?format={ending}&lang=uk", json=SNOW)
        assert response.headers["content-disposition"] == f'attachment; filename="dbn_loads.snow.{ending}"'
        files[ending] = response.content
    files["docx"] = zipfile.ZipFile(io.BytesIO(files["docx"])).read("word/document.xml")
    assert files.pop("pdf", b"%PDF").startswith(b"%PDF")
    assert {ending for ending, content in files.items() if b"1767" in content} == {"html", "docx", "md", "json"}


def test_verify_names_an_altered_step(client):
    saved = client.post("/api/v1/report?format=json", json=SNOW).json()
    assert client.post("/api/v1/verify", json=saved).json()["status"] == "verified"
    next(step for step in saved["steps"] if step["id"] == "dbn_loads.snow.gamma_fm")["value"] = 1.0
    verdict = client.post("/api/v1/verify", json=saved).json()
    assert (verdict["status"], verdict["difference"]["id"]) == ("altered", "dbn_loads.snow.gamma_fm")


def test_verify_refuses_a_key_that_stands_twice(client):
    text = client.post("/api/v1/calculate", json=SNOW).text.replace('"value":1767', '"value":900,"value":1767', 1)
    response = client.post("/api/v1/verify", content=text, headers={"Content-Type": "application/json"})
    assert refusal(response) == (400, "bad_value")
    assert "'value' stands twice" in response.text
