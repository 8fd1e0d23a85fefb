"""Where rules live."""

import os
from collections.abc import Iterable
from functools import cache

from normtrace.errors import NormtraceError, quoted

RuleDirs = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None


SHIPPED = os.path.join(os.path.dirname(os.path.dirname(os.path.realpath(__file__))), "data")  # absent in a checkout


@cache
def builtin_directory() -> str:
    """The folder that holds rules/, tables/ and schemas/: inside a wheel, or the root of a checkout."""
    return SHIPPED if os.path.isdir(SHIPPED) else os.path.normpath(os.path.join(SHIPPED, "..", "..", ".."))


def rule_directories(rules: RuleDirs) -> tuple[str, ...]:
    """The built-in directory, then the user's, each once."""
    if not rules:
        return (builtin_directory(),)
    found = [builtin_directory()]
    for given in [rules] if isinstance(rules, str | bytes) or not isinstance(rules, Iterable) else rules:
        try:
            path = os.path.realpath(os.fsdecode(given))
        except (TypeError, ValueError):
            en, uk = "is not the path of a rules directory", "не є шляхом до каталогу правил"
            raise NormtraceError("bad_value", f"{quoted(given)} {en}", f"{quoted(given)} {uk}") from None
        if os.path.basename(path) == "rules" and not os.path.isdir(os.path.join(path, "rules")):
            path = os.path.dirname(path)
        if not os.path.isdir(os.path.join(path, "rules")):
            raise NormtraceError(
                "rule_error",
                f"{given} has no rules/ folder; name the directory that holds rules/<pack>/",
                f"у {given} немає теки rules/; вкажіть каталог, що містить rules/<пакет>/",
            )
        found.append(path)
    return tuple(dict.fromkeys(found))
