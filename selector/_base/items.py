"""A thing to order. A line of text, a bill of materials and a price all follow from it."""

from typing import NamedTuple

from selector._base.text import as_text, template_of


class Item(NamedTuple):
    quantity: int
    designation: str
    description: str
    role: str = ""  # its job in the order, such as "driven bush". The first item of an order is its main one.
    maker: str | None = None
    catalog: str | None = None  # where it is itself a catalog's row, as a bearing is and a pulley's bush is not
    length_mm: float | None = None  # of each, where it may be sold by length
    name: str = ""  # how its line names it, where that is not by maker and designation
    place: str = ""  # where it goes, such as "driven shaft"
    code: str = ""  # what a price list is searched by, where that is neither its catalog's row nor its designation

    def line(self) -> str:
        name = self.name or " ".join(filter(None, [self.maker, self.designation]))
        place = f" ({self.place})" if self.place else ""
        return as_text(f"{self.quantity} × {name}, {template_of(self.description)}{place}")
