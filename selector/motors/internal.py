"""What the package's other parts use of motors. It is no part of the public library."""

from selector.motors._duty import FREQUENCY, OPTIONS, POLES, check_supply
from selector.motors._family import FAMILY

__all__ = ["FAMILY", "FREQUENCY", "OPTIONS", "POLES", "check_supply"]
