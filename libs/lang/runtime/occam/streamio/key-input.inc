-- Characters, lines and numbers from a key stream. For a number, `char` holds the first key on
-- entry, and on exit the key after it, or ft.number.error, or whatever ended the stream.

#USE "scanning.occ"

VAL longest.number IS 100 :

PROC ks.read.char (CHAN OF KS source, INT char)
  source ? char
:

-- The line ends at a carriage return or a negative key, which is left in `char`.
PROC ks.read.line (CHAN OF KS source, INT len, []BYTE line, INT char)
  SEQ
    len := 0
    source ? char
    WHILE (char >= 0) AND (char <> (INT '*c'))
      SEQ
        IF
          (char > 255) OR (char = (INT '*n')) OR (len = (SIZE line))
            SKIP
          TRUE
            append.char (len, line, BYTE char)
        source ? char
:

PROC ks.read.int (CHAN OF KS source, INT number, INT char)
  [longest.number]BYTE text :
  INT length :
  BOOL error :
  SEQ
    scan.integer (source, length, text, char)
    IF
      (length > 0) AND (text[0] = '#')
        STRINGTOHEX (error, number, [text FROM 1 FOR length - 1])
      TRUE
        STRINGTOINT (error, number, [text FROM 0 FOR length])
    mark.error (error, char)
:

PROC ks.read.int64 (CHAN OF KS source, INT64 number, INT char)
  [longest.number]BYTE text :
  INT length :
  BOOL error :
  SEQ
    scan.integer (source, length, text, char)
    IF
      (length > 0) AND (text[0] = '#')
        STRINGTOHEX64 (error, number, [text FROM 1 FOR length - 1])
      TRUE
        STRINGTOINT64 (error, number, [text FROM 0 FOR length])
    mark.error (error, char)
:

PROC ks.read.real32 (CHAN OF KS source, REAL32 number, INT char)
  [longest.number]BYTE text :
  INT length :
  BOOL error :
  SEQ
    scan.real (source, length, text, char)
    STRINGTOREAL32 (error, number, [text FROM 0 FOR length])
    error := error OR NOTFINITE (number)
    mark.error (error, char)
:

PROC ks.read.real64 (CHAN OF KS source, REAL64 number, INT char)
  [longest.number]BYTE text :
  INT length :
  BOOL error :
  SEQ
    scan.real (source, length, text, char)
    STRINGTOREAL64 (error, number, [text FROM 0 FOR length])
    error := error OR DNOTFINITE (number)
    mark.error (error, char)
:
