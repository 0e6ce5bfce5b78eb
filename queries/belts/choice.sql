counted_checks AS (  -- each section on the smallest pulley that fails no check, or else on the one that comes nearest
    SELECT * FROM tried
    QUALIFY row_number() OVER (PARTITION BY duty_id, section, catalog ORDER BY failed, round(shortfall, 9), small_mm, designation) = 1
)
