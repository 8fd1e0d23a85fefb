"""A million rows of the snow job, as ratios beside hand-written NumPy and openfisca-core.

The sides take turns, and each time is the best of its turns, in processor time. Memory is the peak that a call
allocates, its result included. All sides get the same columns: the towns once as Python strings, once as a NumPy array.
"""

import sys
import time
import tracemalloc
from functools import partial

import numpy as np
from numpy_snow import by_numpy, towns
from openfisca_snow import by_openfisca

import normtrace

ROWS = 1_000_000
TURNS = 7


def columns(count, towns_as):
    rng, names = np.random.default_rng(1), np.array(list(towns()), towns_as)
    ranges = {"T": (1, 500), "alpha": (0, 70), "altitude": (0, 1500)}
    numbers = {name: rng.uniform(*ends, count).round(1) for name, ends in ranges.items()}
    return {"city": names[rng.integers(len(names), size=count)], **numbers}


def seconds(job):
    start = time.process_time()
    job()
    return time.process_time() - start


def best_times(*jobs, turns=TURNS):
    return [min(own) for own in zip(*([seconds(job) for job in jobs] for _ in range(turns)), strict=True)]


def peak_bytes(job):
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def measures():
    """Each as its name, our figure, the other figure, their unit, and the greatest ratio allowed."""
    snow = normtrace.compile("dbn_loads.snow", want=["S_m"])
    for label, towns_as in (("str objects", object), ("NumPy strings", str)):
        given = columns(ROWS, towns_as)
        jobs = partial(snow.batch, given), partial(by_numpy, **given), partial(by_openfisca, **given)
        ours, plain, fisca = (job() for job in jobs)
        agree = np.allclose(ours["S_m"], plain, rtol=1e-9) and np.allclose(ours["S_m"], fisca, rtol=1e-5, atol=0.01)
        if any(ours["error"]) or not agree:  # OpenFisca counts in single precision
            sys.exit("the three disagree")
        our_time, numpy_time, fisca_time = (1e3 * own for own in best_times(*jobs))
        yield f"time / NumPy, {label}", our_time, numpy_time, "ms", 1.5
        yield f"time / OpenFisca, {label}", our_time, fisca_time, "ms", 0.125
        yield f"peak memory / NumPy, {label}", peak_bytes(jobs[0]) / 1e6, peak_bytes(jobs[1]) / 1e6, "MB", 1.5
    many, few = best_times(*(partial(snow.batch, columns(count, object)) for count in (10 * ROWS, ROWS)), turns=5)
    yield "10 x the rows, per row", many * 1e8 / ROWS, few * 1e9 / ROWS, "ns", 1.1


def main():
    missed = 0
    for name, ours, theirs, unit, allowed in measures():
        over = ours / theirs > allowed
        missed += over
        figures = f"{ours:9.1f} {unit} {theirs:9.1f} {unit}  {ours / theirs:5.3f}"
        print(f"{name:38}{figures}  at most {allowed}{'  MISSED' * over}", flush=True)
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
