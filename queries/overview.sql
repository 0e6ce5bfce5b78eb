ranked AS {kept} (  -- parts that fit sort before the misses, and those by how near they came
    SELECT *, {rank_key} AS rank_key FROM judged
), sizes AS (  -- the best sizes, the best of each variety and the nearest misses, each with its parts in order
    SELECT min(rank_key) AS size_key, count(*) FILTER (failed = 0) AS fitting_count,
        arg_min((designation, maker, catalog, source, failed = 0, {compared}), rank_key, {most_alike}) AS alike
    FROM ranked
    GROUP BY {size}
    QUALIFY row_number() OVER (PARTITION BY fitting_count > 0 ORDER BY size_key) <= if(fitting_count > 0, $limit, $misses)
        OR (fitting_count > 0 AND size_key = min(size_key) OVER (PARTITION BY any_value({variety})))
)
SELECT * FROM ranked JOIN sizes ON rank_key = size_key
