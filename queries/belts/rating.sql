spanned AS (  -- the section's constants, and the tabulated diameters around the small pulley
    SELECT * EXCLUDE (over_mm, up_to_mm), least(small_mm, dia1_mm) AS table_dia_mm,
        round(if(ratings = 'optibelt', small_speed_rpm, belt_speed_m_s / 0.00508e0), 9) AS table_speed,
        if(ratings = 'optibelt', $optibelt_service_factor, $shigley_service_factor) AS service_factor
    FROM spaced JOIN belt_spans USING (rated_section)
    WHERE coalesce(small_mm, 0) > over_mm AND coalesce(small_mm, 0) <= up_to_mm
), looked_up AS (  -- the power table's cells around that pulley and speed
    SELECT spanned.* EXCLUDE (last_speed0, last_speed1, table_step),
        speed0, speed1, rating00, rating01, rating10, rating11, adder_band, adder0, adder1,
        lerp(table_speed, speed0, speed1, rating00, rating01) AS power0_kw,
        lerp(table_speed, speed0, speed1, rating10, rating11) AS power1_kw,
        lerp(table_speed, speed0, speed1, adder0, adder1) AS adder_kw,
        CASE table_dia_mm WHEN dia0_mm THEN last_speed0 WHEN dia1_mm THEN last_speed1 ELSE least(last_speed0, last_speed1) END
            AS last_speed,
        round(gap_mm / centre_mm, 12) AS spread, $power_kw * service_factor * $design_factor AS design_power_kw
    FROM spanned
    LEFT JOIN belt_speed_cells ON speed_table = power_table AND speed_step = speed_step(table_speed, table_step)
        AND adder_band = ratio_band(if(ratings = 'optibelt', large_mm / small_mm, 1))
    LEFT JOIN belt_power_cells ON cell_table = power_table AND cell_dia_mm = dia1_mm AND cell_speed = speed1
), factored AS (
    SELECT *, lerp(table_dia_mm, dia0_mm, dia1_mm, power0_kw, power1_kw) AS basic_power_kw,
        if(ratings = 'optibelt', c1_by_spread(spread), k1_by_spread(spread)) AS wrap_factor,
        CASE WHEN spread <= 2 THEN pi() - 2 * asin(spread / 2) END AS wrap_rad
    FROM looked_up
), counted AS (  -- stock pulleys may have more grooves than are needed
    SELECT * EXCLUDE (grooves), basic_power_kw + coalesce(adder_kw, 0) AS table_power_kw,
        table_power_kw * wrap_factor * length_factor AS rated_power_kw, design_power_kw / rated_power_kw AS exact_belts,
        CASE WHEN $fixed_belts IS NOT NULL THEN $fixed_belts WHEN exact_belts IS NULL THEN NULL
            WHEN grooves IS NULL THEN least(ceil(exact_belts * (1 - 1e-9)), $most_belts)
            ELSE list_reduce(grooves, lambda so_far, next: if(so_far < exact_belts * (1 - 1e-9) AND next <= $most_belts, next, so_far))
        END::INT AS belts,
        exp(0.5123e0 * wrap_rad) AS grip, kc * table_speed * table_speed / 1e6 AS centrifugal_lbf
    FROM factored
), pulled AS (  -- without a power, the tensions are those at the most that the belts can carry
    SELECT counted.*, driver.sheave, driven.sheave AS driven_sheave,
        CASE WHEN rated_power_kw > 0 AND $htab_kw IS NULL THEN coalesce(design_power_kw / belts, rated_power_kw) END AS belt_power_kw,
        CASE WHEN ratings = 'shigley' THEN 63025 * 50.8e0 / hp_in_kw() * belt_power_kw / (small_speed_rpm * small_mm) END
            AS pull_lbf,
        CASE WHEN ratings = 'optibelt' THEN
            500 * (2.02e0 - wrap_factor) * belt_power_kw / (wrap_factor * belt_speed_m_s) + mass_kg_m * belt_speed_m_s * belt_speed_m_s
        END AS static_tension_n,
        2000 * belt_speed_m_s / pitch_length_mm AS flexes_hz,
        {hubs}
    FROM counted
    LEFT JOIN belt_pulleys driver
        ON driver.pulley_groove = groove AND driver.tenths_mm = round(pulley_mm, 1) AND driver.grooves = belts
    LEFT JOIN belt_pulleys driven
        ON driven.pulley_groove = groove AND driven.tenths_mm = round(driven_pulley_mm, 1) AND driven.grooves = belts
), peaked AS (  -- the forces in Shigley's belts, in lbf as he has them
    SELECT *, pull_lbf / (grip - 1) AS slack_net_lbf, centrifugal_lbf + pull_lbf + slack_net_lbf AS tight_lbf,
        tight_lbf + 25.4e0 * kb_lbf_in / small_mm AS peak1_lbf, tight_lbf + 25.4e0 * kb_lbf_in / large_mm AS peak2_lbf,
        1 / (pow(peak1_lbf / life_k_lbf, life_b) + pow(peak2_lbf / life_k_lbf, life_b)) AS passes,
        coalesce(static_tension_n, lbf_in_n(pull_lbf / 2 + slack_net_lbf)) AS initial_tension_n,
        CASE WHEN table_speed > last_speed THEN 'table' WHEN belt_speed_m_s > most_m_s THEN 'fast'
            WHEN flexes_hz > most_flexes_hz THEN 'flex' WHEN belt_speed_m_s > 30 AND ratings = 'optibelt' THEN 'balance'
        END AS speed_trouble,
        CASE WHEN NOT coalesce(2 * centre_mm > small_mm + large_mm AND spread <= last_spread, false) THEN 'short'
            WHEN abs(centre_mm / $centre_mm - 1) > 0.1 + 1e-9 THEN 'missed'
        END AS centre_trouble,
        greatest((small_mm + large_mm) / 2, gap_mm / last_spread) AS least_centre_mm,
        driven_pulley_mm / pulley_mm AS ratio, belts * rated_power_kw AS capacity_kw,
        {worse_bore}
    FROM pulled
)
