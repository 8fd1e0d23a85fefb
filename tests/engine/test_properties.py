"""Seeded properties of the evaluator, against arithmetic that shares no code with it."""

import math
import random
import re

import numpy as np
import pint
import pytest

import normtrace
from normtrace.units import ATOMS, GENERIC, parse_unit
from places import GUIDE

REGISTRY = pint.UnitRegistry()
PLAIN = {"sqrt": math.sqrt, "abs": abs, "min": min, "max": max, "exp": math.exp, "tanh": math.tanh, "__builtins__": {}}


def in_si(value, unit):
    return REGISTRY.Quantity(value, unit).to_base_units().magnitude


def worked_out(substituted):
    """By Python and pint."""
    plain = re.sub(r"([\d.e+-]*\d)\[(.*?)\]", lambda match: f"({in_si(float(match[1]), match[2])!r})", substituted)
    return eval(plain, {**vars(math), **PLAIN})


def random_formula(rng, depth):
    if depth == 0:
        return rng.choice(["a", "b", "c", "N", "gamma", str(rng.randint(1, 9)), "0.25"])
    left, right = random_formula(rng, depth - 1), random_formula(rng, rng.randrange(depth))
    shapes = ["{} + {}", "{} - {}", "{} * {}", "{} / {}", "{} - ({})", "{} / ({})", "({}) * ({})", "-({})**2 + {}"]
    shapes += ["min({}, {})", "max({}, {})", "sqrt(abs({})) * {}", "tanh({}) - {}", "-{} * {}", "a**2 - ({}) - {}"]
    return rng.choice(shapes).format(left, right)


@pytest.mark.parametrize("seed", range(4))
def test_random_formulas_agree_with_python(seed, scratch_pack):
    rng = random.Random(seed)
    names = ["a", "b", "c", "N", "gamma"]
    formulas = {f"y{n}": random_formula(rng, 4) for n in range(25)}
    rules = scratch_pack({**{name: {"input": {}} for name in names}, **{y: {"expr": f} for y, f in formulas.items()}})
    compared = 0
    for name, formula in formulas.items():
        given = {key: round(rng.uniform(-5, 5), 3) for key in names}
        try:
            expected = eval(formula, PLAIN, given)
        except ZeroDivisionError:
            with pytest.raises(normtrace.NormtraceError, match="division by zero"):
                normtrace.calc("t.m", given, [name], rules=rules)
            continue
        derivation = normtrace.calc("t.m", given, [name], rules=rules)
        assert derivation[name].value == pytest.approx(expected, rel=1e-10, abs=1e-12), formula
        assert worked_out(derivation.steps[-1]["substituted"]) == pytest.approx(expected, rel=1e-9, abs=1e-11), formula
        assert normtrace.verify(derivation.to_dict(), rules)["ok"], formula
        compared += 1
    assert compared > 15


def test_every_printed_substitution_gives_its_value():
    rng, compared = random.Random(2), 0
    for _ in range(40):
        given = {"city": rng.choice(["Київ", "Львів", "Яремча"]), "T": rng.uniform(1, 500), "alpha": rng.uniform(0, 70)}
        given |= {"altitude": rng.uniform(0, 2000), "eta": rng.uniform(0.002, 0.1), "L": rng.uniform(3, 30)}
        for step in normtrace.calc("dbn_loads.snow", given).steps:
            if step["substituted"] and isinstance(step["value"], float):
                expected = in_si(step["value"], step["unit"])
                assert worked_out(step["substituted"]) == pytest.approx(expected, rel=1e-9, abs=1e-9), step["id"]
                compared += 1
    assert compared > 300


def test_interpolation_in_two_axes_agrees_with_numpy(scratch_pack):
    rng = random.Random(3)
    xs, ys = sorted(rng.sample(range(100), 7)), sorted(rng.sample(range(100), 4))
    cells = [[rng.randint(-50, 50) for _ in ys] for _ in xs]
    table = {
        "axes": [{"name": "x", "kind": "linear"}, {"name": "y", "kind": "linear", "values": ys}],
        "columns": [{"name": "z"}],
        "rows": [[x, *row] for x, row in zip(xs, cells, strict=True)],
    }
    rules = scratch_pack({"x": {"input": {}}, "y": {"input": {}}, "z": {"expr": "grid(x, y)"}}, tables={"grid": table})
    look_up = normtrace.compile("t.m", rules=rules)
    for _ in range(300):
        x, y = rng.choice([rng.uniform(xs[0], xs[-1]), rng.choice(xs)]), rng.uniform(ys[0], ys[-1])
        assert look_up(x=x, y=y)["z"] == pytest.approx(np.interp(x, xs, [np.interp(y, ys, row) for row in cells]))
    for x in (xs[0] - 1e-6, xs[-1] + 1e-6):
        with pytest.raises(normtrace.NormtraceError, match="outside"):
            look_up(x=x, y=ys[0])


def test_roots_agree_with_the_closed_form():
    rng, root = random.Random(4), normtrace.compile("guide.searches", rules=GUIDE)
    for _ in range(100):
        force = 10 ** rng.uniform(-3, 4)
        assert root(h=100, N=force)["x"] == pytest.approx(math.sqrt(force / 10), rel=1e-10)


@pytest.mark.parametrize("atom", [atom for atom in ATOMS if atom not in (*GENERIC, "degC")])
def test_units_are_what_pint_reads(atom):
    assert parse_unit(atom).factor == pytest.approx(in_si(1.0, atom), rel=1e-12)
