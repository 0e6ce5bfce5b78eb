-- a chain is of no use behind one of the same ratio that is sure to pass at the greatest power
QUALIFY NOT coalesce(bool_or(
    offer.most_power_kw >= duty_most_power_kw
        AND NOT coalesce($overhung_factor * offer.pull_n * duty_most_power_kw / offer.power_kw > duty_most_pull_n, false)
) OVER (PARTITION BY duty_id, ratio, warns ORDER BY {order}, catalog, teeth ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), false)
