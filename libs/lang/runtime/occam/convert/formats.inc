-- A real format is described by a table with these entries.
VAL fraction.bits IS 0 :
VAL exponent.bits IS 1 :
VAL significant.digits IS 2 :
VAL exponent.digits IS 3 :

VAL single.format IS [23, 8, 9, 2] :
VAL double.format IS [52, 11, 17, 3] :
