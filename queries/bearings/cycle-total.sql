by_part AS (  -- damage adds up over the steps that turn; every other check takes its worst step
    SELECT COLUMNS('^duty_'), {keys}, any_value(a1) AS a1, any_value(exponent) AS exponent,
        if(bool_or(equivalent_load_n IS NULL), NULL, 1 / sum(share / life_h) FILTER (speed_rpm > 0)) AS life_h,
        if(bool_or(equivalent_load_n IS NULL), NULL, 1 / sum(share / l10_h) FILTER (speed_rpm > 0)) AS l10_h,
        if(bool_or(grease_life_h IS NULL AND speed_rpm > 0), NULL, 1 / sum(share / grease_life_h) FILTER (speed_rpm > 0)) AS grease_life_h,
        sum(share * speed_rpm) AS speed_rpm, max(radial_n) AS radial_n, max(axial_n) AS axial_n,
        if(bool_or(static_safety IS NULL), NULL, min(static_safety)) AS static_safety,
        {steps}
        {worst_steps}
    FROM step_checked
    GROUP BY ALL
), cycled AS (  -- the steady load at the mean speed that gives the same life
    SELECT * EXCLUDE (e, {worst_names}), {worst_columns},
        NULL::DOUBLE AS e, NULL::DOUBLE AS x, NULL::DOUBLE AS y, life_h / (a1 * l10_h) AS a_iso,
        1000 * dynamic_rating_kn / pow(60 * speed_rpm * l10_h / 1e6, 1 / exponent) AS equivalent_load_n
    FROM by_part JOIN {parts} USING (part_id)
)
