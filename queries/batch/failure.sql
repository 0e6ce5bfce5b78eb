CASE WHEN {name}_status = 'fail' THEN concat('{label}: ', {why}, CASE WHEN isfinite({value} + {limit}) THEN printf(
    concat(' (%', if(abs({value}) BETWEEN 9999.5 AND 1e9, '.0f', '.4g'), '%s against %', if(abs({limit}) BETWEEN 9999.5 AND 1e9, '.0f', '.4g'), '%s)'),
    {value}, {unit}, {limit}, {unit}
) END) END
