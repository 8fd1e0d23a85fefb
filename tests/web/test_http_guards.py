import json
import socket
import threading
from concurrent.futures import ThreadPoolExecutor, as_completed

import pytest
from serving import SNOW, refusal

import normtrace
from normtrace.web import Limits
from places import ROOT

JSON = {"Content-Type": "application/json"}
POSTS = ["calculate", "batch", "report", "verify"]
COUNTING = {
    "n": {"input": {"type": "integer"}},
    "parts": {"list": {"count": "n"}, "each": {"x": {"expr": "index"}}},
    "total": {"expr": "sum(p.x for p in parts)"},
}


def limit_passed(response):
    assert response.json()["error"]["code"] == "out_of_range"
    return response.status_code, response.json()["error"]["limit"]


@pytest.mark.parametrize("route", POSTS)
@pytest.mark.parametrize(
    "body",
    [b"", b"{", b"[]", b"null", b"\xff\x00\xfe", b'{"calc": NaN}', b'{"calc": 1e999}', b"[" * 50_000, b"1" * 9_000],
    ids=lambda body: repr(body[:16]),
)
def test_a_malformed_body_is_a_refusal(client, route, body):
    assert refusal(client.post(f"/api/v1/{route}", content=body, headers=JSON)) == (400, "bad_value")


def test_a_wrong_method_or_media_type_is_a_refusal(client):
    assert refusal(client.get("/api/v1/calculate")) == (405, "bad_value")
    assert refusal(client.post("/api/v1/calculate", content=json.dumps(SNOW))) == (415, "bad_value")


def test_a_body_is_limited_whether_or_not_it_declares_its_length(own_server):
    body = json.dumps(SNOW).encode()
    client = own_server(body_bytes=len(body), verify_bytes=10)
    for send in (lambda data: data, lambda data: iter([data[:20], data[20:]])):
        assert client.post("/api/v1/calculate", content=send(body), headers=JSON).status_code == 200
        over = client.post("/api/v1/calculate", content=send(body + b" "), headers=JSON)
        assert limit_passed(over) == (413, "body_bytes")
    assert limit_passed(client.post("/api/v1/verify", content=body, headers=JSON)) == (413, "verify_bytes")


def test_a_body_that_never_ends_is_given_up(own_server):
    url = own_server(body_seconds=0.05).base_url
    with socket.create_connection((url.host, url.port), timeout=60) as connection:
        connection.sendall(b"POST /api/v1/calculate HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{")
        assert connection.recv(100).startswith(b"HTTP/1.1 408")


def test_rows_work_and_reports_are_limited(own_server, scratch_pack):
    folder = scratch_pack(COUNTING)
    client = own_server(folder, rows=30, work=5_000, report_values=50)

    def post(route, n=None, **more):
        return client.post(f"/api/v1/{route}", json={"calc": "t.m", "given": {"n": n}, **more})

    assert post("calculate", 100).json()["results"]["total"]["value"] == 5050
    assert limit_passed(post("calculate", 10_000)) == limit_passed(post("report", 10_000)) == (422, "work")
    assert limit_passed(post("report", 100)) == (422, "report_values")
    assert post("batch", rows=[{"n": 1}] * 30).json()["ok"]
    assert limit_passed(post("batch", rows=[{"n": 1}] * 31)) == (413, "rows")
    assert limit_passed(post("batch", rows=[{"n": 100}] * 30)) == (422, "work")
    saved = normtrace.calc("t.m", {"n": 2_000}, rules=folder).to_dict()
    assert limit_passed(client.post("/api/v1/verify", json=saved)) == (422, "work")


