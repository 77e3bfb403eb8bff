-- The protocol and the constants for talking to the host's iserver.

PROTOCOL SP IS INT16::[]BYTE :

-- The first byte of a request.
VAL sp.open.tag IS 10(BYTE) :
VAL sp.close.tag IS 11(BYTE) :
VAL sp.read.tag IS 12(BYTE) :
VAL sp.write.tag IS 13(BYTE) :
VAL sp.gets.tag IS 14(BYTE) :
VAL sp.puts.tag IS 15(BYTE) :
VAL sp.flush.tag IS 16(BYTE) :
VAL sp.seek.tag IS 17(BYTE) :
VAL sp.tell.tag IS 18(BYTE) :
VAL sp.eof.tag IS 19(BYTE) :
VAL sp.ferror.tag IS 20(BYTE) :
VAL sp.remove.tag IS 21(BYTE) :
VAL sp.rename.tag IS 22(BYTE) :
VAL sp.getblock.tag IS 23(BYTE) :
VAL sp.putblock.tag IS 24(BYTE) :
VAL sp.isatty.tag IS 25(BYTE) :
VAL sp.getkey.tag IS 30(BYTE) :
VAL sp.pollkey.tag IS 31(BYTE) :
VAL sp.getenv.tag IS 32(BYTE) :
VAL sp.time.tag IS 33(BYTE) :
VAL sp.system.tag IS 34(BYTE) :
VAL sp.exit.tag IS 35(BYTE) :
VAL sp.commandline.tag IS 40(BYTE) :
VAL sp.core.tag IS 41(BYTE) :
VAL sp.version.tag IS 42(BYTE) :
VAL sp.DOS.tag IS 50(BYTE) :
VAL sp.HELIOS.tag IS 51(BYTE) :
VAL sp.VMS.tag IS 52(BYTE) :
VAL sp.SUNOS.tag IS 53(BYTE) :

-- A packet counts its two length bytes; its data does not.
VAL sp.max.packet.size IS 512 :
VAL sp.min.packet.size IS 8 :
VAL sp.max.packet.data.size IS sp.max.packet.size - 2 :
VAL sp.min.packet.data.size IS sp.min.packet.size - 2 :

-- What is left of a packet beside the other fields of each request or reply.
VAL sp.max.openname.size IS sp.max.packet.data.size - 5 :
VAL sp.max.readbuffer.size IS sp.max.packet.data.size - 3 :
VAL sp.max.writebuffer.size IS sp.max.packet.data.size - 7 :
VAL sp.max.removename.size IS sp.max.packet.data.size - 3 :
VAL sp.max.renamename.size IS sp.max.packet.data.size - 5 :
VAL sp.max.getenvname.size IS sp.max.packet.data.size - 3 :
VAL sp.max.systemcommand.size IS sp.max.packet.data.size - 3 :
VAL sp.max.corerequest.size IS sp.max.packet.data.size - 3 :
VAL sp.max.buffer.size IS sp.max.writebuffer.size :

-- Results. Any value from spr.operation.failed up is a failure on the host.
VAL spr.ok IS 0(BYTE) :
VAL spr.not.implemented IS 1(BYTE) :
VAL spr.bad.name IS 2(BYTE) :
VAL spr.bad.type IS 3(BYTE) :
VAL spr.bad.mode IS 4(BYTE) :
VAL spr.invalid.streamid IS 5(BYTE) :
VAL spr.bad.stream.use IS 6(BYTE) :
VAL spr.buffer.overflow IS 7(BYTE) :
VAL spr.bad.packet.size IS 8(BYTE) :
VAL spr.bad.origin IS 9(BYTE) :
VAL spr.full.name.too.short IS 10(BYTE) :
VAL spr.notok IS 127(BYTE) :
VAL spr.operation.failed IS 128(BYTE) :
VAL spr.failed.operation IS 129(BYTE) :

-- The streams that are open from the start.
VAL spid.stdin IS 0(INT32) :
VAL spid.stdout IS 1(INT32) :
VAL spid.stderr IS 2(INT32) :

-- Types and modes for so.open.
VAL spt.binary IS 1(BYTE) :
VAL spt.text IS 2(BYTE) :
VAL spm.input IS 1(BYTE) :
VAL spm.output IS 2(BYTE) :
VAL spm.append IS 3(BYTE) :
VAL spm.existing.update IS 4(BYTE) :
VAL spm.new.update IS 5(BYTE) :
VAL spm.append.update IS 6(BYTE) :

-- Statuses for so.exit.
VAL sps.success IS 999999999(INT32) :
VAL sps.failure IS -999999999(INT32) :

-- Origins for so.seek.
VAL spo.start IS 1(INT32) :
VAL spo.current IS 2(INT32) :
VAL spo.end IS 3(INT32) :

-- The hosts, operating systems and boards that so.version can name.
VAL sph.PC IS 1(BYTE) :
VAL sph.NECPC IS 2(BYTE) :
VAL sph.VAX IS 3(BYTE) :
VAL sph.SUN3 IS 4(BYTE) :
VAL sph.S370 IS 5(BYTE) :
VAL sph.BOX.SUN4 IS 6(BYTE) :
VAL sph.BOX.SUN386 IS 7(BYTE) :
VAL sph.BOX.APOLLO IS 8(BYTE) :
VAL spo.DOS IS 1(BYTE) :
VAL spo.HELIOS IS 2(BYTE) :
VAL spo.VMS IS 3(BYTE) :
VAL spo.SUNOS IS 4(BYTE) :
VAL spo.CMS IS 5(BYTE) :
VAL spb.B004 IS 1(BYTE) :
VAL spb.B008 IS 2(BYTE) :
VAL spb.B010 IS 3(BYTE) :
VAL spb.B011 IS 4(BYTE) :
VAL spb.B014 IS 5(BYTE) :
VAL spb.DRX11 IS 6(BYTE) :
VAL spb.QT0 IS 7(BYTE) :
VAL spb.B015 IS 8(BYTE) :
VAL spb.IBMCAT IS 9(BYTE) :
VAL spb.B016 IS 10(BYTE) :
VAL spb.UDPLINK IS 11(BYTE) :

-- Whether so.commandline includes the name of the program.
VAL sp.short.commandline IS 0(BYTE) :
VAL sp.whole.commandline IS 1(BYTE) :

-- Whether an option of so.parse.command.line takes a parameter.
VAL spopt.never IS 0 :
VAL spopt.maybe IS 1 :
VAL spopt.always IS 2 :

-- The sizes of arrays that the library fills.
VAL so.time.string.len IS 19 :
VAL so.date.len IS 6 :
VAL so.temp.filename.length IS 6 :
