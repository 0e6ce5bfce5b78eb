checked AS (  -- the checks of the whole duty
    SELECT *, dynamic_rating_kn * pow($life_h / life_h, 1 / exponent) AS life_rating_kn,
        coalesce($c10_n / 1000, life_rating_kn) AS required_rating_kn,
        life_h AS life_value, $life_h AS life_limit,
        CASE WHEN $life_h IS NOT NULL THEN if(equivalent_load_n > 0, at_least(life_h, $life_h), 'unchecked') END AS life_status,
        dynamic_rating_kn AS rating_value, $c10_n / 1000 AS rating_limit,
        CASE WHEN $c10_n IS NOT NULL THEN at_least(dynamic_rating_kn, $c10_n / 1000) END AS rating_status,
        $slope_rad AS misalignment_value, allowed_slope_rad(type) AS misalignment_limit,
        CASE WHEN $slope_rad IS NOT NULL THEN at_most($slope_rad, allowed_slope_rad(type)) END AS misalignment_status,
        NULL::DOUBLE AS locating_value, NULL::DOUBLE AS locating_limit,
        CASE WHEN $locating THEN if(locates(type, design), 'pass', 'fail') END AS locating_status,
        CASE WHEN limiting_speed_rpm IS NULL THEN CASE
            WHEN speed_status = 'fail' THEN if(oil_speed_rpm IS NULL, 'above the speed for grease', 'above the speed for oil')
            WHEN speed_status = 'warn' AND reference_speed_rpm IS NULL THEN 'above the speed for grease, so it needs oil'
        END END AS speed_why,
        -- Standard rings keep their size up to 120 °C, and nitrile seals last up to 100 °C.
        $temperature_c AS temperature_value, if(sealing = 'seals', 100e0, 120) AS temperature_limit,
        CASE WHEN $temperature_c > temperature_limit THEN 'warn' WHEN $temperature_c IS NOT NULL THEN 'pass' END AS temperature_status{more}
    FROM {source}
)
