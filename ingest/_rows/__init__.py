"""Checking the rows, and keeping their extra columns."""
