candidates AS (  -- each duty with the locks that fit its shaft
    SELECT * FROM duties JOIN parts ON bore_mm BETWEEN $least_bore_mm AND $greatest_bore_mm
    WHERE self_centring OR NOT $only_centring
), loaded AS (  -- torque and thrust draw on the same friction
    SELECT *, torque_nm AS catalog_torque_nm, thrust_kn AS catalog_thrust_kn, $thrust_n * bore_mm / 2000 AS thrust_torque_nm,
        $service_factor * sqrt(pow($shaft_torque_nm, 2) + pow(thrust_torque_nm, 2)) AS required_torque_nm,
        if($keyway, 0.9e0, 1) AS keyway_factor, keyway_factor * torque_nm AS rated_torque_nm,
        shaft_pressure_mpa AS listed_shaft_pressure_mpa,
        coalesce(shaft_pressure_mpa, hub_pressure_mpa * outside_mm / bore_mm) AS on_shaft_mpa,
        -- The contact width is never over the overall width, so that bounds it where a row lacks it.
        coalesce(contact_width_mm, width_mm) AS seat_width_mm,
        coalesce(k06_width_ratio, 2) AS wide_hub_ratio,
        CASE
            WHEN $hub_width_mm >= wide_hub_ratio * seat_width_mm * (1 - 1e-9) THEN 0.6e0
            WHEN $hub_width_mm >= k08_width_ratio * seat_width_mm * (1 - 1e-9) THEN 0.8e0
            ELSE 1
        END AS hub_factor
    FROM candidates
), walls AS (  -- hub and shaft as thick cylinders; no wall is enough where the root has no value
    SELECT * REPLACE (on_shaft_mpa AS shaft_pressure_mpa), rated_torque_nm / required_torque_nm AS safety_factor,
        CASE WHEN $hub_yield_mpa > hub_factor * hub_pressure_mpa THEN outside_mm
            * sqrt(($hub_yield_mpa + hub_factor * hub_pressure_mpa) / ($hub_yield_mpa - hub_factor * hub_pressure_mpa))
        END AS min_hub_outside_mm,
        CASE WHEN $shaft_yield_mpa > 1.2e0 * on_shaft_mpa
            THEN bore_mm * sqrt(($shaft_yield_mpa - 1.2e0 * on_shaft_mpa) / $shaft_yield_mpa)
        END AS max_shaft_bore_mm,
        1.4e0 * hub_pressure_mpa AS min_hub_yield_mpa, 1.4e0 * on_shaft_mpa AS min_shaft_yield_mpa
    FROM loaded
), faults AS (  -- each wall's check goes by whichever of its size and its strength is more used up
    SELECT *,
        CASE
            WHEN $hub_width_mm < contact_width_mm * (1 - 1e-9) THEN 'narrow'
            WHEN $hub_outside_mm <= outside_mm
                OR min_hub_outside_mm / $hub_outside_mm > min_hub_yield_mpa / $hub_yield_mpa THEN 'thin'
            ELSE 'soft'
        END AS hub_shown,
        if($shaft_bore_mm >= bore_mm OR $shaft_bore_mm / max_shaft_bore_mm > min_shaft_yield_mpa / $shaft_yield_mpa,
            'thin', 'soft') AS shaft_shown,
        CASE WHEN hub_shown = 'narrow' OR $hub_outside_mm <= outside_mm OR $hub_outside_mm < min_hub_outside_mm * (1 - 1e-9)
            OR $hub_yield_mpa < min_hub_yield_mpa * (1 - 1e-9) THEN hub_shown
        END AS hub_fault,
        CASE WHEN $shaft_bore_mm >= bore_mm OR $shaft_bore_mm > max_shaft_bore_mm * (1 + 1e-9)
            OR $shaft_yield_mpa < min_shaft_yield_mpa * (1 - 1e-9) THEN shaft_shown
        END AS shaft_fault
    FROM walls
), checked AS (
    SELECT *, required_torque_nm AS torque_value, rated_torque_nm AS torque_limit,
        at_most(required_torque_nm, rated_torque_nm) AS torque_status,
        $service_factor * $thrust_n AS thrust_value, 1000 * keyway_factor * thrust_kn AS thrust_limit,
        CASE WHEN $thrust_n > 0 THEN replace(at_most(thrust_value, thrust_limit), 'fail', 'warn') END AS thrust_status,
        CASE hub_shown WHEN 'narrow' THEN $hub_width_mm WHEN 'thin' THEN $hub_outside_mm ELSE $hub_yield_mpa END AS hub_value,
        CASE hub_shown
            WHEN 'narrow' THEN contact_width_mm WHEN 'thin' THEN coalesce(min_hub_outside_mm, outside_mm) ELSE min_hub_yield_mpa
        END AS hub_limit,
        if(hub_shown = 'soft', 'MPa', 'mm') AS hub_unit,
        CASE
            WHEN hub_fault = 'narrow' THEN 'the hub is narrower than the lock''s contact width'
            WHEN hub_fault = 'soft' THEN 'the hub''s yield strength is under 1.4 times the contact pressure'
            WHEN hub_fault = 'thin' THEN 'the hub''s outside diameter is too small'
            WHEN hub_pressure_mpa IS NULL THEN 'the catalog row lacks hub_pressure_mpa'
            WHEN $hub_yield_mpa IS NULL THEN 'give ⟦hub_yield⟧ to size the hub'
            WHEN $hub_width_mm IS NOT NULL AND contact_width_mm IS NULL AND NOT coalesce($hub_width_mm >= width_mm, false)
                THEN 'the catalog row lacks contact_width_mm, to hold ⟦hub_width⟧ against'
        END AS hub_why,
        CASE WHEN hub_fault IS NOT NULL THEN 'fail' WHEN hub_why IS NULL THEN 'pass' ELSE 'unchecked' END AS hub_status,
        if(shaft_shown = 'thin', $shaft_bore_mm, $shaft_yield_mpa) AS shaft_value,
        if(shaft_shown = 'thin', coalesce(max_shaft_bore_mm, bore_mm), min_shaft_yield_mpa) AS shaft_limit,
        if(shaft_shown = 'soft', 'MPa', 'mm') AS shaft_unit,
        CASE
            WHEN shaft_fault = 'soft' THEN 'the shaft''s yield strength is under 1.4 times the contact pressure'
            WHEN shaft_fault = 'thin' THEN 'the hollow shaft''s bore is too large'
            WHEN on_shaft_mpa IS NULL THEN 'the catalog row lacks shaft_pressure_mpa and hub_pressure_mpa'
            WHEN $shaft_yield_mpa IS NULL THEN 'give ⟦shaft_yield⟧ to check the shaft'
        END AS shaft_why,
        CASE WHEN shaft_fault IS NOT NULL THEN 'fail' WHEN shaft_why IS NULL THEN 'pass' ELSE 'unchecked' END AS shaft_status,
        NULL::DOUBLE AS centring_value, NULL::DOUBLE AS centring_limit,
        CASE WHEN $self_centring THEN if(self_centring, 'pass', 'fail') END AS centring_status
    FROM faults
)
