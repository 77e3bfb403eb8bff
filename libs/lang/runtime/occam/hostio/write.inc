-- Text and numbers. Each so.fwrite routine has an so.write twin for standard output.

VAL longest.real IS 100 :

PROC so.fwrite.string (CHAN OF SP fs, ts, VAL INT32 streamid, VAL []BYTE string, BYTE result)
  INT length :
  SEQ
    so.write (fs, ts, streamid, string, length)
    IF
      length = (SIZE string)
        result := spr.ok
      TRUE
        result := spr.notok
:

PROC so.write.string (CHAN OF SP fs, ts, VAL []BYTE string)
  BYTE result :
  so.fwrite.string (fs, ts, spid.stdout, string, result)
:

-- A line that fits in a packet goes as one, so no other process can write in the middle of it.
PROC so.fwrite.string.nl (CHAN OF SP fs, ts, VAL INT32 streamid, VAL []BYTE string, BYTE result)
  VAL tail IS smaller (SIZE string, sp.max.writebuffer.size) :
  VAL head IS (SIZE string) - tail :
  SEQ
    so.fwrite.string (fs, ts, streamid, [string FROM 0 FOR head], result)
    IF
      result = spr.ok
        sp.puts (fs, ts, streamid, [string FROM head FOR tail], result)
      TRUE
        SKIP
:

PROC so.write.string.nl (CHAN OF SP fs, ts, VAL []BYTE string)
  BYTE result :
  so.fwrite.string.nl (fs, ts, spid.stdout, string, result)
:

PROC so.fwrite.char (CHAN OF SP fs, ts, VAL INT32 streamid, VAL BYTE char, BYTE result)
  so.fwrite.string (fs, ts, streamid, [char], result)
:

PROC so.write.char (CHAN OF SP fs, ts, VAL BYTE char)
  BYTE result :
  so.fwrite.char (fs, ts, spid.stdout, char, result)
:

PROC so.fwrite.nl (CHAN OF SP fs, ts, VAL INT32 streamid, BYTE result)
  sp.puts (fs, ts, streamid, "", result)
:

PROC so.write.nl (CHAN OF SP fs, ts)
  BYTE result :
  so.fwrite.nl (fs, ts, spid.stdout, result)
:

PROC so.fwrite.int64 (CHAN OF SP fs, ts, VAL INT32 streamid, VAL INT64 n, VAL INT width,
                      BYTE result)
  [20]BYTE digits :
  INT length :
  SEQ
    INT64TOSTRING (length, digits, n)
    write.field (fs, ts, streamid, "", ' ', [digits FROM 0 FOR length], width, result)
:

PROC so.write.int64 (CHAN OF SP fs, ts, VAL INT64 n, VAL INT width)
  BYTE result :
  so.fwrite.int64 (fs, ts, spid.stdout, n, width, result)
:

PROC so.fwrite.int (CHAN OF SP fs, ts, VAL INT32 streamid, VAL INT n, width, BYTE result)
  [20]BYTE digits :
  INT length :
  SEQ
    INTTOSTRING (length, digits, n)
    write.field (fs, ts, streamid, "", ' ', [digits FROM 0 FOR length], width, result)
:

PROC so.write.int (CHAN OF SP fs, ts, VAL INT n, width)
  BYTE result :
  so.fwrite.int (fs, ts, spid.stdout, n, width, result)
:

PROC so.fwrite.int32 (CHAN OF SP fs, ts, VAL INT32 streamid, VAL INT32 n, VAL INT width,
                      BYTE result)
  so.fwrite.int (fs, ts, streamid, INT n, width, result)
:

PROC so.write.int32 (CHAN OF SP fs, ts, VAL INT32 n, VAL INT width)
  BYTE result :
  so.fwrite.int32 (fs, ts, spid.stdout, n, width, result)
:

-- The width counts the digits after the #. It may cut the number short, or extend its sign.
PROC so.fwrite.hex.int64 (CHAN OF SP fs, ts, VAL INT32 streamid, VAL INT64 n, VAL INT width,
                          BYTE result)
  VAL fills IS "0F" :
  [16]BYTE digits :
  INT length :
  SEQ
    HEX64TOSTRING (length, digits, n)
    VAL shown IS smaller (width, length) :
    VAL lowest IS [digits FROM length - shown FOR shown] :
    write.field (fs, ts, streamid, "#", fills[INT (n < 0(INT64))], lowest, width, result)
:

PROC so.write.hex.int64 (CHAN OF SP fs, ts, VAL INT64 n, VAL INT width)
  BYTE result :
  so.fwrite.hex.int64 (fs, ts, spid.stdout, n, width, result)
:

PROC so.fwrite.hex.int (CHAN OF SP fs, ts, VAL INT32 streamid, VAL INT n, width, BYTE result)
  so.fwrite.hex.int64 (fs, ts, streamid, INT64 n, width, result)
:

PROC so.write.hex.int (CHAN OF SP fs, ts, VAL INT n, width)
  BYTE result :
  so.fwrite.hex.int (fs, ts, spid.stdout, n, width, result)
:

PROC so.fwrite.hex.int32 (CHAN OF SP fs, ts, VAL INT32 streamid, VAL INT32 n, VAL INT width,
                          BYTE result)
  so.fwrite.hex.int64 (fs, ts, streamid, INT64 n, width, result)
:

PROC so.write.hex.int32 (CHAN OF SP fs, ts, VAL INT32 n, VAL INT width)
  BYTE result :
  so.fwrite.hex.int32 (fs, ts, spid.stdout, n, width, result)
:

PROC so.fwrite.real32 (CHAN OF SP fs, ts, VAL INT32 streamid, VAL REAL32 r, VAL INT Ip, Dp,
                       BYTE result)
  [longest.real]BYTE text :
  INT length :
  SEQ
    REAL32TOSTRING (length, text, r, Ip, Dp)
    so.fwrite.string (fs, ts, streamid, [text FROM 0 FOR length], result)
:

PROC so.write.real32 (CHAN OF SP fs, ts, VAL REAL32 r, VAL INT Ip, Dp)
  BYTE result :
  so.fwrite.real32 (fs, ts, spid.stdout, r, Ip, Dp, result)
:

PROC so.fwrite.real64 (CHAN OF SP fs, ts, VAL INT32 streamid, VAL REAL64 r, VAL INT Ip, Dp,
                       BYTE result)
  [longest.real]BYTE text :
  INT length :
  SEQ
    REAL64TOSTRING (length, text, r, Ip, Dp)
    so.fwrite.string (fs, ts, streamid, [text FROM 0 FOR length], result)
:

PROC so.write.real64 (CHAN OF SP fs, ts, VAL REAL64 r, VAL INT Ip, Dp)
  BYTE result :
  so.fwrite.real64 (fs, ts, spid.stdout, r, Ip, Dp, result)
:
