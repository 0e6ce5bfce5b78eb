-- A side load's status. Where its own cell is empty the limit is the greatest of that size, and it can only warn or fail.
CREATE MACRO radial_status(load_n, limit_n, own_kn) AS CASE
    WHEN NOT coalesce(load_n > 0, false) THEN NULL
    WHEN at_most(load_n, limit_n) = 'fail' THEN 'fail'
    WHEN own_kn IS NULL THEN 'warn' ELSE 'pass'
END;
