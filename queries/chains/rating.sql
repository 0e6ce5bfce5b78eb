sized AS (  -- each chain with its standard size's constants, once for each small sprocket to try
    SELECT parts.* REPLACE (coalesce(size_pitch_mm, pitch_mm) AS pitch_mm, coalesce(rated_standard, standard) AS standard),
        chain_ratings.* EXCLUDE (size, strands, search_teeth, rated_standard, size_pitch_mm),
        unnest(coalesce(CASE WHEN $searches_teeth THEN search_teeth END, [coalesce(table_teeth, 19)])) AS tried_teeth
    FROM parts LEFT JOIN chain_ratings
        ON parts.size = chain_ratings.size AND parts.strands = chain_ratings.strands AND abs(pitch_mm / size_pitch_mm - 1) < 0.02
), candidates AS (  -- one sprocket is given or tried, and the ratio says what its partner should be
    SELECT *, coalesce($teeth, $driven_teeth, tried_teeth)::INT AS first_teeth,
        $teeth IS NOT NULL OR ($driven_teeth IS NULL AND coalesce($wanted_ratio >= 1, true)) AS first_drives,
        first_teeth * if(first_drives, $wanted_ratio, 1 / $wanted_ratio) AS wanted_teeth
    FROM duties, sized
    WHERE ($standard = '' OR standard = $standard) AND strands BETWEEN $least_strands AND $most_strands AND $is_likely
), partnered AS (
    SELECT candidates.*, stock_teeth,
        CASE WHEN $both_given THEN $driven_teeth::INT
            WHEN wanted_teeth IS NOT NULL THEN coalesce(stock_teeth, least(greatest(wanted_teeth, 3), 1000)::INT)
        END AS second_teeth
    FROM candidates LEFT JOIN chain_partners
        ON candidates.size = chain_partners.size AND half_teeth = least(ceil(2 * wanted_teeth - 1e-9), 240)
), sprockets AS (  -- the small sprocket is rated at its own speed, also when it is the driven one
    SELECT *, if(first_drives, first_teeth, second_teeth) AS teeth, if(first_drives, second_teeth, first_teeth) AS driven_teeth,
        least(first_teeth, second_teeth) AS small_teeth, abs(first_teeth - second_teeth) AS extra_teeth,
        (first_teeth + second_teeth) / 2 AS mean_teeth
    FROM partnered
), turning AS (
    SELECT *, driven_teeth / teeth AS ratio, $speed_rpm * teeth / driven_teeth AS output_speed_rpm,
        round($speed_rpm * teeth / small_teeth, 9) AS small_speed_rpm,
        teeth * pitch_mm * $speed_rpm / 60000 AS chain_speed_m_s,
        pitch_mm / sin(pi() / teeth) AS pitch_dia_mm, pitch_mm / sin(pi() / driven_teeth) AS driven_pitch_dia_mm,
        0.7 * (pitch_mm * (cot(pi() / teeth) - 1) - 0.76) AS rough_bore_mm,
        0.7 * (pitch_mm * (cot(pi() / driven_teeth) - 1) - 0.76) AS driven_rough_bore_mm
    FROM sprockets
), looked_up AS (  -- the power table's cells around that speed, and the listed sprockets
    SELECT turning.*, speed0, speed1, rating0, rating1,
        lerp(small_speed_rpm, speed0, speed1, rating0, rating1) AS table_power_kw,
        (pitch_dia_mm + driven_pitch_dia_mm) / 2 AS radii_mm,
        coalesce($centre_mm, greatest(usual_centre_mm, (pitch_dia_mm + driven_pitch_dia_mm) / 2 + 5 * pitch_mm)) AS wanted_centre_mm,
        {hubs}
    FROM turning
    LEFT JOIN chain_power_cells ON line = power_line AND speed_step = speed_step(small_speed_rpm, 5)
    LEFT JOIN chain_sprockets driver ON driver.listed_line = sprocket_line AND driver.listed_teeth = teeth
    LEFT JOIN chain_sprockets driven ON driven.listed_line = sprocket_line AND driven.listed_teeth = driven_teeth
), measured AS (  -- inside its turning point the length formula grows again, so it is held there
    SELECT *, greatest(wanted_centre_mm / pitch_mm, extra_teeth / (pi() * sqrt(8))) AS centre_pitches,
        2 * centre_pitches + mean_teeth + extra_teeth * extra_teeth / (4 * pi() * pi() * centre_pitches) AS exact_links,
        plate_coefficient * pow(small_speed_rpm, 0.9) AS plate_base_kw,
        roller_coefficient / (small_speed_rpm * sqrt(small_speed_rpm)) AS roller_base_kw
    FROM looked_up
), linked AS (  -- ANSI: the link plates' limit H1 and the rollers' H2, for these teeth and for the table's 17
    SELECT *, coalesce($links, 2 * floor(exact_links / 2 + 0.5 + 1e-9))::BIGINT AS links,
        plate_base_kw * pow(small_teeth, 1.08) AS plate_power_kw,
        roller_base_kw * small_teeth * sqrt(small_teeth) AS roller_power_kw,
        least(plate_base_kw * pow(17, 1.08), roller_base_kw * pow(17, 1.5)) AS formula_17_kw,
        if($links % 2 = 1, 0.8e0, 1e0) AS link_factor
    FROM measured
), factored AS (
    SELECT *, links - mean_teeth AS free_links,
        CASE WHEN free_links >= extra_teeth * sqrt(2) / pi() AND free_links > 0
            THEN pitch_mm / 4 * (free_links + sqrt(abs(free_links * free_links - 2 * extra_teeth * extra_teeth / (pi() * pi()))))
        END AS centre_mm,
        CASE standard
            WHEN 'bs' THEN bs_factor_by_teeth(small_teeth)
            WHEN 'ansi' THEN least(plate_power_kw, roller_power_kw) / greatest(formula_17_kw, table_power_kw)
        END AS tooth_factor
    FROM linked
), rated AS (
    SELECT *, table_power_kw * tooth_factor * strand_factor * link_factor AS rated_power_kw,
        $applied_service_factor AS service_factor, $power_kw * $applied_service_factor * $design_factor AS design_power_kw,
        CASE WHEN centre_mm > radii_mm
            THEN 180 - 2 * degrees(asin(abs(pitch_dia_mm - driven_pitch_dia_mm) / (2 * centre_mm)))
        END AS wrap_deg,
        links * pitch_mm AS length_mm, 1000 * $power_kw / chain_speed_m_s AS chain_pull_n,
        small_speed_rpm * small_teeth / 17 AS lubrication_rpm,
        CASE WHEN centre_mm IS NULL OR centre_mm < radii_mm + pitch_mm THEN 'touch'
            WHEN centre_mm < abs(pitch_dia_mm - driven_pitch_dia_mm) THEN 'wrap'
            WHEN centre_mm > 80.000001 * pitch_mm THEN 'long'
        END AS centre_trouble,
        {worse_bore}
    FROM factored
)
