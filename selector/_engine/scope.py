"""Which stored parts a duty may use, and in what order: the catalogs, makers and parts that it names, and its rank."""

import re
from functools import cache

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.options import fold_name
from selector._base.registry import PRICES
from selector._base.sql import bind
from selector._base.units import without_unit
from selector._engine.duty import Duty
from selector._engine.family import Family, load_family
from selector._engine.parts import fields
from selector._store.database import Database
from selector._store.views import extra_kinds, extra_path


def parts_step(family: Family, duty: Duty, database: Database) -> str:
    """The query step `parts`. Names that the store does not hold are refused here."""
    for name in database.hidden(family.table):
        duty.note(f"An imported catalog has the name {name}, and hides the bundled one.")
    further = [each for each in database.catalogs(family.table) if each["further"]]
    asked = [
        each["name"] for each in further if each["name"] in duty.included or (duty["all_catalogs"] and each["searched"])
    ]
    left_out = [] if duty.has("catalog") else [each["name"] for each in further if each["name"] not in asked]
    limits = _catalog_limits(family, duty, database)
    _find_named_parts(family, duty, database, bind(limits, duty.derived), left_out)
    if duty.has("part"):
        limits = "part_id IN $part_ids"
    elif duty.has("catalog", "maker", *family.part_options):
        wanted = _wanted_further(family, duty, database, left_out)
        if left_out := [name for name in left_out if name not in wanted]:
            duty.derive(left_out_catalogs=left_out)
            limits += " AND catalog NOT IN $left_out_catalogs"
    elif asked:
        duty.derive(further_catalogs=asked)
        limits = "(searched OR catalog IN $further_catalogs)"
    else:
        limits = "searched"
    if not duty.has(*family.part_options):
        duty.unsearched = [each["name"] for each in further if each["name"] in left_out and each["searched"]]
    return f"parts AS NOT MATERIALIZED (\n    SELECT * FROM {database.parts(family.table)} WHERE {limits}\n)"


def _find_named_parts(family: Family, duty: Duty, database: Database, where: str, later: list[str]) -> None:
    """Derive `$<name>_ids` and `$<name>_ordered_as` for each option that names a part."""
    for name in family.part_options:
        duty.derive(**{f"{name}_ids": (), f"{name}_ordered_as": ""})
        if not duty.has(name):
            continue
        from selector._engine.naming import find_parts  # a search has no need to load the reader of markings

        try:
            found = find_parts(database, family.table, duty[name], where, family.stored_name, later)
        except InputError as error:
            raise error.blaming(duty.typed_as.get(name, name)) from None
        if found.reading:
            duty.note(found.reading)
        if len(catalogs := sorted({row["catalog"] for row in found.parts})) > 1:
            duty.note(f"{duty[name]} is in {listed(catalogs, 'and')}. ⟦catalog⟧ picks one.")
        ids = tuple(row["part_id"] for row in found.parts)
        duty.derive(**{f"{name}_ids": ids, f"{name}_ordered_as": found.ordered_as})


def _wanted_further(family: Family, duty: Duty, database: Database, left_out: list[str]) -> set[str]:
    """The further catalogs that alone hold a maker or a part that the duty names."""
    if not left_out:
        return set()
    ids = [each for name in family.part_options for each in duty.derived[f"{name}_ids"]]
    named = {"makers": duty.derived.get("makers", ()), "ids": ids, "left_out": left_out}
    parts = database.parts(family.table)
    sql = (
        f"SELECT DISTINCT catalog FROM {parts} WHERE part_id IN $ids OR maker IN $makers "
        f"AND maker NOT IN (SELECT maker FROM {parts} WHERE catalog NOT IN $left_out AND maker IS NOT NULL)"
    )
    return {row["catalog"] for row in database.rows(bind(sql, named))}


