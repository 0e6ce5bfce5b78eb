CREATE MACRO is_roller(type) AS type IN ('cylindrical', 'needle', 'tapered', 'spherical');

-- A cylindrical bearing without flanges on one ring, or a needle bearing: the shaft slides through.
CREATE MACRO takes_no_thrust(type, design) AS
    type = 'needle' OR (type = 'cylindrical' AND coalesce(design IN ('N', 'NU'), false));

CREATE MACRO locates(type, design) AS
    type IN ('deep-groove', 'double-row-angular', 'self-aligning', 'spherical')
    OR (type = 'cylindrical' AND coalesce(design = 'NUP', false));

CREATE MACRO allowed_slope_rad(type) AS CASE
    WHEN type IN ('self-aligning', 'spherical') THEN 0.026e0
    WHEN type = 'deep-groove' THEN 0.003e0
    WHEN type = 'thrust-ball' THEN 0e0
    ELSE 0.001e0
END;

-- ISO 281 fixes X above e for these types, so a catalog need not print it. For angular ones it goes by the angle.
CREATE MACRO standard_x2(type) AS CASE type
    WHEN 'tapered' THEN 0.4e0 WHEN 'spherical' THEN 0.67e0 WHEN 'self-aligning' THEN 0.65e0 WHEN 'cylindrical' THEN 0.92e0
END;

CREATE MACRO severity(status) AS CASE status WHEN 'fail' THEN 3 WHEN 'warn' THEN 2 WHEN 'unchecked' THEN 1 WHEN 'pass' THEN 0 END;

-- One number that orders a cycle's steps for a check: by status, then by the share of the limit used, then by value.
CREATE MACRO bounded_ln(x) AS ln(least(greatest(x, 1e-300), 1e300));
CREATE MACRO step_badness(status, used, value) AS 1e4 * coalesce(severity(status), -1) + CASE
    WHEN used > 0 AND isfinite(used) THEN ln(used) + 1e-10 * bounded_ln(value)
    ELSE if(used = 'inf'::DOUBLE, 2000, -2000) + bounded_ln(value)
END;

-- The speed that a bearing must not pass. Makers list a limiting speed, or one for grease and one for oil.
CREATE MACRO top_speed_rpm(limiting_rpm, oil_rpm, grease_rpm) AS coalesce(limiting_rpm, oil_rpm, grease_rpm);

-- The series that every stockist holds. 52 and 53 are NSK's names for 32 and 33.
CREATE MACRO is_everyday(type, series, design) AS coalesce(CASE type
    WHEN 'deep-groove' THEN series IN ('60', '62', '63')
    WHEN 'double-row-angular' THEN series IN ('32', '33', '52', '53')
    WHEN 'self-aligning' THEN series IN ('12', '22')
    WHEN 'spherical' THEN series IN ('222', '223')
    WHEN 'cylindrical' THEN design <> 'N' AND series IN ('2', '3', '22')
    WHEN 'tapered' THEN series IN ('302', '303', '320', '322')
    WHEN 'angular-contact' THEN series IN ('72', '73')
END, false);

-- An inch tapered bearing has other tolerances, so ISO's fits do not suit it. It is named by cone and cup, even where
-- its sizes are whole millimetres. A J or an X before the cone marks metric tolerances.
CREATE MACRO is_inch_tapered(type, designation, bore_mm, outside_mm) AS type = 'tapered' AND (
    bore_mm % 1 + outside_mm % 1 > 0 OR regexp_matches(designation, '^K?[^JKX].*\d.*[/-][A-Z -]*\d{3}')
);
