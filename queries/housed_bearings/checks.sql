unit_checked AS (  -- what the housing, the sleeve and the set screws add to the bearing's checks
    SELECT * REPLACE (
            shaft_mm AS bore_mm, listed_outside_mm AS outside_mm, most_slope_rad AS misalignment_limit,
            CASE WHEN $slope_rad IS NOT NULL THEN at_most($slope_rad, most_slope_rad) END AS misalignment_status,
            if(is_insert AND temperature_status = 'warn', 'fail', temperature_status) AS temperature_status,
            CASE WHEN speed_status = 'fail' AND is_insert AND $speed_factor < 1
                THEN 'above the limiting speed on an ' || $shaft_tolerance || ' shaft'
            END AS speed_why
        ),
        grease_life_h / 4 AS regrease_h,
        housing <> 'split' OR $locating OR coalesce(axial_n > 0, false) AS locating,
        if(housing = 'split' AND NOT $tolerance_is_given, 'h9', $shaft_tolerance) AS shaft_fit, NULL::VARCHAR AS housing_fit,
        NULL::DOUBLE AS shaft_shoulder_min_mm, NULL::DOUBLE AS shaft_shoulder_max_mm, NULL::DOUBLE AS housing_shoulder_min_mm,
        NULL::DOUBLE AS housing_shoulder_max_mm, NULL::DOUBLE AS fillet_max_mm, NULL::DOUBLE AS fillet_other_max_mm,
        axial_n AS sleeve_value, 3 * width_mm * checked.bore_mm AS sleeve_limit,
        CASE WHEN housing = 'split' AND radial_n IS NOT NULL THEN if(axial_n = 0, 'pass', at_most(axial_n, sleeve_limit)) END AS sleeve_status,
        -- A housing is held to a sixth of its breaking loads. FYH gives those as graphs, so 0.3 C is our own limit.
        coalesce(at_most(axial_n, 1000 * axial_breaking_kn / 6) = 'fail', false) AS thrust_breaks,
        CASE WHEN thrust_breaks THEN axial_n WHEN is_insert THEN heavy_load_value ELSE radial_n END AS housing_value,
        CASE WHEN thrust_breaks THEN 1000 * axial_breaking_kn / 6 WHEN is_insert THEN 300 * dynamic_rating_kn ELSE 1000 * radial_breaking_kn / 6 END AS housing_limit,
        CASE
            WHEN radial_n IS NULL THEN NULL
            WHEN thrust_breaks THEN 'fail'
            WHEN at_most(housing_value, housing_limit) = 'fail' THEN 'warn'
            WHEN NOT is_insert AND axial_n > 0 AND axial_breaking_kn IS NULL THEN 'unchecked'
            ELSE at_most(housing_value, housing_limit)
        END AS housing_status,
        CASE WHEN is_insert AND housing_status = 'warn' THEN 'P is over 0.3 C, so ask the maker whether the housing takes it' END AS housing_why
    FROM checked
)
