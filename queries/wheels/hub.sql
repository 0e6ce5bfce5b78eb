-- what is listed of the {role} wheel, and how it suits its shaft
        {role}.bush AS {prefix}bush, {role}.min_bore_mm AS {prefix}min_bore_mm, {greatest_bore} AS {prefix}max_bore_mm,
        {role}.hub_length_mm AS {prefix}hub_length_mm, {role}.outside_mm AS {prefix}wheel_outside_mm,
        {role}.mass_kg AS {prefix}wheel_mass_kg, {trouble} AS {role}_trouble
