"""What sympy makes possible: an independent recomputation, closed forms and sensitivities, and inverse questions."""
