-- how the fitter measures the tension, and the centre distance
        degrees(wrap_rad) AS wrap_deg, centre_mm * sin(wrap_rad / 2) AS span_mm,
        500 * sqrt(initial_tension_n / mass_kg_m) / span_mm AS span_frequency_hz,
        initial_tension_n / 16 AS deflection_force_n, span_mm / 64 AS deflection_mm,
        centre_mm AS centre_value,
        CASE WHEN centre_trouble = 'missed' THEN $centre_mm * if(centre_mm > $centre_mm, 1.1e0, 0.9e0) ELSE least_centre_mm END
            AS centre_limit,
        CASE WHEN rated_section = 'unknown' THEN NULL WHEN centre_trouble IS NULL THEN 'pass' ELSE 'fail' END AS centre_status,
        CASE WHEN centre_trouble = 'missed' THEN 'this length misses ⟦centre⟧ by over 10 %' END AS centre_why
