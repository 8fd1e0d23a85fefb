"""A plan evaluated on NumPy arrays. It only answers: a row that it doubts is left to a single call."""
