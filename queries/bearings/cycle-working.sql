list({{
            'step': step, 'share': share, 'radial_n': radial_n, 'axial_n': axial_n, 'speed_rpm': speed_rpm, 'e': e, 'x': x, 'y': y,
            'thrust_ratio': thrust_ratio, 'by_f0': by_f0, 'equivalent_load_n': equivalent_load_n, 'static_load_n': static_load_n,
            'kappa': kappa, 'l10_h': l10_h, 'a_iso': a_iso, 'life_h': life_h, 'grease_life_h': grease_life_h{working}
        }} ORDER BY step) AS steps,
