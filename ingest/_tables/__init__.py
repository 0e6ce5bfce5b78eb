"""Finding the tables in a sheet, and their headers."""
