"""A question's results alone."""

from collections.abc import Mapping
from typing import Any

from normtrace.replay.recordings import Recordings
from normtrace.replay.tracer import Tracer
from normtrace.run.scope import in_force


class Results(Recordings):
    def answer(self, given: Mapping[str, Any]) -> dict[str, Any]:
        results: dict[str, Any] | None = self.replay(given)
        if results is None:
            root, results = self.question.answer(given)
            self.record(given, root, self._ending)
        return results

    def _ending(self, tracer: Tracer) -> str:
        results = [f"{str(wanted.name)!r}: {tracer.result(wanted.target.hops)}" for wanted in self.question.wanted]
        tracer.enforce(in_force(tracer.root))
        return f"{{{', '.join(results)}}}"
