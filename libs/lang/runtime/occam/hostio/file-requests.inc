-- One request each. A routine has both an sp. name and, where that would add nothing, an so. name.

PROC sp.open (CHAN OF SP fs, ts, VAL []BYTE name, VAL BYTE type, mode, INT32 streamid, BYTE result)
  [sp.max.packet.data.size]BYTE packet :
  INT length :
  IF
    (SIZE name) = 0
      result := spr.bad.name
    (type <> spt.binary) AND (type <> spt.text)
      result := spr.bad.type
    (mode < spm.input) OR (mode > spm.append.update)
      result := spr.bad.mode
    (SIZE name) > sp.max.openname.size
      result := spr.bad.packet.size
    TRUE
      SEQ
        begin (packet, length, sp.open.tag)
        put.slice (packet, length, name)
        put.byte (packet, length, type)
        put.byte (packet, length, mode)
        exchange (fs, ts, packet, length, result)
        get.word (packet, 1, streamid)
:

PROC so.open (CHAN OF SP fs, ts, VAL []BYTE name, VAL BYTE type, mode, INT32 streamid, BYTE result)
  sp.open (fs, ts, name, type, mode, streamid, result)
:

PROC sp.close (CHAN OF SP fs, ts, VAL INT32 streamid, BYTE result)
  [sp.min.packet.data.size]BYTE packet :
  ask.word (fs, ts, sp.close.tag, streamid, packet, result)
:

PROC so.close (CHAN OF SP fs, ts, VAL INT32 streamid, BYTE result)
  sp.close (fs, ts, streamid, result)
:

PROC sp.flush (CHAN OF SP fs, ts, VAL INT32 streamid, BYTE result)
  [sp.min.packet.data.size]BYTE packet :
  ask.word (fs, ts, sp.flush.tag, streamid, packet, result)
:

PROC so.flush (CHAN OF SP fs, ts, VAL INT32 streamid, BYTE result)
  sp.flush (fs, ts, streamid, result)
:

PROC sp.eof (CHAN OF SP fs, ts, VAL INT32 streamid, BYTE result)
  [sp.min.packet.data.size]BYTE packet :
  ask.word (fs, ts, sp.eof.tag, streamid, packet, result)
:

PROC so.eof (CHAN OF SP fs, ts, VAL INT32 streamid, BYTE result)
  sp.eof (fs, ts, streamid, result)
:

PROC sp.read (CHAN OF SP fs, ts, VAL INT32 streamid, INT bytes.read, []BYTE data, BYTE result)
  fetch (fs, ts, sp.read.tag, streamid, bytes.read, data, result)
:

PROC sp.gets (CHAN OF SP fs, ts, VAL INT32 streamid, INT bytes.read, []BYTE data, BYTE result)
  fetch (fs, ts, sp.gets.tag, streamid, bytes.read, data, result)
:

PROC so.gets (CHAN OF SP fs, ts, VAL INT32 streamid, INT bytes.read, []BYTE data, BYTE result)
  sp.gets (fs, ts, streamid, bytes.read, data, result)
:

PROC sp.write (CHAN OF SP fs, ts, VAL INT32 streamid, VAL []BYTE data, INT length.written,
               BYTE result)
  deliver (fs, ts, sp.write.tag, streamid, data, length.written, result)
:

PROC sp.puts (CHAN OF SP fs, ts, VAL INT32 streamid, VAL []BYTE data, BYTE result)
  INT unused :
  deliver (fs, ts, sp.puts.tag, streamid, data, unused, result)
:

PROC so.puts (CHAN OF SP fs, ts, VAL INT32 streamid, VAL []BYTE data, BYTE result)
  sp.puts (fs, ts, streamid, data, result)
:

PROC sp.seek (CHAN OF SP fs, ts, VAL INT32 streamid, offset, origin, BYTE result)
  [14]BYTE packet :
  INT length :
  IF
    (origin < spo.start) OR (origin > spo.end)
      result := spr.bad.origin
    TRUE
      SEQ
        begin.with.word (packet, length, sp.seek.tag, streamid)
        put.word (packet, length, offset)
        put.word (packet, length, origin)
        exchange (fs, ts, packet, length, result)
:

PROC so.seek (CHAN OF SP fs, ts, VAL INT32 streamid, offset, origin, BYTE result)
  sp.seek (fs, ts, streamid, offset, origin, result)
:

PROC sp.tell (CHAN OF SP fs, ts, VAL INT32 streamid, INT32 position, BYTE result)
  [sp.min.packet.data.size]BYTE packet :
  SEQ
    ask.word (fs, ts, sp.tell.tag, streamid, packet, result)
    get.word (packet, 1, position)
:

PROC so.tell (CHAN OF SP fs, ts, VAL INT32 streamid, INT32 position, BYTE result)
  sp.tell (fs, ts, streamid, position, result)
:

PROC sp.ferror (CHAN OF SP fs, ts, VAL INT32 streamid, INT32 error.no, INT length,
                []BYTE message, BYTE result)
  [sp.max.packet.data.size]BYTE packet :
  SEQ
    ask.word (fs, ts, sp.ferror.tag, streamid, packet, result)
    get.word (packet, 1, error.no)
    get.slice (packet, 5, length, message, result)
:

PROC so.ferror (CHAN OF SP fs, ts, VAL INT32 streamid, INT32 error.no, INT length,
                []BYTE message, BYTE result)
  sp.ferror (fs, ts, streamid, error.no, length, message, result)
:

PROC sp.remove (CHAN OF SP fs, ts, VAL []BYTE name, BYTE result)
  [sp.max.packet.data.size]BYTE packet :
  IF
    (SIZE name) = 0
      result := spr.bad.name
    TRUE
      ask.text (fs, ts, sp.remove.tag, name, packet, result)
:

PROC so.remove (CHAN OF SP fs, ts, VAL []BYTE name, BYTE result)
  sp.remove (fs, ts, name, result)
:

PROC sp.rename (CHAN OF SP fs, ts, VAL []BYTE oldname, newname, BYTE result)
  [sp.max.packet.data.size]BYTE packet :
  INT length :
  IF
    ((SIZE oldname) = 0) OR ((SIZE newname) = 0)
      result := spr.bad.name
    ((SIZE oldname) + (SIZE newname)) > sp.max.renamename.size
      result := spr.bad.packet.size
    TRUE
      SEQ
        begin (packet, length, sp.rename.tag)
        put.slice (packet, length, oldname)
        put.slice (packet, length, newname)
        exchange (fs, ts, packet, length, result)
:

PROC so.rename (CHAN OF SP fs, ts, VAL []BYTE oldname, newname, BYTE result)
  sp.rename (fs, ts, oldname, newname, result)
:
