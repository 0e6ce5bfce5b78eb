CASE WHEN is_insert THEN insert_grease_life_h(
            speed_rpm * (bore_mm + listed_outside_mm) / 2, equivalent_load_n / (1000 * dynamic_rating_kn), $grease_temperature_c
        ) END
