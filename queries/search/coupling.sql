offers AS (  -- an unlisted mass is that of a steel cylinder about half full, as the listed ones are
    SELECT *, {{variant: coalesce(kind, '')}} AS offer,
        true AS is_offered, warned AS warns, 0 AS foreign_parts, 0 AS massless_parts,
        4 * coalesce(kind = 'gear', false)::INT + coalesce(peak_status = 'unchecked', false)::INT
            + coalesce(bore_status = 'unchecked', false)::INT AS drawbacks,
        coalesce(
            mass_kg, 3.4e-6 * outside_mm * outside_mm * coalesce(length_mm, outside_mm), 0.1 * pow(rated_torque_nm, 0.75)
        ) AS weight_kg,
        mass_kg IS NULL AS is_estimate
    FROM judged
)
