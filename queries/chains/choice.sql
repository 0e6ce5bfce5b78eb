counted_checks AS (  -- each chain on the fewest teeth that fail no check, or else on those that come nearest
    SELECT * FROM tried
    QUALIFY row_number() OVER (PARTITION BY duty_id, part_id ORDER BY round(failed * 10 + shortfall, 6) + small_teeth * 1e-8) = 1
)
