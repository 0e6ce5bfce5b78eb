"""Text that a spreadsheet would run as a formula. In our csv files it has an apostrophe before it."""

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
