offers AS (  -- a mass that is not listed is estimated as that of a cast iron motor
    SELECT *, {{
            speed_rpm: speed_rpm, poles: poles, power_kw: rated_power_kw, most_torque_nm: safety_factor * $torque_nm,
            start_torque_nm: start_torque_nm, shaft_mm: shaft_mm, radial_n: side_load_limit, radial_is_own: radial_kn IS NOT NULL,
            classical_pulley_mm: min_classical_pulley_mm, narrow_pulley_mm: min_narrow_pulley_mm
        }} AS offer,
        true AS is_offered, false AS warns, 0 AS foreign_parts, (mass_kg IS NULL)::INT AS massless_parts, 0 AS drawbacks,
        coalesce(mass_kg, 20 * pow(1450 * rated_power_kw / speed_rpm, 0.75)) AS weight_kg, mass_kg IS NULL AS is_estimate
    FROM judged
)
