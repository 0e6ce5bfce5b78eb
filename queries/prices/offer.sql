SELECT min({{  -- the price lists' best offer for one line of an order. A struct sorts by its members in turn.
    'too_few': offer.min_quantity > {quantity}, 'by_piece': {length_mm} IS NOT NULL AND NOT offer.per_metre,
    'cost': round({quantity} * offer.price * if(offer.per_metre, {length_mm} / 1000, 1), 6),
    'codes': length(offer.marking), 'supplier': offer.supplier, 'price': offer.price, 'currency': offer.currency,
    'per_metre': offer.per_metre
}})
FROM (  -- with no column that the line's own could be mistaken for
    SELECT code AS offer_code, detail AS offer_detail,
        {{'min_quantity': min_quantity, 'per_metre': per_metre, 'price': price, 'currency': currency, 'supplier': catalog, 'marking': marking}} AS offer
    FROM imported.offers WHERE family {families} AND coalesce(currency, $price_currency) = $price_currency
)
WHERE offer_code = split_part({code}, '|', 1) AND offer_detail IN ('', split_part({code}, '|', 2))
    AND (NOT offer.per_metre OR {length_mm} IS NOT NULL)
