judged AS (  -- a miss is near by how much it lacks, above all in power, more than by how many checks it fails
    SELECT * REPLACE (
        least(failed, 1) AS failed,
        shortfall + if(failed = 0, 0, failed / 10 + ln(least(greatest(power_limit / coalesce(power_in_reach_kw, 0), 1), 1e4))) AS shortfall
    )
    FROM counted_checks
)