def test_requests_past_the_queue_are_turned_away_and_the_rest_answered(own_server, monkeypatch):
    client, released, calc = own_server(running=1, waiting=1), threading.Event(), normtrace.calc
    monkeypatch.setattr(normtrace, "calc", lambda *case, **more: released.wait(60) and calc(*case, **more))
    with ThreadPoolExecutor(3) as pool:
        answers = as_completed([pool.submit(client.post, "/api/v1/calculate", json=SNOW) for _ in range(3)])
        first = next(answers).result()
        browsing = client.get("/api/v1")
        released.set()
        assert [answer.result().json()["results"]["S_m"]["value"] for answer in answers] == [1767, 1767]
    assert (limit_passed(first), first.headers["retry-after"], browsing.status_code) == ((429, "waiting"), "1", 200)


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:8000"}, 200),
        ({"Host": "[::1]:8000"}, 200),
        ({"Host": "Office.test"}, 200),
        ({"Host": "other.test"}, 403),
        ({"Host": "localhost.other.test"}, 403),
        ({"Host": "localhost:8000", "Origin": "http://localhost:8000"}, 200),
        ({"Host": "localhost:8000", "Origin": "http://localhost:9000"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_only_its_own_names_and_pages_are_answered(own_server, headers, status):
    response = own_server(hosts=["office.test"]).get("/api/v1", headers=headers)
    assert response.status_code == status
    assert response.headers["content-security-policy"].startswith("default-src 'none'; script-src 'self';")


def test_no_request_can_name_a_file(client, tmp_path, shelves):
    (saved := tmp_path / "saved.json").write_text(json.dumps(normtrace.calc(**SNOW).to_dict()))
    assert refusal(client.post("/api/v1/verify", json=str(saved))) == (400, "bad_value")
    assert refusal(client.post("/api/v1/calculate", json={"calc": "t.m", "rules": [str(shelves)]})) == (
        400,
        "bad_value",
    )
    case_file = str(ROOT / "docs" / "examples" / "snow-roof.yaml")
    assert refusal(client.post("/api/v1/calculate", json={"calc": case_file})) == (422, "unknown_name")
    assert client.get("/static/..%2Fwords.yaml").status_code == 404


def test_a_broken_list_does_not_quote_a_file_of_its_name(own_server, shelves, monkeypatch):
    client = own_server(shelves)
    saved = normtrace.calc("t.m", {"loads": [{"F": 1}]}, rules=shelves).to_dict()
    (shelves / "loads").write_text("private\n" * 3)
    monkeypatch.chdir(shelves)
    case = {"calc": "t.m", "given": {"loads": "[{F: 1]"}}
    bodies = {"calculate": case, "batch": {"calc": "t.m", "rows": [case["given"]]}, "verify": saved | case}
    for route, body in bodies.items():
        response = client.post(f"/api/v1/{route}", json=body)
        assert "not a list of records" in response.text and "private" not in response.text


def test_a_broken_rule_is_named_without_its_folder(own_server, scratch_pack):
    folder = scratch_pack({"x": {"expr": "y"}})
    client = own_server(folder)
    response = client.post("/api/v1/calculate", json={"calc": "t.m"})
    assert refusal(response) == (422, "rule_error")
    for text in (response.text, client.get("/calc/t.m").text):
        assert "rules/t/m.yaml" in text and str(folder) not in text


def test_a_fault_of_the_server_shows_no_traceback(own_server, monkeypatch):
    monkeypatch.setattr(normtrace, "calc", lambda *case, **more: 1 / 0)
    response = own_server().post("/api/v1/calculate", json=SNOW)
    assert refusal(response) == (500, "internal_error")
    assert "ZeroDivision" not in response.text


def test_the_manual_states_each_limit_and_route(client):
    manual = (ROOT / "docs" / "http.md").read_text(encoding="utf-8")
    for name, value in Limits()._asdict().items():
        assert f"| `{name}` | {f'{value // 2**20} MiB' if name.endswith('bytes') else f'{value:,}'} |" in manual
    for path, methods in client.get("/openapi.json").json()["paths"].items():
        assert f"`{next(iter(methods)).upper()} {path}" in manual
