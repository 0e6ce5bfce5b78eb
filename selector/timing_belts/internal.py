"""What other packages of this project use of timing belts. It is no public interface."""

from selector.timing_belts._advice import order_items
from selector.timing_belts._duty import OPTIONS
from selector.timing_belts._family import FAMILY
from selector.timing_belts._names import read_designation

__all__ = ["FAMILY", "OPTIONS", "order_items", "read_designation"]
