candidates AS (  -- a named motor fails its speed check, where any other is left out
    SELECT * FROM duties, parts
    WHERE coalesce(poles = $poles, true) AND coalesce(frequency_hz = $frequency_hz, true)
        AND ($named OR coalesce(abs(speed_rpm / $speed_rpm - 1) <= 0.1 + 1e-9, true))
), rated AS (  -- a torque is met at the motor's own speed
    SELECT *, power_kw AS rated_power_kw, 30000 / pi() * power_kw / speed_rpm AS rated_torque_nm,
        start_torque_ratio * rated_torque_nm AS start_torque_nm, breakdown_torque_ratio * rated_torque_nm AS breakdown_torque_nm,
        round(efficiency_percent / 100, 6) AS efficiency,
        coalesce($power_kw, $torque_nm * speed_rpm * pi() / 30000) AS load_power_kw,
        $service_factor * load_power_kw AS design_power_kw, power_kw / design_power_kw AS safety_factor
    FROM candidates
    LEFT JOIN motor_radial_guide ON guide_poles = poles AND shaft_height_mm >= guide_frame_mm AND shaft_height_mm < next_frame_mm
), checked AS (
    SELECT *, design_power_kw AS power_value, power_kw AS power_limit, at_most(design_power_kw, power_kw) AS power_status,
        100 * abs(speed_rpm / $speed_rpm - 1) AS speed_value, 10e0 AS speed_limit,
        CASE WHEN $named AND $speed_rpm IS NOT NULL THEN at_most(speed_value, speed_limit) END AS speed_status,
        $start_torque_nm AS start_value, start_torque_nm AS start_limit,
        CASE WHEN $start_torque_nm IS NOT NULL THEN at_most(start_value, start_limit) END AS start_status,
        $radial_n AS side_load_value, coalesce(1000 * radial_kn, guide_radial_n) AS side_load_limit,
        CASE WHEN NOT coalesce($radial_n > 0, false) THEN NULL
            WHEN radial_kn IS NOT NULL THEN at_most(side_load_value, side_load_limit)
            WHEN at_most(side_load_value, side_load_limit) = 'fail' THEN 'warn' ELSE 'unchecked'
        END AS side_load_status,
        CASE WHEN side_load_limit IS NULL THEN 'no limit is listed, so ask the motor''s maker' END AS side_load_why,
        $pulley_mm AS pulley_value, if($narrow_belt, min_narrow_pulley_mm, min_classical_pulley_mm) AS pulley_limit,
        CASE WHEN $pulley_mm IS NOT NULL THEN replace(at_least(pulley_value, pulley_limit), 'fail', 'warn') END AS pulley_status
    FROM rated
)
