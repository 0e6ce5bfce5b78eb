listed AS (  -- every part that passes and lies within the question's limits
    SELECT *, {unpriced} AS unpriced_parts, {cost} AS parts_cost FROM offers
    WHERE failed = 0 AND is_offered AND NOT (warns AND duty_must_not_warn = 1)
)
SELECT duty_id, part_id, designation, catalog, warns,
    unpriced_parts, parts_cost, foreign_parts, massless_parts, drawbacks, weight_kg::DOUBLE, offer.*
FROM listed
ORDER BY duty_id, {order}, catalog, offer
