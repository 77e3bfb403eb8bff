-- 64-bit floating point. Unpacked, a number is a sign in the top bit of a word, a biased exponent
-- and a 64-bit significand whose top bit counts as one.

VAL INT DOUBLE.BIAS IS 1023 :
VAL INT DOUBLE.MOST.EXPONENT IS 2047 :
-- These describe the high word.
VAL INT DOUBLE.FRACTION.BITS IS 20 :
VAL INT DOUBLE.UNIT IS #00100000 :
VAL INT DOUBLE.INFINITY IS #7FF00000 :
VAL INT DOUBLE.NAN IS #7FF80000 :
-- The bits of an unpacked significand that do not fit the packed number.
VAL INT DOUBLE.SPARE.BITS IS 11 :
-- The exponent at which the significand is an integer.
VAL INT DOUBLE.OF.INTEGER IS DOUBLE.BIAS + (LONG.BITS - 1) :

VAL INT LESS IS 0 :
VAL INT EQUAL IS 1 :
VAL INT GREATER IS 2 :
VAL INT UNORDERED IS 3 :

BOOL INLINE FUNCTION double.is.finite (VAL INT hi) IS (hi /\ MAGNITUDE) < DOUBLE.INFINITY :
BOOL INLINE FUNCTION double.is.zero (VAL INT lo, hi) IS ((hi /\ MAGNITUDE) \/ lo) = 0 :
BOOL INLINE FUNCTION double.is.nan (VAL INT lo, hi) IS
  sticky (hi /\ MAGNITUDE, lo) > DOUBLE.INFINITY :

INT, INT, INT FUNCTION double.unpack (VAL INT lo, hi)
  INT exponent, s.hi, s.lo, places :
  VALOF
    SEQ
      exponent := (hi /\ MAGNITUDE) >> DOUBLE.FRACTION.BITS
      s.hi := hi /\ (DOUBLE.UNIT - 1)
      IF
        exponent = 0
          exponent := 1
        TRUE
          s.hi := s.hi \/ DOUBLE.UNIT
      places, s.hi, s.lo := NORMALISE (s.hi, lo)
    RESULT (exponent + DOUBLE.SPARE.BITS) - places, s.hi, s.lo
:

-- Normalises and rounds. Only the top bit of "sign" counts.
INT, INT FUNCTION double.pack (VAL INT sign, unnormalised, s.hi, s.lo, truncating)
  INT lo, hi :
  VALOF
    INT exponent, places, spare :
    SEQ
      places, hi, lo := NORMALISE (s.hi, s.lo)
      exponent := unnormalised - places
      IF
        hi = 0
          SKIP
        exponent >= DOUBLE.MOST.EXPONENT
          hi, lo := DOUBLE.INFINITY, 0
        TRUE
          SEQ
            IF
              exponent < 1
                SEQ
                  hi, lo := shift.sticky (hi, lo, 1 - exponent)
                  exponent := 1
              TRUE
                SKIP
            spare := lo /\ ((1 << DOUBLE.SPARE.BITS) - 1)
            hi, lo := SHIFTRIGHT (hi, lo, DOUBLE.SPARE.BITS)
            -- The unit bit, and any carry from rounding, count towards the exponent.
            hi := hi PLUS ((exponent - 1) << DOUBLE.FRACTION.BITS)
            IF
              (truncating = 0) AND ((spare + (lo /\ 1)) > (1 << (DOUBLE.SPARE.BITS - 1)))
                hi, lo := long.plus (hi, lo, 0, 1)
              TRUE
                SKIP
    RESULT lo, hi \/ (sign /\ SIGN.BIT)
:

-- Adds finite numbers, of which the first is not the smaller in magnitude.
INT, INT FUNCTION double.add.ordered (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    INT exponent, b.exponent, y.hi, y.lo, sign :
    SEQ
      exponent, hi, lo := double.unpack (a.lo, a.hi)
      b.exponent, y.hi, y.lo := double.unpack (b.lo, b.hi)
      -- This makes room for a carry.
      exponent := exponent + 1
      hi, lo := SHIFTRIGHT (hi, lo, 1)
      y.hi, y.lo := shift.sticky (y.hi, y.lo, exponent - b.exponent)
      IF
        (a.hi >< b.hi) < 0
          hi, lo := long.minus (hi, lo, y.hi, y.lo)
        TRUE
          hi, lo := long.plus (hi, lo, y.hi, y.lo)
      IF
        (hi \/ lo) = 0
          sign := a.hi /\ b.hi
        TRUE
          sign := a.hi
      lo, hi := double.pack (sign, exponent, hi, lo, 0)
    RESULT lo, hi
:

INT, INT FUNCTION core.double.add (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    IF
      long.below (a.hi /\ MAGNITUDE, a.lo, b.hi /\ MAGNITUDE, b.lo)
        IF
          double.is.finite (b.hi)
            lo, hi := double.add.ordered (b.lo, b.hi, a.lo, a.hi)
          TRUE
            lo, hi := b.lo, b.hi
      double.is.finite (a.hi)
        lo, hi := double.add.ordered (a.lo, a.hi, b.lo, b.hi)
      (a.hi >< b.hi) = SIGN.BIT
        lo, hi := 0, DOUBLE.NAN
      TRUE
        lo, hi := a.lo, a.hi
    RESULT lo, hi
:

INT, INT FUNCTION core.double.mul (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    VAL INT sign IS (a.hi >< b.hi) /\ SIGN.BIT :
    INT a.exponent, b.exponent, y.hi, y.lo :
    IF
      double.is.finite (a.hi) AND double.is.finite (b.hi)
        SEQ
          a.exponent, hi, lo := double.unpack (a.lo, a.hi)
          b.exponent, y.hi, y.lo := double.unpack (b.lo, b.hi)
          hi, lo := multiply.high (hi, lo, y.hi, y.lo)
          lo, hi := double.pack (sign, (a.exponent + b.exponent) - (DOUBLE.BIAS - 1), hi, lo, 0)
      double.is.nan (a.lo, a.hi) OR double.is.nan (b.lo, b.hi)
        lo, hi := 0, DOUBLE.NAN
      double.is.zero (a.lo, a.hi) OR double.is.zero (b.lo, b.hi)
        lo, hi := 0, DOUBLE.NAN
      TRUE
        lo, hi := 0, sign \/ DOUBLE.INFINITY
    RESULT lo, hi
:

INT, INT FUNCTION core.double.div (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    VAL INT sign IS (a.hi >< b.hi) /\ SIGN.BIT :
    INT a.exponent, b.exponent, r.hi, r.lo, d.hi, d.lo :
    IF
      (double.is.finite (a.hi) AND double.is.finite (b.hi)) AND (NOT double.is.zero (b.lo, b.hi))
        SEQ
          a.exponent, r.hi, r.lo := double.unpack (a.lo, a.hi)
          b.exponent, d.hi, d.lo := double.unpack (b.lo, b.hi)
          r.hi, r.lo := SHIFTRIGHT (r.hi, r.lo, 1)
          hi, r.hi, r.lo := divide.step (r.hi, r.lo, 0, d.hi, d.lo)
          lo, r.hi, r.lo := divide.step (r.hi, r.lo, 0, d.hi, d.lo)
          lo := sticky (lo, r.hi \/ r.lo)
          lo, hi := double.pack (sign, (a.exponent - b.exponent) + DOUBLE.BIAS, hi, lo, 0)
      double.is.nan (a.lo, a.hi) OR double.is.nan (b.lo, b.hi)
        lo, hi := 0, DOUBLE.NAN
      -- Two zeros, or two infinities.
      double.is.zero (a.lo >< b.lo, a.hi >< b.hi)
        lo, hi := 0, DOUBLE.NAN
      double.is.finite (b.hi)
        lo, hi := 0, sign \/ DOUBLE.INFINITY
      TRUE
        lo, hi := 0, sign
    RESULT lo, hi
:

-- The remainder of finite numbers, from the nearest quotient, or the even one of two.
INT, INT FUNCTION double.remainder (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    INT a.exponent, b.exponent, d.hi, d.lo, places :
    SEQ
      a.exponent, hi, lo := double.unpack (a.lo, a.hi)
      b.exponent, d.hi, d.lo := double.unpack (b.lo, b.hi)
      hi, lo := SHIFTRIGHT (hi, lo, 1)
      places := (a.exponent + 1) - b.exponent
      IF
        places < 0
          lo, hi := a.lo, a.hi
        TRUE
          INT digit, other.hi, other.lo :
          SEQ
            digit, hi, lo := divide.shifted (hi, lo, places \ WORD.BITS, d.hi, d.lo)
            SEQ word = 0 FOR places / WORD.BITS
              digit, hi, lo := divide.step (hi, lo, 0, d.hi, d.lo)
            other.hi, other.lo := long.minus (d.hi, d.lo, hi, lo)
            -- The lowest bit of a remainder is clear, so an odd quotient can tip a tie there.
            IF
              long.below (other.hi, other.lo, hi, lo \/ (digit /\ 1))
                lo, hi := double.pack (~a.hi, b.exponent, other.hi, other.lo, 0)
              TRUE
                lo, hi := double.pack (a.hi, b.exponent, hi, lo, 0)
    RESULT lo, hi
:

INT, INT FUNCTION core.double.rem (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT lo, hi :
  VALOF
    IF
      (NOT double.is.finite (a.hi)) OR (double.is.nan (b.lo, b.hi) OR double.is.zero (b.lo, b.hi))
        lo, hi := 0, DOUBLE.NAN
      double.is.finite (b.hi)
        lo, hi := double.remainder (a.lo, a.hi, b.lo, b.hi)
      TRUE
        lo, hi := a.lo, a.hi
    RESULT lo, hi
:

-- The whole part of the root of a number from 2^60 up to 2^62, by Newton's method from above.
INT FUNCTION word.root (VAL INT hi, lo)
  INT root :
  VALOF
    INT next, carry, rest :
    SEQ
      root, next := SIGN.BIT, MAGNITUDE
      WHILE below (next, root)
        SEQ
          root := next
          next, rest := LONGDIV (hi, lo, root)
          carry, next := LONGSUM (next, root, 0)
          carry, next := SHIFTRIGHT (carry, next, 1)
    RESULT root
:

-- The next word of a root whose high word leaves "rest", with the sticky bit.
INT FUNCTION root.fraction (VAL INT root, rest)
  INT fraction :
  VALOF
    INT left, square.hi, square.lo, have.hi, have.lo, carry, step.hi, step.lo :
    IF
      rest = (root << 1)
        fraction := -1
      TRUE
        SEQ
          fraction, left := LONGDIV (rest, 0, root << 1)
          square.hi, square.lo := LONGPROD (fraction, fraction, 0)
          have.hi, have.lo, carry := left, 0, 0
          -- Each one taken from a root r takes 2r - 1 from its square.
          WHILE (carry = 0) AND long.below (have.hi, have.lo, square.hi, square.lo)
            SEQ
              fraction := fraction MINUS 1
              step.hi, step.lo := SHIFTLEFT (root, fraction, 1)
              carry, have.lo := LONGSUM (have.lo, step.lo, 1)
              carry, have.hi := LONGSUM (have.hi, step.hi, carry)
    -- An exact root has so few bits that they are all in the high word.
    RESULT sticky (fraction, rest)
:

INT, INT FUNCTION core.double.sqrt (VAL INT a.lo, a.hi)
  INT lo, hi :
  VALOF
    INT exponent, places, root, square.hi, square.lo :
    IF
      double.is.zero (a.lo, a.hi)
        lo, hi := a.lo, a.hi
      a.hi < 0
        lo, hi := 0, DOUBLE.NAN
      NOT double.is.finite (a.hi)
        lo, hi := a.lo, a.hi
      TRUE
        SEQ
          exponent, hi, lo := double.unpack (a.lo, a.hi)
          places := 2 + (exponent /\ 1)
          hi, lo := SHIFTRIGHT (hi, lo, places)
          root := word.root (hi, lo)
          square.hi, square.lo := LONGPROD (root, root, 0)
          exponent := ((exponent + places) + (DOUBLE.BIAS - 1)) / 2
          lo, hi := double.pack (0, exponent, root, root.fraction (root, lo MINUS square.lo), 0)
    RESULT lo, hi
:

INT FUNCTION core.double.compare (VAL INT a.lo, a.hi, b.lo, b.hi)
  INT relation :
  VALOF
    IF
      double.is.nan (a.lo, a.hi) OR double.is.nan (b.lo, b.hi)
        relation := UNORDERED
      ((a.hi = b.hi) AND (a.lo = b.lo)) OR double.is.zero (a.lo \/ b.lo, a.hi \/ b.hi)
        relation := EQUAL
      -- As unsigned numbers, the bits are in the opposite order if either is negative.
      long.below (a.hi, a.lo, b.hi, b.lo) = ((a.hi \/ b.hi) >= 0)
        relation := LESS
      TRUE
        relation := GREATER
    RESULT relation
:

INT, INT FUNCTION core.long.to.double (VAL INT a.lo, a.hi, unsigned, truncating)
  INT lo, hi :
  VALOF
    VAL INT sign IS a.hi /\ (unsigned - 1) :
    SEQ
      hi, lo := signed (sign, a.hi, a.lo)
      lo, hi := double.pack (sign, DOUBLE.OF.INTEGER, hi, lo, truncating)
    RESULT lo, hi
:

-- The last result is zero unless the number fits as signed. Unsigned ones come out right too.
INT, INT, INT FUNCTION core.double.to.long (VAL INT a.lo, a.hi, truncating)
  INT lo, hi :
  BOOL fits :
  VALOF
    INT exponent, places, rest.hi, rest.lo :
    SEQ
      exponent, hi, lo := double.unpack (a.lo, a.hi)
      places := DOUBLE.OF.INTEGER - exponent
      IF
        (places < 0) OR (places > LONG.BITS)
          hi, lo, fits := 0, 0, places > 0
        TRUE
          SEQ
            rest.hi, rest.lo := SHIFTLEFT (hi, lo, LONG.BITS - places)
            hi, lo := SHIFTRIGHT (hi, lo, places)
            IF
              (truncating = 0) AND long.below (SIGN.BIT, 0, rest.hi, rest.lo \/ (lo /\ 1))
                hi, lo := long.plus (hi, lo, 0, 1)
              TRUE
                SKIP
            fits := long.fits (a.hi, hi, lo)
            hi, lo := signed (a.hi, hi, lo)
    RESULT lo, hi, INT fits
:

INT, INT FUNCTION core.double.whole (VAL INT a.lo, a.hi, truncating)
  INT lo, hi :
  VALOF
    VAL INT LEAST.WHOLE IS (DOUBLE.OF.INTEGER - DOUBLE.SPARE.BITS) << DOUBLE.FRACTION.BITS :
    INT fits :
    IF
      (a.hi /\ MAGNITUDE) >= LEAST.WHOLE
        lo, hi := a.lo, a.hi
      TRUE
        SEQ
          lo, hi, fits := core.double.to.long (a.lo, a.hi /\ MAGNITUDE, truncating)
          lo, hi := double.pack (a.hi, DOUBLE.OF.INTEGER, hi, lo, 0)
    RESULT lo, hi
:
