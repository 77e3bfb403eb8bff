-- Constants that the double-length functions share.

#INCLUDE "mathvals.inc"

-- Arguments are sorted by their top word, which is quicker than comparing reals, and is safe for
-- infinities and NaNs. A "size" is that word without the sign.
VAL magnitude.mask IS #7FFFFFFF :
VAL exponent.shift IS 20 :
VAL exponent.bias IS 1023 :
VAL size.of.half IS #3FE00000 :
VAL size.of.one IS #3FF00000 :
VAL size.of.infinity IS #7FF00000 :

VAL zero IS 0.0(REAL64) :
VAL half IS 0.5(REAL64) :
VAL one IS 1.0(REAL64) :
VAL two IS 2.0(REAL64) :

-- A constant in two parts is their sum.
VAL half.pi.high IS 1.5707963267948966(REAL64) :
VAL half.pi.low IS 6.123233995736766E-17(REAL64) :
-- The high part is short enough to multiply exactly by any exponent.
VAL ln2.high IS 0.6931471803691238(REAL64) :
VAL ln2.low IS 1.9082149292705877E-10(REAL64) :
