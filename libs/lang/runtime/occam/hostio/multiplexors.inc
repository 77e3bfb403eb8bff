-- Processes that share the server between users, or stand between a user and the server.
-- Any value on `stopper` ends them, once every request that they took has had its reply.

#USE "sharing.occ"

-- Users take turns.
PROC sp.multiplexor (CHAN OF SP fs, ts, []CHAN OF SP from.user, to.user, CHAN OF BOOL stopper)
  multiplex (fs, ts, from.user, to.user, stopper, TRUE)
:

PROC so.multiplexor (CHAN OF SP fs, ts, []CHAN OF SP from.user, to.user, CHAN OF BOOL stopper)
  sp.multiplexor (fs, ts, from.user, to.user, stopper)
:

-- The user with the lowest index goes first.
PROC sp.pri.multiplexor (CHAN OF SP fs, ts, []CHAN OF SP from.user, to.user, CHAN OF BOOL stopper)
  multiplex (fs, ts, from.user, to.user, stopper, FALSE)
:

PROC so.pri.multiplexor (CHAN OF SP fs, ts, []CHAN OF SP from.user, to.user, CHAN OF BOOL stopper)
  sp.pri.multiplexor (fs, ts, from.user, to.user, stopper)
:

-- As many requests as `queue` has elements may be waiting for their replies.
PROC sp.overlapped.multiplexor (CHAN OF SP fs, ts, []CHAN OF SP from.user, to.user,
                                CHAN OF BOOL stopper, []INT queue)
  overlap (fs, ts, from.user, to.user, stopper, queue, TRUE)
:

PROC so.overlapped.multiplexor (CHAN OF SP fs, ts, []CHAN OF SP from.user, to.user,
                                CHAN OF BOOL stopper, []INT queue)
  sp.overlapped.multiplexor (fs, ts, from.user, to.user, stopper, queue)
:

PROC sp.overlapped.pri.multiplexor (CHAN OF SP fs, ts, []CHAN OF SP from.user, to.user,
                                    CHAN OF BOOL stopper, []INT queue)
  overlap (fs, ts, from.user, to.user, stopper, queue, FALSE)
:

PROC so.overlapped.pri.multiplexor (CHAN OF SP fs, ts, []CHAN OF SP from.user, to.user,
                                    CHAN OF BOOL stopper, []INT queue)
  sp.overlapped.pri.multiplexor (fs, ts, from.user, to.user, stopper, queue)
:

PROC sp.buffer (CHAN OF SP fs, ts, CHAN OF SP from.user, to.user, CHAN OF BOOL stopper)
  [sp.max.packet.data.size]BYTE packet :
  INT16 length :
  BOOL running, any :
  SEQ
    running := TRUE
    WHILE running
      PRI ALT
        from.user ? length::packet
          relay (fs, ts, to.user, length, packet)
        stopper ? any
          running := FALSE
:

PROC so.buffer (CHAN OF SP fs, ts, CHAN OF SP from.user, to.user, CHAN OF BOOL stopper)
  sp.buffer (fs, ts, from.user, to.user, stopper)
:

-- Requests and replies pass independently.
PROC sp.overlapped.buffer (CHAN OF SP fs, ts, CHAN OF SP from.user, to.user, CHAN OF BOOL stopper)
  CHAN OF INT requests :
  PAR
    [sp.max.packet.data.size]BYTE packet :
    INT16 length :
    BOOL running, any :
    INT sent :
    SEQ
      running, sent := TRUE, 0
      WHILE running
        PRI ALT
          from.user ? length::packet
            SEQ
              ts ! length::packet
              sent := sent PLUS 1
          stopper ? any
            running := FALSE
      requests ! sent

    [sp.max.packet.data.size]BYTE packet :
    INT16 length :
    BOOL counted :
    INT sent, answered :
    SEQ
      counted, sent, answered := FALSE, 0, 0
      WHILE (NOT counted) OR (answered <> sent)
        ALT
          fs ? length::packet
            SEQ
              to.user ! length::packet
              answered := answered PLUS 1
          requests ? sent
            counted := TRUE
:

PROC so.overlapped.buffer (CHAN OF SP fs, ts, CHAN OF SP from.user, to.user, CHAN OF BOOL stopper)
  sp.overlapped.buffer (fs, ts, from.user, to.user, stopper)
:
