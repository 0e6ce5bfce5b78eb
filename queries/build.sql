-- Macros that every family's queries use.

-- A check's status. Without a figure it is unchecked. NaN compares above every number, so it is failed by name.
-- The allowance of one part in 10⁹ keeps a value that was typed in other units from failing on its last digit.
CREATE MACRO at_least(value, "limit") AS CASE
    WHEN value >= "limit" - 1e-9 * abs("limit") AND NOT isnan(value) THEN 'pass'
    WHEN value IS NULL OR "limit" IS NULL THEN 'unchecked'
    ELSE 'fail'
END;
CREATE MACRO at_most(value, "limit") AS at_least("limit", value);

-- How far a failed check missed, from 0 to 1. It is 1 where there is no figure: `least` passes over NULL and NaN.
CREATE MACRO missed_by(value, "limit") AS least(abs(value - "limit") / greatest(abs(value), abs("limit")), 1);

-- Linear interpolation. An exact hit needs only its own cell.
CREATE MACRO lerp(x, x0, x1, y0, y1) AS CASE
    WHEN x = x0 THEN y0
    WHEN x = x1 THEN y1
    ELSE y0 + (x - x0) / (x1 - x0) * (y1 - y0)
END;

CREATE MACRO hp_in_kw() AS 0.7456998715822702e0;

-- Which step of a power table's speeds holds a speed. Every tabulated speed is a multiple of `step`.
CREATE MACRO speed_step(speed, step) AS greatest(ceil(speed / step - 1e-9), 1);

-- The two tabulated speeds around each step, so that a rating is found by an equality join. `ratings` has the columns
-- `line`, `step`, `speed` and `rating`. A line starts from no power at rest, and has no cells past its last speed.
CREATE MACRO speed_cells(ratings) AS TABLE
    SELECT line, unnest(range((speed0 / step)::INT + 1, (speed1 / step)::INT + 1))::DOUBLE AS speed_step,
        speed0, speed1, rating0, rating1
    FROM (
        SELECT line, step, lag(speed, 1, 0) OVER along AS speed0, speed AS speed1,
            lag(rating, 1, 0) OVER along AS rating0, rating AS rating1
        FROM query_table(ratings) WINDOW along AS (PARTITION BY line ORDER BY speed)
    );
