costed AS (
    SELECT * EXCLUDE (offer) REPLACE (weight_kg::DOUBLE AS weight_kg), {line_costs} AS line_costs FROM offers WHERE {named}
)
-- each duty's best part, or else its nearest miss
SELECT *, if(line_costs[1] IS NULL, 2, (list_count(line_costs) < len(line_costs))::INT) AS unpriced_parts,
    coalesce(list_sum(line_costs), 0) AS parts_cost
FROM costed
QUALIFY row_number() OVER (PARTITION BY duty_id ORDER BY failed, NOT is_offered, round(shortfall, 9), warns, {order}, catalog) = 1
