"""What the package's other parts use of couplings. It is no part of the public library."""

from selector.couplings._duty import OPTIONS
from selector.couplings._family import FAMILY

__all__ = ["FAMILY", "OPTIONS"]
