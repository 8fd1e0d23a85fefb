"""A list may be given as YAML text. The engine's message about broken text quotes a line of the file that has the
list's name, if one lies in the working directory; so such text is refused here first."""

from collections.abc import Iterable, Mapping
from typing import Any

from normtrace.errors import FileError, NormtraceError
from normtrace.load.yaml_file import parse_yaml
from normtrace.run.given import GivenReader
from normtrace.run.program import Program
from normtrace.run.question import Question


def check_list_texts(program: Program, cases: Iterable[Mapping[str, Any]]) -> None:
    reader = Question(program, ()).reader
    for given in cases:
        _check(reader, given, "")


def _check(reader: GivenReader, given: Mapping[str, Any], within: str) -> None:
    for name, value in given.items():
        try:
            target = reader.slot(name, within).target
        except NormtraceError:
            continue  # the engine refuses it in its turn
        if target.node.kind != "list":
            continue
        try:
            records = parse_yaml(value, "", "bad_value") if isinstance(value, str) else value
        except FileError as error:
            why = error.findings[0].message
            en = f"{name}: this text is not a list of records ({why}); send an array of objects"
            uk = f"{name}: цей текст не є списком записів ({why}); пишіть так: [{{поле: значення, …}}, …]"
            raise NormtraceError("bad_value", en, uk, {"node": name}) from None
        for record in records if isinstance(records, list) else ():
            if isinstance(record, Mapping):
                _check(reader, record, f"{target.path}.")
