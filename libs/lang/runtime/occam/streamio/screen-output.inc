-- Text, numbers and cursor movements, to a screen stream.

VAL longest.real IS 100 :

PROC ss.beep (CHAN OF SS scrn)
  scrn ! st.beep
:

PROC ss.up (CHAN OF SS scrn)
  scrn ! st.up
:

PROC ss.down (CHAN OF SS scrn)
  scrn ! st.down
:

PROC ss.left (CHAN OF SS scrn)
  scrn ! st.left
:

PROC ss.right (CHAN OF SS scrn)
  scrn ! st.right
:

PROC ss.clear.eol (CHAN OF SS scrn)
  scrn ! st.clear.eol
:

PROC ss.clear.eos (CHAN OF SS scrn)
  scrn ! st.clear.eos
:

PROC ss.ins.line (CHAN OF SS scrn)
  scrn ! st.ins.line
:

PROC ss.del.line (CHAN OF SS scrn)
  scrn ! st.del.line
:

PROC ss.delete.chr (CHAN OF SS scrn)
  scrn ! st.del.char
:

PROC ss.write.endstream (CHAN OF SS scrn)
  scrn ! st.endstream
:

PROC ss.delete.chl (CHAN OF SS scrn)
  SEQ
    scrn ! st.left
    scrn ! st.del.char
:

PROC ss.insert.char (CHAN OF SS scrn, VAL BYTE ch)
  scrn ! st.ins.char; ch
:

PROC ss.goto.xy (CHAN OF SS scrn, VAL INT x, y)
  scrn ! st.goto; INT32 x; INT32 y
:

PROC ss.write.char (CHAN OF SS scrn, VAL BYTE char)
  scrn ! st.out.byte; char
:

PROC ss.write.string (CHAN OF SS scrn, VAL []BYTE str)
  INT sent :
  SEQ
    sent := 0
    WHILE ((SIZE str) - sent) > st.max.string.size
      SEQ
        scrn ! st.out.string; (INT32 st.max.string.size)::[str FROM sent FOR st.max.string.size]
        sent := sent + st.max.string.size
    VAL rest IS [str FROM sent FOR (SIZE str) - sent] :
    scrn ! st.out.string; (INT32 (SIZE rest))::rest
:

PROC ss.write.nl (CHAN OF SS scrn)
  ss.write.string (scrn, "*c*n")
:

-- The line may or may not end with its own carriage return.
PROC ss.write.text.line (CHAN OF SS scrn, VAL []BYTE str)
  SEQ
    ss.write.string (scrn, str)
    IF
      ((SIZE str) > 0) AND (str[(SIZE str) - 1] = '*c')
        ss.write.char (scrn, '*n')
      TRUE
        ss.write.nl (scrn)
:

PROC ss.write.int64 (CHAN OF SS scrn, VAL INT64 number, VAL INT field)
  [20]BYTE digits :
  INT length :
  SEQ
    ASSERT (field >= 0)
    INT64TOSTRING (length, digits, number)
    IF
      field > length
        SEQ i = length FOR field - length
          ss.write.char (scrn, ' ')
      TRUE
        SKIP
    ss.write.string (scrn, [digits FROM 0 FOR length])
:

PROC ss.write.int (CHAN OF SS scrn, VAL INT number, field)
  ss.write.int64 (scrn, INT64 number, field)
:

PROC ss.write.hex.int64 (CHAN OF SS scrn, VAL INT64 number, VAL INT field)
  [st.max.string.size]BYTE text :
  INT length :
  SEQ
    length := 0
    append.hex.int64 (length, text, number, field)
    ss.write.string (scrn, [text FROM 0 FOR length])
:

PROC ss.write.hex.int (CHAN OF SS scrn, VAL INT number, field)
  ss.write.hex.int64 (scrn, INT64 number, field)
:

PROC ss.write.real32 (CHAN OF SS scrn, VAL REAL32 number, VAL INT Ip, Dp)
  [longest.real]BYTE text :
  INT length :
  SEQ
    REAL32TOSTRING (length, text, number, Ip, Dp)
    ss.write.string (scrn, [text FROM 0 FOR length])
:

PROC ss.write.real64 (CHAN OF SS scrn, VAL REAL64 number, VAL INT Ip, Dp)
  [longest.real]BYTE text :
  INT length :
  SEQ
    REAL64TOSTRING (length, text, number, Ip, Dp)
    ss.write.string (scrn, [text FROM 0 FOR length])
:
