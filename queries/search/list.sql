costed AS (  -- every part that passes and lies within the question's limits
    SELECT *, {line_costs} AS line_costs FROM offers WHERE failed = 0 AND is_offered AND NOT (warns AND duty_must_not_warn = 1)
)
SELECT duty_id, part_id, designation, catalog, warns,
    if(line_costs[1] IS NULL, 2, (list_count(line_costs) < len(line_costs))::INT) AS unpriced_parts,
    coalesce(list_sum(line_costs), 0) AS parts_cost,
    foreign_parts, massless_parts, drawbacks, weight_kg::DOUBLE, offer.*
FROM costed
{thinned}
ORDER BY duty_id, {order}, catalog, offer
