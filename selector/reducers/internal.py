"""What the package's other parts use of reducers. It is no part of the public library."""

from selector.reducers._duty import OPTIONS
from selector.reducers._family import FAMILY

__all__ = ["FAMILY", "OPTIONS"]
