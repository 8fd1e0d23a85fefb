"""A batch agrees with single calls in every module, on the rule cases' inputs and on seeded changes to them."""

import os
import random
import time
from collections import defaultdict

import pytest
from agreement import assert_agrees, single_calls

import normtrace
from normtrace.api import load
from normtrace.cases.files import files_under, read_tests
from normtrace.typed.numbers import read_quantity
from places import GUIDE, ROOT

SEED = os.environ.get("NORMTRACE_SEED", "1")
ROWS = int(os.environ.get("NORMTRACE_ROWS", "60"))  # for a module without lists or searches
FACTORS = (0, -1, 0.5, 2, 10, 1 + 5e-11, 1 - 5e-11, 1 + 3e-10, 1 - 3e-10)
MODULES = sorted(
    f"{f.parent.name}.{f.stem}" for top in (ROOT, GUIDE) for f in top.glob("rules/*/*.yaml") if f.stem != "pack"
)


@pytest.fixture(scope="module")
def cases():
    found = defaultdict(list)
    for path in files_under([str(ROOT / "tests" / "cases"), str(GUIDE / "tests")]):
        for case in read_tests(path):
            found[case.calc].append(case)
    return found


def changed(value, rng):
    if isinstance(value, bool):
        return not value
    if rng.random() < 0.15:
        return rng.choice([None, None, None, float("nan"), "?"])
    try:
        number, unit = read_quantity(value)
    except normtrace.NormtraceError:
        return value
    number *= rng.choice(FACTORS) if rng.random() < 0.4 else rng.uniform(0.7, 1.4)
    return f"{number!r} {unit.text}" if unit else number


def rows_from(seeds, count, rng):
    rows = []
    for _ in range(count):
        row, other = dict(rng.choice(seeds)), rng.choice(seeds)
        for name in rng.sample(list(other), min(len(other), rng.choice([0, 1, 1, 2, 3]))):
            row[name] = other[name] if rng.random() < 0.3 else changed(other[name], rng)
        rows.append(row)
    return rows


def seeds_for(calc, cases, rules, rng):
    """A module that only others use has no cases of its own; its inputs then get values from their ranges."""
    program = load(calc, time.strftime("%Y-%m-%d"), rules)
    plan = program.plan

    def known(name):
        try:
            return program.names.find(name).node.kind not in ("require", "provision")
        except normtrace.NormtraceError:
            return False

    def drawn(node):
        domain = node.domain
        if node.type.kind == "boolean" or node.default is not None:
            return rng.choice([True, False]) if node.default is None else None
        if domain.key:
            table = plan.tables[domain.key[0]]
            return rng.choice(table.entries).point[[axis.name for axis in table.axes].index(domain.key[1])]
        if node.type.kind == "text":
            return rng.choice(list(domain.choices or ["x"]))
        if domain.choices:
            return rng.choice(list(domain.choices)) / node.unit.factor
        ends = [bound / node.unit.factor for bound in domain.bounds.values()] or [0]
        low, high = min(ends), max(ends) if len(ends) > 1 else ends[0] + 100
        return round(low + (high - low) * rng.random() ** 3, 0 if domain.integer else 6)

    seeds = [{name: value for name, value in case.given.items() if known(name)} for case in cases[calc]]
    inputs = {path: node for path, node in plan.nodes.items() if node.kind == "input" and path not in plan.bound}
    inputs = {path: node for path, node in inputs.items() if path.count(".") == plan.depths[path]}
    return plan, seeds or [
        {path: drawn(node) for path, node in inputs.items() if rng.random() < 0.9} for _ in range(40)
    ]


@pytest.mark.parametrize("calc", MODULES)
def test_batch_agrees_with_single_calls(calc, cases):
    rules = [GUIDE] if (GUIDE / "rules" / calc.split(".")[0]).exists() else None
    rng = random.Random(SEED + calc)
    plan, seeds = seeds_for(calc, cases, rules, rng)
    plain = not any(node.kind in ("list", "search") or node.unit.generic for node in plan.nodes.values())
    rows = seeds + rows_from(seeds, ROWS, rng) if plain else rows_from(seeds, ROWS // 30, rng)
    if not (plain or cases[calc]):
        rows = [row for row in rows_from(seeds, 6, rng) if is_quick(calc, row, rules)]
    assert rows
    wants = [
        list(case.spec["expect"]) for case in cases[calc] if "expect" in case.spec and not case.date and not case.rules
    ]
    for want in [None, *rng.sample(wants, min(len(wants), 2 if plain else 0))]:
        compiled = normtrace.compile(calc, want, rules=rules)
        batch = assert_agrees(compiled, rows)
        if plain and len({plan_name(calc, name, rules) for row in rows for name in row}) == len(
            {n for r in rows for n in r}
        ):
            assert single_calls(compiled, rows) == len(batch.refusals)
    if plain:
        assert_remarks(calc, rows, rules)


def is_quick(calc, row, rules):
    """Inputs drawn at random may ask for a list of any length."""
    try:
        normtrace.calc(calc, row, rules=rules, work=20_000)
    except normtrace.NormtraceError as error:
        return "limit" not in error.details
    return True


def plan_name(calc, name, rules):
    return load(calc, time.strftime("%Y-%m-%d"), rules).names.find(name).path


def assert_remarks(calc, rows, rules):
    batch = normtrace.compile(calc, rules=rules).batch(rows, remarks=True, processes=1)
    names = list(dict.fromkeys(name for row in rows for name in row))
    for row, error, remarks in zip(rows, batch["error"], batch.remarks, strict=True):
        if error is None:
            document = normtrace.calc(calc, {name: row.get(name) for name in names}, rules=rules).to_dict()
            assert list(remarks.warnings) == [(w["code"], w["message"]) for w in document["warnings"]], row
            assert list(remarks.failed) == [check["id"] for check in document["checks"] if not check["ok"]], row
            assert list(remarks.defaults) == document["defaults"], row
