CASE  -- NSK's mean life of the grease in a sealed or shielded ball bearing, within its range
            WHEN sealing <> 'open' AND NOT roller AND $grease_temperature_c <= 110 AND equivalent_load_n <= 100 * dynamic_rating_kn
                AND speed_rpm <= coalesce(limiting_speed_rpm, grease_speed_rpm)
            THEN pow(10, 6.54e0 - 0.025e0 * greatest($grease_temperature_c, 70) - (2.6e0 - 0.012e0 * greatest($grease_temperature_c, 70))
                * greatest(speed_rpm / coalesce(limiting_speed_rpm, grease_speed_rpm), 0.25e0))
        END
