tried_pulleys AS (  -- one pulley is given, or each tabulated one is tried, and the ratio says what its partner should be
    SELECT *, coalesce(round($pulley_mm, 6), round($driven_pulley_mm, 6), tried_mm) AS first_mm,
        $pulley_mm IS NOT NULL OR ($driven_pulley_mm IS NULL AND coalesce($wanted_ratio >= 1, true)) AS first_drives,
        first_mm * if(first_drives, $wanted_ratio, 1 / $wanted_ratio) AS wanted_mm
    FROM duties, (
        SELECT rated_section, stock_mm, unnest(coalesce(CASE WHEN $tries_tabulated THEN tabulated_mm END, [NULL])) AS tried_mm
        FROM belt_sections SEMI JOIN stocked USING (rated_section)
    )
), pulleys AS (  -- the nearest stock partner, the smaller on a tie
    SELECT * EXCLUDE (stock_mm), NULL::INT[] AS grooves,
        CASE WHEN $both_given THEN round($driven_pulley_mm, 6) WHEN wanted_mm IS NULL THEN first_mm
            WHEN stock_mm IS NULL THEN nearest_tenth_inch_mm(wanted_mm) ELSE nearest_of(stock_mm, wanted_mm)
        END AS second_mm
    FROM tried_pulleys
)
