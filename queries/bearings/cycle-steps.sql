loaded AS (  -- each candidate under each step of the cycle
    SELECT * REPLACE ($application_factor * radial_n AS radial_n, $application_factor * axial_n AS axial_n)
    FROM (SELECT *, unnest($steps, max_depth := 2) FROM candidates)
)
