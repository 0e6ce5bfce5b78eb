meshed AS (
    SELECT *, least(teeth, driven_teeth) AS small_teeth, driven_teeth / teeth AS ratio, round(small_speed_rpm, 9) AS table_speed,
        CASE WHEN 2 * centre_mm > small_mm + large_mm THEN gap_mm / centre_mm END AS spread,
        floor(small_teeth / 6 * (3 - spread) + 1e-9)::INT AS teeth_in_mesh,
        {speed_up_adder} AS speed_up_adder
    FROM spaced
), looked_up AS (  -- the power table's cells around the small pulley and its speed, and the pulleys for the shafts
    SELECT meshed.*, teeth0, teeth1, last_speed_rpm, edge_kw, speed0, speed1, rating00, rating01, rating10, rating11,
        lerp(table_speed, speed0, speed1, rating00, rating01) AS power0_kw,
        lerp(table_speed, speed0, speed1, rating10, rating11) AS power1_kw,
        timing_pulley($shaft_mm, driving.bushed, driving.plain) AS driver,
        timing_pulley($driven_shaft_mm, following.bushed, following.plain) AS driven,
        round($load_factor + if($has_load_class, speed_up_adder, 0), 9) AS service_factor
    FROM meshed
    LEFT JOIN timing_spans ON span_profile = profile AND span_teeth = small_teeth
    LEFT JOIN timing_speed_cells ON speed_profile = profile AND speed_step = speed_step(table_speed, 10)
    LEFT JOIN timing_power_cells ON cell_profile = profile AND cell_teeth = small_teeth AND cell_speed = speed1
    LEFT JOIN timing_pulleys driving
        ON driving.pulley_profile = profile AND driving.belt_width_mm = pulley_width_mm AND driving.pulley_teeth = teeth
    LEFT JOIN timing_pulleys following
        ON following.pulley_profile = profile AND following.belt_width_mm = pulley_width_mm AND following.pulley_teeth = driven_teeth
), factored AS (
    SELECT * EXCLUDE (driver, driven), lerp(small_teeth, teeth0, teeth1, power0_kw, power1_kw) AS table_power_kw,
        htd_factor_by_mesh(teeth_in_mesh) AS mesh_factor, pi() - 2 * asin(spread / 2) AS wrap_rad,
        $power_kw * service_factor * $design_factor AS design_power_kw,
        driver.is_flanged AS is_flanged, driven.is_flanged AS driven_is_flanged,
        {hubs}
    FROM looked_up
), rated AS (  -- without a power, the tension is that for the most that the belt can carry
    SELECT *, table_power_kw * width_factor * mesh_factor * length_factor AS rated_power_kw,
        rated_power_kw / (service_factor * $design_factor) AS max_power_kw,
        1000 * coalesce($power_kw, max_power_kw) / belt_speed_m_s AS pull_n, 0.55e0 * pull_n AS initial_tension_n,
        CASE WHEN spread IS NULL THEN 'short' WHEN abs(centre_mm / $centre_mm - 1) > 0.1 + 1e-9 THEN 'missed' END AS centre_trouble,
        (small_mm + large_mm) / 2 AS least_centre_mm,
        {worse_bore}
    FROM factored
)
