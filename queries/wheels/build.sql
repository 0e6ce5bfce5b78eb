-- The centre distance of a belt. It is no real one where the root would be negative, but still grows with the length.
CREATE MACRO belt_centre_mm(free_mm, gap_mm) AS
    (free_mm + sqrt(greatest(free_mm * abs(free_mm) - 2 * gap_mm * gap_mm, 0))) / 4;

-- Lengths are joined by equality on these steps.
CREATE MACRO length_step(mm) AS least(floor(mm / 200), 100)::BIGINT;

-- The nearest of an ascending list, the smaller on a tie.
CREATE MACRO nearest_of(stock, wanted) AS
    list_reduce(stock, lambda best, next: if(abs(next - wanted) < abs(best - wanted) - 1e-7, next, best));
