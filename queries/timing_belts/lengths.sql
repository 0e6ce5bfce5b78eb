sized AS NOT MATERIALIZED (
    SELECT * FROM parts
    WHERE ($any_profile OR profile IN $profile) AND ($width_mm IS NULL OR abs(width_mm - $width_mm) < 0.1)
        AND ($is_named OR supply IS DISTINCT FROM 'made to order')
), stocked AS (  -- each catalog's lengths with their size's constants, and the next shorter and longer ones
    SELECT * EXCLUDE (size_profile, size_width_mm) REPLACE (coalesce(rated_section, 'unknown') AS rated_section),
        length_mm AS pitch_length_mm, lag(length_mm) OVER along AS shorter_mm, lead(length_mm) OVER along AS longer_mm
    FROM (SELECT DISTINCT catalog, profile, width_mm, length_mm FROM sized)
    LEFT JOIN timing_length_bands
        ON size_profile = profile AND size_width_mm = width_mm AND length_mm > length_over_mm AND length_mm <= length_up_to_mm
    WINDOW along AS (PARTITION BY catalog, profile, width_mm ORDER BY length_mm)
)
