"""The maintainer's tools: what is wrong in the rules, what they cover, and what a change to them moves."""
