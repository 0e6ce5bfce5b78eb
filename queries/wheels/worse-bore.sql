floor(greatest(driver_trouble, driven_trouble)) AS worst_trouble, driven_trouble > coalesce(driver_trouble, -1) AS driven_is_worse,
        worst_trouble = 3 AND if(driven_is_worse, $driven_shaft_mm < driven_min_bore_mm, $shaft_mm < min_bore_mm) AS is_under_bore
