"""A table in a file, through a calculation, into another file."""
