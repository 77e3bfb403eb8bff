-- Options are given in upper case, padded with spaces. A blank first one stands for a file name.
-- Each parameter is returned as its start and length in `line`. If error.len is not 0, `line`
-- holds a message instead.
PROC so.parse.command.line (CHAN OF SP fs, ts, VAL [][]BYTE option.strings,
                            VAL []INT option.parameters.required, []BOOL option.exists,
                            [][2]INT option.parameters, INT error.len, []BYTE line)
  VAL none IS -1 :
  VAL count IS SIZE option.strings :
  [sp.max.packet.data.size]BYTE command :
  INT length :
  -- The option that the next word may be the parameter of.
  INT pending :

  INT FUNCTION name.length (VAL INT option)
    INT space :
    VALOF
      SEQ
        space := char.pos (' ', option.strings[option])
        IF
          space < 0
            space := SIZE option.strings[option]
          TRUE
            SKIP
      RESULT space
  :
  -- The longest option that the word names. Only a parameter may follow it without a space.
  INT FUNCTION option.named (VAL []BYTE word)
    INT best :
    VALOF
      SEQ
        best := none
        SEQ option = 0 FOR count
          VAL size IS name.length (option) :
          VAL takes.more IS option.parameters.required[option] <> spopt.never :
          IF
            (size = 0) OR (size > (SIZE word)) OR ((size < (SIZE word)) AND (NOT takes.more))
              SKIP
            (best <> none) AND (name.length (best) >= size)
              SKIP
            IF i = 0 FOR size
              upper.case (word[i]) <> option.strings[option][i]
                SKIP
            TRUE
              best := option
      RESULT best
  :
  PROC fail (VAL []BYTE reason, detail)
    PROC add (VAL []BYTE text)
      INT room :
      SEQ
        room := smaller (SIZE text, (SIZE line) - error.len)
        append.text (error.len, line, [text FROM 0 FOR room])
    :
    IF
      error.len = 0
        SEQ
          add ("Command line error: ")
          add (reason)
          add (detail)
      TRUE
        SKIP
  :
  PROC take.option (VAL INT start, size)
    [sp.max.packet.data.size]BYTE capitals :
    SEQ
      [capitals FROM 0 FOR size] := [command FROM start FOR size]
      to.upper.case ([capitals FROM 0 FOR size])
      VAL word IS [capitals FROM 0 FOR size] :
      VAL option IS option.named (word) :
      IF
        size = 0
          fail ("escape character on its own: ", [command[start - 1]])
        option = none
          fail ("unknown option: ", word)
        option.exists[option]
          fail ("duplicate option: ", word)
        TRUE
          VAL used IS name.length (option) :
          SEQ
            option.exists[option] := TRUE
            pending := none
            IF
              used < size
                option.parameters[option] := [start + used, size - used]
              option.parameters.required[option] <> spopt.never
                pending := option
              TRUE
                SKIP
  :
  PROC take.parameter (VAL INT start, size)
    IF
      pending <> none
        SEQ
          option.parameters[pending] := [start, size]
          pending := none
      (count > 0) AND (name.length (0) = 0) AND (NOT option.exists[0])
        SEQ
          option.exists[0] := TRUE
          option.parameters[0] := [start, size]
      TRUE
        fail ("no option supplied: ", [command FROM start FOR size])
  :
  PROC take.words (VAL BYTE escape)
    INT start, end :
    SEQ
      pending, end := none, 0
      WHILE end < length
        SEQ
          start := end
          WHILE (end < length) AND (command[end] <> ' ')
            end := end + 1
          IF
            end = start
              end := end + 1
            command[start] = escape
              take.option (start + 1, (end - start) - 1)
            TRUE
              take.parameter (start, end - start)
  :
  PROC check.required ()
    SEQ option = 0 FOR count
      VAL name IS [option.strings[option] FROM 0 FOR name.length (option)] :
      IF
        (option.parameters.required[option] <> spopt.always) OR (option.parameters[option][1] > 0)
          SKIP
        (option = 0) AND ((SIZE name) = 0)
          fail ("no filename supplied", "")
        option.exists[option]
          fail ("this option must be followed by a parameter: ", name)
        TRUE
          SKIP
  :

  BYTE version, host, os, board, result :
  SEQ
    error.len := 0
    so.version (fs, ts, version, host, os, board)
    so.commandline (fs, ts, sp.short.commandline, length, command, result)
    IF
      ((SIZE option.parameters.required) <> count) OR ((SIZE option.exists) <> count) OR
        ((SIZE option.parameters) <> count)
        fail ("called incorrectly", "")
      (result <> spr.ok) OR (length > (SIZE line))
        fail ("cannot read server*'s command line", "")
      TRUE
        SEQ
          [line FROM 0 FOR length] := [command FROM 0 FOR length]
          SEQ option = 0 FOR count
            SEQ
              option.exists[option] := FALSE
              option.parameters[option] := [0, 0]
          IF
            (os = spo.DOS) OR (os = spo.VMS)
              take.words ('/')
            TRUE
              take.words ('-')
          check.required ()
:
