CREATE MACRO inches_in_mm(inches) AS round(inches * 25.4e0, 6);
CREATE MACRO pounds_in_kg(pounds) AS round(pounds * 0.45359237e0, 3);

-- Bores are matched to a tenth of a millimetre. The nudge sends 3/4 in (19.05 mm) the same way however it was typed.
CREATE MACRO bore_tenths(mm) AS round(mm + 1e-6, 1);

-- The greatest bore is that with a full keyway. A taper bush has one in inches too, which may be the greater: 2 in for
-- 2012's 50 mm. The `shallow` ones are the greatest with any keyway. A QD bushing has no list of bores, and no length.
CREATE TABLE bushes AS
    SELECT bush, min_bore_mm, max_bore_full_keyway_mm AS max_bore_mm, inch_bore_mm, bores_mm, length_mm,
        mass_at_min_bore_kg AS mass_kg, taper_bushes.max_bore_mm AS shallow_bore_mm, inches_in_mm(max_bore_in) AS shallow_inch_bore_mm
    FROM taper_bushes JOIN (
        SELECT bush, list_sort(list(bore_tenths(coalesce(bore_mm, inches_in_mm(bore_in))))) AS bores_mm,
            inches_in_mm(max(bore_in) FILTER (shallow_keyway = 'no')) AS inch_bore_mm
        FROM taper_bush_bores GROUP BY bush
    ) USING (bush)
    UNION ALL
    SELECT bushing, inches_in_mm(min_bore_in), inches_in_mm(max_bore_full_keyway_in), NULL, NULL, NULL, pounds_in_kg(weight_lb), NULL, NULL
    FROM qd_bushings;

-- The greatest bore for this shaft: the inch one, where the shaft is a listed size between the two.
CREATE MACRO greatest_bore_mm(shaft_mm, most_mm, inch_mm, bores_mm) AS
    if(shaft_mm BETWEEN most_mm + 0.05 AND inch_mm + 0.01 AND list_contains(bores_mm, bore_tenths(shaft_mm)), inch_mm, most_mm);

-- How badly a shaft suits a hub: 0 fits, 1 is not known, 2 is a bore that the bush is not made in, and 3 is too big or
-- too small. A fraction that grows with the shaft is added. `rough_mm` rules out a shaft where no bore is listed.
CREATE MACRO hub_trouble(shaft_mm, bush, least_mm, most_mm, bores_mm, rough_mm) AS
    CASE WHEN shaft_mm > coalesce(most_mm, rough_mm) + 0.010000001 THEN 3
        WHEN list_contains(bores_mm, bore_tenths(shaft_mm)) THEN 0
        WHEN shaft_mm < least_mm - 0.010000001 THEN 3
        WHEN most_mm IS NULL OR (bush IS NOT NULL AND least_mm IS NULL) THEN 1
        WHEN bores_mm IS NULL THEN 0 ELSE 2
    END + shaft_mm / (shaft_mm + coalesce(most_mm, rough_mm, 0) + 1);
CREATE MACRO hub_status(trouble) AS ['pass', 'unchecked', 'warn', 'fail'][floor(trouble)::INT + 1];
