"""Runs test cases and records which nodes and branches they reach, in search trials and refusals too."""

import os
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from normtrace.api import wanted_names
from normtrace.cases.files import Case, files_under, read_questions
from normtrace.derivation.document import derive
from normtrace.errors import NormtraceError
from normtrace.load.directories import rule_directories
from normtrace.load.library import Library
from normtrace.maintain.editions import Loaded
from normtrace.model import Branch, Node, Pattern
from normtrace.plan.build import build_plan
from normtrace.plan.cache import read_cached
from normtrace.plan.plan import Plan
from normtrace.run.frames import Frame, path_of
from normtrace.run.program import Function, Program, applies, branch_taken
from normtrace.run.question import Question
from normtrace.run.refusals import Missing
from normtrace.typed.dates import read_date

_COMPUTED = ("expr", "cases", "check", "require", "search", "list")
_EVALUATED, _BROKEN = -1, -2


class Mark(NamedTuple):
    node: str
    edition: str
    part: int  # a branch's or a pattern's number, _EVALUATED, or _BROKEN for a require that refused


def usual_case_folders(library: Library, pack: str) -> list[str]:
    """In each directory of the pack: tests/cases/PACK, or else a user's whole tests/."""
    found = []
    for root in library.roots(pack):
        options = [os.path.join(root, "tests", "cases", pack)]
        options += [os.path.join(root, "tests")] if root != library.directories[0] else []
        found += [folder for folder in options if os.path.isdir(folder)][:1]
    return found


def exercise(editions: list[Loaded], paths: Sequence[str], rules: Sequence[str]) -> dict[str, Any]:
    """A case that cannot be read, or is refused against its expectation, is listed under `problems`."""
    runner, problems, count = _Runner(rules, editions[-1].loader.library), [], 0
    for file in files_under(paths):
        try:
            cases = read_questions(file)
        except NormtraceError as error:
            problems.append({"file": file, "line": 1, "message": error.message})
            continue
        for case in cases:
            count += 1
            try:
                runner.run(case)
            except NormtraceError as error:
                if error.code != case.spec.get("refused"):
                    problems.append({"file": file, "line": case.at.line, "message": f"{case.name}: {error}"})
    return {"run": count, "problems": problems, **_unreached(editions, runner.marks)}


def _branches(node: Node) -> Sequence[Branch | Pattern]:
    return node.subset.patterns if node.subset else node.branches


def _unreached(editions: list[Loaded], marks: set[Mark]) -> dict[str, Any]:
    every = (node for loaded in editions for module in loaded.modules for node in module.all_nodes().values())
    nodes = {(n.id, n.source.edition): n for n in every if n.kind in _COMPUTED and not n.is_input}
    found: dict[str, list[dict[str, Any]]] = {"nodes": [], "branches": [], "requires": []}
    for key, node in sorted(nodes.items(), key=lambda pair: pair[1].source.at):
        about = {"id": node.id, "edition": key[1], "file": node.source.file, "line": node.source.at.line}
        if Mark(*key, _EVALUATED) not in marks:
            found["nodes"].append(about)
        elif node.kind == "require" and Mark(*key, _BROKEN) not in marks:
            found["requires"].append(about)
        for number, branch in enumerate(_branches(node)):
            if Mark(*key, number) not in marks:
                when = branch.when.text if branch.when else None
                found["branches"].append(about | {"line": branch.source.at.line, "branch": number + 1, "when": when})
    total = {
        "nodes": len(nodes),
        "branches": sum(len(_branches(node)) for node in nodes.values()),
        "requires": sum(node.kind == "require" for node in nodes.values()),
    }
    return {"total": total, "unreached": found}


class _Runner:
    def __init__(self, rules: Sequence[str], library: Library) -> None:
        self.rules, self.libraries = rules, {library.directories: library}
        self.marks: set[Mark] = set()
        self.programs: dict[tuple[str, tuple[str, ...]], list[Program]] = {}

    def run(self, case: Case) -> None:
        date, expect = read_date(case.date), case.spec.get("expect", {})
        want = [*expect, *(wanted_names(case.want) or ())] or None
        program = self.program(case.calc, date, rule_directories([*self.rules, *case.rules]))
        question = Question(program, want, [name for name, value in expect.items() if value is None])
        derive(question, case.given, date, [wanted.name for wanted in question.wanted])

    def program(self, calc: str, date: str, directories: tuple[str, ...]) -> Program:
        known = self.programs.setdefault((calc, directories), [])
        for program in known:
            if program.plan.period[0] <= date < program.plan.period[1]:
                return program
        if not isinstance(plan := read_cached(calc, date, directories), Plan):
            plan = build_plan(calc, date, directories, self.libraries.setdefault(directories, Library(directories)))
        known.append(_Recording(plan, self.marks))
        return known[-1]


class _Recording(Program):
    """A node counts once its own rule gives a value or a refusal: not when given, skipped, or stopped by another."""

    def __init__(self, plan: Plan, marks: set[Mark]) -> None:
        super().__init__(plan)
        self.marks = marks

    def _computer(self, node: Node) -> Function:
        compute = super()._computer(node)
        if node.kind not in _COMPUTED or node.is_input:
            return compute
        parts = [_EVALUATED, *range(len(_branches(node)))]
        parts += [_BROKEN] if node.kind == "require" else []
        wanted = {Mark(node.id, node.source.edition, part) for part in parts}

        def recording(frame: Frame) -> Any:
            if wanted <= self.marks or node.name in frame._o or not applies(frame, node):
                return compute(frame)
            try:
                value = compute(frame)
            except NormtraceError as error:
                if _is_own(error, frame, node):
                    self.marks.update(_marks(frame, node, [_BROKEN] if node.kind == "require" else []))
                raise
            self.marks.update(_marks(frame, node, [value.pattern] if node.subset else []))
            return value

        return recording


def _is_own(error: NormtraceError, frame: Frame, node: Node) -> bool:
    if isinstance(error, Missing):
        return error.node is node
    return bool(error.details.get("node") == path_of(frame) + node.name)


def _marks(frame: Frame, node: Node, parts: list[int]) -> Iterator[Mark]:
    taken = [branch_taken(frame, node)] if node.branches else []
    yield from (Mark(node.id, node.source.edition, part) for part in (_EVALUATED, *parts, *taken))
    # Unknowns that are searched together are all settled by the first that is read.
    for name in node.search.group if node.search else ():
        if name not in frame._o:
            yield Mark(frame._nodes[name].id, frame._nodes[name].source.edition, _EVALUATED)
