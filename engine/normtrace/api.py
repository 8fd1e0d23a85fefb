"""The two ways in for a program: one question with its derivation, or a calculation to be called many times."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from normtrace import limits
from normtrace.derivation.derivation import Derivation
from normtrace.errors import NormtraceError, quoted
from normtrace.load.directories import RuleDirs, rule_directories
from normtrace.plan.plan import Plan
from normtrace.replay.derivations import Derivations
from normtrace.replay.results import Results
from normtrace.run.program import Program
from normtrace.run.programs import program_for
from normtrace.run.question import Question
from normtrace.typed.dates import read_date

if TYPE_CHECKING:
    from normtrace.batch.results import Batch

Want = str | Iterable[str] | None
_KEPT_QUESTIONS = 32


def calc(
    calc: str,
    given: Mapping[str, Any] | None = None,
    want: Want = None,
    date: Any = None,
    rules: RuleDirs = None,
    *,
    work: int = limits.WORK,
) -> Derivation:
    """Answers one question, or raises NormtraceError.

    `want` defaults to the module's outputs and `date` to today; `rules` adds directories of packs.
    """
    day, names = read_date(date), wanted_names(want)
    program, key = load(calc, day, rules), (work, *(names or ()))
    asked = program.memo.setdefault("asked", {})
    if (derivations := asked.get(key)) is None:
        if len(asked) >= _KEPT_QUESTIONS:
            asked.clear()
        derivations = asked[key] = Derivations(Question(program, names, work=work))
    derivation: Derivation = derivations.answer(_values(given), day, names)
    return derivation


def compile(calc: str, want: Want = None, date: Any = None, rules: RuleDirs = None) -> "Compiled":
    """The rules are read now; later changes to their files do not reach it."""
    day = read_date(date)
    return Compiled(load(calc, day, rules), wanted_names(want), day)


class Compiled:
    """A calculation as a function: validated, without a trace. Threads may share it, and it pickles with its rules."""

    def __init__(self, program: Program, want: list[str] | None, date: str) -> None:
        self.calc, self.date, self._want = program.plan.calc, date, want
        self._question = Question(program, want)
        self._answer = Results(self._question).answer

    def __call__(self, given: Mapping[str, Any] | None = None, /, **named: Any) -> dict[str, Any]:
        """The results in their nodes' units; None for an output that does not apply. Paths go in the mapping."""
        return self._answer(named if given is None else {**_values(given), **named})

    def batch(
        self,
        columns: Any,
        /,
        *,
        work: int | None = None,
        processes: int | None = None,
        lang: str = "en",
        remarks: bool = False,
    ) -> "Batch":
        """Many rows: an array for each result, and `error`, each row's message or None. `.rows()` gives it as JSON.

        `columns` maps names to lists, arrays or single values; or it is a pandas or Polars frame, or a list of rows.
        `work` bounds all the rows together: past it the whole batch is refused. It also keeps them in this process.
        `processes` is the most that may share slow rows; 1 starts none. `lang` is that of the messages.
        `remarks` also finds each row's warnings, failed checks and defaults, as `.remarks`.
        """
        from normtrace.batch.job import Job

        return Job(self._question.program, self._want, work, processes, lang, remarks).run(columns)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (self._question.program.plan, self._want, self.date)

    def __repr__(self) -> str:
        return f"<Compiled {self.calc} on {self.date}>"


def _restored(plan: Plan, want: list[str] | None, date: str) -> Compiled:
    return Compiled(Program(plan), want, date)


def load(calc: str, date: str, rules: RuleDirs) -> Program:
    if not isinstance(calc, str):
        raise NormtraceError("unknown_name", f"{quoted(calc)} is not a calculation's id, such as pack.module")
    return program_for(calc.strip(), date, rule_directories(rules))


def wanted_names(want: Want) -> list[str] | None:
    """From a list, or from one text with commas. None, like an empty list, stands for the module's outputs."""
    if want is None:
        return None
    parts = want.split(",") if isinstance(want, str) else list(want) if isinstance(want, (list, Iterable)) else [want]
    if not all(isinstance(part, str) for part in parts):
        raise NormtraceError("bad_value", "`want` is a list of names", "`want` — це список назв")
    return [str(part).strip() for part in parts if part.strip()] or None


def _values(given: Any) -> Mapping[str, Any]:
    if given is None or isinstance(given, (dict, Mapping)):
        return given or {}
    raise NormtraceError(
        "bad_value",
        f"the inputs must be a mapping of names to values, not {quoted(given)}",
        f"вихідні дані мають бути парами «назва: значення», а не {quoted(given)}",
    )
