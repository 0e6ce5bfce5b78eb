checked AS (
    SELECT *, rated_power_kw / ($power_kw * service_factor) AS safety_factor, chain_pull_n AS shaft_load_n,
        1000 * tensile_kn / chain_pull_n AS tensile_safety, rated_power_kw / (service_factor * $design_factor) AS max_power_kw,
        CASE WHEN lubrication_rpm <= drip_up_to_rpm THEN 'A' WHEN lubrication_rpm <= bath_up_to_rpm THEN 'B'
            WHEN lubrication_rpm > bath_up_to_rpm THEN 'C'
        END AS lubrication, $oil AS oil,
        if($htab_kw IS NULL, rated_power_kw, table_power_kw) AS power_value,
        coalesce(power_value, coalesce(table_power_kw, past_the_table_kw(edge_kw, small_speed_rpm, last_speed_rpm)) * strand_factor)
            AS power_in_reach_kw,
        small_speed_rpm AS speed_value, last_speed_rpm AS speed_limit,
        CASE WHEN NOT $has_speed THEN NULL WHEN small_speed_rpm <= last_speed_rpm THEN 'pass'
            WHEN last_speed_rpm IS NULL THEN 'unchecked' ELSE 'fail'
        END AS speed_status,
        small_teeth AS teeth_value, if(small_teeth BETWEEN 11 AND 16, 17, 11) AS teeth_limit,
        CASE WHEN small_teeth < 11 THEN 'fail' WHEN small_teeth < 17 THEN 'warn' ELSE 'pass' END AS teeth_status,
        centre_mm AS centre_value,
        CASE centre_trouble WHEN 'wrap' THEN abs(pitch_dia_mm - driven_pitch_dia_mm) WHEN 'long' THEN 80 * pitch_mm
            ELSE radii_mm + pitch_mm
        END AS centre_limit,
        CASE WHEN ratio IS NULL THEN NULL WHEN centre_trouble IS NULL THEN 'pass' WHEN centre_trouble = 'touch' THEN 'fail' ELSE 'warn' END
            AS centre_status,
        CASE centre_trouble WHEN 'wrap' THEN 'under 120° of wrap on the small sprocket'
            WHEN 'long' THEN 'over 80 pitches, so the slack side needs a guide'
        END AS centre_why,
        $links AS links_value, NULL::DOUBLE AS links_limit,
        CASE $links % 2 WHEN 0 THEN 'pass' WHEN 1 THEN 'warn' END AS links_status,
        CASE WHEN power_line IS NOT NULL THEN tensile_kn END AS size_value, size_tensile_kn AS size_limit,
        CASE WHEN power_line IS NULL THEN 'fail' WHEN tensile_kn < 0.9 * size_tensile_kn THEN 'warn' END AS size_status,
        {drive_checks},
        if($prefers_inches, inch_preference(standard = 'ansi', bore_status), 0) AS preference
    FROM rated
)
