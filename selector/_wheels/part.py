"""What a rated chain and a rated belt have in common."""

from collections.abc import Iterator

from selector._base.checks import Rule
from selector._base.items import Item
from selector._base.units import INCH_MM, figure
from selector._prices.accessories import bush_code, wheel_code

RATIO = Rule(
    "ratio", "%", fail="the output speed misses the wanted one by more than ⟦speed_tolerance⟧", direction="most"
)
POWER = Rule(
    "power", "kW", fail="rated below the power needed", unchecked="the tables give no rating here", direction="least"
)
BORE = Rule(
    "bore",
    "mm",
    fail="the shaft does not fit",
    warn="the bush is not made with this bore",
    unchecked="no bore is listed",
    unchecked_ranks_lower=True,
)


def size_text(size_mm: float) -> str:
    """In inches too, where it is whole sixteenths and no whole millimetres."""
    sixteenths, text = round(16 * size_mm / INCH_MM, 6), f"{figure(size_mm, 5)} mm"
    return f"{sixteenths / 16:g} in ({text})" if sixteenths % 1 == 0 and round(size_mm, 6) % 1 else text


def bush_name(bush: str) -> str:
    """Taper bushes have numbers, and QD bushings letters."""
    return f"taper bush {bush}" if bush.isdigit() else f"QD bushing {bush}"


def wheel_items(role: str, designation: str, bush: str | None, bore_mm: float | None, code: str = "") -> Iterator[Item]:
    """A sprocket or pulley, and its bush where it takes one. `role` is driver or driven."""
    description = f"for {bush_name(bush)}" if bush else _bore_text(bore_mm)
    yield Item(1, designation, description, role, place=_shaft(role), code=wheel_code(code, bush))
    if bush:
        yield bush_item(role, bush, bore_mm)


def bush_item(role: str, bush: str, bore_mm: float | None) -> Item:
    code = bush_code(bush, bore_mm)
    return Item(1, bush_name(bush), _bore_text(bore_mm), f"{role} bush", place=_shaft(role), code=code)


def _bore_text(bore_mm: float | None) -> str:
    return f"bore {size_text(bore_mm)}" if bore_mm else "bore to suit the shaft"


def _shaft(role: str) -> str:
    return "driving shaft" if role == "driver" else "driven shaft"
