"""Formulas as they are typeset: one layout, in the author's order, and a printer for each format."""
