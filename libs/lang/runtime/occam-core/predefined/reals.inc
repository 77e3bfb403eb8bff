-- The anatomy of IEEE numbers. The including file defines REAL, BITS, fraction.bits, bias and
-- widest.reduction.

VAL BITS sign.bit IS MOSTNEG BITS :
VAL BITS hidden.bit IS 1(BITS) << fraction.bits :
VAL INT top.exponent IS (2 * bias) + 1 :
VAL BITS infinity IS (BITS top.exponent) << fraction.bits :

BITS INLINE FUNCTION bits.of (VAL REAL x)
  VAL BITS bits RETYPES x :
  VALOF
    SKIP
    RESULT bits
:

REAL INLINE FUNCTION real.of (VAL BITS bits)
  VAL REAL x RETYPES bits :
  VALOF
    SKIP
    RESULT x
:

BITS INLINE FUNCTION magnitude (VAL REAL x) IS bits.of (x) /\ (~sign.bit) :
INT INLINE FUNCTION exponent.field (VAL REAL x) IS INT (magnitude (x) >> fraction.bits) :
BOOL INLINE FUNCTION is.negative (VAL REAL x) IS bits.of (x) < 0 :
BOOL INLINE FUNCTION is.nan (VAL REAL x) IS magnitude (x) > infinity :
BOOL INLINE FUNCTION not.finite (VAL REAL x) IS (bits.of (x) /\ infinity) = infinity :
BOOL FUNCTION ordered (VAL REAL x, y) IS NOT (is.nan (x) OR is.nan (y)) :
REAL INLINE FUNCTION negated (VAL REAL x) IS real.of (bits.of (x) >< sign.bit) :
REAL INLINE FUNCTION with.sign (VAL REAL x, y) IS
  real.of (magnitude (x) \/ (bits.of (y) /\ sign.bit)) :
REAL INLINE FUNCTION power.of.two (VAL INT n) IS real.of ((BITS (n + bias)) << fraction.bits) :

REAL FUNCTION finite (VAL REAL x)
  VALOF
    ASSERT (NOT not.finite (x))
    RESULT x
:

-- An integer that orders as x does, with both zeros alike.
BITS FUNCTION rank (VAL REAL x)
  BITS place :
  VALOF
    IF
      is.negative (x)
        place := -magnitude (x)
      TRUE
        place := magnitude (x)
    RESULT place
:

INT FUNCTION compare (VAL REAL x, y)
  VAL INT unordered IS 2 :
  INT order :
  VALOF
    IF
      ordered (x, y)
        order := (INT (rank (x) > rank (y))) - (INT (rank (x) < rank (y)))
      TRUE
        order := unordered
    RESULT order
:

-- x is fraction * 2^exponent, with the size of the fraction from 1 up to 2. For a number that
-- has no such form, the fraction is infinite.
INT, REAL FUNCTION unpack (VAL REAL x)
  VAL BITS kept IS sign.bit \/ (hidden.bit - 1) :
  REAL normal, fraction :
  INT exponent :
  VALOF
    IF
      not.finite (x) OR (magnitude (x) = 0)
        exponent, fraction := top.exponent, real.of (infinity)
      TRUE
        SEQ
          IF
            exponent.field (x) = 0
              normal, exponent := x * power.of.two (fraction.bits), -fraction.bits
            TRUE
              normal, exponent := x, 0
          exponent := exponent + (exponent.field (normal) - bias)
          fraction := real.of ((bits.of (normal) /\ kept) \/ ((BITS bias) << fraction.bits))
    RESULT exponent, fraction
:

-- x * 2^n, rounded once.
REAL FUNCTION scaled (VAL REAL x, VAL INT n)
  VAL INT least IS 1 - bias :
  VAL INT reach IS 3 * bias :
  REAL result :
  INT exponent :
  VALOF
    IF
      (n >= least) AND (n <= bias)
        result := x * power.of.two (n)
      not.finite (x) OR (magnitude (x) = 0)
        result := x
      TRUE
        SEQ
          exponent, result := unpack (x)
          IF
            (n > reach) OR ((n > 0) AND ((exponent + n) > bias))
              result := with.sign (real.of (infinity), x)
            (n < (-reach)) OR ((exponent + n) < (2 * least))
              result := with.sign (0.0, x)
            (exponent + n) < least
              result := (result * power.of.two ((exponent + n) - least)) * power.of.two (least)
            TRUE
              result := result * power.of.two (exponent + n)
    RESULT result
:

REAL FUNCTION logarithm (VAL REAL x)
  REAL result :
  VALOF
    IF
      is.nan (x)
        result := x
      not.finite (x)
        result := real.of (infinity)
      magnitude (x) = 0
        result := real.of (infinity \/ sign.bit)
      TRUE
        result := REAL ROUND (exponent.field (x) - bias)
    RESULT result
:

REAL FUNCTION next.after (VAL REAL x, y)
  REAL next :
  VALOF
    IF
      is.nan (x) OR (rank (x) = rank (y))
        next := x
      is.nan (y)
        next := y
      magnitude (x) = 0
        next := with.sign (real.of (1), y)
      (rank (y) > rank (x)) = is.negative (x)
        next := real.of (bits.of (x) MINUS 1)
      TRUE
        next := real.of (bits.of (x) PLUS 1)
    RESULT next
:

-- Takes from x the nearest multiple of y + y.error, and counts it unless x is far larger than y.
BOOL, INT32, REAL FUNCTION reduce (VAL REAL x, y, y.error)
  VAL BOOL is.counted IS (exponent.field (x) - exponent.field (y)) <= widest.reduction :
  INT32 count :
  REAL rest :
  VALOF
    SEQ
      -- Adding zero turns minus zero into zero.
      count, rest := 0, finite (x REM y) + 0.0
      IF
        is.counted
          SEQ
            count := INT32 ROUND ((x / y) - (rest / y))
            rest := rest - ((REAL ROUND count) * y.error)
        TRUE
          SKIP
    RESULT is.counted, count, rest
:
