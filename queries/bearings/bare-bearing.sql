grease_life_h AS grease_value, 2 * $life_h AS grease_limit,  -- it is a mean life, so it should be twice the wanted one
        CASE WHEN sealing <> 'open' AND radial_n IS NOT NULL AND (grease_life_h IS NULL OR grease_life_h < 2 * $life_h) THEN 'unchecked' END AS grease_status,
        CASE WHEN grease_life_h IS NULL THEN 'its grease may end before its fatigue life, and there is no estimate for this bearing and duty' END AS grease_why,
        -- The seats go by the heaviest step's P/C.
        heavy_load_value / (1000 * dynamic_rating_kn) AS p_over_c,
        heavy_load_value IS NOT NULL AND type <> 'needle' AND NOT is_inch_tapered(type, designation, bore_mm, outside_mm) AS has_fit,
        NOT is_everyday(type, series, design) AS uncommon,
        {shaft_fit} AS shaft_fit,
        {housing_fit} AS housing_fit
