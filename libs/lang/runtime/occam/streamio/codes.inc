-- The code of each screen message, for holding it in a variable or an array.

VAL tt.reset IS 0(BYTE) :
VAL tt.up IS 1(BYTE) :
VAL tt.down IS 2(BYTE) :
VAL tt.left IS 3(BYTE) :
VAL tt.right IS 4(BYTE) :
VAL tt.goto IS 5(BYTE) :
VAL tt.ins.char IS 6(BYTE) :
VAL tt.del.char IS 7(BYTE) :
VAL tt.out.string IS 8(BYTE) :
VAL tt.clear.eol IS 9(BYTE) :
VAL tt.clear.eos IS 10(BYTE) :
VAL tt.ins.line IS 11(BYTE) :
VAL tt.del.line IS 12(BYTE) :
VAL tt.beep IS 13(BYTE) :
VAL tt.spare IS 14(BYTE) :
VAL tt.terminate IS 15(BYTE) :
VAL tt.help IS 16(BYTE) :
VAL tt.initialise IS 17(BYTE) :
VAL tt.out.byte IS 18(BYTE) :
VAL tt.out.int IS 19(BYTE) :
VAL tt.key.raw IS 20(BYTE) :
VAL tt.key.cooked IS 21(BYTE) :
VAL tt.release IS 22(BYTE) :
VAL tt.claim IS 23(BYTE) :
VAL tt.endstream IS 24(BYTE) :
VAL tt.set.poll IS 25(BYTE) :
