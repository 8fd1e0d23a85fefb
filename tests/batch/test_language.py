"""Each construct on arrays, at and around its edges, against single calls."""

import math
import random
from itertools import product

import numpy as np
import pytest
from agreement import assert_agrees, single_calls

import normtrace
from normtrace.batch.arrays.tolerance import rounded

WHY = {"uk": "так", "en": "so"}
EDGES = (1, 1 + 9e-11, 1 - 9e-11, 1 + 1.1e-10, 1 - 1.1e-10)
NUMBERS = [0.0, 0.3, 800.0, 1e29, *(base * edge for base in (-1, 1, 2, 3) for edge in EDGES)]
PAIRS = [{"a": a, "b": b} for a, b in product(NUMBERS, repeat=2)]
INPUTS = {"a": {"input": {}}, "b": {"input": {}}}


def agrees_on_arrays(rules, rows, want=None):
    compiled = normtrace.compile("t.m", want, rules=rules)
    batch = assert_agrees(compiled, rows)
    assert single_calls(compiled, rows) == len(batch.refusals) < len(rows)
    return batch


@pytest.mark.parametrize(
    "formula",
    [
        *(
            f"{left} {sign} {right}"
            for sign in ("<", "<=", ">", ">=", "==", "!=")
            for left, right in ("ab", "a2", "2a")
        ),
        *("a in [1, 3]", "a not in [b, 2]", "0 < a <= b", "not a > 0 or sqrt(a) > b", "b != 0 and a / b > 1"),
        *("1 / (1 / a)", "min(a / b, 1)", "max(a, b, 2)", "sqrt(a) * 0", "a ** b", "-a ** 2", "exp(-exp(a))"),
        *("ln(a)", "log10(a)", "sinh(a)", "cosh(a)", "tanh(a)", "sign(a - b)", "abs(a)", "floor(a)", "ceil(a)"),
        *("mod(a, b)", "round_up(a, b)", "round_down(a, b)", "clamp(a, b, 2)", "a ** 11", "pi * a"),
        *("interp(a, -1, 5, 1, b, 3, 0)", "interp(a, 0, 1, b, 2, 2, 7)", "interp(1, a, 1, b, 2)"),
        *("asin(a) / 1[rad]", "acos(a) / 1[deg]", "atan2(a, b) / 1[rad]", "atan(1 / a) / 1[rad]"),
        *("sin(a * 1[rad])", "cos(a * 1[rad])", "tan(a * 1[rad])"),
    ],
)
def test_expressions(formula, scratch_pack):
    agrees_on_arrays(scratch_pack(INPUTS | {"y": {"expr": formula}}), PAIRS)


def test_a_branch_is_computed_only_for_its_rows(scratch_pack):
    cases = [{"when": "a > 0", "expr": "root"}, {"when": "a == 0", "expr": "b"}, {"when": "a > -5", "expr": "1 / a"}]
    rules = scratch_pack(INPUTS | {"root": {"expr": "sqrt(a)"}, "y": {"cases": cases}})
    batch = agrees_on_arrays(rules, [{"a": 9}, {"a": 0, "b": 7}, {"a": -4}, {"a": 0}, {"a": -6}, {"a": 1, "root": 8}])
    assert batch.cells("y") == [3, 7, -0.25, None, None, 8]
    assert [error.code for error in batch.refusals.values()] == ["missing_input", "out_of_range"]


def test_a_require_binds_only_the_rows_in_which_its_quantity_takes_part(scratch_pack):
    nodes = {"c": {"input": {"default": 1}}, "small": {"require": "b < c"}, "chained": {"require": "c < 5"}}
    nodes["y"] = {"cases": [{"when": "a > 0", "expr": "b"}, {"expr": 0}]}
    rows = [{"a": 1, "b": 0.5}, {"a": 1, "b": 2}, {"a": 0, "b": 2, "c": 9}, {"a": 1, "b": 2, "c": 9}]
    assert agrees_on_arrays(scratch_pack(INPUTS | nodes), rows).cells("y") == [0.5, None, 0, None]


def test_what_does_not_apply_is_blank_but_no_refusal(scratch_pack):
    nodes = {"y": {"applies": "a > 0", "expr": "a"}, "ok": {"applies": "a > 0", "check": "a < 2"}}
    nodes["word"] = {"applies": "given(b)", "cases": [{"when": "b > 0", "expr": '"up"'}, {"expr": '"down"'}]}
    rules, rows = scratch_pack(INPUTS | nodes, list(nodes)), [{"a": 1, "b": 1}, {"a": 3, "b": 0}, {"a": 0}]
    batch = agrees_on_arrays(rules, rows)
    assert [batch.cells(name) for name in batch] == [
        [1, 3, None],
        [True, False, None],
        ["up", "down", None],
        [None] * 3,
    ]
    assert list(agrees_on_arrays(rules, rows, ["y"]).refusals) == [2]


