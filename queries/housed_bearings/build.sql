-- FYH's life of an insert's grease in hours, from k = n (d + D)/2, P/C and the temperature in °C. Each figure is
-- raised to the foot of its range, and there is no life past the top.
CREATE MACRO insert_grease_life_h(k, p_over_c, t) AS CASE WHEN k <= 300000 AND p_over_c <= 0.2e0 AND t <= 100 THEN pow(10,
    6.1e0 - 4.4e-6 * greatest(k, 125000) - 2.5e0 * (greatest(p_over_c, 0.05e0) - 0.05e0)
    - (0.021e0 - 1.8e-8 * greatest(k, 125000)) * greatest(t, 50)
) END;
