PROC round.up ([]BYTE digits, VAL INT kept, INT point)
  INT last :
  SEQ
    last := kept - 1
    WHILE (last >= 0) AND (digits[last] = '9')
      SEQ
        digits[last] := '0'
        last := last - 1
    IF
      last < 0
        digits[0], point := '1', point + 1
      TRUE
        digits[last] := BYTE ((INT digits[last]) + 1)
:

-- Rounds to `wanted` significant digits, with ties to even. The rest of `digits` is zeros.
-- `point` counts the digits before the decimal point, and grows if rounding carries.
PROC round.digits (VAL []INT limbs, VAL INT wanted, []BYTE digits, INT point)
  VAL count IS digit.count (limbs) :
  INT kept :
  SEQ
    IF
      wanted > (SIZE digits)
        kept := SIZE digits
      TRUE
        kept := wanted
    SEQ i = 0 FOR SIZE digits
      IF
        i < kept
          digits[i] := BYTE (digit.at (limbs, (count - 1) - i) + (INT '0'))
        TRUE
          digits[i] := '0'
    VAL last IS count - kept :
    VAL next IS digit.at (limbs, last - 1) :
    VAL odd IS (digit.at (limbs, last) /\ 1) = 1 :
    IF
      (next > 5) OR ((next = 5) AND (odd OR any.below (limbs, last - 1)))
        round.up (digits, kept, point)
      TRUE
        SKIP
:

-- The exact value of a finite real, without its sign. It is 0.DIGITS times ten to the `point`.
PROC expand (VAL INT64 fraction, VAL INT biased, VAL [4]INT format, []INT limbs, INT size, point)
  VAL hidden.bit IS (INT64 (INT (biased > 0))) << format[fraction.bits] :
  VAL power IS (biased - (INT (biased > 0))) + least.power (format) :
  VAL significand IS fraction \/ hidden.bit :
  VAL half.bits IS 27 :
  IF
    significand = 0(INT64)
      size, point := 0, 1
    TRUE
      SEQ
        size, point := 0, 0
        multiply.add (limbs, size, 1, INT (significand >> half.bits))
        VAL low IS INT (significand /\ (INT64 ((1 << half.bits) - 1))) :
        multiply.add (limbs, size, 1 << half.bits, low)
        scale.by.two (limbs, size, point, power)
        point := point + digit.count ([limbs FROM 0 FOR size])
:

-- Ip = 0 and Dp = 0 is free format, Ip = 0 alone is exponential with Dp digits, and otherwise
-- there are Ip places before the point and Dp after it, if the number fits.
PROC format.real (INT len, []BYTE string, VAL INT64 bits, VAL [4]INT format, VAL INT Ip, Dp)
  VAL negative IS bits < 0(INT64) :
  VAL precision IS format[significant.digits] :
  VAL exponent.width IS format[exponent.digits] + 2 :
  VAL most.leading.zeros IS 3 :
  [most.limbs]INT limbs :
  [double.format[significant.digits]]BYTE digits :
  INT size, exact.point, point, width :

  PROC put (VAL BYTE char)
    SEQ
      string[len] := char
      len := len + 1
  :
  PROC pad.to (VAL INT end)
    WHILE len < end
      put (' ')
  :
  PROC put.sign ()
    IF
      negative
        put ('-')
      width > 0
        put (' ')
      TRUE
        SKIP
  :
  PROC put.word (VAL []BYTE word)
    SEQ
      SEQ i = 0 FOR SIZE word
        put (word[i])
      pad.to (width)
  :
  PROC round (VAL INT wanted)
    SEQ
      point := exact.point
      round.digits ([limbs FROM 0 FOR size], wanted, [digits FROM 0 FOR precision], point)
  :
  PROC put.digits (VAL INT first, count)
    SEQ i = first FOR count
      IF
        (i >= 0) AND (i < precision)
          put (digits[i])
        TRUE
          put ('0')
  :
  -- There is always a digit on each side of the point.
  PROC put.number (VAL INT before, after)
    SEQ
      IF
        before > 0
          put.digits (0, before)
        TRUE
          put ('0')
      put ('.')
      IF
        after > 0
          put.digits (before, after)
        TRUE
          put ('0')
  :
  PROC put.exponent ()
    VAL tens IS [1, 10, 100] :
    INT magnitude :
    SEQ
      put ('E')
      IF
        point > 0
          SEQ
            put ('+')
            magnitude := point - 1
        TRUE
          SEQ
            put ('-')
            magnitude := 1 - point
      SEQ i = 1 FOR format[exponent.digits]
        put (BYTE (((magnitude / tens[format[exponent.digits] - i]) REM 10) + (INT '0')))
  :
  PROC put.free ()
    INT count :
    SEQ
      round (precision)
      count := precision
      WHILE (count > 1) AND (digits[count - 1] = '0')
        count := count - 1
      put.sign ()
      IF
        (point <= precision) AND (point >= (-most.leading.zeros))
          put.number (point, count - point)
        TRUE
          SEQ
            put.number (1, count - 1)
            put.exponent ()
  :
  PROC put.exponential ()
    VAL room IS (width - 1) - exponent.width :
    SEQ
      put.sign ()
      IF
        room < 1
          put.word ("Ov")
        room < 3
          SEQ
            round (1)
            pad.to (room)
            put.digits (0, 1)
            put.exponent ()
        TRUE
          SEQ
            round (room - 1)
            put.number (1, room - 2)
            put.exponent ()
  :
  PROC put.fixed ()
    SEQ
      round (exact.point + Dp)
      IF
        point > Ip
          put.exponential ()
        TRUE
          SEQ
            IF
              point > 0
                pad.to (Ip - point)
              TRUE
                pad.to (Ip - 1)
            put.sign ()
            put.number (point, Dp)
  :

  VAL fraction IS bits /\ ((1(INT64) << format[fraction.bits]) - 1(INT64)) :
  VAL biased IS INT ((bits >> format[fraction.bits]) /\ (INT64 top.exponent (format))) :
  SEQ
    len := 0
    IF
      (Ip = 0) AND (Dp = 0)
        width := 0
      (Ip = 0) AND (Dp > 0)
        width := (Dp + 2) + exponent.width
      (Ip > 0) AND (Dp > 0)
        width := (Ip + Dp) + 2
    IF
      biased < top.exponent (format)
        SEQ
          expand (fraction, biased, format, limbs, size, exact.point)
          IF
            Dp = 0
              put.free ()
            Ip = 0
              put.exponential ()
            TRUE
              put.fixed ()
      fraction = 0(INT64)
        SEQ
          put.sign ()
          put.word ("Inf")
      width > 0
        put.word (" NaN")
      TRUE
        put.word ("NaN")
:
