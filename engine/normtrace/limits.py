"""Every bound that the engine enforces. docs/limits.md states them for users."""

FILE_BYTES = 8 * 1024 * 1024
DERIVATION_BYTES = 256 * 1024 * 1024
YAML_DEPTH = 40
YAML_VALUES = 500_000  # counted with aliases expanded
VALUE_CHARS = 1_000
MAGNITUDE = 1e30

EXPRESSION_CHARS = 4_000
EXPRESSION_DEPTH = 60
EXPONENT = 100

USE_DEPTH = 20
PLAN_NODES = 100_000
CHAIN_LENGTH = 250

LIST_ITEMS = 100_000
WORK = 30_000_000  # items made or visited, and search trials, in one calculation
ITEM_WORK = 5
TRIAL_WORK = 50
ROOT_ITERATIONS = 200
SEARCH_UNKNOWNS = 5
SEARCH_GRID = 50_000
SUBSET_STATES = 4_096
TRACED_ITEMS = 200  # items of a list, or failed candidates, whose working is spelled out
PICTURE_POINTS = 5_000  # a picture with more is left out

RELATIVE_TOLERANCE = 1e-10
