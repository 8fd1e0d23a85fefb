"""Single calls and start-up on the snow job, as ratios beside zen-engine.

The two sides take turns, and each figure is the best of its turns, in processor time.
"""

import compileall
import json
import math
import os
import random
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import zen
from zen_snow import decision, towns

import normtrace

TURNS = 15
ZEN_PROCESS = """
import json, sys, zen
engine = zen.ZenEngine({"loader": {"type": "static", "content": {"snow": json.load(open(sys.argv[1]))}}})
print(json.dumps(engine.evaluate("snow", {"city": "Київ", "T": 100, "alpha": 10, "altitude": 180})))
"""
COMMAND = [
    shutil.which("normtrace", path=Path(sys.executable).parent),
    "calc",
    "dbn_loads.snow",
    "--want",
    "S_m",
    "--json",
]
COMMAND += ["city=Київ", "T=100", "alpha=10", "altitude=180"]


def questions(count):
    rng, names = random.Random(1), list(towns())
    ranges = {"T": (1, 500), "alpha": (0, 70), "altitude": (0, 1500)}
    return [
        {"city": rng.choice(names), **{k: round(rng.uniform(*r), 1) for k, r in ranges.items()}} for _ in range(count)
    ]


def per_call(function, inputs):
    def seconds():
        start = time.process_time()
        for given in inputs:
            function(given)
        return (time.process_time() - start) / len(inputs)

    return seconds


def per_process(command, cache):
    def seconds():
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run(command, env=os.environ | {"NORMTRACE_CACHE": cache()}, check=True, stdout=subprocess.DEVNULL)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    return seconds


def with_more_rules(folder, copies):
    """A rules directory with that many further copies of every pack."""
    root = Path(normtrace.load.directories.builtin_directory())
    for kind in ("rules", "tables"):
        for pack in (root / kind).iterdir():
            for copy in range(copies):
                shutil.copytree(pack, folder / f"x{copies}" / kind / f"{pack.name}_{copy}")
    (folder / f"x{copies}" / "rules").mkdir(parents=True, exist_ok=True)
    return [*COMMAND, "--rules", folder / f"x{copies}"]


def measures(folder):
    """Each as its name, our side, the other side, and the greatest ratio allowed."""
    model, inputs = decision(), questions(300)
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"snow": model}}})
    snow = normtrace.compile("dbn_loads.snow", want=["S_m"])
    for given in inputs:
        if not math.isclose(snow(**given)["S_m"], engine.evaluate("snow", given)["result"]["S_m"], rel_tol=1e-9):
            sys.exit(f"the two disagree on {given}")
    (folder / "snow.json").write_text(json.dumps(model))

    def kept():
        return str(folder / "cache")

    def fresh():
        return tempfile.mkdtemp(dir=folder)

    plain = per_call(lambda given: engine.evaluate("snow", given), inputs)
    traced = per_call(lambda given: engine.evaluate("snow", given, {"trace": True}), inputs)
    derived = per_call(lambda given: normtrace.calc("dbn_loads.snow", given, ["S_m"]).to_dict(), inputs)
    zen_start = per_process([sys.executable, "-c", ZEN_PROCESS, folder / "snow.json"], kept)
    sympy_start = per_process([sys.executable, "-c", "import sympy"], kept)
    few, many = with_more_rules(folder, 0), with_more_rules(folder, 9)
    return [
        ("one compiled call / ZEN", per_call(lambda given: snow(**given), inputs), plain, 0.5),
        ("calc().to_dict() / ZEN with trace", derived, traced, 2),
        ("new process, cached / ZEN's", per_process(COMMAND, kept), zen_start, 1.5),
        ("new process, no cache / import sympy", per_process(COMMAND, fresh), sympy_start, 3),
        ("10 x the rule files, cached", per_process(many, kept), per_process(few, kept), 1.1),
        ("10 x the rule files, no cache", per_process(many, fresh), per_process(few, fresh), 1.1),
    ]


def main():
    missed = 0
    compileall.compile_dir(Path(normtrace.__file__).parent, quiet=1)  # as pip does for both sides
    with tempfile.TemporaryDirectory() as folder:
        for name, ours, theirs, allowed in measures(Path(folder)):
            if len(sys.argv) > 1 and sys.argv[1] not in name:
                continue
            turns = [(ours(), theirs()) for _ in range(TURNS)]
            our_time, their_time = map(min, zip(*turns, strict=True))
            ratio = our_time / their_time
            missed += ratio > allowed
            times = f"{our_time * 1e3:9.3f} ms {their_time * 1e3:9.3f} ms"
            print(f"{name:38}{times}  {ratio:5.2f}  at most {allowed}{'  MISSED' * (ratio > allowed)}", flush=True)
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
