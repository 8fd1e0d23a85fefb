"""Draws the pictures that a derivation holds."""
