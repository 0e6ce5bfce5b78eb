sides AS MATERIALIZED (
    SELECT {columns} FROM side_judged
), fronts AS (  -- only the best few of each kind can be in the best pairs, which keeps the join from growing as a square
    FROM sides WHERE $trims_sides AND NOT $is_given
    QUALIFY row_number() OVER (
        PARTITION BY duty_id, side, type, y2, partner_y2 ORDER BY failed, round(shortfall, 9), warned AND NOT $by_rank_alone, {order}
    ) <= greatest($limit, $misses) + 1
    UNION ALL
    FROM sides WHERE NOT $trims_sides OR $is_given
), pairs AS (  -- like pairs, then unlike ones
    SELECT a, b FROM sides AS a JOIN sides AS b ON a.duty_id = b.duty_id AND a.part_id = b.part_id
    WHERE a.side = 'a' AND b.side = 'b' AND a.y2 IS NOT DISTINCT FROM a.partner_y2 AND b.y2 IS NOT DISTINCT FROM b.partner_y2
    UNION ALL
    SELECT a, b FROM fronts AS a JOIN fronts AS b
        ON a.duty_id = b.duty_id AND a.y2 IS NOT DISTINCT FROM b.partner_y2 AND b.y2 IS NOT DISTINCT FROM a.partner_y2
    WHERE NOT $only_like AND a.side = 'a' AND b.side = 'b' AND a.part_id <> b.part_id
        AND (a.type = b.type OR ($a_is_named AND $b_is_named))
), judged AS (
    SELECT a, b, a.duty_id, a.failed + b.failed AS failed, a.shortfall + b.shortfall AS shortfall, a.warned OR b.warned AS warned,
        $one_bore AND a.part_id <> b.part_id AS unlike, a.designation || ' + ' || b.designation AS designation,
        if(a.catalog = b.catalog, a.catalog, a.catalog || ' + ' || b.catalog) AS catalog, concat(a.maker, ' + ', b.maker) AS maker,
        a.mass_kg + b.mass_kg AS mass_kg, if(a.life_h + b.life_h IS NULL, NULL, least(a.life_h, b.life_h)) AS life_h,
        greatest(a.outside_mm, b.outside_mm) AS outside_mm, a.uncommon::INT + b.uncommon::INT AS uncommon, {extras} AS extras
    FROM pairs
)
