pulleys AS (  -- a pulley that is not given is the stock one nearest to the ratio
    SELECT duties.*, rated_section, true AS first_drives,
        coalesce($teeth, nearest_of(stock_teeth, $driven_teeth / $wanted_ratio), round($driven_teeth / $wanted_ratio))::INT AS teeth,
        coalesce($driven_teeth, nearest_of(stock_teeth, $teeth * $wanted_ratio), round($teeth * $wanted_ratio))::INT AS driven_teeth,
        teeth * pitch_mm / pi() AS first_mm, driven_teeth * pitch_mm / pi() AS second_mm
    FROM duties, timing_sizes
)
