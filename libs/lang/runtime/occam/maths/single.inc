-- Constants that the single-length functions share.

#INCLUDE "mathvals.inc"

-- Arguments are sorted by their top word, which is quicker than comparing reals, and is safe for
-- infinities and NaNs. A "size" is that word without the sign.
VAL magnitude.mask IS #7FFFFFFF :
VAL exponent.shift IS 23 :
VAL exponent.bias IS 127 :
VAL size.of.half IS #3F000000 :
VAL size.of.one IS #3F800000 :
VAL size.of.infinity IS #7F800000 :

VAL zero IS 0.0(REAL32) :
VAL half IS 0.5(REAL32) :
VAL one IS 1.0(REAL32) :
VAL two IS 2.0(REAL32) :

-- A constant in two parts is their sum.
VAL half.pi.high IS 1.5707964(REAL32) :
VAL half.pi.low IS -4.371139E-8(REAL32) :
-- The high part is short enough to multiply exactly by any exponent.
VAL ln2.high IS 0.69314575(REAL32) :
VAL ln2.low IS 1.4286068E-6(REAL32) :
