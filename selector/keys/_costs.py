"""The lines of a key's order, for ranking by cost."""

from selector._prices.accessories import KEY_SQL
from selector._prices.codes import OrderLine

ORDER_LINES = {"key": [OrderLine(KEY_SQL, "keys", row="")]}
