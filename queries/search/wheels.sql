offers AS (  -- a wheel whose mass is not listed is estimated as a steel disc with a hub
    SELECT *, {{
            variant: {variant}, ratio: ratio, driver: {driver}, driven: {driven}, belts: {belts}, is_classical: {is_classical},
            power_kw: $power_kw, most_power_kw: $power_kw * safety_factor, pull_n: shaft_load_n, centre_mm: $centre_mm
        }} AS offer,
        ratio BETWEEN duty_from_ratio AND duty_to_ratio AND {is_stock} AND NOT coalesce(shaft_load_n > duty_most_pull_n, false) AS is_offered,
        {warns} AS warns, ({in_inches} AND {is_metric})::INT AS foreign_parts, 0 AS massless_parts,
        coalesce(bore_status = 'unchecked', false)::INT AS drawbacks,
        coalesce({loop_kg}, {loop_estimate_kg})
            + coalesce(wheel_mass_kg, 6.2e-6 * pow({driver_mm}, 2) * ({face_mm} + 0.06 * {driver_mm}))
            + coalesce(driven_wheel_mass_kg, 6.2e-6 * pow({driven_mm}, 2) * ({face_mm} + 0.06 * least({driven_mm}, {driver_mm}))) AS weight_kg,
        {loop_kg} + wheel_mass_kg + driven_wheel_mass_kg IS NULL AS is_estimate
    FROM {source}
)
