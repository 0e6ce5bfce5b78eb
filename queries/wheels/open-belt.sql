paired AS (
    SELECT * EXCLUDE (first_drives, first_mm, second_mm),
        if(first_drives, first_mm, second_mm) AS pulley_mm, if(first_drives, second_mm, first_mm) AS driven_pulley_mm,
        least(first_mm, second_mm) AS small_mm, greatest(first_mm, second_mm) AS large_mm,
        abs(first_mm - second_mm) AS gap_mm, pi() / 2 * (first_mm + second_mm) AS arcs_mm
    FROM pulleys
), turning AS (  -- the small pulley runs at its own speed; inside its turning point the length formula is held
    SELECT *, $speed_rpm * pulley_mm / small_mm AS small_speed_rpm, pi() / 60000 * $speed_rpm * pulley_mm AS belt_speed_m_s,
        0.6e0 * pulley_mm AS rough_bore_mm, 0.6e0 * driven_pulley_mm AS driven_rough_bore_mm,
        greatest(coalesce($centre_mm, small_mm + large_mm), gap_mm / sqrt(8)) AS wanted_centre_mm,
        2 * wanted_centre_mm + arcs_mm + gap_mm * gap_mm / (4 * wanted_centre_mm) AS wanted_length_mm
    FROM paired
), spaced AS (  -- the length whose centre distance is nearest the wanted one, the shorter on a tie
    SELECT * EXCLUDE (belt_step, shorter_mm, longer_mm), pitch_length_mm - arcs_mm AS free_mm,
        CASE WHEN free_mm > sqrt(2) * gap_mm THEN belt_centre_mm(free_mm, gap_mm) END AS centre_mm
    FROM turning JOIN (
        SELECT *, unnest(range(length_step(coalesce(shorter_mm, 0)), length_step(longer_mm) + 1)) AS belt_step FROM stocked
    ) USING (rated_section)
    WHERE belt_step = length_step(wanted_length_mm) AND coalesce(
        2 * wanted_centre_mm - 1e-7 - belt_centre_mm((pitch_length_mm - arcs_mm), gap_mm) BETWEEN
            coalesce(belt_centre_mm((shorter_mm - arcs_mm), gap_mm), -1e99)
            AND coalesce(belt_centre_mm((longer_mm - arcs_mm), gap_mm), 1e99),
        true
    )
)
