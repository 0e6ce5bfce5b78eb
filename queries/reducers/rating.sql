candidates AS (  -- ratios a little past the tolerance are rated too, as near misses
    SELECT * FROM duties JOIN parts ON ratio BETWEEN $least_ratio AND $greatest_ratio
    WHERE $any_kind OR kind IN $kind
), geared AS (  -- the efficiencies by stages are those that Yılmaz's tables of power and torque imply
    SELECT * EXCLUDE (efficiency), efficiency AS listed_efficiency, $speed_rpm / ratio AS output_speed_rpm,
        coalesce(stages, CASE WHEN ratio <= 20 THEN 2 WHEN ratio <= 150 THEN 3 ELSE 4 END) AS rated_stages,
        coalesce(efficiency, [0.98e0, 0.97e0, 0.94e0, 0.92e0][rated_stages]) AS efficiency
    FROM candidates
), loaded AS (
    SELECT *, coalesce($torque_nm, 30000 / pi() * $power_kw * efficiency / output_speed_rpm) AS output_torque_nm,
        coalesce($power_kw, $torque_nm * output_speed_rpm * pi() / 30000 / efficiency) AS input_power_kw,
        $applied_service_factor AS service_factor, service_factor * output_torque_nm AS design_torque_nm,
        torque_nm AS rated_torque_nm, torque_nm / design_torque_nm AS safety_factor,
        -- A torque holds up to 1500 rpm. Above that only a table of powers can rate the unit.
        if(power_at_1450_kw IS NOT NULL AND power_at_2900_kw IS NOT NULL, 2900e0, 1500e0) AS max_speed_rpm,
        coalesce(kind = 'worm' OR efficiency < 0.9, false) AS slides
    FROM geared
), checked AS (
    SELECT *, design_torque_nm AS torque_value, torque_nm AS torque_limit, at_most(design_torque_nm, torque_nm) AS torque_status,
        round(100 * abs($wanted_ratio / ratio - 1), 9) AS ratio_value, $speed_tolerance_percent AS ratio_limit,
        CASE ratio_value <= ratio_limit WHEN true THEN 'pass' WHEN false THEN 'fail' END AS ratio_status,
        $speed_rpm AS speed_value, max_speed_rpm AS speed_limit, at_most(speed_value, speed_limit) AS speed_status,
        service_factor * input_power_kw AS power_value,
        lerp($speed_rpm, 1450, 2900, power_at_1450_kw, power_at_2900_kw) AS power_limit,
        CASE WHEN $speed_rpm > 1500.00001 AND speed_status = 'pass' THEN at_most(power_value, power_limit) END AS power_status,
        $peak_torque_nm AS peak_value, 2 * torque_nm AS peak_limit,
        CASE WHEN $peak_torque_nm IS NOT NULL THEN at_most(peak_value, peak_limit) END AS peak_status,
        $output_radial_n AS output_radial_value, 1000 * coalesce(output_radial_kn, size_output_radial_kn) AS output_radial_limit,
        radial_status(output_radial_value, output_radial_limit, output_radial_kn) AS output_radial_status,
        $input_radial_n AS input_radial_value, 1000 * coalesce(input_radial_kn, size_input_radial_kn) AS input_radial_limit,
        radial_status(input_radial_value, input_radial_limit, input_radial_kn) AS input_radial_status,
        $shaft_mm AS bore_value, hollow_bore_mm AS bore_limit,
        CASE WHEN $shaft_mm IS NULL THEN NULL
            WHEN hollow_bore_mm IS NOT NULL THEN if(abs($shaft_mm - hollow_bore_mm) <= 0.010000001, 'pass', 'fail')
            WHEN output_shaft_mm IS NULL AND kind IS DISTINCT FROM 'inline' THEN 'unchecked'
        END AS bore_status,
        input_power_kw AS thermal_value, coalesce(thermal_kw, CASE WHEN NOT slides THEN pow(mass_kg, 2 / 3) END) AS cool_kw,
        CASE WHEN thermal_kw IS NOT NULL THEN at_most(thermal_value, cool_kw)
            WHEN slides OR thermal_value > cool_kw THEN 'warn' ELSE 'unchecked'
        END AS thermal_status,
        -- Beside a lower power, the rule of thumb would read as a rating with room to spare.
        CASE WHEN thermal_status <> 'unchecked' THEN cool_kw END AS thermal_limit,
        CASE WHEN slides AND thermal_kw IS NULL THEN 'heat often governs a worm unit, so ask its maker' END AS thermal_why
    FROM loaded
)
