"""Currencies and sums of money. Nothing is ever converted."""

from selector._base.options import Option

CURRENCY = Option("currency", "text", "Use only prices in this currency, such as EUR. Nothing is converted.")

SIGNS = {"€": "EUR", "EURO": "EUR", "£": "GBP", "$": "USD", "US$": "USD", "₹": "INR", "ZŁ": "PLN", "KČ": "CZK"}


def currency_code(text: object) -> str | None:
    """`eur` and `€` are both EUR."""
    word = str(text or "").strip().upper()
    return SIGNS.get(word, word) or None


def money(value: float, currency: str | None = None) -> str:
    """With two decimals, or with four where a small price has them."""
    digits = 4 if value < 1 and round(value, 2) != round(value, 4) else 2
    return f"{value:.{digits}f} {currency or ''}".rstrip()
