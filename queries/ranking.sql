ranked AS {kept} (  -- parts that fit sort before the misses, and those by how near they came
    SELECT *, {rank_key} AS rank_key FROM judged
), best AS (  -- the best parts, and the nearest misses
    SELECT unnest(min(rank_key, greatest($limit, $misses))[:if(min(failed) > 0, $misses, $limit)]) AS rank_key FROM ranked GROUP BY failed > 0
)
SELECT * FROM ranked SEMI JOIN best USING (rank_key)
