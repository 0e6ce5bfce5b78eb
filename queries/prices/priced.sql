judged AS (  -- the same rows, with the price and the order's cost among their extra columns
    WITH {rating}, offered AS (SELECT *, {offer} AS main_offer, list_sum([{others}]) AS other_costs FROM judged)
    SELECT * EXCLUDE (main_offer, other_costs) REPLACE (CASE WHEN main_offer IS NULL THEN extras ELSE json_merge_patch(
        coalesce(extras, '{{}}'),
        json_object(
            {price}, round(main_offer.price, 6), {currency}, main_offer.currency, {supplier}, main_offer.supplier,
            {cost}, round(main_offer.cost + other_costs, 6), 'price_per', if(main_offer.per_metre, 'm', NULL)
        ),
        if(main_offer.codes = 0, extras, '{{}}')  -- a catalog's own price stays as it was imported
    )::VARCHAR END AS extras)
    FROM offered
)
