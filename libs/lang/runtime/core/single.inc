-- 32-bit floating point, unpacked as in double.inc but with a significand of one word. The rarer
-- operations go through 64 bits, which are enough that rounding twice gives the same result.

VAL INT SINGLE.BIAS IS 127 :
VAL INT SINGLE.MOST.EXPONENT IS 255 :
VAL INT SINGLE.FRACTION.BITS IS 23 :
VAL INT SINGLE.SPARE.BITS IS 8 :
VAL INT SINGLE.UNIT IS #00800000 :
VAL INT SINGLE.INFINITY IS #7F800000 :
VAL INT SINGLE.NAN IS #7FC00000 :

BOOL INLINE FUNCTION single.is.finite (VAL INT a) IS (a /\ MAGNITUDE) < SINGLE.INFINITY :
BOOL INLINE FUNCTION single.is.nan (VAL INT a) IS (a /\ MAGNITUDE) > SINGLE.INFINITY :

INT, INT INLINE FUNCTION single.unpack (VAL INT a)
  INT exponent, significand :
  VALOF
    INT places, rest :
    SEQ
      exponent, significand := SHIFTLEFT (0, a /\ MAGNITUDE, SINGLE.SPARE.BITS + 1)
      IF
        exponent = 0
          SEQ
            places, significand, rest := NORMALISE (significand, 0)
            exponent := -places
        TRUE
          significand := (significand >> 1) \/ SIGN.BIT
    RESULT exponent, significand
:

INT FUNCTION single.pack (VAL INT sign, unnormalised, significand, truncating)
  INT bits :
  VALOF
    INT exponent, places, spare :
    SEQ
      places, bits, spare := NORMALISE (significand, 0)
      exponent := unnormalised - places
      IF
        bits = 0
          SKIP
        exponent >= SINGLE.MOST.EXPONENT
          bits := SINGLE.INFINITY
        TRUE
          SEQ
            IF
              exponent < 1
                SEQ
                  spare, bits := shift.sticky (0, bits, 1 - exponent)
                  exponent := 1
              TRUE
                SKIP
            spare := bits /\ ((1 << SINGLE.SPARE.BITS) - 1)
            bits := (bits >> SINGLE.SPARE.BITS) PLUS ((exponent - 1) << SINGLE.FRACTION.BITS)
            IF
              (truncating = 0) AND ((spare + (bits /\ 1)) > (1 << (SINGLE.SPARE.BITS - 1)))
                bits := bits + 1
              TRUE
                SKIP
    RESULT bits \/ (sign /\ SIGN.BIT)
:

INT, INT FUNCTION core.single.to.double (VAL INT a)
  INT lo, hi :
  VALOF
    INT exponent, significand :
    IF
      single.is.finite (a)
        SEQ
          exponent, significand := single.unpack (a)
          lo, hi := double.pack (a, exponent + (DOUBLE.BIAS - SINGLE.BIAS), significand, 0, 0)
      TRUE
        SEQ
          hi, lo := SHIFTRIGHT (a /\ MAGNITUDE, 0, SINGLE.FRACTION.BITS - DOUBLE.FRACTION.BITS)
          hi := (hi \/ DOUBLE.INFINITY) \/ (a /\ SIGN.BIT)
    RESULT lo, hi
:

INT FUNCTION core.double.to.single (VAL INT a.lo, a.hi, truncating)
  INT bits :
  VALOF
    INT exponent, hi, lo :
    IF
      double.is.nan (a.lo, a.hi)
        bits := SINGLE.NAN \/ (a.hi /\ SIGN.BIT)
      TRUE
        SEQ
          exponent, hi, lo := double.unpack (a.lo, a.hi)
          exponent := exponent - (DOUBLE.BIAS - SINGLE.BIAS)
          bits := single.pack (a.hi, exponent, sticky (hi, lo), truncating)
    RESULT bits
:

INT FUNCTION core.long.to.single (VAL INT a.lo, a.hi, unsigned, truncating)
  INT hi, lo, places :
  VAL INT sign IS a.hi /\ (unsigned - 1) :
  VALOF
    SEQ
      hi, lo := signed (sign, a.hi, a.lo)
      places, hi, lo := NORMALISE (hi, lo)
    RESULT single.pack (sign, (SINGLE.BIAS + (LONG.BITS - 1)) - places, sticky (hi, lo), truncating)
:

