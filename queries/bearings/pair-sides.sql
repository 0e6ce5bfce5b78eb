seats AS (  -- the bearings that each seat allows
    SELECT 'a' AS side, * FROM duties JOIN parts ON bore_mm BETWEEN $least_bore_a_mm AND $greatest_bore_a_mm
    WHERE if($a_is_named, list_contains($part_a_ids::BIGINT[], part_id), searched OR $any_catalog) AND type IN $types
        AND (NOT $is_given OR part_id = $given_a)
    UNION ALL
    SELECT 'b' AS side, * FROM duties JOIN parts ON bore_mm BETWEEN $least_bore_b_mm AND $greatest_bore_b_mm
    WHERE if($b_is_named, list_contains($part_b_ids::BIGINT[], part_id), searched OR $any_catalog) AND type IN $types
        AND (NOT $is_given OR part_id = $given_b)
), candidates AS (  -- a partner matters only through its y2, so each bearing is rated once for each such value
    SELECT * FROM seats JOIN (SELECT DISTINCT duty_id, if(side = 'a', 'b', 'a') AS side, y2 AS partner_y2 FROM seats) USING (duty_id, side)
    WHERE outside_mm <= $greatest_outside_mm AND width_mm <= $greatest_width_mm
        AND (NOT $only_like OR y2 IS NOT DISTINCT FROM partner_y2)
), induced AS (  -- each bearing's radial load pushes the other along the shaft
    SELECT * EXCLUDE (radial_a_n, radial_b_n, axial_n),
        $application_factor * if(side = 'a', radial_a_n, radial_b_n) AS radial_n,
        $application_factor * if(side = 'a', radial_b_n, radial_a_n) AS partner_radial_n,
        $application_factor * if(side = 'a', -axial_n, axial_n) AS thrust_n,
        0.5e0 * radial_n / y2 AS induced_n, 0.5e0 * partner_radial_n / partner_y2 AS partner_induced_n
    FROM (SELECT *, unnest($steps, max_depth := 2) FROM candidates)
), loaded AS (  -- without both y2 there is no axial load to rate for
    SELECT *, if(induced_n + partner_induced_n IS NULL, NULL, greatest(induced_n, partner_induced_n + thrust_n)) AS axial_n
    FROM induced
)
