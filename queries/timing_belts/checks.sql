checked AS (  -- a pulley that is not listed is taken to have flanges
    SELECT *, $speed_rpm / ratio AS output_speed_rpm, pulley_mm AS pitch_dia_mm, driven_pulley_mm AS driven_pitch_dia_mm,
        rated_power_kw / ($power_kw * service_factor) AS safety_factor, 1.1e0 * pull_n AS shaft_load_n,
        0.004e0 * centre_mm AS take_up_mm,
        CASE coalesce(is_flanged, true)::INT + coalesce(driven_is_flanged, true)::INT
            WHEN 2 THEN both_flanged_mm WHEN 1 THEN one_flanged_mm ELSE {unflanged_fitting}
        END AS fitting_mm,
        round((small_mm * small_mm + large_mm * large_mm) * width_mm, 3) AS bulk,
        if($htab_kw IS NULL, rated_power_kw, table_power_kw) AS power_value,
        coalesce(power_value, coalesce(table_power_kw, past_the_table_kw(edge_kw, table_speed, last_speed_rpm)) * width_factor)
            AS power_in_reach_kw,
        CASE WHEN NOT $has_speed THEN NULL WHEN table_speed > last_speed_rpm THEN 'fail' WHEN belt_speed_m_s > 30 THEN 'warn'
            WHEN table_power_kw IS NULL THEN 'unchecked' ELSE 'pass'
        END AS speed_status,
        if(speed_status = 'warn', belt_speed_m_s, small_speed_rpm) AS speed_value,
        if(speed_status = 'warn', 30, last_speed_rpm) AS speed_limit, if(speed_status = 'warn', 'm/s', 'rpm') AS speed_unit,
        if(teeth_in_mesh < 2, teeth_in_mesh, small_teeth) AS teeth_value,
        CASE WHEN teeth_in_mesh < 2 THEN 2 WHEN small_teeth > last_teeth AND $has_speed THEN last_teeth ELSE first_teeth END
            AS teeth_limit,
        CASE WHEN rated_section = 'unknown' THEN NULL WHEN teeth_in_mesh < 2 THEN 'fail' WHEN teeth1 IS NOT NULL THEN 'pass'
            WHEN $has_speed THEN 'fail' WHEN small_teeth < first_teeth THEN 'warn' ELSE 'pass'
        END AS teeth_status,
        CASE WHEN teeth_in_mesh < 2 THEN 'too few teeth are in mesh' END AS teeth_why,
        width_mm AS width_value, small_mm AS width_limit,
        CASE width_mm <= small_mm WHEN true THEN 'pass' WHEN false THEN 'warn' END AS width_status,
        NULL::DOUBLE AS size_value, NULL::DOUBLE AS size_limit, CASE WHEN rated_section = 'unknown' THEN 'fail' END AS size_status,
        {belt_checks},
        {drive_checks}
    FROM rated JOIN sized USING (catalog, profile, width_mm, length_mm)
)
