"""Work is counted, not timed: the calls that Python makes, and the memory that it holds."""

import gc
import sys

import pytest

import normtrace
from places import GUIDE

WANT = ["weight", "deepest", "last_damped", "layers.place", "layers.below", "heaviest_first.g"]


def soil(count):
    layers = [{"bottom": 2 * (n + 1), "gamma": 15 + n % 5} for n in range(count)]
    return normtrace.calc("guide.soil", {"depth": 2 * count, "layers": layers}, WANT, rules=GUIDE)


def cost(count):
    calls = 0

    def counted(*_):
        nonlocal calls
        calls += 1

    gc.collect()
    gc.disable()  # frames refer to each other, so they stay to be counted
    blocks = sys.getallocatedblocks()
    sys.settrace(counted)
    try:
        derivation = soil(count)
    finally:
        sys.settrace(None)
        gc.enable()
    return derivation, calls, sys.getallocatedblocks() - blocks


def test_ten_times_the_items_cost_ten_times_as_much():
    soil(10)
    (_, calls, memory), (derivation, more_calls, more_memory) = cost(1_000), cost(10_000)
    assert derivation["deepest"].value == 2 * 17 * 10_000
    assert derivation["last_damped"].value == pytest.approx(4)
    assert more_calls < 10.5 * calls
    assert more_memory < 12 * memory


def test_a_list_past_the_limit_is_refused(scratch_pack):
    nodes = {"n": {"input": {}}, "parts": {"list": {"count": "n"}}, "total": {"expr": "count(parts)"}}
    with pytest.raises(normtrace.NormtraceError, match="limit") as refused:
        normtrace.calc("t.m", {"n": 1e9}, rules=scratch_pack(nodes))
    assert refused.value.code == "out_of_range"


def test_work_past_the_limit_is_refused(scratch_pack):
    parts = {"list": {"count": 300}, "each": {"lower": {"expr": "count(p for p in parts if p.index < index)"}}}
    rules = scratch_pack({"parts": parts, "total": {"expr": "sum(p.lower for p in parts)"}})
    assert normtrace.calc("t.m", rules=rules)["total"].value == 300 * 299 / 2
    with pytest.raises(normtrace.NormtraceError, match="units of work"):
        normtrace.calc("t.m", rules=rules, work=10_000)
