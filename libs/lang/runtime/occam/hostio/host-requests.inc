-- The requests that are not about files.

-- The host, not the request, decides the length of a variable or a command line.
VAL longest.reply IS 4094 :

PROC sp.getkey (CHAN OF SP fs, ts, BYTE key, result)
  [sp.min.packet.data.size]BYTE packet :
  SEQ
    ask (fs, ts, sp.getkey.tag, packet, result)
    key := packet[1]
:

PROC so.getkey (CHAN OF SP fs, ts, BYTE key, result)
  sp.getkey (fs, ts, key, result)
:

PROC sp.pollkey (CHAN OF SP fs, ts, BYTE key, result)
  [sp.min.packet.data.size]BYTE packet :
  SEQ
    ask (fs, ts, sp.pollkey.tag, packet, result)
    key := packet[1]
:

PROC so.pollkey (CHAN OF SP fs, ts, BYTE key, result)
  sp.pollkey (fs, ts, key, result)
:

PROC sp.getenv (CHAN OF SP fs, ts, VAL []BYTE name, INT length, []BYTE value, BYTE result)
  [longest.reply]BYTE packet :
  SEQ
    IF
      (SIZE name) = 0
        result := spr.bad.name
      TRUE
        ask.text (fs, ts, sp.getenv.tag, name, packet, result)
    get.slice (packet, 1, length, value, result)
:

PROC so.getenv (CHAN OF SP fs, ts, VAL []BYTE name, INT length, []BYTE value, BYTE result)
  sp.getenv (fs, ts, name, length, value, result)
:

PROC sp.time (CHAN OF SP fs, ts, INT32 localtime, UTCtime, BYTE result)
  [10]BYTE packet :
  SEQ
    ask (fs, ts, sp.time.tag, packet, result)
    IF
      result = spr.ok
        SEQ
          get.word (packet, 1, localtime)
          get.word (packet, 5, UTCtime)
      TRUE
        localtime, UTCtime := 0(INT32), 0(INT32)
:

PROC so.time (CHAN OF SP fs, ts, INT32 localtime, UTCtime)
  BYTE result :
  sp.time (fs, ts, localtime, UTCtime, result)
:

PROC sp.system (CHAN OF SP fs, ts, VAL []BYTE command, INT32 status, BYTE result)
  [sp.max.packet.data.size]BYTE packet :
  SEQ
    ask.text (fs, ts, sp.system.tag, command, packet, result)
    get.word (packet, 1, status)
:

PROC so.system (CHAN OF SP fs, ts, VAL []BYTE command, INT32 status, BYTE result)
  sp.system (fs, ts, command, status, result)
:

PROC sp.exit (CHAN OF SP fs, ts, VAL INT32 status, BYTE result)
  [sp.min.packet.data.size]BYTE packet :
  ask.word (fs, ts, sp.exit.tag, status, packet, result)
:

PROC so.exit (CHAN OF SP fs, ts, VAL INT32 status)
  BYTE result :
  sp.exit (fs, ts, status, result)
:

PROC sp.commandline (CHAN OF SP fs, ts, VAL BYTE all, INT length, []BYTE string, BYTE result)
  [longest.reply]BYTE packet :
  SEQ
    begin (packet, length, sp.commandline.tag)
    put.byte (packet, length, all)
    exchange (fs, ts, packet, length, result)
    get.slice (packet, 1, length, string, result)
:

PROC so.commandline (CHAN OF SP fs, ts, VAL BYTE all, INT length, []BYTE string, BYTE result)
  sp.commandline (fs, ts, all, length, string, result)
:

PROC sp.core (CHAN OF SP fs, ts, VAL INT32 offset, INT bytes.read, []BYTE data, BYTE result)
  fetch (fs, ts, sp.core.tag, offset, bytes.read, data, result)
:

PROC so.core (CHAN OF SP fs, ts, VAL INT32 offset, INT bytes.read, []BYTE data, BYTE result)
  sp.core (fs, ts, offset, bytes.read, data, result)
:

PROC sp.version (CHAN OF SP fs, ts, BYTE version, host, os, board, result)
  [sp.min.packet.data.size]BYTE packet :
  SEQ
    ask (fs, ts, sp.version.tag, packet, result)
    version, host, os, board := packet[1], packet[2], packet[3], packet[4]
:

PROC so.version (CHAN OF SP fs, ts, BYTE version, host, os, board)
  BYTE result :
  sp.version (fs, ts, version, host, os, board, result)
:

PROC sp.send.packet (CHAN OF SP ts, VAL []BYTE packet, BOOL error)
  VAL length IS SIZE packet :
  SEQ
    error := (length < sp.min.packet.data.size) OR (length > sp.max.packet.data.size) OR
             ((length /\ 1) = 1)
    IF
      error
        SKIP
      TRUE
        ts ! (INT16 length)::packet
:

PROC sp.receive.packet (CHAN OF SP fs, INT16 length, []BYTE packet, BOOL error)
  SEQ
    fs ? length::packet
    error := (INT length) > sp.max.packet.data.size
:
