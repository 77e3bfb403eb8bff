INT64 FUNCTION infinity (VAL [4]INT format) IS
  (INT64 top.exponent (format)) << format[fraction.bits] :

-- The nearest real to `whole` times two to the `power`, or to a little more if it is `inexact`.
-- `whole` has more bits than a double, so some are always dropped.
INT64 FUNCTION nearest (VAL INT64 whole, VAL INT power, VAL BOOL inexact, VAL [4]INT format)
  INT64 bits :
  INT dropped :
  VALOF
    SEQ
      dropped := 1
      WHILE (whole >> (dropped + format[fraction.bits])) > 1(INT64)
        dropped := dropped + 1
      IF
        (power + dropped) < least.power (format)
          dropped := least.power (format) - power
        TRUE
          SKIP
      VAL steps IS (power + dropped) - least.power (format) :
      IF
        dropped > 63
          bits := 0(INT64)
        steps >= (top.exponent (format) - 1)
          bits := infinity (format)
        TRUE
          VAL kept IS whole >> dropped :
          VAL rest IS whole - (kept << dropped) :
          VAL half IS 1(INT64) << (dropped - 1) :
          VAL odd IS (kept /\ 1(INT64)) = 1(INT64) :
          VAL up IS (rest > half) OR ((rest = half) AND (inexact OR odd)) :
          -- The leading bit, and any carry out of it, adds itself to the exponent.
          bits := (((INT64 steps) << format[fraction.bits]) + kept) + (INT64 (INT up))
    RESULT bits
:

-- Scales the number until its integer part has 57 to 63 bits, and rounds that.
-- `point` counts its digits before the decimal point.
PROC to.binary (INT64 bits, []INT limbs, INT size, exponent, VAL INT point, VAL BOOL inexact,
                VAL [4]INT format)
  VAL highest.point IS 310 :
  VAL lowest.point IS -325 :
  IF
    (size = 0) OR (point < lowest.point)
      bits := 0(INT64)
    point > highest.point
      bits := infinity (format)
    TRUE
      -- 217706 / 65536 is the number of bits in a digit.
      VAL power IS ((point * 217706) / 65536) - 61 :
      INT64 whole :
      SEQ
        scale.by.two (limbs, size, exponent, -power)
        VAL used IS [limbs FROM 0 FOR size] :
        VAL count IS digit.count (used) :
        SEQ
          whole := 0(INT64)
          SEQ i = 1 FOR count + exponent
            VAL digit IS digit.at (used, count - i) :
            whole := (whole * 10(INT64)) + (INT64 digit)
          bits := nearest (whole, power, inexact OR any.below (used, -exponent), format)
:

-- The syntax is occam's, after an optional sign: digits.digits, and then perhaps E+digits or
-- E-digits. Bad syntax gives a NaN. Text after a good number is an error, but leaves its value.
PROC parse.real (BOOL error, INT64 bits, VAL []BYTE string, VAL [4]INT format)
  VAL huge.exponent IS 100000000 :
  [most.limbs]INT limbs :
  INT size, exponent, kept, i :
  BOOL negative, inexact, found :

  BOOL FUNCTION at.digit () IS (i < (SIZE string)) AND (string[i] >= '0') AND (string[i] <= '9') :

  PROC accept (VAL BYTE char)
    SEQ
      found := (i < (SIZE string)) AND (string[i] = char)
      i := i + (INT found)
  :
  PROC accept.sign (BOOL minus)
    SEQ
      accept ('-')
      minus := found
      IF
        minus
          SKIP
        TRUE
          accept ('+')
  :
  PROC read.digits (VAL BOOL after.point)
    SEQ
      error := error OR (NOT at.digit ())
      WHILE at.digit ()
        SEQ
          VAL digit IS (INT string[i]) - (INT '0') :
          IF
            kept < most.digits.read
              SEQ
                multiply.add (limbs, size, 10, digit)
                kept := kept + (INT (size > 0))
            TRUE
              exponent, inexact := exponent + 1, inexact OR (digit > 0)
          exponent := exponent - (INT after.point)
          i := i + 1
  :
  PROC read.exponent ()
    INT magnitude :
    BOOL minus :
    SEQ
      accept.sign (minus)
      error := error OR (NOT (found AND at.digit ()))
      magnitude := 0
      WHILE at.digit ()
        SEQ
          IF
            magnitude < huge.exponent
              magnitude := (magnitude * 10) + ((INT string[i]) - (INT '0'))
            TRUE
              SKIP
          i := i + 1
      IF
        minus
          exponent := exponent - magnitude
        TRUE
          exponent := exponent + magnitude
  :

  SEQ
    size, exponent, kept, i := 0, 0, 0, 0
    error, inexact := FALSE, FALSE
    accept.sign (negative)
    read.digits (FALSE)
    accept ('.')
    error := error OR (NOT found)
    read.digits (TRUE)
    accept ('E')
    IF
      found
        read.exponent ()
      TRUE
        SKIP
    IF
      error
        bits := infinity (format) + 1(INT64)
      TRUE
        VAL sign IS (INT64 (-(INT negative))) << (format[fraction.bits] + format[exponent.bits]) :
        INT point :
        SEQ
          point := kept + exponent
          to.binary (bits, limbs, size, exponent, point, inexact, format)
          bits := bits \/ sign
          error := i < (SIZE string)
:
