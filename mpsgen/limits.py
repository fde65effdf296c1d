"""The sizes past which mpsgen refuses its input. docs/limits.md lists them for users.

The limits on counts and bytes turn a run that would exhaust time or memory into an error that names its cause.
"""

DOCUMENT_BYTES = 64 * 2**20  # YAML, JSON, SNDlib and templates
TABLE_BYTES = 256 * 2**20  # an xlsx file counts unpacked
MODEL_BYTES = 2 * 2**30  # MPS, LP and solution files, unpacked
NESTING = 32
ALIASED_VALUES = 2_000_000
TABLE_CELLS = 20_000_000
NAME_LENGTH = 500
ERRORS_SHOWN = 20

# HiGHS refuses a matrix entry of 1e15, and drops one of 1e-9.
LARGEST_NUMBER = 1e15
SMALLEST_NUMBER = 1e-9
LARGEST_COST = 1e20
DIGITS = 30
SAFE_COEFFICIENT_SPAN = 1e8
QUANTITY_SPAN = 1e9  # between quantities in one unit; from here on, an optimum is not taken as proved

PACKS = 500
BREAKPOINTS = 50_000
PACK_SEARCH_STEPS = 2_000_000
PERIODS = 5_000
PURCHASE_LINES = 10_000_000  # offers and items, times periods. Each takes about a kilobyte
DISCOUNTS = 20  # of one vendor
DISCOUNT_TIERS = 100
PATHS = 500_000
PATHS_PER_DEMAND = 50_000
PATH_SEARCH_STEPS = 3_000_000  # for one demand
NONZEROS = 100_000_000
