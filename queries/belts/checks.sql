checked AS (
    SELECT *, $speed_rpm * pulley_mm / driven_pulley_mm AS output_speed_rpm,
        capacity_kw / ($power_kw * service_factor) AS safety_factor,
        capacity_kw / (service_factor * $design_factor) AS max_power_kw,
        lbf_in_n(tight_lbf) AS tight_tension_n, lbf_in_n(centrifugal_lbf + slack_net_lbf) AS slack_tension_n,
        1.3e0 * initial_tension_n AS new_belt_tension_n,
        belts * coalesce(
            2 * static_tension_n * sin(wrap_rad / 2), lbf_in_n(slack_net_lbf) * sqrt(grip * grip + 1 - 2 * grip * cos(wrap_rad))
        ) AS shaft_load_n,
        if(passes > 1e9, 1e9, passes) * pitch_length_mm / (3.6e6 * belt_speed_m_s) AS life_h, passes > 1e9 AS life_is_at_least,
        round((small_mm * small_mm + large_mm * large_mm) * top_width_mm * belts * sqrt(belts), 3) AS bulk,
        if($htab_kw IS NULL, capacity_kw, table_power_kw) AS power_value,
        coalesce(power_value, coalesce(table_power_kw, past_the_table_kw(edge_kw, table_speed, last_speed)) * coalesce(belts, $most_belts))
            AS power_in_reach_kw,
        CASE WHEN speed_trouble = 'fast' OR speed_trouble = 'balance' OR ratings = 'shigley' THEN 'm/s'
            WHEN speed_trouble = 'flex' THEN 'Hz' ELSE 'rpm'
        END AS speed_unit,
        CASE speed_unit WHEN 'm/s' THEN belt_speed_m_s WHEN 'Hz' THEN flexes_hz ELSE small_speed_rpm END AS speed_value,
        CASE speed_trouble WHEN 'fast' THEN most_m_s WHEN 'flex' THEN most_flexes_hz WHEN 'balance' THEN 30
            ELSE last_speed * if(ratings = 'shigley', 0.00508e0, 1)
        END AS speed_limit,
        CASE WHEN NOT $has_speed THEN NULL WHEN speed_trouble = 'balance' THEN 'warn' WHEN speed_trouble IS NOT NULL THEN 'fail'
            WHEN last_speed IS NULL THEN 'unchecked' ELSE 'pass'
        END AS speed_status,
        CASE speed_trouble WHEN 'fast' THEN 'the belt runs too fast' WHEN 'flex' THEN 'the belt flexes too often' END AS speed_why,
        small_mm AS pulley_value,
        CASE WHEN dia1_mm IS NOT NULL OR NOT $has_speed THEN advised_pulley_mm WHEN small_mm < first_dia_mm THEN first_dia_mm
            ELSE last_dia_mm
        END AS pulley_limit,
        CASE WHEN ratings IS NULL THEN NULL WHEN dia1_mm IS NULL AND $has_speed THEN 'fail'
            WHEN small_mm < advised_pulley_mm THEN 'warn' ELSE 'pass'
        END AS pulley_status,
        nominal_mm AS length_value,
        CASE WHEN length_factor IS NULL THEN if(length0_mm = 0, length1_mm, length0_mm) END AS length_limit,
        CASE WHEN ratings = 'optibelt' AND $has_speed THEN if(length_factor IS NULL, 'fail', 'pass') END AS length_status,
        CASE WHEN ratings IS NOT NULL THEN length_mm END AS size_value, size_length_mm AS size_limit,
        CASE WHEN ratings IS NULL THEN 'fail'
            WHEN coalesce(abs(length_mm / size_length_mm - 1) > 0.1e0, source_row IS NOT NULL) THEN 'warn'
        END AS size_status,
        CASE WHEN ratings IS NOT NULL AND size_length_mm IS NULL
            THEN 'its designation names no length, so the listed one is taken as the inside or datum length'
        END AS size_why,
        {belt_checks},
        {drive_checks},
        if($prefers_inches, inch_preference(standard IN ('narrow', 'classical'), bore_status), 0) AS preference
    FROM peaked JOIN sized USING (catalog, section, nominal_mm)
)
