"""A locking assembly has no codes to read, but it can be found by its size."""

MEASURED = ("bore_mm", "outside_mm", "width_mm")
