-- A date is the second, minute, hour, day of the month, month (from 1) and year.

-- The time counts seconds from 1970, without a sign.
PROC so.time.to.date (VAL INT32 input.time, [so.date.len]INT date)
  VAL month.lengths IS [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31] :
  VAL february IS 2 :
  INT FUNCTION leap.days (VAL INT year) IS INT (((year REM 4) = 0) AND (year <> 2100)) :
  INT FUNCTION days.in (VAL INT month, year) IS
    month.lengths[month - 1] + (leap.days (year) * (INT (month = february))) :
  INT days, seconds, month, year :
  SEQ
    days, seconds := LONGDIV (0, INT input.time, (24 * 60) * 60)
    month, year := 1, 1970
    WHILE days >= (365 + leap.days (year))
      days, year := days - (365 + leap.days (year)), year + 1
    WHILE days >= days.in (month, year)
      days, month := days - days.in (month, year), month + 1
    date := [seconds REM 60, (seconds / 60) REM 60, seconds / (60 * 60), days + 1, month, year]
:

PROC so.date.to.ascii (VAL [so.date.len]INT date, VAL BOOL long.years, days.first,
                       [so.time.string.len]BYTE string)
  PROC put.pair (VAL INT offset, value)
    SEQ
      string[offset] := BYTE (((value / 10) REM 10) + (INT '0'))
      string[offset + 1] := BYTE ((value REM 10) + (INT '0'))
  :
  SEQ
    string := "hh:mm:ss dd/mm/yy  "
    put.pair (0, date[2])
    put.pair (3, date[1])
    put.pair (6, date[0])
    put.pair (9, date[4 - (INT days.first)])
    put.pair (12, date[3 + (INT days.first)])
    IF
      long.years
        SEQ
          put.pair (15, date[5] / 100)
          put.pair (17, date[5])
      TRUE
        put.pair (15, date[5])
:

PROC so.time.to.ascii (VAL INT32 time, VAL BOOL long.years, days.first,
                       [so.time.string.len]BYTE string)
  [so.date.len]INT date :
  SEQ
    so.time.to.date (time, date)
    so.date.to.ascii (date, long.years, days.first, string)
:

-- A host without a clock gives zeros.
PROC so.today.date (CHAN OF SP fs, ts, [so.date.len]INT date)
  INT32 local, utc :
  SEQ
    so.time (fs, ts, local, utc)
    IF
      local = 0(INT32)
        date := [0, 0, 0, 0, 0, 0]
      TRUE
        so.time.to.date (local, date)
:

-- A host without a clock gives spaces.
PROC so.today.ascii (CHAN OF SP fs, ts, VAL BOOL long.years, days.first,
                     [so.time.string.len]BYTE string)
  INT32 local, utc :
  SEQ
    so.time (fs, ts, local, utc)
    IF
      local = 0(INT32)
        SEQ i = 0 FOR SIZE string
          string[i] := ' '
      TRUE
        so.time.to.ascii (local, long.years, days.first, string)
:
