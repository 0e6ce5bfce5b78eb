with_life AS (
    SELECT *, $a1 AS a1, 1e6 / (60 * speed_rpm) * pow(1000 * dynamic_rating_kn / equivalent_load_n, exponent) AS l10_h,
        1000 * static_rating_kn / static_load_n AS static_safety,
        -- What the flanges of an NJ or NUP bearing take, by their strength and by the heat that its surface sheds. A row
        -- with no series gets the lower strength.
        least(
            if(series NOT IN ('2', '22'), NULL, 4.5e0 * pow(outside_mm, 1.5e0)),
            if(series IN ('2', '22'), NULL, 2.3e0 * pow(outside_mm, 1.7e0))
        ) AS flange_limit_n,
        1e7 * if(pi() * width_mm * (bore_mm + outside_mm) <= 50000, static_rating_kn, 7.5e0 * pow(static_rating_kn, 2e0 / 3))
            / (speed_rpm * (bore_mm + outside_mm)) - 0.1e0 * radial_n AS heat_limit_n,
        top_speed_rpm(limiting_speed_rpm, oil_speed_rpm, grease_speed_rpm) AS top_speed_rpm,
        coalesce(reference_speed_rpm, grease_speed_rpm) AS easy_speed_rpm,
        CASE  -- the most thrust that the design takes
            WHEN takes_no_thrust(type, design) THEN 0
            WHEN type = 'deep-groove'
                THEN static_rating_kn * if(series IN ('62', '622', '63', '623', '64') AND bore_mm > 12, 500, 250)
            WHEN type = 'cylindrical' AND axial_n > 0 THEN greatest(0, least(0.5e0 * radial_n, flange_limit_n, heat_limit_n))
        END AS thrust_limit_n,
        CASE  -- what the row lacks for its thrust
            WHEN axial_n IS NULL THEN CASE WHEN radial_n IS NOT NULL AND y2 IS NULL THEN 'y2' END  -- in a pair
            WHEN axial_n = 0 OR type = 'thrust-ball' OR takes_no_thrust(type, design) THEN NULL
            WHEN type = 'cylindrical' AND NOT coalesce(design IN ('NJ', 'NUP'), false) THEN 'design (NJ or NUP)'
            WHEN type IN ('deep-groove', 'cylindrical') AND static_rating_kn IS NULL THEN 'static_rating_kn'
            WHEN e IS NULL THEN 'e'
            WHEN y IS NULL THEN if(axial_n <= e * radial_n, 'y1', 'y2')
            WHEN x IS NULL THEN 'x2'
        END AS lacks
    FROM with_a_iso
), step_checked AS (  -- the checks that each step of a cycle must pass
    SELECT *, a1 * a_iso * l10_h AS life_h,
        {grease_life} AS grease_life_h,
        -- P0 is never under Fr, so a row without y0 can still be seen to fail.
        coalesce(static_safety, 1000 * static_rating_kn / radial_n) AS static_value,
        coalesce($static_safety, if(roller, 1.5e0, 1)) AS static_limit,
        CASE
            WHEN radial_n IS NULL THEN NULL
            WHEN at_least(static_value, static_limit) = 'fail' THEN 'fail'
            ELSE if(static_safety IS NULL, 'unchecked', 'pass')
        END AS static_status,
        speed_rpm AS speed_value,
        CASE
            WHEN speed_rpm IS NULL THEN NULL
            WHEN speed_rpm > top_speed_rpm THEN 'fail'
            WHEN speed_rpm > easy_speed_rpm THEN 'warn'
            ELSE if(top_speed_rpm IS NULL, 'unchecked', 'pass')
        END AS speed_status,
        CASE speed_status WHEN 'warn' THEN easy_speed_rpm WHEN 'pass' THEN least(easy_speed_rpm, top_speed_rpm) ELSE top_speed_rpm END AS speed_limit,
        axial_n AS axial_value,
        CASE
            WHEN radial_n IS NULL THEN NULL
            WHEN lacks IS NOT NULL OR axial_n > thrust_limit_n * (1 + 1e-9) THEN 'fail'
            WHEN axial_n IS NULL THEN 'unchecked'
            WHEN axial_n > 0 AND type = 'cylindrical' AND design = 'NJ' THEN 'warn'
            WHEN type IN ('spherical', 'self-aligning') AND axial_n > e * radial_n THEN 'warn'
            ELSE 'pass'
        END AS axial_status,
        CASE WHEN lacks IS NULL THEN if(type IN ('spherical', 'self-aligning'), e * radial_n, thrust_limit_n) END AS axial_limit,
        CASE
            WHEN lacks IS NOT NULL THEN 'the catalog row lacks ' || lacks || ', which an axial load needs'
            WHEN thrust_limit_n = 0 AND takes_no_thrust(type, design) THEN 'this design takes no axial load'
            WHEN axial_status = 'warn' AND type = 'cylindrical' THEN 'an NJ bearing holds the shaft one way only'
        END AS axial_why,
        radial_n AS radial_value, 0e0 AS radial_limit,
        CASE WHEN type = 'thrust-ball' AND radial_n IS NOT NULL THEN if(radial_n = 0, 'pass', 'fail') END AS radial_status,
        equivalent_load_n AS minimum_load_value,
        if(type = 'thrust-ball', min_axial_factor * speed_rpm * speed_rpm / 1000, dynamic_rating_kn * if(roller, 20, 10)) AS minimum_load_limit,
        CASE
            WHEN radial_n IS NULL OR speed_rpm = 0 THEN NULL
            WHEN equivalent_load_n >= minimum_load_limit THEN 'pass'
            ELSE if(equivalent_load_n < minimum_load_limit, 'warn', 'unchecked')
        END AS minimum_load_status,
        equivalent_load_n AS heavy_load_value, 500 * dynamic_rating_kn AS heavy_load_limit,
        CASE
            WHEN radial_n IS NULL THEN NULL
            WHEN equivalent_load_n <= heavy_load_limit THEN 'pass'
            ELSE if(equivalent_load_n IS NULL, 'unchecked', 'warn')
        END AS heavy_load_status,
        kappa AS lubrication_value, 0.1e0 AS lubrication_limit,
        CASE WHEN kappa < 0.1 THEN 'warn' WHEN kappa >= 0.1 THEN if(fatigue_limit_kn IS NULL, 'unchecked', 'pass') END AS lubrication_status
    FROM with_life
)
