"""The program for a calculation and a date: from memory, from the disk cache, or newly built."""

import os
import time
from _thread import allocate_lock

from normtrace.load.directories import SHIPPED
from normtrace.load.fingerprints import stamps, unchanged
from normtrace.plan.cache import read_cached, write_cached
from normtrace.plan.plan import Plan
from normtrace.run.program import Program

_KEPT = 256
_SETTLED_NS = 3 * 10**9  # a file changed more recently could change again without a new time stamp
_building = allocate_lock()


class _Held:
    def __init__(self, program: Program) -> None:
        self.program = program
        # An installed package's own rules, like its code, hold for the life of a process.
        seen = {path: known for path, known in program.plan.seen.items() if not path.startswith(SHIPPED + os.sep)}
        # A file that appears changes its folder, so one look at the folder covers all that are absent.
        present = {path: seen[path] or os.path.isdir(path) for path in seen}
        self.watched = list(dict.fromkeys(path if present[path] else os.path.dirname(path) for path in seen))
        self.stamps: object = None

    def is_current(self) -> bool:
        if (now := stamps(self.watched)) == self.stamps:
            return True
        if not unchanged(self.program.plan.seen):
            return False
        if all(max(stamp[:2]) < time.time_ns() - _SETTLED_NS for stamp in now if stamp):
            self.stamps = now
        return True


_held: dict[tuple[str, tuple[str, ...]], list[_Held]] = {}


def program_for(calc: str, date: str, directories: tuple[str, ...]) -> Program:
    known = _held.get((calc, directories), [])
    for held in known:
        start, end = held.program.plan.period
        if start <= date < end:
            if held.is_current():
                return held.program
            known = []
    with _building:
        if not isinstance(plan := read_cached(calc, date, directories), Plan):
            from normtrace.plan.build import build_plan

            plan = build_plan(calc, date, directories)
            write_cached(calc, plan, directories)
        if len(_held) >= _KEPT:
            del _held[next(iter(_held))]
        program = Program(plan)
        _held[calc, directories] = [*known, _Held(program)]
    return program
