"""A Siemens motor's article number, of which the catalog holds the part that gives size and power."""

import re

from selector._base.marking import Code, Marking

_ARTICLE = re.compile(
    r"(?P<series>1LE\d) ?(?P<range>\d{3})[ -]?(?P<size>\d[A-Z]{2}\d)(?P<rest>\d[ -]?\d[A-Z]{2}\d(?:[ -]?Z.*)?)?"
)


def read(text: str) -> list[Marking]:
    if not (article := _ARTICLE.fullmatch(text)):
        return []
    size, rest = f"{article['series']}{article['range']}-{article['size']}", article["rest"]
    codes = (Code(rest, "voltage, mounting and options, which the catalog does not hold"),) if rest else ()
    return [Marking(size, article["size"], design=frozenset(code.code for code in codes), codes=codes)]
