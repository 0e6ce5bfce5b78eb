"""What other packages of this project use of roller chains. It is no public interface."""

from selector.chains._advice import LUBRICATION, order_items
from selector.chains._duty import OPTIONS
from selector.chains._family import FAMILY
from selector.chains._names import read_designation

__all__ = ["FAMILY", "LUBRICATION", "OPTIONS", "order_items", "read_designation"]
