"""Structural design norms as data, evaluated into derivations that are traceable to the clause."""

from normtrace.api import Compiled, calc, compile
from normtrace.derivation.derivation import Derivation, Quantity
from normtrace.errors import NormtraceError

__version__ = "0.1.0"
__all__ = ["Compiled", "Derivation", "NormtraceError", "Quantity", "__version__", "calc", "compile"]
