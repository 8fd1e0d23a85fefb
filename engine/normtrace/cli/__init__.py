"""The command line. Exit status: 0 fine, 1 a negative verdict, 2 refused."""

import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from normtrace.cli.console import complain, prepare_streams, refuse, system_language
from normtrace.errors import NormtraceError


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    words = list(sys.argv[1:] if arguments is None else arguments)
    prepare_streams()
    try:
        status = _run(words)
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has all that it wants
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 141
    except OSError as error:  # as on a full disk; a traceback's status would read as a failed check
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        complain(f"normtrace: {error}")
        status = 2
    except KeyboardInterrupt:
        status = 130
    sys.exit(status)


def _run(words: list[str]) -> int:
    from normtrace.cli.group import run

    try:
        return run(words)
    except NormtraceError as error:
        spelled = " ".join(words).replace("=", " ")
        lang = next((lang for lang in ("uk", "en") if f"--lang {lang}" in spelled), None) or system_language()
        return refuse(error, lang, "--json" in words)
