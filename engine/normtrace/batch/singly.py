"""Rows answered one at a time, as single calls. It needs no NumPy, so that a worker process starts quickly."""

from functools import partial
from typing import Any, NamedTuple

from normtrace import limits
from normtrace.derivation.document import derive
from normtrace.errors import NormtraceError
from normtrace.plan.plan import Plan
from normtrace.run.frames import Run
from normtrace.run.given import GivenReader, Slot
from normtrace.run.program import Program
from normtrace.run.question import Question
from normtrace.run.values import Reader


class Remarks(NamedTuple):
    """What a row's derivation says beside its results."""

    warnings: tuple[tuple[str, str], ...] = ()  # code, message
    failed: tuple[str, ...] = ()  # the ids of checks
    defaults: tuple[str, ...] = ()  # the ids of inputs


class Answer(NamedTuple):
    values: dict[str, Any]
    remarks: Remarks = Remarks()


Outcome = Answer | NormtraceError


class _Remembering(GivenReader):
    """Refuses a text as it did the last time: the search for "did you mean" takes as long as a hundred rows."""

    def slot(self, name: str, within: str = "") -> Slot:
        slot = super().slot(name, within)
        if slot.read and slot.node.type.kind == "text" and not isinstance(slot.read, partial):
            slot.read = partial(_read_once, slot.read, {})
        return slot


def _read_once(read: Reader, refused: dict[str, tuple[Any, ...]], cell: Any) -> Any:
    if cell.__class__ is not str:
        return read(cell)
    if cell not in refused:
        try:
            return read(cell)
        except NormtraceError as error:
            refused[cell] = error.args
    raise NormtraceError(*refused[cell])


class Singly:
    """`work` is for all the rows together. `remarks_in` is a language, or None to skip the derivations."""

    def __init__(self, program: Program, want: list[str] | None, remarks_in: str | None, work: int | None) -> None:
        self.question, self.want, self.remarks_in = Question(program, want), want, remarks_in
        self.question.reader = _Remembering(program)
        self.work, self.spent = work, 0
        self._run = Run({})
        if work is not None:
            self._meter(self.question)

    def answer(self, given: dict[str, Any]) -> Outcome:
        if self.work is not None:
            self.question.work = min(limits.WORK, self.work - self.spent)
        try:
            outcome: Outcome = self._traced(given) if self.remarks_in else Answer(self.question.answer(given)[1])
        except NormtraceError as error:
            outcome = NormtraceError(error.code, error.message, error.uk, error.details)  # without its traceback
        self.spent += self._run.spent
        self._run.spent = 0
        if self.work is not None and self.spent > self.work:
            raise NormtraceError(
                "out_of_range",
                f"the batch is over the limit of {self.work} units of work; split it into smaller ones",
                f"пакет перевищує межу в {self.work} одиниць роботи; поділіть його на менші",
                {"limit": "work"},
            )
        return outcome

    def _meter(self, question: Any) -> None:
        """A refusal does not say how much work it took, so keep hold of each row's counter."""
        frame_class = question.frame_class

        def watched(run: Run, overrides: Any) -> Any:
            self._run = run
            return frame_class(run, overrides)

        question.frame_class = watched

    def _traced(self, given: dict[str, Any]) -> Answer:
        document = derive(self.question, given, "", self.want)
        results = {name: result["value"] for name, result in document["results"].items()}
        remarks = Remarks(
            tuple((warning["code"], warning["message"][self.remarks_in]) for warning in document["warnings"]),
            tuple(check["id"] for check in document["checks"] if not check["ok"]),
            tuple(document["defaults"]),
        )
        return Answer({wanted.name: results.get(wanted.name) for wanted in self.question.wanted}, remarks)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (self.question.program.plan, self.want, self.remarks_in, self.work)


def _restored(plan: Plan, want: list[str] | None, remarks_in: str | None, work: int | None) -> Singly:
    return Singly(Program(plan), want, remarks_in, work)