@pytest.mark.parametrize("domain", [{"type": "integer", "min": 1}, {"choices": [1, 3]}, {"above": 1, "below": 3}])
def test_ranges(domain, scratch_pack):
    rules = scratch_pack({"a": {"input": domain}, "y": {"expr": "(a - 1) * 1e9"}})
    agrees_on_arrays(rules, [{"a": a} for a in [*NUMBERS, math.nan, math.inf, 1e31]])


@pytest.mark.parametrize("ends", [{}, {"below": "clamp"}, {"above": "clamp"}])
@pytest.mark.parametrize("column", ["n", "word"])
def test_a_ragged_table_with_dashes(ends, column, scratch_pack):
    axes = [{"name": "k", "kind": "key"}, {"name": "a", "kind": "linear", **ends}, {"name": "b", "kind": "band"}]
    rows = [["p", -1, "<= 1", 5, "x"], ["p", -1, "(2..3)", 6, "x"], ["p", 1, "<= 2", 7, "x"], ["p", 2, "> 0", "-", "y"]]
    rows += [["p", 3, "> 0", 9, "y"], ["q", 0, "[1..3]", 1, "z"], ["q", 2, "[1..3]", 2, "z"], ["r", 1, "> 0", 4, "z"]]
    table = {"axes": axes, "columns": [{"name": "n"}, {"name": "word", "type": "text"}], "rows": rows}
    nodes = INPUTS | {"k": {"input": {"type": "text"}}, "y": {"expr": f"grid(k, a, b).{column}"}}
    rules = scratch_pack(nodes, tables={"grid": table})
    agrees_on_arrays(rules, [pair | {"k": key} for pair in PAIRS for key in ("p", "Q", "r", "s")])


def test_an_unverified_cell_warns_only_in_its_rows(scratch_pack):
    rows = [[0, 1], [1, 2], [2, {"value": 3, "evidence": "unverified", "note": WHY}]]
    table = {"axes": [{"name": "a", "kind": "linear"}], "columns": [{"name": "n"}], "rows": rows}
    rules = scratch_pack({"a": {"input": {}}, "y": {"expr": "line(a)"}}, tables={"line": table})
    batch = normtrace.compile("t.m", rules=rules).batch({"a": [0.5, 1, 1.5, 2]}, remarks=True)
    assert [[code for code, _ in own.warnings] for own in batch.remarks] == [[], [], ["unverified"], ["unverified"]]


def test_rows_on_one_branch_differ_in_warnings_and_verdicts(scratch_pack):
    def warn(code, when):
        return [{"code": code, "message": WHY, "when": when}]

    branch = {"when": "fits or True", "expr": "a", "warn": warn("of_branch", "a == 2")}
    nodes = INPUTS | {"fits": {"check": "a != 3"}, "y": {"cases": [branch], "warn": warn("of_node", "a == 1")}}
    nodes["z"] = {"check": "a != 4"}
    nodes["w"] = {"expr": "a", "warn": warn("undecided", "a > 4 and b > 0")}
    compiled = normtrace.compile("t.m", ["y", "z", "w"], rules=scratch_pack(nodes))
    remarks = compiled.batch({"a": range(6)}, remarks=True).remarks
    told = [[*(code for code, _ in own.warnings), *own.failed] for own in remarks]
    assert told == [[], ["of_node"], ["of_branch"], ["t.m.fits"], ["t.m.z"], ["undecided"]]


def test_rounding_is_that_of_decimal_printing():
    rng = random.Random(1)
    values = [rng.uniform(-10, 10) * 10.0 ** rng.randint(-16, 16) for _ in range(20_000)]
    values += [float(f"{rng.randrange(10**11, 10**12)}5e{rng.randint(-20, 0)}") for _ in range(5_000)]
    values += [math.nextafter(10.0**n, way) for n in range(-14, 15) for way in (0, 10.0**n, math.inf)]
    values += [0.0, -0.0, 5e-324, 1e299]
    assert list(map(repr, rounded(np.array(values)).tolist())) == [repr(float(f"{v:.12g}") + 0.0) for v in values]
