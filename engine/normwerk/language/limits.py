"""Bounds on what is read and computed, so that no file can exhaust time or memory."""

FILE_BYTES = 8_000_000
RECORD_BYTES = 100_000_000
WORKBOOK_BYTES = 1_000_000_000  # unpacked; a CSV file of cases has no limit
WORKBOOK_CELLS = 20_000_000
YAML_DEPTH = 30
YAML_VALUES = 500_000  # with every alias counted in full
FORMULA_CHARACTERS = 4_000
FORMULA_DEPTH = 100  # with every function call written out, as is the next
FORMULA_TERMS = 20_000
FUNCTION_DEPTH = 12
QUANTITY_CHARACTERS = 100
DECIMAL_EXPONENT = 100
UNIT_EXPONENT = 24
AXES = 24
AXIS_MEMBERS = 1_000
SUBSETS = 30_000  # each counted once for every member that can lead it
VALUES_PER_CASE = 60_000_000  # in any one formula, over all its axes
VARIANT_DEPTH = 4
LINKED_VALUES = 50_000
PROBLEMS = 200  # after which a file is read no further
