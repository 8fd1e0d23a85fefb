"""Expressions: parsing, names, units, and their sympy form."""
