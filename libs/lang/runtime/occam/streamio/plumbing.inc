-- Processes that copy, join and absorb streams. None of them passes on the end of a stream.

PROC ks.keystream.sink (CHAN OF KS keys)
  INT key :
  SEQ
    keys ? key
    WHILE key <> ft.terminated
      keys ? key
:

PROC ks.keystream.to.scrstream (CHAN OF KS keyboard, CHAN OF SS scrn)
  -- The editing keys of the INMOS development system.
  VAL ft.tag IS 200 :
  VAL ft.up IS ft.tag + 1 :
  VAL ft.down IS ft.tag + 2 :
  VAL ft.left IS ft.tag + 3 :
  VAL ft.right IS ft.tag + 4 :
  VAL ft.del.chl IS ft.tag + 5 :
  VAL ft.del.chr IS ft.tag + 6 :
  VAL ft.del.line IS ft.tag + 7 :
  VAL ft.undel.line IS ft.tag + 8 :
  INT key :
  SEQ
    keyboard ? key
    WHILE key <> ft.terminated
      SEQ
        CASE key
          INT '*c'
            ss.write.nl (scrn)
          ft.up
            ss.up (scrn)
          ft.down
            ss.down (scrn)
          ft.left
            ss.left (scrn)
          ft.right
            ss.right (scrn)
          ft.del.chl
            ss.delete.chl (scrn)
          ft.del.chr
            ss.delete.chr (scrn)
          ft.del.line
            ss.del.line (scrn)
          ft.undel.line
            ss.ins.line (scrn)
          ELSE
            IF
              key < 0
                SKIP
              key < ft.tag
                ss.write.char (scrn, BYTE key)
              TRUE
                ss.beep (scrn)
        keyboard ? key
:

PROC ss.scrstream.sink (CHAN OF SS scrn)
  BYTE code :
  [2]INT32 words :
  [st.max.string.size]BYTE text :
  SEQ
    receive (scrn, code, words, text)
    WHILE code <> tt.endstream
      receive (scrn, code, words, text)
:

PROC ss.scrstream.copy (CHAN OF SS scrn.in, scrn.out)
  BYTE code :
  [2]INT32 words :
  [st.max.string.size]BYTE text :
  SEQ
    receive (scrn.in, code, words, text)
    WHILE code <> tt.endstream
      SEQ
        send (scrn.out, code, words, text)
        receive (scrn.in, code, words, text)
:

PROC ss.scrstream.fan.out (CHAN OF SS scrn, screen.out1, screen.out2)
  BYTE code :
  [2]INT32 words :
  [st.max.string.size]BYTE text :
  SEQ
    receive (scrn, code, words, text)
    WHILE code <> tt.endstream
      SEQ
        PAR
          send (screen.out1, code, words, text)
          send (screen.out2, code, words, text)
        receive (scrn, code, words, text)
:

-- Whenever another channel speaks, a new line starts with its index.
PROC ss.scrstream.multiplexor ([]CHAN OF SS screen.in, CHAN OF SS screen.out, CHAN OF INT stopper)
  VAL none IS -1 :
  BYTE code :
  [2]INT32 words :
  [st.max.string.size]BYTE text :
  INT from, previous :
  SEQ
    from, previous := none, none
    receive.any (screen.in, stopper, from, code, words, text)
    WHILE from <> none
      SEQ
        IF
          code = tt.endstream
            SKIP
          from = previous
            send (screen.out, code, words, text)
          TRUE
            SEQ
              ss.write.nl (screen.out)
              ss.write.int (screen.out, from, 0)
              ss.write.char (screen.out, '>')
              send (screen.out, code, words, text)
              previous := from
        receive.any (screen.in, stopper, from, code, words, text)
    ss.write.nl (screen.out)
:

-- In an array, a message is its code, the bytes of its words, and its text.
PROC ss.scrstream.to.array (CHAN OF SS scrn, []BYTE buffer)
  BYTE code :
  [2]INT32 words :
  [st.max.string.size]BYTE text :
  INT used :
  SEQ
    used, code := 0, tt.reset
    WHILE code <> tt.endstream
      SEQ
        receive (scrn, code, words, text)
        append.char (used, buffer, code)
        VAL [8]BYTE bytes RETYPES words :
        append.text (used, buffer, [bytes FROM 0 FOR 4 * word.count (code)])
        append.text (used, buffer, [text FROM 0 FOR text.length (code, words)])
:

PROC ss.scrstream.from.array (CHAN OF SS scrn, VAL []BYTE buffer)
  [2]INT32 words :
  INT next, length :
  BYTE code :
  SEQ
    next := 0
    WHILE buffer[next] <> tt.endstream
      SEQ
        code := buffer[next]
        length := 4 * word.count (code)
        [8]BYTE bytes RETYPES words :
        [bytes FROM 0 FOR length] := [buffer FROM next + 1 FOR length]
        next := (next + 1) + length
        length := text.length (code, words)
        send (scrn, code, words, [buffer FROM next FOR length])
        next := next + length
:
