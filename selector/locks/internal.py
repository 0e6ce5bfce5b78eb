"""What the package's other parts use of locking assemblies. It is no part of the public library."""

from selector.locks._duty import OPTIONS
from selector.locks._family import FAMILY

__all__ = ["FAMILY", "OPTIONS"]
