-- 64-bit division and checked multiplication. The caller has ruled out a divisor of zero.

INT, INT FUNCTION core.long.udiv (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    INT places, d.hi, d.lo, r.hi, r.lo :
    IF
      (a.hi \/ b.hi) = 0
        SEQ
          hi := 0
          lo, r.lo := LONGDIV (0, a.lo, b.lo)
      b.hi = 0
        SEQ
          hi, r.lo := LONGDIV (0, a.hi, b.lo)
          lo, r.lo := LONGDIV (r.lo, a.lo, b.lo)
      TRUE
        SEQ
          hi := 0
          places, d.hi, d.lo := NORMALISE (b.hi, b.lo)
          lo, r.hi, r.lo := divide.shifted (a.hi, a.lo, places, d.hi, d.lo)
    RESULT lo, hi
:

INT, INT FUNCTION core.long.urem (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    INT digit, places, d.hi, d.lo :
    IF
      (a.hi \/ b.hi) = 0
        SEQ
          hi := 0
          digit, lo := LONGDIV (0, a.lo, b.lo)
      b.hi = 0
        SEQ
          hi := 0
          digit, lo := LONGDIV (0, a.hi, b.lo)
          digit, lo := LONGDIV (lo, a.lo, b.lo)
      TRUE
        SEQ
          places, d.hi, d.lo := NORMALISE (b.hi, b.lo)
          digit, hi, lo := divide.shifted (a.hi, a.lo, places, d.hi, d.lo)
          hi, lo := SHIFTRIGHT (hi, lo, places)
    RESULT lo, hi
:

INT, INT FUNCTION core.long.div (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    INT d.hi, d.lo :
    IF
      (a.hi \/ b.hi) >= 0
        lo, hi := core.long.udiv (a.lo, a.hi, b.lo, b.hi)
      TRUE
        SEQ
          hi, lo := signed (a.hi, a.hi, a.lo)
          d.hi, d.lo := signed (b.hi, b.hi, b.lo)
          lo, hi := core.long.udiv (lo, hi, d.lo, d.hi)
          hi, lo := signed (a.hi >< b.hi, hi, lo)
    RESULT lo, hi
:

INT, INT FUNCTION core.long.rem (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    INT d.hi, d.lo :
    IF
      (a.hi \/ b.hi) >= 0
        lo, hi := core.long.urem (a.lo, a.hi, b.lo, b.hi)
      TRUE
        SEQ
          hi, lo := signed (a.hi, a.hi, a.lo)
          d.hi, d.lo := signed (b.hi, b.hi, b.lo)
          lo, hi := core.long.urem (lo, hi, d.lo, d.hi)
          hi, lo := signed (a.hi, hi, lo)
    RESULT lo, hi
:

-- Whether a magnitude, given the top bit of "sign", is a 64-bit signed number.
BOOL INLINE FUNCTION long.fits (VAL INT sign, hi, lo) IS
  (hi >= 0) OR ((sign < 0) AND ((hi = SIGN.BIT) AND (lo = 0))) :

-- The last result is zero if the product overflows.
INT, INT, INT FUNCTION core.long.checked.mul (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  BOOL fits :
  VALOF
    VAL INT sign IS a.hi >< b.hi :
    INT x.hi, x.lo, y.hi, y.lo, beyond :
    SEQ
      x.hi, x.lo := signed (a.hi, a.hi, a.lo)
      y.hi, y.lo := signed (b.hi, b.hi, b.lo)
      hi, lo := LONGPROD (x.lo, y.lo, 0)
      IF
        x.hi = 0
          beyond, hi := LONGPROD (x.lo, y.hi, hi)
        y.hi = 0
          beyond, hi := LONGPROD (x.hi, y.lo, hi)
        TRUE
          beyond := 1
      fits := (beyond = 0) AND long.fits (sign, hi, lo)
      hi, lo := signed (sign, hi, lo)
    RESULT lo, hi, INT fits
:
