-- Unsigned numbers of one, two and three words. Here the high word comes first, as it does for the
-- predefined routines.

VAL INT WORD.BITS IS 32 :
VAL INT LONG.BITS IS 64 :
VAL INT SIGN.BIT IS #80000000 :
VAL INT MAGNITUDE IS #7FFFFFFF :

BOOL INLINE FUNCTION below (VAL INT a, b) IS (a >< SIGN.BIT) < (b >< SIGN.BIT) :

BOOL INLINE FUNCTION long.below (VAL INT a.hi, a.lo, b.hi, b.lo) IS
  below (a.hi, b.hi) OR ((a.hi = b.hi) AND below (a.lo, b.lo)) :

INT, INT INLINE FUNCTION long.plus (VAL INT a.hi, a.lo, b.hi, b.lo)
  INT carry, lo :
  VALOF
    carry, lo := LONGSUM (a.lo, b.lo, 0)
    RESULT (a.hi PLUS b.hi) PLUS carry, lo
:

INT, INT INLINE FUNCTION long.minus (VAL INT a.hi, a.lo, b.hi, b.lo)
  INT borrow, lo :
  VALOF
    borrow, lo := LONGDIFF (a.lo, b.lo, 0)
    RESULT (a.hi MINUS b.hi) MINUS borrow, lo
:

-- Negates the number if the top bit of "sign" is set.
INT, INT FUNCTION signed (VAL INT sign, hi, lo)
  INT r.hi, r.lo :
  VALOF
    IF
      sign < 0
        r.hi, r.lo := long.minus (0, 0, hi, lo)
      TRUE
        r.hi, r.lo := hi, lo
    RESULT r.hi, r.lo
:

-- Sets the lowest bit if anything has been lost, which is all that rounding needs to know of it.
INT INLINE FUNCTION sticky (VAL INT word, lost) IS word \/ (INT (lost <> 0)) :

INT, INT FUNCTION shift.sticky (VAL INT hi, lo, places)
  INT r.hi, r.lo, lost :
  VALOF
    IF
      places >= LONG.BITS
        r.hi, r.lo, lost := 0, 0, hi \/ lo
      TRUE
        INT back.hi, back.lo :
        SEQ
          r.hi, r.lo := SHIFTRIGHT (hi, lo, places)
          back.hi, back.lo := SHIFTLEFT (r.hi, r.lo, places)
          lost := (back.hi >< hi) \/ (back.lo >< lo)
    RESULT r.hi, sticky (r.lo, lost)
:

-- One digit of long division (Knuth's algorithm D): gives the digit and a two-word remainder.
-- The divisor's top bit is set, and it is greater than the top two words of the dividend.
INT, INT, INT FUNCTION divide.step (VAL INT u2, u1, u0, d.hi, d.lo)
  INT digit, r2, r1, r0 :
  VALOF
    INT p2, p1, p0, carry :
    SEQ
      IF
        u2 = d.hi
          digit := -1
        TRUE
          digit, carry := LONGDIV (u2, u1, d.hi)
      carry, p0 := LONGPROD (digit, d.lo, 0)
      p2, p1 := LONGPROD (digit, d.hi, carry)
      carry, r0 := LONGDIFF (u0, p0, 0)
      carry, r1 := LONGDIFF (u1, p1, carry)
      r2 := (u2 MINUS p2) MINUS carry
      -- The guess is at most two too large.
      WHILE r2 <> 0
        SEQ
          digit := digit MINUS 1
          carry, r0 := LONGSUM (r0, d.lo, 0)
          carry, r1 := LONGSUM (r1, d.hi, carry)
          r2 := r2 PLUS carry
    RESULT digit, r1, r0
:

-- Divides a number, shifted up by at most a word, as "divide.step" does.
INT, INT, INT FUNCTION divide.shifted (VAL INT hi, lo, places, d.hi, d.lo)
  INT digit, r.hi, r.lo :
  VALOF
    INT u2, u1, u0 :
    SEQ
      u2, u1 := SHIFTLEFT (0, hi, places)
      u1, u0 := SHIFTLEFT (hi, lo, places)
      digit, r.hi, r.lo := divide.step (u2, u1, u0, d.hi, d.lo)
    RESULT digit, r.hi, r.lo
:

-- The top two words of a product, with the sticky bit for the rest.
INT, INT FUNCTION multiply.high (VAL INT a.hi, a.lo, b.hi, b.lo)
  INT p3, p2, p1, p0 :
  VALOF
    INT carry, middle :
    SEQ
      carry, p0 := LONGPROD (a.lo, b.lo, 0)
      p2, p1 := LONGPROD (a.hi, b.lo, carry)
      middle, p1 := LONGPROD (a.lo, b.hi, p1)
      p3, p2 := LONGPROD (a.hi, b.hi, p2)
      p3, p2 := long.plus (p3, p2, 0, middle)
    RESULT p3, sticky (p2, p1 \/ p0)
:
