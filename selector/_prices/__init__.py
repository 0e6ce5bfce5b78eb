"""Suppliers' offers, and what an order costs."""
