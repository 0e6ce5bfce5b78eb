-- Each profile and width that has a factor. A width that is no standard one runs on the next wider pulleys.
-- The size `unknown` stands in for imported belts that no table rates, so that they fail by name.
CREATE TABLE timing_sizes AS
    WITH widths AS (
        SELECT *, min(width_mm) FILTER (standard_width = 'yes') OVER (PARTITION BY profile ORDER BY width_mm DESC) AS pulley_width_mm
        FROM htd_width_factor
    )
    SELECT profile || '-' || width_mm::INT AS rated_section, profile AS size_profile, width_mm AS size_width_mm, pitch_mm,
        base_width_mm, factor AS width_factor, mass_kg_per_m_per_10mm_width * width_mm / 10 AS mass_kg_m, pulley_width_mm,
        fitting_one_flanged_pulley_mm AS one_flanged_mm, fitting_both_flanged_mm AS both_flanged_mm,
        first_teeth, last_teeth, stock_teeth
    FROM widths JOIN htd_profiles USING (profile)
    JOIN (
        SELECT profile, min(small_pulley_teeth) AS first_teeth, max(small_pulley_teeth) AS last_teeth FROM htd_power GROUP BY profile
    ) USING (profile)
    LEFT JOIN (
        SELECT profile, belt_width_mm AS pulley_width_mm, list_sort(list(DISTINCT teeth)) AS stock_teeth FROM htd_pulleys GROUP BY ALL
    ) USING (profile, pulley_width_mm)
    UNION ALL BY NAME SELECT 'unknown' AS rated_section;

-- Every length of a size falls in one band.
CREATE TABLE timing_length_bands AS
    SELECT * EXCLUDE (profile, length_to_mm, c7, stock_teeth), coalesce(length_to_mm, 'inf'::DOUBLE) AS length_up_to_mm,
        c7 AS length_factor
    FROM timing_sizes JOIN htd_length_factor ON profile = size_profile;

-- For each whole number of teeth, the tabulated ones around it. `edge_kw` is the rating at the last speed, which only
-- tells near misses from far ones.
CREATE TABLE timing_spans AS
    WITH lines AS (
        SELECT profile, small_pulley_teeth AS teeth, max(small_pulley_speed_rpm) AS last_speed_rpm,
            arg_max(power_at_base_width_kw, small_pulley_speed_rpm) AS last_kw
        FROM htd_power GROUP BY ALL
    ), spans AS (
        SELECT *, lag(teeth, 1, teeth - 1) OVER along AS below, lag(last_speed_rpm) OVER along AS below_rpm
        FROM lines WINDOW along AS (PARTITION BY profile ORDER BY teeth)
    )
    SELECT profile AS span_profile, span_teeth, if(span_teeth = teeth, teeth, below) AS teeth0, teeth AS teeth1,
        if(span_teeth = teeth, last_speed_rpm, least(last_speed_rpm, below_rpm)) AS last_speed_rpm, last_kw AS edge_kw
    FROM (SELECT *, unnest(range(below::INT + 1, teeth::INT + 1))::INT AS span_teeth FROM spans);

-- The two tabulated speeds around each step of speed, which every line of a profile shares.
CREATE TABLE timing_speed_cells AS
    WITH speeds AS (SELECT DISTINCT profile AS line, 10 AS step, small_pulley_speed_rpm AS speed, 0 AS rating FROM htd_power)
    SELECT line AS speed_profile, speed_step, speed0, speed1 FROM speed_cells(speeds);

-- The four cells around each number of teeth, by the upper of their two speeds.
CREATE TABLE timing_power_cells AS
    WITH cells AS (
        SELECT profile, small_pulley_teeth AS teeth, small_pulley_speed_rpm AS speed, power_at_base_width_kw AS upper_kw,
            lag(upper_kw, 1, 0) OVER (PARTITION BY profile, teeth ORDER BY speed) AS lower_kw
        FROM htd_power
    )
    SELECT span_profile AS cell_profile, span_teeth AS cell_teeth, fewer.speed AS cell_speed,
        fewer.lower_kw AS rating00, fewer.upper_kw AS rating01, more.lower_kw AS rating10, more.upper_kw AS rating11
    FROM timing_spans
    JOIN cells fewer ON fewer.profile = span_profile AND fewer.teeth = teeth0
    JOIN cells more ON more.profile = span_profile AND more.teeth = teeth1 AND more.speed = fewer.speed;

-- Each stock pulley, as it is made for a taper bush and with a pilot bore.
CREATE TABLE timing_pulleys AS
    WITH made AS (
        SELECT profile, belt_width_mm, teeth, taper_bush, {
            bush: taper_bush, min_bore_mm: coalesce(pilot_bore_mm, b.min_bore_mm), max_bore_mm: coalesce(p.max_bore_mm, b.max_bore_mm),
            inch_bore_mm: inch_bore_mm, bores_mm: bores_mm, hub_length_mm: length_mm, outside_mm: NULL::DOUBLE,
            mass_kg: round(p.mass_kg + coalesce(b.mass_kg, 0), 3), is_flanged: flanged = 'yes'
        } AS pulley
        FROM htd_pulleys p LEFT JOIN bushes b ON bush = taper_bush
    )
    SELECT profile AS pulley_profile, belt_width_mm, teeth::INT AS pulley_teeth,
        any_value(pulley) FILTER (taper_bush IS NOT NULL) AS bushed, any_value(pulley) FILTER (taper_bush IS NULL) AS plain
    FROM made GROUP BY ALL;

-- The taper bush pulley if its bush is made for the shaft. Otherwise the one with a pilot bore, unless that is no better.
CREATE MACRO timing_pulley(shaft_mm, bushed, plain) AS CASE
    WHEN bushed IS NULL THEN plain
    WHEN NOT (shaft_mm <= greatest(bushed.max_bore_mm, bushed.inch_bore_mm) + 0.01 AND list_contains(bushed.bores_mm, bore_tenths(shaft_mm)))
        AND shaft_mm >= plain.min_bore_mm - 0.01 AND (shaft_mm <= plain.max_bore_mm + 0.01 OR plain.max_bore_mm > bushed.max_bore_mm)
    THEN plain ELSE bushed
END;

-- What a search tries: each two stock pulleys of a width, the smaller of which has a rating.
CREATE TABLE timing_pairs AS
    SELECT rated_section, pitch_mm AS pair_pitch_mm, small::INT AS pair_small, large::INT AS pair_large,
        large / small AS least_ratio, large / small AS greatest_ratio
    FROM (SELECT *, unnest(stock_teeth) AS large FROM (SELECT *, unnest(stock_teeth) AS small FROM timing_sizes))
    WHERE small BETWEEN first_teeth AND last_teeth AND large >= small
    UNION ALL SELECT 'unknown', NULL, NULL, NULL, 0, 'inf'::DOUBLE;
