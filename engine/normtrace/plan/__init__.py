"""From loaded rules to a plan: the dependency graph, generated code, and the cache that keeps both."""
