"""Requests made up from the OpenAPI document: none may crash the server or get an answer that it does not describe."""

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks
from serving import SNOW

import normtrace
from normtrace.web import create_app
from places import KYIV

CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
OPERATIONS = [(path, method) for path, methods in create_app().openapi()["paths"].items() for method in methods]
# Made-up names are all refused at the door, so some requests get real ones.
REAL = {"calc": "dbn_loads.snow", "pack": "dbn_loads", "kind": "clause", "ref": "8.2", "id": "dbn_loads.table_8_1"}


@pytest.fixture(scope="module")
def schema(client):
    document = client.get("/openapi.json").json()
    # Whole derivations take minutes to make up; `_make_real` puts the made-up fields into a true one.
    document["paths"]["/api/v1/verify"]["post"]["requestBody"]["content"]["application/json"]["schema"] = {
        "type": "object",
        "properties": {name: {} for name in ("calc", "date", "given", "want", "steps", "files", "results")},
    }
    return schemathesis.openapi.from_dict(document)


def _make_real(case, wholly):
    case.path_parameters = {name: REAL[name] for name in case.path_parameters or ()}
    case.query = {"q": "8.2"} if wholly else {key: value for key, value in case.query.items() if key != "date"}
    if case.method.upper() != "POST":
        return
    body = case.body if isinstance(case.body, dict) and not wholly else {}
    if case.path.endswith("verify"):
        case.body = normtrace.calc(**SNOW).to_dict() | body
    else:
        made_up = body["given"] if isinstance(body.get("given"), dict) else {}
        values = KYIV | dict(zip(KYIV, made_up.values(), strict=False))
        case.body = SNOW | ({"given": None, "rows": [values, KYIV]} if "batch" in case.path else {"given": values})
    case.media_type = "application/json"


@pytest.mark.parametrize(("path", "method"), OPERATIONS)
def test_every_answer_is_one_that_openapi_describes(schema, address, path, method):
    operation, statuses = schema[path][method], set()
    cases = operation.as_strategy()
    if path != "/api/v1":  # it takes nothing that could be wrong
        cases |= operation.as_strategy(generation_mode=schemathesis.GenerationMode.NEGATIVE)

    @seed(1)
    @settings(
        max_examples=30, deadline=None, database=None, phases=[Phase.generate], suppress_health_check=list(HealthCheck)
    )
    @given(cases, st.sampled_from(["wholly", "partly", None]))
    def ask(case, real):
        if real:
            _make_real(case, real == "wholly")
        statuses.add(case.call_and_validate(base_url=address, checks=CHECKS, timeout=120).status_code)

    ask()
    assert 200 in statuses
