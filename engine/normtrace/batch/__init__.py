"""Many rows at once: in NumPy where the rules allow it, and one by one for the rest."""
