-- Routines that take more than one request.

PROC so.read (CHAN OF SP fs, ts, VAL INT32 streamid, INT bytes.read, []BYTE data)
  BOOL more :
  SEQ
    bytes.read, more := 0, TRUE
    WHILE more AND (bytes.read < (SIZE data))
      INT wanted, count :
      BYTE result :
      SEQ
        wanted := smaller ((SIZE data) - bytes.read, sp.max.readbuffer.size)
        sp.read (fs, ts, streamid, count, [data FROM bytes.read FOR wanted], result)
        bytes.read, more := bytes.read + count, count = wanted
:

PROC so.write (CHAN OF SP fs, ts, VAL INT32 streamid, VAL []BYTE data, INT length)
  BOOL more :
  SEQ
    length, more := 0, TRUE
    WHILE more AND (length < (SIZE data))
      INT offered, count :
      BYTE result :
      SEQ
        offered := smaller ((SIZE data) - length, sp.max.writebuffer.size)
        sp.write (fs, ts, streamid, [data FROM length FOR offered], count, result)
        length, more := length + count, count = offered
:

PROC so.test.exists (CHAN OF SP fs, ts, VAL []BYTE filename, BOOL exists)
  INT32 streamid :
  BYTE result :
  SEQ
    sp.open (fs, ts, filename, spt.binary, spm.input, streamid, result)
    exists := result = spr.ok
    IF
      exists
        sp.close (fs, ts, streamid, result)
      TRUE
        SKIP
:

-- Takes the first free name of TEMP00 to TEMP99, TEM100 to TEM999 and TE1000 to TE9999.
PROC so.open.temp (CHAN OF SP fs, ts, VAL BYTE type, [so.temp.filename.length]BYTE filename,
                   INT32 streamid, BYTE result)
  VAL most.names IS 10000 :
  [4]BYTE digits :
  INT number, length :
  BOOL taken :
  SEQ
    filename := "TEMP00"
    number, taken := 0, TRUE
    WHILE taken AND (number < most.names)
      SEQ
        INTTOSTRING (length, digits, number)
        [filename FROM (SIZE filename) - length FOR length] := [digits FROM 0 FOR length]
        so.test.exists (fs, ts, filename, taken)
        number := number + 1
    IF
      taken
        result := spr.notok
      TRUE
        sp.open (fs, ts, filename, type, spm.new.update, streamid, result)
:

-- Opens a file as named or, if the name has no directory, in the first directory that has it.
-- The variable lists the directories, each with its final separator, between spaces or semicolons.
PROC so.popen.read (CHAN OF SP fs, ts, VAL []BYTE filename, path.variable.name,
                    VAL BYTE open.type, INT full.len, []BYTE full.name,
                    INT32 stream.id, BYTE result)
  PROC try (VAL []BYTE directory)
    IF
      ((SIZE directory) + (SIZE filename)) > (SIZE full.name)
        result := spr.full.name.too.short
      TRUE
        SEQ
          full.len := 0
          append.text (full.len, full.name, directory)
          append.text (full.len, full.name, filename)
          sp.open (fs, ts, [full.name FROM 0 FOR full.len], open.type, spm.input, stream.id, result)
  :
  PROC search (VAL []BYTE path)
    INT start, length :
    BYTE separator :
    SEQ
      start, result := 0, spr.operation.failed
      WHILE (result >= spr.operation.failed) AND (start < (SIZE path))
        SEQ
          length, separator := search.match ("; ", [path FROM start FOR (SIZE path) - start])
          IF
            length < 0
              length := (SIZE path) - start
            TRUE
              SKIP
          try ([path FROM start FOR length])
          start := (start + length) + 1
  :
  [1024]BYTE path :
  INT length, position :
  BYTE mark :
  SEQ
    try ("")
    position, mark := search.match ("/\:[]<>", filename)
    IF
      (result >= spr.operation.failed) AND (position < 0)
        SEQ
          sp.getenv (fs, ts, path.variable.name, length, path, result)
          IF
            result = spr.ok
              search ([path FROM 0 FOR length])
            TRUE
              SKIP
      TRUE
        SKIP
:
