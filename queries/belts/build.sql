-- Every set of rating tables in one shape, in mm and kW. A `rated_section` is a set's name and a section: `shigley B`.
-- A table's speed is ft/min in Shigley's set and rpm in Optibelt's.

CREATE MACRO lbf_in_n(lbf) AS lbf * 4.4482216152605e0;
CREATE MACRO nearest_tenth_inch_mm(mm) AS inches_in_mm(if(mm < 2.54, 1, floor(mm / 2.54e0 + 0.5 + 1e-9)) / 10);
CREATE MACRO optibelt_step(section) AS if(section IN ('D', 'E'), 10, 50);

CREATE TABLE belt_ratings AS
    SELECT 'shigley ' || section AS power_table, inches_in_mm(sheave_pitch_dia_in) AS dia_mm, 1000 AS step,
        belt_speed_ft_per_min AS speed, rated_power_hp * hp_in_kw() AS rating
    FROM classical_power
    UNION ALL
    SELECT 'optibelt ' || section, small_pulley_datum_dia_mm, optibelt_step(section), small_pulley_speed_rpm, power_per_belt_kw
    FROM (FROM wedge_power UNION ALL FROM optibelt_power);

CREATE TABLE belt_lines AS
    SELECT power_table, dia_mm, any_value(step) AS table_step, max(speed) AS last_speed, arg_max(rating, speed) AS last_kw
    FROM belt_ratings GROUP BY power_table, dia_mm;

-- Stock pulleys by their groove. A search does not try the B and C sheaves, but a given pulley may be one.
CREATE TABLE belt_pulleys AS
    WITH listed AS (
        SELECT unnest(list_distinct([section, CASE section WHEN 'SPB' THEN 'B' WHEN 'SPC' THEN 'C' END])) AS pulley_groove,
            datum_dia_mm AS dia_mm, grooves, taper_bush AS bush, max_bore_mm AS listed_bore_mm,
            mass_without_bush_kg AS bare_kg, true AS is_tried
        FROM wedge_pulleys LEFT JOIN wedge_pulley_masses USING (section, datum_dia_mm, grooves, taper_bush)
        UNION ALL BY NAME
        SELECT section AS pulley_groove, inches_in_mm(dia_in) AS dia_mm, grooves, qd_bushing AS bush, designation AS sheave,
            pounds_in_kg(weight_lb) AS bare_kg, measured_at = 'outside' AS is_tried, if(is_tried, dia_mm, NULL) AS outside_mm
        FROM qd_sheaves
    )
    SELECT pulley_groove, dia_mm, round(dia_mm, 1) AS tenths_mm, grooves::INT AS grooves, is_tried, sheave, bush, min_bore_mm,
        coalesce(listed_bore_mm, max_bore_mm) AS max_bore_mm, bores_mm, length_mm AS hub_length_mm, outside_mm,
        CASE WHEN listed_bore_mm >= bushes.max_bore_mm THEN inch_bore_mm END AS inch_bore_mm,
        round(bare_kg + mass_kg, 3) AS mass_kg
    FROM listed LEFT JOIN bushes USING (bush)
    QUALIFY is_tried OR count(*) OVER (PARTITION BY pulley_groove, tenths_mm, grooves) = 1;

-- The section `unknown` stands in for imported belts that no table rates, so that they fail by name.
-- Shigley gives no mass of a belt, so his sections take that of Optibelt's.
CREATE TABLE belt_sections AS
    SELECT * FROM (
        SELECT 'shigley' AS ratings, section, 'classical' AS standard, 'shigley ' || section AS rated_section,
            rated_section AS power_table, top_width_in * 25.4 AS top_width_mm,
            pitch_length_addition_in * 25.4 AS addition_mm, inches_in_mm(s.min_sheave_dia_in) AS advised_pulley_mm,
            (SELECT max(dia_difference_over_centre_distance) FROM classical_wrap_factor) AS last_spread,
            mass_kg_per_m AS mass_kg_m, kb_lbf_in, kc_lbf_per_kfpm2 AS kc, k_lbf_1e8_to_1e9_peaks AS life_k_lbf,
            b_1e8_to_1e9_peaks AS life_b
        FROM classical_sections s JOIN classical_constants USING (section)
        JOIN (SELECT section, mass_kg_per_m FROM optibelt_sections) USING (section)
        UNION ALL BY NAME
        SELECT 'optibelt' AS ratings, section, coalesce(standard, 'wedge') AS standard, 'optibelt ' || section AS rated_section,
            'optibelt ' || coalesce(power_table, section) AS power_table,
            CASE WHEN standard IS NULL THEN section WHEN section IN ('B', 'BX', 'C', 'CX') THEN section[1] ELSE pulley_groove END
                AS groove,
            top_width_mm, 0 AS addition_mm, min_pulley_datum_dia_mm AS advised_pulley_mm,
            (SELECT max(dia_difference_over_centre_distance) FROM wedge_wrap_factor) AS last_spread,
            mass_kg_per_m AS mass_kg_m, max_speed_m_per_s AS most_m_s, max_flex_rate_per_s AS most_flexes_hz
        FROM (FROM wedge_sections UNION ALL BY NAME FROM optibelt_sections)
        UNION ALL BY NAME SELECT 'unknown' AS rated_section, 0 AS addition_mm
    )
    LEFT JOIN (
        SELECT power_table, list_sort(list(dia_mm)) AS tabulated_mm, min(dia_mm) AS first_dia_mm, max(dia_mm) AS last_dia_mm,
            any_value(table_step) AS table_step, arg_min(last_kw, dia_mm) AS first_dia_kw, max(last_kw) AS last_dia_kw
        FROM belt_lines GROUP BY power_table
    ) USING (power_table)
    LEFT JOIN (
        SELECT pulley_groove AS groove, list_sort(list(DISTINCT dia_mm)) AS stock_mm FROM belt_pulleys WHERE is_tried GROUP BY groove
    ) USING (groove);

-- Every small pulley falls in one span of its section. Outside the power table a span has no diameters.
-- `edge_kw` is the rating at the table's nearest edge, which only tells near misses from far ones.
CREATE TABLE belt_spans AS
    WITH inside AS (
        SELECT power_table, lag(dia_mm) OVER along AS dia0_mm, dia_mm AS dia1_mm,
            lag(last_speed) OVER along AS last_speed0, last_speed AS last_speed1, last_kw AS edge_kw
        FROM belt_lines WINDOW along AS (PARTITION BY power_table ORDER BY dia_mm) QUALIFY dia0_mm IS NOT NULL
    )
    SELECT * EXCLUDE (section, standard, tabulated_mm, stock_mm, addition_mm, first_dia_kw, last_dia_kw) FROM (
        SELECT *, dia0_mm - if(dia0_mm = first_dia_mm, 1e-7, 0) AS over_mm,
            if(dia1_mm = last_dia_mm AND ratings = 'shigley', 'inf'::DOUBLE, dia1_mm) AS up_to_mm
        FROM belt_sections JOIN inside USING (power_table)
        UNION ALL BY NAME
        SELECT *, -1 AS over_mm, coalesce(first_dia_mm - 1e-7, 'inf'::DOUBLE) AS up_to_mm, first_dia_kw AS edge_kw FROM belt_sections
        UNION ALL BY NAME
        SELECT *, last_dia_mm AS over_mm, 'inf'::DOUBLE AS up_to_mm, last_dia_kw AS edge_kw FROM belt_sections WHERE ratings = 'optibelt'
    );

-- The four cells around each span, by the upper of their two speeds. A cell that the table lacks is NULL.
CREATE TABLE belt_power_cells AS
    WITH cells AS (
        SELECT power_table, dia_mm, speed AS speed1, rating AS rating1,
            lag(rating, 1, 0) OVER (PARTITION BY power_table, dia_mm ORDER BY speed) AS rating0
        FROM belt_ratings
    )
    SELECT power_table AS cell_table, dia1_mm AS cell_dia_mm, speed1 AS cell_speed,
        max(rating0) FILTER (dia_mm = dia0_mm) AS rating00, max(rating1) FILTER (dia_mm = dia0_mm) AS rating01,
        max(rating0) FILTER (dia_mm = dia1_mm) AS rating10, max(rating1) FILTER (dia_mm = dia1_mm) AS rating11
    FROM (SELECT DISTINCT power_table, dia0_mm, dia1_mm, unnest([dia0_mm, dia1_mm]) AS dia_mm FROM belt_spans)
    JOIN cells USING (power_table, dia_mm)
    GROUP BY ALL;

-- The two tabulated speeds around each step of speed, which every line of a table shares, and the power added there
-- for the ratio. A band is named by the first ratio printed for it. Band 0 adds nothing.
CREATE TABLE belt_speed_cells AS
    WITH ratings AS (
        SELECT DISTINCT (power_table, 0e0) AS line, step, speed, NULL::DOUBLE AS rating FROM belt_ratings
        UNION ALL
        SELECT ('optibelt ' || section, ratio_from), optibelt_step(section), small_pulley_speed_rpm, added_power_per_belt_kw
        FROM (FROM wedge_ratio_adder UNION ALL FROM optibelt_ratio_adder)
    )
    SELECT line[1] AS speed_table, line[2] AS adder_band, speed_step, speed0, speed1, rating0 AS adder0, rating1 AS adder1
    FROM speed_cells(ratings);
CREATE MACRO ratio_band(ratio) AS CASE
    WHEN ratio >= 1.575 - 1e-9 THEN 1.57e0 WHEN ratio >= 1.265 - 1e-9 THEN 1.27e0
    WHEN ratio >= 1.055 - 1e-9 THEN 1.06e0 WHEN ratio >= 1.005 - 1e-9 THEN 1.01e0 ELSE 0e0
END;

-- Every length falls in one span of its catalog's section. K2 holds until the next range begins; c3 is interpolated.
-- Imports are the catalog ''.
CREATE TABLE belt_length_spans AS
    WITH knots AS (
        SELECT 'shigley ' || section AS rated_section, inches_in_mm(coalesce(nominal_length_from_in, 0)) AS mm, k2 AS factor
        FROM classical_length_factor
        UNION ALL SELECT 'optibelt ' || section, datum_length_mm, c3 FROM (FROM wedge_length_factor UNION ALL FROM optibelt_length_factor)
        UNION ALL SELECT rated_section, 0, NULL FROM belt_sections WHERE ratings = 'optibelt'
    )
    SELECT coalesce(catalog, '') AS span_catalog, section AS span_section, rated_section, addition_mm, mm AS length0_mm,
        lead(mm, 1, 'inf'::DOUBLE) OVER along AS length1_mm,
        factor AS factor0, if(ratings = 'shigley', factor, lead(factor) OVER along) AS factor1
    FROM knots JOIN belt_sections USING (rated_section) JOIN belt_catalog_ratings USING (ratings, standard)
    WINDOW along AS (PARTITION BY catalog, rated_section ORDER BY mm);

-- The bands of fitting and take-up, which do not overlap. Only a section's first holds its lower end.
CREATE TABLE belt_allowances AS
    SELECT section AS allowance_section, length_to_mm AS allowance_to_mm, take_up_mm, fitting_mm,
        length_over_mm - if(length_over_mm = lag(length_to_mm) OVER along, 0, 1e-7) AS allowance_over_mm
    FROM belt_centre_allowance WINDOW along AS (PARTITION BY section ORDER BY length_to_mm);

-- What a search tries: stock pairs with the grooves that both have, and Shigley's small pulleys for any ratio.
CREATE TABLE belt_pairs AS
    WITH pairs AS (
        SELECT pulley_groove AS groove, s.dia_mm AS pair_small_mm, l.dia_mm AS pair_large_mm, list_sort(list(grooves)) AS grooves
        FROM belt_pulleys s JOIN belt_pulleys l USING (pulley_groove, grooves, is_tried)
        WHERE is_tried AND l.dia_mm >= s.dia_mm
        GROUP BY ALL
    )
    SELECT rated_section, pair_small_mm, pair_large_mm,
        pair_large_mm / pair_small_mm AS least_ratio, pair_large_mm / pair_small_mm AS greatest_ratio, grooves
    FROM belt_sections JOIN pairs USING (groove)
    WHERE pair_small_mm BETWEEN first_dia_mm AND last_dia_mm
    UNION ALL
    SELECT rated_section, unnest(coalesce(list_filter(tabulated_mm, lambda mm: mm >= advised_pulley_mm), [NULL])),
        NULL, 0, 'inf'::DOUBLE, NULL
    FROM belt_sections WHERE ratings IS DISTINCT FROM 'optibelt';

DROP TABLE belt_ratings;
DROP TABLE belt_lines;
