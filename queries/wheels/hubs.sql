-- what is listed of the two wheels, and how each suits its shaft
        driver.bush AS bush, driver.min_bore_mm AS min_bore_mm, driver.max_bore_mm AS max_bore_mm,
        driver.hub_length_mm AS hub_length_mm, driver.outside_mm AS wheel_outside_mm, driver.mass_kg AS wheel_mass_kg,
        driven.bush AS driven_bush, driven.min_bore_mm AS driven_min_bore_mm, driven.max_bore_mm AS driven_max_bore_mm,
        driven.hub_length_mm AS driven_hub_length_mm, driven.outside_mm AS driven_wheel_outside_mm,
        driven.mass_kg AS driven_wheel_mass_kg,
        hub_trouble($shaft_mm, driver.bush, driver.min_bore_mm, driver.max_bore_mm, driver.bores_mm, rough_bore_mm) AS driver_trouble,
        hub_trouble($driven_shaft_mm, driven.bush, driven.min_bore_mm, driven.max_bore_mm, driven.bores_mm, driven_rough_bore_mm)
            AS driven_trouble
