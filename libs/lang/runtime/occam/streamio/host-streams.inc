-- Processes that join streams to the host's files, keyboard and screen.

#USE "terminals.occ"

PROC so.keystream.from.file (CHAN OF SP fs, ts, CHAN OF KS keys.out, VAL []BYTE filename,
                             BYTE result)
  INT32 streamid :
  BYTE ignored :
  SEQ
    so.open (fs, ts, filename, spt.text, spm.input, streamid, result)
    IF
      result = spr.ok
        SEQ
          keys.from.stream (fs, ts, streamid, keys.out, result)
          so.close (fs, ts, streamid, ignored)
      TRUE
        SKIP
    keys.out ! ft.terminated
:

PROC so.keystream.from.stdin (CHAN OF SP fs, ts, CHAN OF KS keys.out, BYTE result)
  SEQ
    keys.from.stream (fs, ts, spid.stdin, keys.out, result)
    keys.out ! ft.terminated
:

-- Polls again at once after a key, and otherwise after the interval.
PROC so.keystream.from.kbd (CHAN OF SP fs, ts, CHAN OF KS keys.out, CHAN OF BOOL stopper,
                            VAL INT ticks.per.poll)
  TIMER clock :
  INT due :
  BYTE key, result :
  BOOL running, any :
  SEQ
    ASSERT (ticks.per.poll > 0)
    clock ? due
    due, running := due MINUS 1, TRUE
    WHILE running
      PRI ALT
        stopper ? any
          running := FALSE
        clock ? AFTER due
          SEQ
            so.pollkey (fs, ts, key, result)
            IF
              result = spr.ok
                keys.out ! INT key
              TRUE
                SEQ
                  clock ? due
                  due := due PLUS ticks.per.poll
    keys.out ! ft.terminated
:

PROC so.scrstream.to.file (CHAN OF SP fs, ts, CHAN OF SS scrn, VAL []BYTE filename, BYTE result)
  INT32 streamid :
  BYTE ignored :
  SEQ
    so.open (fs, ts, filename, spt.text, spm.output, streamid, result)
    IF
      result = spr.ok
        SEQ
          text.to.stream (fs, ts, scrn, streamid, result)
          so.close (fs, ts, streamid, ignored)
      TRUE
        ss.scrstream.sink (scrn)
:

PROC so.scrstream.to.stdout (CHAN OF SP fs, ts, CHAN OF SS scrn, BYTE result)
  text.to.stream (fs, ts, scrn, spid.stdout, result)
:

PROC so.scrstream.to.ANSI (CHAN OF SP fs, ts, CHAN OF SS scrn)
  drive.terminal (fs, ts, scrn, TRUE)
:

PROC so.scrstream.to.TVI920 (CHAN OF SP fs, ts, CHAN OF SS scrn)
  drive.terminal (fs, ts, scrn, FALSE)
:
