"""`dbn_loads.combination` against a listing of every combination that clauses 4.16 to 4.20 admit."""

import itertools
import random
from pathlib import Path

import pytest

import normtrace

OVERLAY = Path(__file__).parents[1] / "docs" / "examples" / "amendment-2"
WANT = ["E_max", "E_min", "E_2_at_max", "E_2_at_min"]


def combine(loads, options, rules=()):
    records = [{**load, "effect": f"{load['effect']} kN", "effect_2": f"{load['effect_2']} kN*m"} for load in loads]
    derivation = normtrace.calc(
        "dbn_loads.combination", {"loads": records, **options}, want=WANT, date="2021-01-01", rules=list(rules)
    )
    return {name: derivation[name].value for name in WANT}


def random_record(rng, name, **fields):
    # Effects of very different sizes make a lone load, or the 1.0 of the note, govern often.
    effect = rng.choice([1, 1, -1]) * rng.uniform(1, 10) * rng.choice([1, 10, 10])
    return {"name": name, "effect": round(effect, 4), "effect_2": round(rng.uniform(-50, 50), 4), **fields}


def random_loads(rng, count):
    loads = [
        random_record(rng, f"dead {i}", kind="permanent", favourable_ratio=rng.choice([1, 0.82]))
        for i in range(rng.randint(0, 2))
    ]
    for i in range(count):
        shared = {
            "kind": rng.choice(["short"] * 5 + ["long"] * 2 + ["episodic"]),
            "group": rng.choice(["", "", "", "a", "b"]),
            "reversible": rng.random() < 0.3,
            "climatic": rng.random() < 0.3,
        }
        parts = rng.choice([1, 1, 1, 2])
        source = f"source {i}" if parts > 1 else ""
        loads += [random_record(rng, f"load {i}.{part}", source=source, **shared) for part in range(parts)]
    return loads


def ways_to_act(loads, erection):
    """For each variable load in the sense of 4.19: absent, or acting in one of its directions."""
    variable = (load for load in loads if load["kind"] != "permanent")
    for _, records in itertools.groupby(variable, lambda load: load["source"] or load["name"]):
        records = list(records)
        first = records[0]
        share = 0.8 if erection and first["climatic"] else 1
        yield [None] + [
            first | {key: sense * share * sum(record[key] for record in records) for key in ("effect", "effect_2")}
            for sense in ([1, -1] if first["reversible"] else [1])
        ]


def factors_as_printed(long, short, accidental, options):
    variable = long + short + (accidental and options.get("episodic_is_variable", False))
    if variable < 2:
        return [1], [1]
    if accidental:
        return [0.95], [0.8]
    if options.get("ranked") and short >= 3:
        return [0.95], [1, 0.8, 0.6]
    return [0.95], [0.9]


def factors_of_overlay(long, short, accidental, options):
    return [1, 0.95], [1, 0.9, 0.7]


def weigh(loads, factors):
    return list(zip(itertools.chain(factors, itertools.repeat(factors[-1])), loads, strict=False))


def total(terms, key):
    return sum(factor * load[key] for factor, load in terms)


def admissible(loads, options, sign, factors):
    """Every combination's variable part, as pairs of a factor and a load."""
    episodic_counts = {"all": (0, 1), "basic": (0,), "accidental": (1,)}[options["situation"]]
    for choice in itertools.product(*ways_to_act(loads, options["erection"])):
        taken = sorted(filter(None, choice), key=lambda load: -sign * load["effect"])
        groups = [load["group"] for load in taken if load["group"]]
        long, short, episodic = ([x for x in taken if x["kind"] == kind] for kind in ("long", "short", "episodic"))
        if len(set(groups)) < len(groups) or len(episodic) not in episodic_counts:
            continue
        if any(sign * load["effect"] <= 0 for load in long + short):
            continue
        psi_long, psi_short = factors(len(long), len(short), bool(episodic), options)
        yield weigh(long, psi_long) + weigh(short, psi_short) + weigh(episodic, [1])


def brute_force(loads, options, factors):
    expected = {}
    for end, sign in (("max", 1), ("min", -1)):
        terms = max(admissible(loads, options, sign, factors), key=lambda terms: sign * total(terms, "effect"))
        for load in loads:
            if load["kind"] == "permanent":
                terms.append((1 if sign * load["effect"] > 0 else load["favourable_ratio"], load))
        expected[f"E_{end}"] = options["gamma_n"] * total(terms, "effect")
        expected[f"E_2_at_{end}"] = options["gamma_n"] * total(terms, "effect_2")
    return expected


@pytest.mark.parametrize(
    ("reading", "factors", "rules"),
    [
        pytest.param({}, factors_as_printed, [], id="as printed"),
        pytest.param({"ranked": True}, factors_as_printed, [], id="the note to 4.18"),
        pytest.param({"episodic_is_variable": True}, factors_as_printed, [], id="an episodic load counts"),
        pytest.param({}, factors_of_overlay, [OVERLAY], id="the Amendment 2 overlay"),
    ],
)
def test_small_sets_match_brute_force(reading, factors, rules):
    for seed in range(60):
        rng = random.Random(seed)
        loads = random_loads(rng, rng.randint(1, 7))
        situations = ["all", "basic"] + ["accidental"] * any(load["kind"] == "episodic" for load in loads)
        options = reading | {
            "situation": rng.choice(situations),
            "erection": rng.random() < 0.3,
            "gamma_n": rng.choice([1, 1.1]),
        }
        assert combine(loads, options, rules) == pytest.approx(brute_force(loads, options, factors)), f"seed {seed}"


def test_200_loads_are_exact():
    # With many adverse loads the factors are flat, so each group's best member can be picked on its own.
    rng = random.Random(200)
    psi = {"long": 0.95, "short": 0.9}
    groups = [
        [
            random_record(rng, f"load {i}.{j}", kind=rng.choice(list(psi)), group=f"group {i}", reversible=j == 0)
            for j in range(4)
        ]
        for i in range(50)
    ]
    loads = list(itertools.chain(*groups))
    rng.shuffle(loads)

    ways = [
        [(sense * psi[x["kind"]], x) for x in group for sense in ([1, -1] if x["reversible"] else [1])]
        for group in groups
    ]
    expected = {}
    for end, pick in (("max", max), ("min", min)):
        terms = [pick(group, key=lambda term: total([term], "effect")) for group in ways]
        expected |= {f"E_{end}": total(terms, "effect"), f"E_2_at_{end}": total(terms, "effect_2")}
    assert combine(loads, {}) == pytest.approx(expected)
