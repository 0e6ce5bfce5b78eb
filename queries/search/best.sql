listed AS (
    SELECT * REPLACE (weight_kg::DOUBLE AS weight_kg), {unpriced} AS unpriced_parts, {cost} AS parts_cost FROM offers WHERE {named}
)
-- each duty's best part, or else its nearest miss
SELECT * EXCLUDE (offer) FROM listed
QUALIFY row_number() OVER (PARTITION BY duty_id ORDER BY failed, round(shortfall, 9), warns, {order}, catalog) = 1
