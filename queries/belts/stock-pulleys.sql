pulleys AS (  -- the stock pairs that give the output speed, and classical sheaves made to suit it
    SELECT duties.*, rated_section, grooves, $wanted_ratio >= 1 AS first_drives, pair_small_mm AS first_mm,
        coalesce(pair_large_mm, nearest_tenth_inch_mm(pair_small_mm * greatest($wanted_ratio, 1 / $wanted_ratio))) AS second_mm
    FROM duties JOIN (
        FROM belt_pairs JOIN (SELECT rated_section, max(pitch_length_mm) AS longest_mm FROM stocked GROUP BY rated_section) USING (rated_section)
    ) ON greatest_ratio >= $least_ratio AND least_ratio <= $greatest_ratio
    WHERE (grooves IS NULL OR if($belts IS NULL, grooves[1] <= $most_belts, list_contains(grooves, $belts::INT)))
        -- A made sheave that no belt of its section could go round is no near miss.
        AND ($any_length OR pair_large_mm IS NOT NULL OR coalesce(pi() * second_mm < longest_mm, true))
)