def _catalog_limits(family: Family, duty: Duty, database: Database) -> str:
    limits = ["true"]
    if duty.has("catalog"):
        known = [catalog["name"] for catalog in database.catalogs(family.table)]
        lists = [catalog["name"] for catalog in database.catalogs(PRICES)]
        duty.derive(catalogs=_known("catalog", duty["catalog"], known + lists, family))
        limits.append(_priced_or_held() if set(lists) & set(duty.derived["catalogs"]) else "catalog IN $catalogs")
        if duty.has("all_catalogs"):
            duty.note("⟦all_catalogs⟧ was not used, since ⟦catalog⟧ names the catalogs to search.")
    if duty.has("maker"):
        sql = f"SELECT DISTINCT maker FROM {database.parts(family.table)} WHERE maker IS NOT NULL AND {limits[-1]}"
        known = sorted(row["maker"] for row in database.rows(bind(sql, duty.derived)))
        duty.derive(makers=_known("maker", duty["maker"], known, family))
        limits.append("maker IN $makers")
    return " AND ".join(limits[1:] or limits)


def _priced_or_held() -> str:
    """A price list's name stands for the parts that it prices."""
    from selector._prices.codes import part_line

    priced = "SELECT code FROM imported.offers WHERE catalog IN $catalogs"
    return f"(catalog IN $catalogs OR {part_line().code} IN ({priced}))"


def _known(option: str, wanted: tuple[str, ...], known: list[str], family: Family) -> tuple[str, ...]:
    found: list[str] = []
    for name in wanted:
        matches = [each for each in known if fold_name(each) == fold_name(name)]
        if option == "catalog" and name in matches:
            matches = [name]
        if not matches:
            fix = f"Write {listed(known[:30])}" if known else "These parts name no maker: leave it out"
            raise InputError(
                f"{quoted(name)} is no {option} of {family.table}. {fix}, or add it with `selector import`.",
                option=option,
            )
        found += matches
    return tuple(found)


def ranking(family: Family, duty: Duty, database: Database) -> str:
    """The ORDER BY terms among parts that fit and warn alike. They end in a unique key."""
    duty.rank_term = _rank_term(family, duty, database)
    return f"{duty.rank_term}{family.order}, catalog, maker"


def _number_fields(family: Family) -> list[str]:
    kinds = fields(family.part_type)
    return [name for name, kind in kinds.items() if name != "page" and re.search("float|int", str(kind))]


@cache
def _rank_terms(family_name: str) -> dict[str, str]:
    """By folded name."""
    family = load_family(family_name)
    terms = {short: name for name in _number_fields(family) for short in (without_unit(name), name)}
    return {fold_name(name): term for name, term in {**terms, **family.ranks}.items()}


def _rank_term(family: Family, duty: Duty, database: Database) -> str:
    wanted = fold_name(duty["rank"] or "size")
    if wanted == "size":
        return ""
    folded = _rank_terms(family.name)
    if wanted in folded:
        return folded[wanted] + ", "
    extras = extra_kinds(database.catalogs(family.table))
    if wanted == "price" or (wanted == "cost" and "cost" not in extras):
        from selector._prices.ranking import cost_term

        if by_cost := cost_term(family, duty, database):
            return by_cost + ", "
        if not any(name.startswith("price") for name in extras):
            raise InputError("no prices are stored. `selector import` loads a supplier's price list.", option="rank")
    matches = [name for name in extras if fold_name(name) == wanted]
    matches = matches or [name for name in extras if fold_name(name.split("_")[0]) == wanted]  # price for price_eur
    if len(matches) > 1:
        raise InputError(f"{quoted(duty['rank'])} could be {listed(matches)}. Write one of these.", option="rank")
    if not matches:
        known = ["size", *dict.fromkeys([*family.ranks, *map(without_unit, _number_fields(family)), *extras])]
        raise InputError(
            f"{quoted(duty['rank'])} is no column of these parts.{did_you_mean(duty['rank'], known)} "
            f"Write {listed(known)}, or import a catalog that has it.",
            option="rank",
        )
    duty.derive(rank_extra=matches[0], rank_path=extra_path(matches[0]))
    duty.note(f"Parts without a figure for {matches[0]} rank last.")
    return "try_cast(json_extract_string(extras, $rank_path) AS DOUBLE), json_extract_string(extras, $rank_path), "