-- Adds finite numbers, of which the first is not the smaller in magnitude.
INT FUNCTION single.add.ordered (VAL INT a, b)
  INT bits :
  VALOF
    INT exponent, b.exponent, x, y, lost :
    SEQ
      exponent, x := single.unpack (a)
      b.exponent, y := single.unpack (b)
      -- This makes room for a carry.
      exponent, x := exponent + 1, x >> 1
      IF
        (exponent - b.exponent) > WORD.BITS
          y, lost := 0, y
        TRUE
          y, lost := SHIFTRIGHT (y, 0, exponent - b.exponent)
      IF
        (a >< b) < 0
          x := x MINUS sticky (y, lost)
        TRUE
          x := x PLUS sticky (y, lost)
      IF
        x = 0
          bits := (a /\ b) /\ SIGN.BIT
        TRUE
          bits := single.pack (a, exponent, x, 0)
    RESULT bits
:

INT FUNCTION core.single.add (VAL INT a, b)
  INT bits :
  VALOF
    INT larger, smaller :
    SEQ
      IF
        (a /\ MAGNITUDE) < (b /\ MAGNITUDE)
          larger, smaller := b, a
        TRUE
          larger, smaller := a, b
      IF
        single.is.finite (larger)
          bits := single.add.ordered (larger, smaller)
        (a >< b) = SIGN.BIT
          bits := SINGLE.NAN
        TRUE
          bits := larger
    RESULT bits
:

INT FUNCTION core.single.mul (VAL INT a, b)
  INT bits :
  VALOF
    INT a.exponent, b.exponent, x, y :
    IF
      single.is.finite (a) AND single.is.finite (b)
        SEQ
          a.exponent, x := single.unpack (a)
          b.exponent, y := single.unpack (b)
          x, y := LONGPROD (x, y, 0)
          VAL INT exponent IS (a.exponent + b.exponent) - (SINGLE.BIAS - 1) :
          bits := single.pack (a >< b, exponent, sticky (x, y), 0)
      single.is.nan (a) OR single.is.nan (b)
        bits := SINGLE.NAN
      ((a /\ MAGNITUDE) = 0) OR ((b /\ MAGNITUDE) = 0)
        bits := SINGLE.NAN
      TRUE
        bits := ((a >< b) /\ SIGN.BIT) \/ SINGLE.INFINITY
    RESULT bits
:

INT FUNCTION core.single.div (VAL INT a, b)
  INT bits :
  VALOF
    VAL INT sign IS (a >< b) /\ SIGN.BIT :
    INT a.exponent, b.exponent, x, y :
    IF
      (single.is.finite (a) AND single.is.finite (b)) AND ((b /\ MAGNITUDE) <> 0)
        SEQ
          a.exponent, x := single.unpack (a)
          b.exponent, y := single.unpack (b)
          x, y := LONGDIV (x >> 1, 0, y)
          bits := single.pack (sign, (a.exponent - b.exponent) + SINGLE.BIAS, sticky (x, y), 0)
      -- The last case is two zeros, or two infinities.
      (single.is.nan (a) OR single.is.nan (b)) OR (((a >< b) /\ MAGNITUDE) = 0)
        bits := SINGLE.NAN
      single.is.finite (b)
        bits := sign \/ SINGLE.INFINITY
      TRUE
        bits := sign
    RESULT bits
:

INT FUNCTION core.single.rem (VAL INT a, b)
  INT lo, hi :
  VALOF
    INT b.lo, b.hi :
    SEQ
      lo, hi := core.single.to.double (a)
      b.lo, b.hi := core.single.to.double (b)
      lo, hi := core.double.rem (lo, hi, b.lo, b.hi)
    RESULT core.double.to.single (lo, hi, 0)
:

INT FUNCTION core.single.sqrt (VAL INT a)
  INT lo, hi :
  VALOF
    SEQ
      lo, hi := core.single.to.double (a)
      lo, hi := core.double.sqrt (lo, hi)
    RESULT core.double.to.single (lo, hi, 0)
:

INT FUNCTION core.single.whole (VAL INT a, truncating)
  INT lo, hi :
  VALOF
    SEQ
      lo, hi := core.single.to.double (a)
      lo, hi := core.double.whole (lo, hi, truncating)
    RESULT core.double.to.single (lo, hi, 0)
:

INT FUNCTION core.single.compare (VAL INT a, b)
  INT relation :
  VALOF
    IF
      single.is.nan (a) OR single.is.nan (b)
        relation := UNORDERED
      (a = b) OR (((a \/ b) /\ MAGNITUDE) = 0)
        relation := EQUAL
      below (a, b) = ((a \/ b) >= 0)
        relation := LESS
      TRUE
        relation := GREATER
    RESULT relation
:
