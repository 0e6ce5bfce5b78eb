-- Both standards in one shape, in mm and kW. A table's speed is ft/min for classical belts and rpm for wedge belts.

CREATE MACRO lbf_in_n(lbf) AS lbf * 4.4482216152605e0;
CREATE MACRO nearest_tenth_inch_mm(mm) AS inches_in_mm(if(mm < 2.54, 1, floor(mm / 2.54e0 + 0.5 + 1e-9)) / 10);

-- The centre distance of a belt. It is no real one where the root would be negative, but still grows with the length.
CREATE MACRO belt_centre_mm(free_mm, gap_mm) AS
    (free_mm + sqrt(greatest(free_mm * abs(free_mm) - 2 * gap_mm * gap_mm, 0))) / 4;

-- Lengths are joined by equality on these steps.
CREATE MACRO length_step(mm) AS least(floor(mm / 200), 100)::BIGINT;

CREATE TABLE belt_ratings AS
    SELECT section, inches_in_mm(sheave_pitch_dia_in) AS dia_mm, 1000 AS step, belt_speed_ft_per_min AS speed,
        rated_power_hp * hp_in_kw() AS rating
    FROM classical_power
    UNION ALL SELECT section, small_pulley_datum_dia_mm, 50, small_pulley_speed_rpm, power_per_belt_kw FROM wedge_power;

-- The section `unknown` stands in for imported belts that no table rates, so that they fail by name.
CREATE TABLE belt_sections AS
    SELECT * FROM (
        SELECT section AS rated_section, 'classical' AS rated_standard, top_width_in * 25.4 AS top_width_mm,
            pitch_length_addition_in * 25.4 AS addition_mm, inches_in_mm(s.min_sheave_dia_in) AS advised_pulley_mm,
            (SELECT max(dia_difference_over_centre_distance) FROM classical_wrap_factor) AS last_spread,
            kb_lbf_in, kc_lbf_per_kfpm2 AS kc, k_lbf_1e8_to_1e9_peaks AS life_k_lbf, b_1e8_to_1e9_peaks AS life_b
        FROM classical_sections s JOIN classical_constants USING (section)
        UNION ALL BY NAME
        SELECT section AS rated_section, 'wedge' AS rated_standard, top_width_mm, 0 AS addition_mm,
            min_pulley_datum_dia_mm AS advised_pulley_mm,
            (SELECT max(dia_difference_over_centre_distance) FROM wedge_wrap_factor) AS last_spread,
            mass_kg_per_m AS mass_kg_m, max_speed_m_per_s AS most_m_s, max_flex_rate_per_s AS most_flexes_hz
        FROM wedge_sections
        UNION ALL BY NAME SELECT 'unknown' AS rated_section, 0 AS addition_mm
    )
    LEFT JOIN (
        SELECT section AS rated_section, list_sort(list(DISTINCT dia_mm)) AS tabulated_mm,
            min(dia_mm) AS first_dia_mm, max(dia_mm) AS last_dia_mm
        FROM belt_ratings GROUP BY section
    ) USING (rated_section)
    LEFT JOIN (
        SELECT section AS rated_section, list_sort(list(DISTINCT datum_dia_mm)) AS stock_mm FROM wedge_pulleys GROUP BY section
    ) USING (rated_section);

-- Every small pulley falls in one span of its section. Outside the power table a span has no diameters.
CREATE TABLE belt_spans AS
    WITH lines AS (SELECT section AS rated_section, dia_mm, max(speed) AS last_speed FROM belt_ratings GROUP BY ALL),
    inside AS (
        SELECT rated_section, lag(dia_mm) OVER along AS dia0_mm, dia_mm AS dia1_mm,
            lag(last_speed) OVER along AS last_speed0, last_speed AS last_speed1
        FROM lines WINDOW along AS (PARTITION BY rated_section ORDER BY dia_mm) QUALIFY dia0_mm IS NOT NULL
    )
    SELECT * EXCLUDE (tabulated_mm, stock_mm, addition_mm) FROM (
        SELECT *, dia0_mm - if(dia0_mm = first_dia_mm, 1e-7, 0) AS over_mm,
            if(dia1_mm = last_dia_mm AND rated_standard = 'classical', 'inf'::DOUBLE, dia1_mm) AS up_to_mm
        FROM belt_sections JOIN inside USING (rated_section)
        UNION ALL BY NAME SELECT *, -1 AS over_mm, coalesce(first_dia_mm - 1e-7, 'inf'::DOUBLE) AS up_to_mm FROM belt_sections
        UNION ALL BY NAME SELECT *, last_dia_mm AS over_mm, 'inf'::DOUBLE AS up_to_mm FROM belt_sections WHERE rated_standard = 'wedge'
    );

-- The four cells around each span and step of speed. A cell that the table lacks is NULL.
CREATE TABLE belt_power_cells AS
    WITH ratings AS (SELECT (section, dia_mm) AS line, * FROM belt_ratings),
    cells AS (SELECT line[1] AS rated_section, line[2] AS dia_mm, * EXCLUDE (line) FROM speed_cells(ratings))
    SELECT rated_section AS cell_section, dia1_mm AS cell_dia_mm, speed_step, speed0, speed1,
        max(rating0) FILTER (dia_mm = dia0_mm) AS rating00, max(rating1) FILTER (dia_mm = dia0_mm) AS rating01,
        max(rating0) FILTER (dia_mm = dia1_mm) AS rating10, max(rating1) FILTER (dia_mm = dia1_mm) AS rating11
    FROM (SELECT rated_section, dia0_mm, dia1_mm, unnest([dia0_mm, dia1_mm]) AS dia_mm FROM belt_spans)
    JOIN cells USING (rated_section, dia_mm)
    GROUP BY ALL;

-- The adder's speeds are the power table's. A band is named by the first ratio printed for it.
CREATE TABLE wedge_adder_cells AS
    WITH ratings AS (
        SELECT (section, ratio_from) AS line, 50 AS step, small_pulley_speed_rpm AS speed, added_power_per_belt_kw AS rating
        FROM wedge_ratio_adder
    )
    SELECT line[1] AS adder_section, line[2] AS adder_band, speed_step AS adder_step, rating0 AS adder0, rating1 AS adder1
    FROM speed_cells(ratings);
CREATE MACRO ratio_band(ratio) AS CASE
    WHEN ratio >= 1.575 - 1e-9 THEN 1.57e0 WHEN ratio >= 1.265 - 1e-9 THEN 1.27e0
    WHEN ratio >= 1.055 - 1e-9 THEN 1.06e0 WHEN ratio >= 1.005 - 1e-9 THEN 1.01e0
END;

-- Every length falls in one span of its section. K2 holds until the next range begins; c3 is interpolated.
CREATE TABLE belt_length_spans AS
    WITH knots AS (
        SELECT section, inches_in_mm(coalesce(nominal_length_from_in, 0)) AS mm, k2 AS factor, true AS holds FROM classical_length_factor
        UNION ALL SELECT section, datum_length_mm, c3, false FROM wedge_length_factor
        UNION ALL SELECT section, 0, NULL, false FROM wedge_sections
    )
    SELECT rated_section, addition_mm, mm AS length0_mm, lead(mm, 1, 'inf'::DOUBLE) OVER along AS length1_mm,
        factor AS factor0, if(holds, factor, lead(factor) OVER along) AS factor1
    FROM knots JOIN belt_sections ON section = rated_section WINDOW along AS (PARTITION BY section ORDER BY mm);

-- What a search tries: stock wedge pairs with the grooves that both have, and classical small pulleys for any ratio.
CREATE TABLE belt_pairs AS
    SELECT rated_section, s.datum_dia_mm AS pair_small_mm, l.datum_dia_mm AS pair_large_mm,
        pair_large_mm / pair_small_mm AS least_ratio, pair_large_mm / pair_small_mm AS greatest_ratio,
        list(s.grooves::INT ORDER BY s.grooves) AS grooves
    FROM belt_sections
    JOIN wedge_pulleys s ON s.section = rated_section AND s.datum_dia_mm <= last_dia_mm
    JOIN wedge_pulleys l ON l.section = s.section AND l.grooves = s.grooves AND l.datum_dia_mm >= s.datum_dia_mm
    GROUP BY rated_section, pair_small_mm, pair_large_mm
    UNION ALL
    SELECT rated_section, unnest(coalesce(list_filter(tabulated_mm, lambda mm: mm >= advised_pulley_mm), [NULL])),
        NULL, 0, 'inf'::DOUBLE, NULL
    FROM belt_sections WHERE rated_standard IS DISTINCT FROM 'wedge';

DROP TABLE belt_ratings;
