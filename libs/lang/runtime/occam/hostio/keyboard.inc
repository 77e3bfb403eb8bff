-- Lines, numbers and answers from the keyboard.

#USE "typing.occ"

VAL longest.number IS 100 :

PROC so.read.line (CHAN OF SP fs, ts, INT len, []BYTE line, BYTE result)
  read.keys (fs, ts, FALSE, len, line, result)
:

PROC so.read.echo.line (CHAN OF SP fs, ts, INT len, []BYTE line, BYTE result)
  read.keys (fs, ts, TRUE, len, line, result)
:

PROC so.read.echo.int (CHAN OF SP fs, ts, INT n, BOOL error)
  [longest.number]BYTE text :
  INT length :
  SEQ
    read.number.text (fs, ts, length, text)
    STRINGTOINT (error, n, [text FROM 0 FOR length])
:

PROC so.read.echo.int32 (CHAN OF SP fs, ts, INT32 n, BOOL error)
  [longest.number]BYTE text :
  INT length :
  SEQ
    read.number.text (fs, ts, length, text)
    STRINGTOINT32 (error, n, [text FROM 0 FOR length])
:

PROC so.read.echo.int64 (CHAN OF SP fs, ts, INT64 n, BOOL error)
  [longest.number]BYTE text :
  INT length :
  SEQ
    read.number.text (fs, ts, length, text)
    STRINGTOINT64 (error, n, [text FROM 0 FOR length])
:

PROC so.read.echo.real32 (CHAN OF SP fs, ts, REAL32 n, BOOL error)
  [longest.number]BYTE text :
  INT length :
  SEQ
    read.number.text (fs, ts, length, text)
    STRINGTOREAL32 (error, n, [text FROM 0 FOR length])
:

PROC so.read.echo.real64 (CHAN OF SP fs, ts, REAL64 n, BOOL error)
  [longest.number]BYTE text :
  INT length :
  SEQ
    read.number.text (fs, ts, length, text)
    STRINGTOREAL64 (error, n, [text FROM 0 FOR length])
:

PROC so.read.echo.hex.int (CHAN OF SP fs, ts, INT n, BOOL error)
  [longest.number]BYTE text :
  INT length :
  SEQ
    read.number.text (fs, ts, length, text)
    parse.marked.hex (error, n, [text FROM 0 FOR length])
:

PROC so.read.echo.hex.int32 (CHAN OF SP fs, ts, INT32 n, BOOL error)
  INT word RETYPES n :
  so.read.echo.hex.int (fs, ts, word, error)
:

PROC so.read.echo.hex.int64 (CHAN OF SP fs, ts, INT64 n, BOOL error)
  [longest.number]BYTE text :
  INT length :
  SEQ
    read.number.text (fs, ts, length, text)
    parse.long.marked.hex (error, n, [text FROM 0 FOR length])
:

PROC so.read.echo.any.int (CHAN OF SP fs, ts, INT n, BOOL error)
  [longest.number]BYTE text :
  INT length :
  SEQ
    read.number.text (fs, ts, length, text)
    VAL typed IS [text FROM 0 FOR length] :
    IF
      has.hex.mark (typed)
        parse.marked.hex (error, n, typed)
      TRUE
        STRINGTOINT (error, n, typed)
:

-- Waits for one of the keys in `replies`, in either case, and gives its index.
PROC so.ask (CHAN OF SP fs, ts, VAL []BYTE prompt, replies,
             VAL BOOL display.possible.replies, echo.reply, INT reply.number)
  BOOL FUNCTION printable (VAL BYTE char) IS is.in.range (char, ' ', '~') :
  PROC show.replies ()
    BOOL first :
    SEQ
      so.write.string (fs, ts, " (")
      first := TRUE
      SEQ i = 0 FOR SIZE replies
        IF
          NOT printable (replies[i])
            SKIP
          first
            SEQ
              so.write.char (fs, ts, upper.case (replies[i]))
              first := FALSE
          TRUE
            so.write.string (fs, ts, [',', upper.case (replies[i])])
      so.write.char (fs, ts, ')')
  :
  BYTE key, result :
  SEQ
    so.write.string (fs, ts, prompt)
    IF
      display.possible.replies
        show.replies ()
      TRUE
        SKIP
    so.write.string (fs, ts, " ? ")
    reply.number := -1
    WHILE reply.number < 0
      SEQ
        so.getkey (fs, ts, key, result)
        IF
          IF i = 0 FOR SIZE replies
            (result = spr.ok) AND (upper.case (key) = upper.case (replies[i]))
              reply.number := i
          TRUE
            SKIP
    IF
      echo.reply AND printable (key)
        so.write.char (fs, ts, upper.case (key))
      TRUE
        SKIP
:
