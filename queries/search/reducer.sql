offers AS (  -- the limits are those of the family's checks; without the warning of size, a huge unit could win by having no other
    SELECT *, {{
            variant: coalesce(kind, ''), ratio: ratio, efficiency: efficiency,
            most_torque_nm: output_torque_nm * least(safety_factor, CASE WHEN power_status IS NOT NULL THEN power_limit / power_value END),
            most_peak_nm: peak_limit, most_speed_rpm: speed_limit, cool_kw: cool_kw,
            kw_at_1450: power_at_1450_kw / service_factor, kw_at_2900: power_at_2900_kw / service_factor,
            input_radial_n: input_radial_limit, output_radial_n: output_radial_limit,
            input_shaft_mm: input_shaft_mm, output_shaft_mm: output_shaft_mm, is_hollow: hollow_bore_mm IS NOT NULL
        }} AS offer,
        ratio BETWEEN duty_from_ratio AND duty_to_ratio AS is_offered, rated_torque_nm > $oversize_nm AS is_oversize,
        warned OR is_oversize AS warns,
        0 AS foreign_parts, (mass_kg IS NULL)::INT AS massless_parts, 0 AS drawbacks,
        coalesce(mass_kg, 0.3 * pow(rated_torque_nm, 0.75)) AS weight_kg, mass_kg IS NULL AS is_estimate
    FROM judged
)
