"""Which field each column holds and in what unit, and what to propose where that is unclear."""
