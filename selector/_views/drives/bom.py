"""The bill of materials as a file."""

from selector._engine.parts import fields
from selector._store.output_files import FilePath
from selector._views.workbook import Sheet, write_workbook
from selector.drives import BomLine, Drive
from selector.drives.internal import sources_of

COLUMNS = list(fields(BomLine))


def write_bom(drive: Drive, path: FilePath) -> None:
    """A workbook's second sheet adds up the bought parts that pass, for an order."""
    rows = [list(line.to_dict().values()) for line in drive.bom]
    items: dict[tuple[str, str, str | None], list[BomLine]] = {}
    for line in drive.bom:
        if line.supply == "buy" and line.status != "fail":
            items.setdefault((line.designation, line.description, line.maker), []).append(line)
    order = [
        [sum(line.quantity for line in lines), *names, ", ".join(str(line.item) for line in lines)]
        for names, lines in items.items()
    ]
    sheets = [
        Sheet("Bill of materials", COLUMNS, rows, lambda row: bool(row[COLUMNS.index("status")] == "fail")),
        Sheet("To order", ["quantity", "designation", "description", "maker", "items"], order),
    ]
    inputs, db = sources_of(drive)
    write_workbook(path, sheets, option="bom", inputs=inputs, db=db)
