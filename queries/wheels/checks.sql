-- the power, the output speed, and the worse of the two bores; a wheel that is not listed can only be ruled out
        coalesce($htab_kw, design_power_kw) AS power_limit, at_least(power_value, power_limit) AS power_status,
        CASE WHEN NOT $has_load THEN 'no load is given' END AS power_why,
        round(100 * abs($wanted_ratio / ratio - 1), 9) AS ratio_value, $speed_tolerance_percent AS ratio_limit,
        CASE ratio_value <= $speed_tolerance_percent WHEN true THEN 'pass' WHEN false THEN 'fail' END AS ratio_status,
        $shaft_mm AS bore_mm, $driven_shaft_mm AS driven_bore_mm,
        if(driven_is_worse, $driven_shaft_mm, $shaft_mm) AS bore_value,
        CASE WHEN is_under_bore THEN if(driven_is_worse, driven_min_bore_mm, min_bore_mm) WHEN worst_trouble = 2 THEN NULL
            WHEN driven_is_worse THEN coalesce(driven_max_bore_mm, driven_rough_bore_mm) ELSE coalesce(max_bore_mm, rough_bore_mm)
        END AS bore_limit,
        hub_status(worst_trouble) AS bore_status,
        CASE WHEN worst_trouble = 1 AND if(driven_is_worse, driven_bush, bush) IS NULL
                THEN 'no greatest bore is listed for a {wheel}, so ask its supplier'
            WHEN worst_trouble = 1 THEN 'the bores of a {wheel}''s bush are not listed, so ask its supplier'
            WHEN worst_trouble > 1 THEN if(driven_is_worse, 'the driven shaft ', 'the driving shaft ') || CASE
                WHEN worst_trouble = 2 THEN 'is no size that its taper bush is made in'
                WHEN is_under_bore THEN 'is too small for its {wheel}' ELSE 'is too big for its {wheel}'
            END
        END AS bore_why
