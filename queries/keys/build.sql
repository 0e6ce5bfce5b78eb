-- A whole number of 64ths of an inch as a supplier writes it: 104 is 1-5/8.
CREATE MACRO inch_fraction(n) AS concat_ws('-', nullif(n // 64, 0), nullif(n % 64, 0) // gcd(n, 64) || '/' || 64 // gcd(n, 64));

-- A length for a message, marked so that it can be shown in US units.
CREATE MACRO marked_mm(size_mm) AS printf('⟦%.10g|mm|5⟧', size_mm);
