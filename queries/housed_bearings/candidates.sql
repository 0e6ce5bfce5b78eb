inside AS NOT MATERIALIZED (  -- the bearing in each unit, with the columns that a bare one has
    SELECT * REPLACE (
            coalesce(bearing_bore_mm, bore_mm) AS bore_mm,
            coalesce(outside_mm, bore_mm) AS outside_mm,  -- a smaller bearing needs a thicker oil, so this is cautious
            limiting_speed_rpm * if(type = 'deep-groove' AND housing <> 'split', $speed_factor, 1) AS limiting_speed_rpm
        ),
        bore_mm AS shaft_mm, outside_mm AS listed_outside_mm, limiting_speed_rpm AS listed_speed_rpm,
        type = 'deep-groove' AND housing <> 'split' AS is_insert,
        if(is_insert, radians(3), allowed_slope_rad(type)) AS most_slope_rad,
        'seals' AS sealing, NULL::VARCHAR AS series, NULL::VARCHAR AS design,
        NULL::DOUBLE AS grease_speed_rpm, NULL::DOUBLE AS oil_speed_rpm, NULL::DOUBLE AS min_axial_factor
    FROM parts
), candidates AS (  -- each duty with the units that it allows
    SELECT * FROM duties JOIN inside ON shaft_mm BETWEEN $least_bore_mm AND $greatest_bore_mm
    WHERE housing IN $housings AND ($part_is_named OR $slope_rad IS NULL OR at_most($slope_rad, most_slope_rad) = 'pass')
)
