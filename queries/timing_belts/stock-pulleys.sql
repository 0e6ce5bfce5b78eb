pulleys AS (  -- the stock pairs that give the output speed
    SELECT duties.*, rated_section, $wanted_ratio >= 1 AS first_drives,
        pair_small * pair_pitch_mm / pi() AS first_mm, pair_large * pair_pitch_mm / pi() AS second_mm,
        if(first_drives, pair_small, pair_large) AS teeth, if(first_drives, pair_large, pair_small) AS driven_teeth
    FROM duties JOIN timing_pairs ON greatest_ratio >= $least_ratio AND least_ratio <= $greatest_ratio
)
