"""What other packages of this project use of V-belts. It is no public interface."""

from selector.belts._advice import order_items
from selector.belts._duty import OPTIONS
from selector.belts._family import FAMILY
from selector.belts._names import read_designation, read_section

__all__ = ["FAMILY", "OPTIONS", "order_items", "read_designation", "read_section"]
