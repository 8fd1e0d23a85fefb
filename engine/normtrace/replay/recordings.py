"""The traces of one question, joined into one function for each set of given names."""

from _thread import allocate_lock
from collections.abc import Callable, Mapping
from typing import Any

from normtrace.errors import NormtraceError
from normtrace.replay.tracer import Decision, Tracer, Untraceable
from normtrace.run.frames import FAULTS, Frame
from normtrace.run.question import Question

Trace = list[str | Decision]
Replay = Callable[[Mapping[str, Any]], Any]
Ending = Callable[[Tracer], str]  # finishes a trace, and gives the code of its answer

_ASKED_BEFORE = 2  # a question that is asked once is not worth recording
_TRACES = 48
_NAME_SETS = 64


class _Recording:
    def __init__(self) -> None:
        self.misses = 0
        self.traces: list[Trace] = []
        self.helpers: dict[Any, str] = {}


class Recordings:
    def __init__(self, question: Question) -> None:
        self.question = question
        self._replays: dict[tuple[str, ...], Replay] = {}
        self._recordings: dict[tuple[str, ...], _Recording] = {}
        self._lock = allocate_lock()

    def replay(self, given: Mapping[str, Any]) -> Any:
        """None where no trace fits."""
        if replay := self._replays.get(tuple(given)):
            try:
                return replay(given)
            except (NormtraceError, *FAULTS):
                pass
        return None

    def record(self, given: Mapping[str, Any], root: Frame, ending: Ending) -> None:
        """Of an answer that the ordinary evaluator has just given."""
        names = tuple(given)
        if any(value is None for value in given.values()):
            return
        with self._lock:
            if names not in self._recordings and len(self._recordings) >= _NAME_SETS:
                return
            recording = self._recordings.setdefault(names, _Recording())
            recording.misses += 1
            if not _ASKED_BEFORE <= recording.misses < _ASKED_BEFORE + _TRACES:
                return
            try:
                tracer = Tracer(self.question, root, names, recording.helpers)
                answer = ending(tracer)
                traces = [*recording.traces, [*tracer.lines, f"return {answer}"]]
                source = _joined(traces, 0)
            except (Untraceable, NormtraceError, RecursionError, *FAULTS):
                return
            recording.traces = traces
            helpers = {name: helper for helper, name in recording.helpers.items()}
            self._replays[names] = self.question.program.define(source, "given", helpers)


def _joined(traces: list[Trace], start: int) -> list[str]:
    """The traces are alike up to `start`; each decision that parts them becomes an `if`."""
    source = []
    for place in range(start, len(traces[0])):
        line = traces[0][place]
        if isinstance(line, str):
            if any(trace[place] != line for trace in traces):
                raise Untraceable
            source.append(line)
            continue
        others = [trace for trace in traces if trace[place] == (line.condition, not line.outcome)]
        alike = [trace for trace in traces if trace[place] == line]
        if len(others) + len(alike) < len(traces):
            raise Untraceable
        source.append(f"if {'not ' * line.outcome}({line.condition}):")
        source += [f" {inner}" for inner in (_joined(others, place + 1) if others else ["return None"])]
        traces = alike
    return source
