"""What makes a batch of chain duties quicker, and what to say of its answers."""

import pandas

from selector._base.sql import Sql, bind
from selector._engine.batch.hints import Hints
from selector._engine.duty import Duty
from selector.chains._advice import ANSI_CAUTION

# A chain is left out when it is sure to be too weak, or when its pitch is over one that is usually enough. The finer
# pitch ranks first, so a chain that fits among the rest is the best of all. No tooth factor grows faster than z^1.5.
_NEED = "$power_kw * $applied_service_factor * $design_factor / pow($speed_rpm, 0.9e0)"
_LIKELY = f"""($wanted_ratio < 1 OR (
    coalesce(1.001e0 * most_kw_at_1_rpm * pow(greatest(tried_teeth / 17, 1), 1.5e0) >= {_NEED}, true)
    AND pitch_mm <= greatest(12.7e0, 85 * pow({_NEED}, 0.35e0))
))"""


def hints(duty: Duty) -> Hints:
    # Fewest strands rank first, and one strand meets most duties. For a shaft in inches, ANSI chains rank first.
    first = "standard = 'ansi'" if duty.derived["prefers_inches"] else "strands = 1"
    searches_strands = not duty.rank_term and not duty.has("part", "strands")
    if not searches_strands:
        return Hints(duties_at_once=2500)
    if first == "strands = 1" and duty.derived["searches_teeth"] and duty["power"] is not None:
        likely = Sql(bind(_LIKELY, duty.sql_values()))
        return Hints(duties_at_once=5000, first_parts=first, first_values={"is_likely": likely})
    return Hints(duties_at_once=2500, first_parts=first)


def cautions(answers: pandas.DataFrame) -> list[str]:
    return [ANSI_CAUTION] if (answers["standard"] == "ansi").any() else []
