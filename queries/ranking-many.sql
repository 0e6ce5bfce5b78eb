ranked AS (  -- each duty's best parts, then its nearest misses
    SELECT *, row_number() OVER (PARTITION BY duty_id, failed > 0 ORDER BY failed, round(shortfall, 9), {ranking}) AS place
    FROM judged WHERE {own_parts}
    QUALIFY place <= greatest($limit, $misses)
)
SELECT * FROM ranked WHERE place <= if(failed = 0, $limit, $misses)
{wanted}
