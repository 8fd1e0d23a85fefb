"""A repeated question is answered by recorded code. It must answer, and refuse, exactly as the evaluator does."""

import json
import random

import pytest

import normtrace
from normtrace.cases.files import files_under, read_tests
from normtrace.cases.runner import question_of
from normtrace.derivation.document import derive
from normtrace.replay.derivations import Derivations
from normtrace.replay.results import Results
from normtrace.run.question import Question
from normtrace.typed.numbers import read_quantity
from places import GUIDE, KYIV, ROOT

PACKS = [*sorted((ROOT / "tests" / "cases").iterdir()), GUIDE / "tests"]


def outcome(action, *arguments):
    try:
        answer = action(*arguments)
    except normtrace.NormtraceError as error:
        return error.to_dict()
    return json.dumps(answer.to_dict("uk") if isinstance(answer, normtrace.Derivation) else answer)


def shaken(question, given, rng):
    """The same names, with other values."""
    moved = {}
    for name, value in given.items():
        node = question.reader.slot(name).node
        if rng.random() < 0.6:
            moved[name] = value
        elif node.type.kind == "boolean":
            moved[name] = rng.random() < 0.5
        elif node.domain and node.domain.choices and not node.unit.text:
            moved[name] = rng.choice(list(node.domain.choices))
        elif node.domain and node.domain.key and node.type.kind == "text":
            table = question.program.plan.tables[node.domain.key[0]]
            moved[name] = rng.choice(table.entries).point[[axis.name for axis in table.axes].index(node.domain.key[1])]
        elif node.type.kind == "number":
            number, unit = read_quantity(value)
            moved[name] = f"{number * rng.choice([0.5, 0.9, 1.1, 2])} {unit.text if unit else ''}"
        else:
            moved[name] = value
    return moved


def scalar_cases(folder):
    for file in files_under([str(folder)]):
        for case in read_tests(file):
            question = question_of(case, [str(GUIDE)] * (folder.parent == GUIDE)) if "expect" in case.spec else None
            plan = question and question.program.plan
            if plan and not any(
                plan.nodes[path].kind in ("list", "search")
                for path in plan.needed_by([w.target.path for w in question.wanted])
            ):
                yield case, question


@pytest.mark.parametrize("folder", PACKS, ids=lambda folder: folder.name)
def test_replays_agree_with_the_evaluator(folder):
    rng, replayed = random.Random(5), 0
    cases = list(scalar_cases(folder))
    for case, question in rng.sample(cases, min(len(cases), 80)):
        results, derivations = Results(question), Derivations(question)
        for given in [case.given] * 2 + [shaken(question, case.given, rng) for _ in range(10)]:
            replayed += derivations.replay(given) is not None
            assert outcome(results.answer, given) == outcome(lambda q, g: q.answer(g)[1], question, given), (
                case.name,
                given,
            )
            ordinary = outcome(lambda q, g: normtrace.Derivation(derive(q, g, "2026-01-01", None)), question, given)
            assert outcome(derivations.answer, given, "2026-01-01", None) == ordinary, (case.name, given)
    assert replayed


def test_a_repeated_question_leaves_the_evaluator_alone(monkeypatch):
    snow = normtrace.compile("dbn_loads.snow", ["S_m"])
    for _ in range(3):
        snow(KYIV), normtrace.calc("dbn_loads.snow", KYIV, ["S_m"])
    monkeypatch.delattr(Question, "answer")
    assert snow(KYIV, T=50) == {"S_m": 1550}
    assert normtrace.calc("dbn_loads.snow", KYIV | {"T": 50}, ["S_m"])["S_m"] == (1550, "Pa")
