candidates AS (  -- gear and chain couplings need oil, so they come only when asked for
    SELECT * FROM duties, (
        -- A hub that takes its bush's greatest metric bore takes the greatest inch one too.
        SELECT parts.*, b.min_bore_mm AS bush_min_bore_mm, b.bores_mm AS bush_bores_mm,
            CASE WHEN parts.max_bore_mm >= b.shallow_bore_mm THEN b.shallow_inch_bore_mm
                WHEN parts.max_bore_mm >= b.max_bore_mm THEN b.inch_bore_mm
            END AS inch_bore_mm
        FROM parts LEFT JOIN bushes b USING (bush)
    )
    WHERE if($usual_kinds, $any_kind OR coalesce(kind NOT IN ('gear', 'chain'), true), coalesce(kind, 'other') IN $kind)
), factored AS (  -- a rating holds only with its own maker's factors; a row that names none gets the highest
    SELECT * REPLACE (greatest(min_bore_mm, bush_min_bore_mm) AS min_bore_mm),
        greatest_bore_mm($shaft_mm, max_bore_mm, inch_bore_mm, bush_bores_mm) AS driver_most_mm,
        greatest_bore_mm($driven_shaft_mm, max_bore_mm, inch_bore_mm, bush_bores_mm) AS driven_most_mm,
        coalesce($service_factor, greatest(1, CASE factors
            WHEN 'renold' THEN $renold_factor * $renold_start_factor WHEN 'sati-hrc' THEN $hrc_factor WHEN 'sati-jaw' THEN $jaw_factor
            ELSE greatest($renold_factor * $renold_start_factor, $hrc_factor, $jaw_factor)
        END)) AS load_factor,
        if(factors = 'sati-jaw', $jaw_heat_factor, 1e0) AS heat_factor, if(factors = 'sati-jaw', $jaw_start_factor, 1e0) AS start_factor
    FROM candidates
), loaded AS (
    SELECT *, load_factor * heat_factor AS service_factor, service_factor * $shaft_torque_nm AS design_torque_nm,
        torque_nm AS rated_torque_nm, torque_nm / design_torque_nm AS safety_factor,
        $shaft_mm AS bore_mm, $driven_shaft_mm AS driven_bore_mm,
        hub_trouble($shaft_mm, bush, min_bore_mm, driver_most_mm, bush_bores_mm, outside_mm) AS driver_trouble,
        hub_trouble($driven_shaft_mm, bush, min_bore_mm, driven_most_mm, bush_bores_mm, outside_mm) AS driven_trouble,
        at_most($misalignment_deg, max_angle_deg) AS angle_status, at_most($offset_mm, max_offset_mm) AS offset_status
    FROM factored
), compared AS (  -- of two bores, and of angle and offset, the worse one is shown
    SELECT *, greatest(driver_trouble, driven_trouble) AS hubs_trouble,
        driven_trouble > coalesce(driver_trouble, -1) AS driven_is_worse, if(driven_is_worse, $driven_shaft_mm, $shaft_mm) AS bore_value,
        $misalignment_deg IS NULL OR ($offset_mm IS NOT NULL AND coalesce(
            $offset_mm * max_angle_deg > $misalignment_deg * max_offset_mm,
            offset_status = 'fail' OR angle_status = 'pass'
        )) AS shows_offset
    FROM loaded
), checked AS (
    SELECT *, design_torque_nm AS torque_value, torque_nm AS torque_limit, at_most(design_torque_nm, torque_nm) AS torque_status,
        $peak_torque_nm * heat_factor * start_factor AS peak_value,
        coalesce(max_torque_nm, if(at_most(peak_value, 2 * torque_nm) = 'fail', 2, 1) * torque_nm) AS peak_limit,
        CASE WHEN $peak_torque_nm IS NULL THEN NULL
            WHEN max_torque_nm IS NULL AND peak_limit = torque_nm THEN replace(at_most(peak_value, peak_limit), 'fail', 'unchecked')
            ELSE at_most(peak_value, peak_limit)
        END AS peak_status,
        CASE WHEN max_torque_nm IS NULL AND peak_limit > torque_nm THEN 'over twice its nominal torque' END AS peak_why,
        $speed_rpm AS speed_value, max_speed_rpm AS speed_limit, at_most(speed_value, speed_limit) AS speed_status,
        CASE WHEN $speed_rpm IS NULL THEN 'give ⟦speed⟧ to check it' END AS speed_why,
        CASE WHEN floor(hubs_trouble) = 2 THEN NULL WHEN bore_value < min_bore_mm THEN min_bore_mm
            WHEN driven_is_worse THEN driven_most_mm ELSE driver_most_mm
        END AS bore_limit,
        hub_status(if(bush IS NOT NULL AND bush_min_bore_mm IS NULL AND hubs_trouble < 1, 1, hubs_trouble)) AS bore_status,
        CASE WHEN hubs_trouble >= 3 THEN if(bore_value < min_bore_mm, 'a shaft is under its least bore', 'a shaft is too big for it') END
            AS bore_why,
        if(shows_offset, $offset_mm, $misalignment_deg) AS misalignment_value,
        if(shows_offset, max_offset_mm, max_angle_deg) AS misalignment_limit, if(shows_offset, 'mm', 'deg') AS misalignment_unit,
        CASE WHEN misalignment_value IS NOT NULL THEN if(shows_offset, offset_status, angle_status) END AS misalignment_status,
        $temperature_c AS temperature_value,
        CASE WHEN $temperature_c < -30 THEN NULL WHEN factors = 'sati-jaw' THEN 120e0 WHEN kind = 'tyre' THEN 50
            WHEN kind IN ('jaw', 'hrc') THEN 100
        END AS temperature_limit,
        CASE WHEN $temperature_c IS NOT NULL THEN at_most(temperature_value, temperature_limit) END AS temperature_status
    FROM compared
)
