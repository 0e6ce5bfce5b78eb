ranked AS {kept} (  -- as for one duty: a window over so many columns takes longer
    SELECT *, {rank_key} AS rank_key FROM judged WHERE {own_parts}
), best AS (  -- each group's best parts, or else its nearest misses
    SELECT unnest(if(min(failed) > 0, min(rank_key, $misses), min(rank_key, $limit) FILTER (failed = 0))) AS rank_key
    FROM ranked GROUP BY {groups}
)
SELECT * FROM ranked SEMI JOIN best USING (rank_key)
