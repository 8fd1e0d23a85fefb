"""Threads, pickles, processes, Dask, and the bound on work."""

import pickle
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from agreement import single_calls

import normtrace
from normtrace.batch import workers
from normtrace.batch.singly import Singly
from places import KYIV, ROOT

SUM = {
    "n": {"input": {"type": "integer", "min": 1}},
    "parts": {"list": {"count": "n"}, "each": {"k": {"expr": "index"}}},
    "total": {"expr": "sum(part.k for part in parts)"},
    "share": {"expr": "total / (n - 7)"},
}
COUNTS = list(range(1, 41))
TOTALS = [None if n == 7 else n * (n + 1) / 2 for n in COUNTS]


@pytest.fixture
def summing(scratch_pack):
    return normtrace.compile("t.m", ["total", "share"], rules=scratch_pack(SUM))


@pytest.fixture
def answered_here(monkeypatch):
    """Makes workers seem worth their start, and lists the rows that this process answers."""
    monkeypatch.setattr(workers, "WORTH_SECONDS", 0)
    monkeypatch.setattr(workers, "_TRIAL_SECONDS", 0)
    rows, answer = [], Singly.answer
    monkeypatch.setattr(Singly, "answer", lambda self, given: rows.append(given) or answer(self, given))
    return rows


def test_threads_share_a_compiled_calculation():
    def job(compiled, seed):
        rng = np.random.default_rng(seed)
        towns = rng.choice(["Київ", "Львів", "Одеса"], 300)
        return compiled.batch(KYIV | {"city": towns, "alpha": rng.uniform(0, 92, 300)}).rows(), compiled(KYIV)

    snow = normtrace.compile("dbn_loads.snow")
    fresh, interval = pickle.loads(pickle.dumps(snow)), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as threads:
            together = list(threads.map(job, [fresh] * 16, range(16)))
    finally:
        sys.setswitchinterval(interval)
    assert together == [job(snow, seed) for seed in range(16)]


def test_a_calculation_and_its_batch_pickle(summing):
    batch = summing.batch({"n": COUNTS})
    restored = pickle.loads(pickle.dumps(batch))
    assert restored.cells("total") == TOTALS and restored.refusals[6].code == "out_of_range"
    assert pickle.loads(pickle.dumps(summing.batch))({"n": COUNTS}).rows() == batch.rows()


def test_workers_answer_in_order(summing, answered_here):
    batch = summing.batch({"n": COUNTS}, processes=2, remarks=True)
    assert len(answered_here) == 1
    assert batch.cells("total") == TOTALS and "division by zero" in batch["error"][6]


@pytest.mark.parametrize("settings", [{"processes": 1}, {"processes": 2, "work": 10**6}])
def test_no_worker_starts_unless_allowed(settings, summing, answered_here):
    summing.batch({"n": COUNTS}, **settings)
    assert len(answered_here) == len(COUNTS)


def test_rows_are_answered_here_if_workers_die(summing, answered_here, monkeypatch):
    start = subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda _, **pipes: start([sys.executable, "-c", ""], **pipes))
    assert summing.batch({"n": COUNTS}, processes=2).cells("total") == TOTALS
    assert len(answered_here) == len(COUNTS)


def test_a_cell_that_does_not_pickle(summing, answered_here):
    batch = summing.batch({"n": [*COUNTS, lambda: 1]}, processes=2)
    assert batch.cells("total") == [*TOTALS, None] and "not a number" in batch["error"][-1]


def test_a_script_needs_no_main_guard(scratch_pack, tmp_path):
    (tmp_path / "script.py").write_text(
        "import normtrace, normtrace.batch.workers as workers\n"
        "workers.WORTH_SECONDS = workers._TRIAL_SECONDS = 0\n"
        "print('started')\n"
        f"summing = normtrace.compile('t.m', ['total'], rules={str(scratch_pack(SUM))!r})\n"
        "print(summing.batch({'n': range(1, 6)}, processes=2).cells('total'))\n"
    )
    ran = subprocess.run([sys.executable, tmp_path / "script.py"], capture_output=True, text=True, check=True)
    assert (ran.stdout, ran.stderr) == ("started\n[1.0, 3.0, 6.0, 10.0, 15.0]\n", "")


@pytest.mark.parametrize("count", [6, 7])  # the second is refused, but only after its work is done
def test_work_is_bounded_over_all_rows(count, summing):
    assert single_calls(summing, {"n": [count] * 3}) == 3
    assert len(summing.batch({"n": [count] * 3}, work=500).rows()) == 3
    with pytest.raises(normtrace.NormtraceError, match="500 units of work") as refused:
        summing.batch({"n": [count] * 100}, work=500)
    assert refused.value.details == {"limit": "work"}


def test_the_examples_of_the_manual_run():
    names = {}
    for example in re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "batch.md").read_text("utf-8"), re.DOTALL):
        exec(example, names)
    assert names["out"].cells("S_m") == [1767, 1310, None]
    assert names["loads"]["S_m"].tolist() == [1767, 1310] * 500 and names["loads"]["error"].isna().all()
    in_processes = names["plan"].compute(scheduler="processes", num_workers=2)
    assert in_processes.equals(names["loads"])
