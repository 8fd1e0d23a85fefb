"""Evaluating a plan. Nothing here imports sympy, networkx, jsonschema or yaml."""
