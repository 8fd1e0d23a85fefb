"""From checked modules to a runnable, cacheable plan."""
