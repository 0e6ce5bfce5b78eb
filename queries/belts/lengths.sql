sized AS NOT MATERIALIZED (  -- a belt is rated by the length that its designation names
    SELECT *, coalesce(size_length_mm, length_mm) AS nominal_mm FROM (
        -- An older database holds narrow belts with neither a standard nor that length.
        SELECT * REPLACE (
            coalesce(standard, CASE WHEN section SIMILAR TO '[358]VX?' THEN 'narrow' END) AS standard,
            coalesce(size_length_mm, CASE WHEN standard IS NULL AND section SIMILAR TO '[358]VX?'
                THEN 2.54e0 * try_cast(regexp_extract(designation, '(?i)[358]VX?[ -]*([1-9]\d\d\d?)$', 1) AS DOUBLE)
            END) AS size_length_mm
        )
        FROM parts
    )
    WHERE ($standard = '' OR standard = $standard) AND ($any_section OR section IN $section)
), stocked AS (  -- each catalog's lengths that can be rated, with their factor, and the next shorter and longer ones
    SELECT *, lag(pitch_length_mm) OVER along AS shorter_mm, lead(pitch_length_mm) OVER along AS longer_mm
    FROM (
        SELECT catalog, section, nominal_mm, coalesce(rated_section, 'unknown') AS rated_section,
            nominal_mm + coalesce(addition_mm, 0) AS pitch_length_mm, length0_mm, length1_mm, factor0, factor1,
            lerp(nominal_mm, length0_mm, length1_mm, factor0, factor1) AS length_factor, take_up_mm, fitting_mm
        FROM (SELECT DISTINCT catalog, section, nominal_mm, if(source_row IS NULL, catalog, '') AS rated_catalog FROM sized)
        LEFT JOIN belt_length_spans
            ON span_catalog = rated_catalog AND span_section = section AND nominal_mm >= length0_mm AND nominal_mm < length1_mm
        LEFT JOIN belt_allowances ON allowance_section = span_section
            AND nominal_mm + addition_mm > allowance_over_mm AND nominal_mm + addition_mm <= allowance_to_mm
        QUALIFY $any_length OR length_factor IS NOT NULL OR count(length_factor) OVER (PARTITION BY section, catalog) = 0
    )
    WINDOW along AS (PARTITION BY section, catalog ORDER BY nominal_mm)
)
