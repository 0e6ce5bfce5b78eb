(  -- a belt's usual centres are D + d, which on small pulleys would put the other shaft inside the motor's body
    CASE WHEN small_mm + large_mm < 10 * $shaft_mm THEN round(10 * $shaft_mm) END
)
