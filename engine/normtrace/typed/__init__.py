"""Reading values as people type them."""
