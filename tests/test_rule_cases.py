"""Every rule case and example, through both evaluators."""

import pytest

import normtrace
from normtrace.cases.files import files_under, read_case, read_tests
from normtrace.cases.runner import derive_case, failures
from normtrace.terminal.derivation import derivation_text
from places import EXAMPLES, GUIDE, ROOT

FILES = [(file, []) for file in files_under([str(ROOT / "tests" / "cases")])]
FILES += [(file, [str(GUIDE)]) for file in files_under([str(GUIDE / "tests")])]


def faults(derivation, rules):
    """`verify` also holds the derivation to its schema, and each substitution to its step's value."""
    document = derivation.to_dict("uk")
    verdict = normtrace.verify(document, rules)
    if not verdict["ok"]:
        yield verdict["message"]
    earlier = set()
    for step in document["steps"]:
        if step["id"] in earlier or not earlier.issuperset(step["uses"]):
            yield f"{step['id']} is out of order"
        earlier.add(step["id"])
    if document["title"] not in " ".join(derivation_text(document).split()):
        yield "the terminal does not name the calculation"


@pytest.mark.parametrize(
    ("file", "rules"), FILES, ids=["/".join(file.replace("\\", "/").split("/")[-2:]) for file, _ in FILES]
)
def test_cases(file, rules):
    found = []
    for case in read_tests(file):
        failed = failures(case, rules)
        if not failed and "expect" in case.spec:
            failed = list(faults(normtrace.Derivation(derive_case(case, rules)), [*rules, *case.rules]))
        found += [f"{case.name}: {failure}" for failure in failed]
    assert not found, "\n".join(found)


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.stem)
def test_example(file):
    case = read_case(str(file))
    derivation = normtrace.calc(case.calc, case.given, case.want, case.date)
    assert derivation.ok and derivation.results
    assert not list(faults(derivation, []))
    assert "unused_input" not in [warning["code"] for warning in derivation.warnings]
