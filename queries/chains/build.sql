CREATE TABLE chain_stock_teeth AS
    SELECT chain_no AS size, teeth::INT AS teeth FROM ansi_stock_teeth
    UNION ALL SELECT chain, teeth::INT FROM bs_chain_layout, bs_stock_teeth;

-- The stock sprocket nearest to any number of teeth, counted in halves and rounded up. A tie goes to the smaller.
CREATE TABLE chain_partners AS
    SELECT size, unnest(range(below + 1, above + 1))::DOUBLE AS half_teeth, teeth AS stock_teeth
    FROM (
        SELECT *, coalesce(lag(teeth) OVER along + teeth, 0) AS below, coalesce(lead(teeth) OVER along + teeth, 240) AS above
        FROM chain_stock_teeth WINDOW along AS (PARTITION BY size ORDER BY teeth)
    );

-- Each size and number of strands that the tables rate. ANSI chains share the table of one strand.
-- `edge_kw` is the rating at the last speed, which only tells near misses from far ones.
CREATE TABLE chain_ratings AS
    WITH ansi_speeds AS (
        SELECT pitch_mm, size,
            max(small_sprocket_rpm) FILTER (lubrication_type <> 'C_consult_maker') AS last_speed_rpm,
            arg_max(rated_power_hp, small_sprocket_rpm) FILTER (lubrication_type <> 'C_consult_maker') * hp_in_kw() AS edge_kw,
            coalesce(max(small_sprocket_rpm) FILTER (lubrication_type = 'A'), 0) AS drip_up_to_rpm,
            max(small_sprocket_rpm) FILTER (lubrication_type = 'B') AS bath_up_to_rpm
        FROM ansi_chain_power JOIN chains ON size = chain_no AND strands = 1
        GROUP BY ALL
    )
    SELECT c.standard AS rated_standard, c.size, c.strands, c.pitch_mm AS size_pitch_mm, c.tensile_kn AS size_tensile_kn,
        if(c.standard = 'ansi', c.size, c.designation) AS power_line, c.designation AS sprocket_line,
        if(c.standard = 'ansi', 17, 19) AS table_teeth,
        if(c.standard = 'ansi', k2, 1) AS strand_factor,
        CASE WHEN c.standard = 'ansi' THEN if(c.size = '41', 0.0022e0, 0.004e0) END AS plate_constant,
        CASE WHEN c.size IN ('25', '35') THEN 29e0 WHEN c.size = '41' THEN 3.4e0 WHEN c.standard = 'ansi' THEN 17e0 END
            AS roller_constant,
        plate_constant * pow(c.pitch_mm / 25.4, 3 - 0.07 * c.pitch_mm / 25.4) * hp_in_kw() AS plate_coefficient,
        1000 * roller_constant * pow(c.pitch_mm / 25.4, 0.8) * hp_in_kw() AS roller_coefficient,
        coalesce(bs_speeds.last_speed_rpm, a.last_speed_rpm) AS last_speed_rpm, drip_up_to_rpm, bath_up_to_rpm,
        coalesce(recommended_centre_mm, 40 * c.pitch_mm) AS usual_centre_mm, search_teeth,
        coalesce(bs_edge.edge_kw, a.edge_kw) AS edge_kw
    FROM chains c
    JOIN ansi_speeds a ON a.size = c.size OR (c.standard = 'bs' AND a.pitch_mm = c.pitch_mm AND a.size <> '41')
    JOIN ansi_strand_factor k ON k.strands = c.strands
    JOIN (
        SELECT size, list(teeth ORDER BY teeth) AS search_teeth FROM chain_stock_teeth WHERE teeth BETWEEN 17 AND 27 GROUP BY size
    ) stock ON stock.size = c.size
    LEFT JOIN bs_chain_layout layout ON layout.chain = c.size
    LEFT JOIN (SELECT chain, max(speed_rpm) AS last_speed_rpm FROM bs_chain_power GROUP BY chain) bs_speeds
        ON bs_speeds.chain = c.size
    LEFT JOIN (SELECT chain, strands, arg_max(rating_kw, speed_rpm) AS edge_kw FROM bs_chain_power GROUP BY ALL) bs_edge
        ON bs_edge.chain = c.size AND bs_edge.strands = c.strands;

CREATE TABLE chain_power_cells AS
    WITH ratings AS (
        SELECT chain_no AS line, 5 AS step, small_sprocket_rpm AS speed, rated_power_hp * hp_in_kw() AS rating FROM ansi_chain_power
        UNION ALL SELECT chain || '-' || strands::INT, 5, speed_rpm, rating_kw FROM bs_chain_power
    )
    FROM speed_cells(ratings);

-- The least k for which k × rpm^0.9 is nowhere under a chain's power table. A batch skips the chains that it shows too weak.
ALTER TABLE chain_ratings ADD most_kw_at_1_rpm DOUBLE;
UPDATE chain_ratings SET most_kw_at_1_rpm = (
    SELECT max(rating1 / pow(speed1, 0.9e0)) FROM chain_power_cells WHERE line = power_line
);

-- What is listed of each sprocket: its taper bush if it takes one, or else the hub that is bored to order.
-- The ANSI list prints fractions of an inch to three places, so they are put back on thirty-seconds.
CREATE TABLE chain_sprockets AS
    WITH bs AS (
        SELECT chain || '-' || strands::INT AS listed_line, teeth::INT AS listed_teeth, taper_bush AS bush,
            if(taper_bush IS NULL, pilot_bore_mm, b.min_bore_mm) AS min_bore_mm,
            if(taper_bush IS NULL, p.max_bore_mm, max_bore_full_keyway_mm) AS max_bore_mm, inch_bore_mm, bores_mm,
            if(taper_bush IS NULL, p.length_mm, b.length_mm) AS hub_length_mm, outside_dia_mm AS outside_mm
        FROM bs_bushed_sprockets FULL JOIN bs_pilot_bore_sprockets p USING (chain, strands, teeth)
        LEFT JOIN bushes b ON b.bush = taper_bush
    )
    FROM bs UNION ALL BY NAME
    SELECT chain_no || '-' || strands::INT AS listed_line, teeth::INT AS listed_teeth,
        inches_in_mm(if(abs(32 * max_bore_in - round(32 * max_bore_in)) < 0.032, round(32 * max_bore_in) / 32, max_bore_in))
            AS max_bore_mm,
        inches_in_mm(length_in) AS hub_length_mm, pounds_in_kg(mass_lb) AS mass_kg
    FROM ansi_sprocket_hubs;
