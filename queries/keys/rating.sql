candidates AS (  -- each section of the wanted standard, as one key and as two
    SELECT *, if($larger_shaft, shaft_up_to_mm, $shaft_mm) AS shaft_mm, unnest(generate_series($least_keys::INTEGER, $most_keys::INTEGER)) AS keys,
        standard = 'inch' AS inch, if(standard = 'inch' OR $ends = 'square', 'square', 'round') AS ends,
        -- An imported row such as "A 10x8x36" is one length of its section.
        try_cast(regexp_extract(designation, '(?i)\d ?[x×] ?\d+ ?[x×] ?(\d+)(?:[^\d/.,-]|$)', 1) AS DOUBLE) AS listed_length
    FROM sections
    WHERE ($any_standard OR standard = if($inch_wanted, 'inch', 'din')) AND NOT (standard = 'inch' AND $ends = 'round')
), loaded AS (  -- DIN 6892 method C for metric keys; shear and crushing, after Shigley, for inch keys
    SELECT *, $shaft_torque_nm * $service_factor * $safety AS design_torque_nm,
        least($key_yield_mpa, $hub_cap_mpa) AS yield_strength_mpa,
        2000 * design_torque_nm / shaft_mm / if(keys = 2, 1.5e0, 1) AS key_force_n,
        if(ends = 'round', width_mm, 0) AS ends_mm, shaft_mm * if(inch, 1.5e0, 1.3e0) AS max_bearing_length_mm,
        (inch OR shaft_depth_mm IS NOT NULL) AND $shaft_torque_nm IS NOT NULL AS can_rate,
        coalesce($named_length_mm, coalesce(listed_length, $named_length) * if(inch, 25.4e0, 1)) AS own_length_mm
    FROM candidates
), stressed AS (  -- without a keyway depth the whole height bears, which can show a failure but never a pass
    SELECT *, key_force_n / (0.577e0 * yield_strength_mpa * width_mm) AS shear_length_mm,
        key_force_n / (yield_strength_mpa * if(inch, height_mm / 2, 0.9e0 * (height_mm - coalesce(shaft_depth_mm, 0)))) AS crush_length_mm
    FROM loaded
), needed AS (
    SELECT *, if(inch, greatest(shear_length_mm, crush_length_mm), crush_length_mm) AS least_bearing_mm,
        greatest(least_bearing_mm + ends_mm, shaft_mm, min_length_mm) * (1 - 1e-9) AS wanted_mm,
        least($hub_length_mm, max_length_mm, 2540) * (1 + 1e-9) AS room_mm
    FROM stressed
), sized AS (  -- the shortest allowed length that is long enough, else the longest allowed, else the shortest made
    SELECT *, coalesce(own_length_mm, CASE
            WHEN inch THEN round(3.175e0 * greatest(1, least(ceil(wanted_mm / 3.175e0), floor(room_mm / 3.175e0))), 3)
            ELSE least(
                list_filter($lengths_mm, lambda l: l >= wanted_mm)[1],
                coalesce(list_filter($lengths_mm, lambda l: l <= room_mm)[-1], 0)
            )
        END) AS found_length_mm,
        if(own_length_mm IS NULL AND NOT inch, greatest(min_length_mm, $lengths_mm[1]), min_length_mm) AS shortest_mm
    FROM needed
), cut AS (
    SELECT *, coalesce(own_length_mm, greatest(found_length_mm, shortest_mm)) AS length_mm,
        least(length_mm, $hub_length_mm, max_bearing_length_mm + ends_mm) AS usable_length_mm,
        coalesce(length_mm > $hub_length_mm * (1 + 1e-9), false) AS overhangs,
        least_bearing_mm + ends_mm AS least_length_mm,
        -- An inch keyway's depth is taken at its side, which lies this far under the top of the shaft.
        if(inch, (shaft_mm - sqrt(shaft_mm * shaft_mm - width_mm * width_mm)) / 2, 0) AS chord_mm
    FROM sized
), rated AS (
    SELECT *, if(can_rate, least_bearing_mm, NULL) AS bearing_length_mm, if(can_rate, least_length_mm, NULL) AS required_length_mm,
        if(can_rate, greatest(usable_length_mm - ends_mm, 0) / least_bearing_mm * $safety, NULL) AS safety_factor,
        keys = 2 AND safety_factor / 1.5e0 < $safety * (1 - 1e-9) AS needs_two,
        shaft_mm - chord_mm - shaft_depth_mm AS across_shaft_mm,
        shaft_mm - chord_mm + hub_depth_mm + if(inch, 0.127e0, 0) AS across_hub_mm,
        overhangs AND own_length_mm IS NULL AS no_room, round(length_mm / 0.396875e0)::BIGINT AS sixty_fourths,
        nullif($material_name, '') AS material, designation AS section
    FROM cut
), written AS (
    SELECT *, CASE
            WHEN NOT inch THEN printf('%g', length_mm)
            WHEN abs(sixty_fourths * 0.396875e0 - length_mm) < 1e-6 THEN inch_fraction(sixty_fourths)
            ELSE printf('%g', length_mm / 25.4e0)
        END AS length_text
    FROM rated
), checked AS (
    SELECT * REPLACE (CASE
            WHEN catalog = 'din6885' THEN concat('DIN 6885-', if(ends = 'round', 'A ', 'B '), section, 'x', length_text)
            WHEN catalog = 'inch-key' THEN concat('ANSI B17.1 ', section, 'x', length_text)
            WHEN length_mm = listed_length * if(inch, 25.4e0, 1) THEN section
            ELSE concat(section, ' L=', length_text, if(inch, 'in', 'mm'))
        END AS designation),
        safety_factor / $safety * design_torque_nm AS yield_torque_nm,
        if(no_room, $hub_length_mm, usable_length_mm) AS length_value,
        if(no_room, greatest(length_mm, least_length_mm), least_length_mm) AS length_limit,
        CASE WHEN at_least(length_value, length_limit) = 'fail' THEN 'fail' WHEN can_rate THEN 'pass' ELSE 'unchecked' END AS length_status,
        CASE
            WHEN length_status = 'unchecked' AND $shaft_torque_nm IS NULL THEN 'give ⟦torque⟧ to rate it'
            WHEN length_status <> 'fail' THEN NULL
            WHEN least_bearing_mm > max_bearing_length_mm
                THEN concat(if(keys = 2, 'two keys are', 'one key is'), ' overloaded, and bearing length past ', if(inch, '1.5', '1.3'), ' d adds no strength')
            WHEN no_room THEN 'the hub is shorter than the shortest key of this section'
            WHEN $hub_length_mm < least_length_mm OR (own_length_mm IS NULL AND $hub_length_mm < coalesce(max_length_mm, 2540))
                THEN if(keys = 2, 'the hub is too short for two keys', 'the hub is too short for one key')
            ELSE if(keys = 2, 'two keys of this length are too short', 'one key of this length is too short')
        END AS length_why,
        shaft_mm AS section_value, if(shaft_mm > shaft_over_mm + 1e-6, shaft_up_to_mm, shaft_over_mm) AS section_limit,
        CASE WHEN $part <> '' THEN if(shaft_mm - 1e-6 > shaft_over_mm AND shaft_mm - 1e-6 <= shaft_up_to_mm, 'pass', 'fail') END AS section_status,
        concat('this section is for shafts over ', marked_mm(shaft_over_mm), ' up to ', marked_mm(shaft_up_to_mm)) AS section_why,
        NULL::DOUBLE AS quantity_value, NULL::DOUBLE AS quantity_limit,
        CASE WHEN $part <> '' AND $least_keys = 1 AND length_status = 'pass' AND needs_two THEN 'warn' END AS quantity_status,
        $hub_length_mm AS hub_value, length_mm AS hub_limit,
        CASE WHEN $hub_length_mm IS NOT NULL AND own_length_mm IS NOT NULL THEN if(overhangs, 'warn', 'pass') END AS hub_status,
        NULL::DOUBLE AS stock_value, NULL::DOUBLE AS stock_limit,
        CASE
            WHEN inch OR length_mm = listed_length THEN NULL
            WHEN length_mm < min_length_mm OR length_mm > max_length_mm OR NOT list_contains($lengths_mm, length_mm) THEN 'warn'
            WHEN min_length_mm IS NULL OR max_length_mm IS NULL THEN 'unchecked'
            ELSE 'pass'
        END AS stock_status
    FROM written
)
