load_lines AS (  -- P lies on the line below e, Fr + Y1 Fa, or on the one above it. A thrust ball bearing's is Fa.
    SELECT *, is_roller(type) AS roller, takes_no_thrust(type, design) AS floats, type = 'deep-groove' AS deep,
        deep AND $method = 'iso' AND f0 IS NOT NULL AS by_f0, (type <> 'thrust-ball')::INT AS takes_radial,
        CASE WHEN floats THEN 1 WHEN deep THEN 0.56e0 WHEN takes_radial = 0 THEN 0 ELSE coalesce(x2, standard_x2(type)) END AS x_above,
        CASE WHEN floats THEN 0 WHEN takes_radial = 0 THEN 1 WHEN deep THEN if(static_rating_kn > 0, 1, NULL) WHEN e > 0 THEN y2 END AS y_above,
        CASE
            WHEN floats THEN 0 WHEN takes_radial = 0 THEN 1
            WHEN type IN ('double-row-angular', 'self-aligning', 'spherical') THEN y1 ELSE coalesce(y1, 0)
        END AS y_below,
        (x_above + y_above * e) / (1 + y_below * e) AS step_at_e
    FROM parts
    WHERE type IN $types AND ($sealing = '' OR sealing = $sealing) AND (NOT $locating OR locates(type, design))
), bounds AS (  -- the most that each part could take. Every figure errs on the part's side, and NULL is no limit.
    SELECT *,
        -- P is linear on each side of Fa/Fr = e, so it is least and greatest at the ends of those ranges.
        CASE WHEN deep THEN 0.98e0 ELSE least(1, x_above + y2 * e) END AS least_p_over_radial,  -- past e, 0.56 + Y e is under 1
        CASE
            WHEN deep THEN least(0.56e0, 1 / $thrust_weight)
            WHEN takes_radial = 0 THEN 1 / $thrust_weight
            ELSE least(1, least(1 + coalesce(y1, 0) * e, x_above + y2 * e) / (1 + $thrust_weight * e), y2 / $thrust_weight)
        END AS least_p_over_combined,
        greatest(1, x_above, greatest(y1, if(deep, 2.3e0, y2)) / $thrust_weight) AS most_p_over_combined
    FROM load_lines
)
SELECT part_id, bore_mm, -bore_mm AS minus_bore_mm, -outside_mm AS minus_outside_mm, -width_mm AS minus_width_mm,
    allowed_slope_rad(type) AS slope_rad, takes_radial, (NOT floats)::INT AS takes_thrust, 1000 * dynamic_rating_kn AS rating_n,
    top_speed_rpm(limiting_speed_rpm, oil_speed_rpm, grease_speed_rpm) AS top_speed_rpm,
    coalesce(reference_speed_rpm, grease_speed_rpm) AS easy_speed_rpm,
    if(roller, NULL, rating_n / least_p_over_radial) AS ball_radial_n,
    if(roller, rating_n / least_p_over_radial, NULL) AS roller_radial_n,
    if(roller, NULL, rating_n / least_p_over_combined) AS ball_combined_n,
    if(roller, rating_n / least_p_over_combined, NULL) AS roller_combined_n,
    if(takes_radial = 0, NULL, dynamic_rating_kn * if(roller, 20, 10)) AS least_load_n,
    -least_load_n AS minus_least_radial_n, -least_load_n / most_p_over_combined AS minus_least_combined_n,
    takes_radial * 1000 * if(takes_radial = 0, 1, static_rating_kn) AS static_n,
    static_n / if(roller, 1.5e0, 1) AS safe_static_n,
    CASE WHEN deep THEN 500 * static_rating_kn END AS thrust_n,
    CASE WHEN e IS NULL AND NOT deep AND takes_radial = 1 THEN 0 END AS known_axial_n,  -- a row with no factors fails any thrust
    CASE WHEN floats THEN 0 WHEN type = 'cylindrical' THEN 0.5e0 END AS thrust_ratio,
    CASE WHEN type = 'cylindrical' AND design = 'NJ' THEN 0 WHEN type IN ('spherical', 'self-aligning') THEN e END AS quiet_thrust_ratio,
    x_above, y_above, y_below, if(roller, 10e0 / 3, 3) AS exponent,
    -- Where the lesser line reaches this share of the greater, P may lie on either.
    CASE
        WHEN deep AND y_below = 0 THEN 0.97e0
        WHEN NOT deep AND x_above <= 1 AND y_above >= y_below THEN coalesce(0.999e0 * least(step_at_e, 1 / step_at_e), 0)
        ELSE 0
    END AS lines_agree,
    CASE WHEN by_f0 THEN f0 / (1000 * static_rating_kn) END AS y_by_f0_per_n,
    CASE WHEN deep AND NOT by_f0 THEN 1 / (1000 * static_rating_kn) END AS y_by_c0_per_n,
    coalesce(fatigue_limit_kn, static_rating_kn / if(roller, 10, 27)) / if(takes_radial = 0, 3, 1) AS fatigue_load_kn,
    if(fatigue_limit_kn IS NULL, 1, 50) AS most_a_iso
FROM bounds
