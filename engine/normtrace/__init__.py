"""Structural design norms as data, evaluated into derivations that are traceable to the clause."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from normtrace.api import Compiled, calc, compile
from normtrace.derivation.derivation import Derivation, Quantity
from normtrace.errors import NormtraceError

if TYPE_CHECKING:
    from normtrace.audit.explanation import explain
    from normtrace.audit.solving import solve
    from normtrace.audit.verification import verify

__version__ = "0.1.0"
__all__ = ["Compiled", "Derivation", "NormtraceError", "Quantity", "calc", "compile", "explain", "solve", "verify"]

_LATE = {"explain": "explanation", "solve": "solving", "verify": "verification"}  # these import sympy


def __getattr__(name: str) -> Any:
    if name not in _LATE:
        raise AttributeError(f"module 'normtrace' has no attribute '{name}'")
    return getattr(import_module(f"normtrace.audit.{_LATE[name]}"), name)
