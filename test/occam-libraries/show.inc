-- Each of these writes a value and a bar. They need the channels `fs` and `ts` in scope.

PROC text (VAL []BYTE value)
  SEQ
    so.write.string (fs, ts, value)
    so.write.char (fs, ts, '|')
:

PROC int (VAL INT value)
  SEQ
    so.write.int (fs, ts, value, 0)
    text ("")
:

PROC bool (VAL BOOL value)
  int (INT value)
:

PROC byte (VAL BYTE value)
  int (INT value)
:

PROC section (VAL []BYTE name)
  SEQ
    so.write.nl (fs, ts)
    text (name)
:
