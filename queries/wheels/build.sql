-- The centre distance of a belt. It is no real one where the root would be negative, but still grows with the length.
CREATE MACRO belt_centre_mm(free_mm, gap_mm) AS
    (free_mm + sqrt(greatest(free_mm * abs(free_mm) - 2 * gap_mm * gap_mm, 0))) / 4;

-- Lengths are joined by equality on these steps.
CREATE MACRO length_step(mm) AS least(floor(mm / 200), 100)::BIGINT;

-- A rough rating past a table's last speed, which only tells near misses from far ones. It is never shown.
CREATE MACRO past_the_table_kw(edge_kw, speed, last_speed) AS edge_kw * pow(least(last_speed / speed, 1), 4);

-- The nearest of an ascending list, the smaller on a tie.
CREATE MACRO nearest_of(stock, wanted) AS
    list_reduce(stock, lambda best, next: if(abs(next - wanted) < abs(best - wanted) - 1e-7, next, best));

-- For a shaft in inches: inch parts first, and among like parts those with a checked bore.
CREATE MACRO inch_preference(is_inch, bore_status) AS if(is_inch, 0, 2) + if(bore_status = 'unchecked', 1, 0);
