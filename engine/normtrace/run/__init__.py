"""Evaluates a plan for one case: lazily, in SI, with each node computed at most once."""
