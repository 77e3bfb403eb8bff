-- Arithmetic in each of the IEEE rounding modes, on any processor: the result is first rounded to
-- nearest, and then moved by one place if the exact result lies on the side that the mode wants.

VAL INT add IS 0 :
VAL INT subtract IS 1 :
VAL INT multiply IS 2 :
VAL INT divide IS 3 :

VAL INT towards.zero IS 0 :
VAL INT towards.plus IS 2 :
VAL INT towards.minus IS 3 :

REAL FUNCTION operate (VAL REAL x, VAL INT op, VAL REAL y)
  REAL result :
  VALOF
    CASE op
      add
        result := x + y
      subtract
        result := x - y
      multiply
        result := x * y
      divide
        result := x / y
    RESULT result
:

INT FUNCTION sign.of (VAL REAL x) IS compare (x, 0.0) :

-- The sign of x * y - z, by Dekker's exact product. All three are near 1 in size.
INT FUNCTION sign.of.excess (VAL REAL x, y, z)
  VAL REAL splitter IS power.of.two ((fraction.bits + 2) / 2) + 1.0 :
  REAL FUNCTION top (VAL REAL a) IS (splitter * a) - ((splitter * a) - a) :
  VAL REAL x.top IS top (x) :
  VAL REAL y.top IS top (y) :
  VAL REAL x.rest IS x - x.top :
  VAL REAL y.rest IS y - y.top :
  VAL REAL product IS x * y :
  VAL REAL crossed IS (((x.top * y.top) - product) + (x.top * y.rest)) + (x.rest * y.top) :
  VALOF
    SKIP
    RESULT sign.of ((product - z) + (crossed + (x.rest * y.rest)))
:

-- The sign of the exact result less the rounded one, for finite operands. A subtraction has been
-- turned into an addition.
INT FUNCTION sign.of.error (VAL REAL x, VAL INT op, VAL REAL y, rounded)
  INT sign, x.exponent, y.exponent :
  REAL x.fraction, y.fraction :
  VALOF
    SEQ
      x.exponent, x.fraction := unpack (x)
      y.exponent, y.fraction := unpack (y)
      IF
        (magnitude (x) = 0) OR (magnitude (y) = 0)
          sign := 0
        not.finite (rounded)
          sign := -sign.of (rounded)
        (op = add) AND (magnitude (x) >= magnitude (y))
          sign := sign.of (y - (rounded - x))
        op = add
          sign := sign.of (x - (rounded - y))
        op = multiply
          VAL REAL product IS scaled (rounded, -(x.exponent + y.exponent)) :
          sign := sign.of.excess (x.fraction, y.fraction, product)
        TRUE
          VAL REAL quotient IS scaled (rounded, y.exponent - x.exponent) :
          sign := (-sign.of.excess (quotient, y.fraction, x.fraction)) * sign.of (y)
    RESULT sign
:

-- Also tells whether an operand or the result was not finite.
BOOL, REAL FUNCTION operate.rounding (VAL REAL x, VAL INT mode, op, VAL REAL y)
  VAL REAL nearest IS operate (x, op, y) :
  VAL BOOL has.bad.operand IS not.finite (x) OR not.finite (y) :
  REAL result :
  INT error :
  VALOF
    SEQ
      IF
        has.bad.operand
          error := 0
        op = subtract
          error := sign.of.error (x, add, negated (y), nearest)
        TRUE
          error := sign.of.error (x, op, y, nearest)
      IF
        (mode = towards.plus) AND (error > 0)
          result := next.after (nearest, real.of (infinity))
        (mode = towards.minus) AND (error < 0)
          result := next.after (nearest, real.of (infinity \/ sign.bit))
        (mode = towards.zero) AND ((error * sign.of (nearest)) < 0)
          result := next.after (nearest, 0.0)
        -- Rounding down, a sum that cancels is minus zero.
        (mode = towards.minus) AND (op <= subtract) AND (magnitude (nearest) = 0)
          result := negated (operate (negated (x), op, negated (y)))
        TRUE
          result := nearest
    RESULT has.bad.operand OR not.finite (nearest) OR not.finite (result), result
:
