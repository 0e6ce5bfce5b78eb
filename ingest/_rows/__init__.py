"""Checking the rows, and keeping their further columns."""
