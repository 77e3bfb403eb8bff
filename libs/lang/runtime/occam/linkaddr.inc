-- Addresses for PLACE ... AT, in words from the bottom of memory.

VAL link0.out IS 0 :
VAL link1.out IS 1 :
VAL link2.out IS 2 :
VAL link3.out IS 3 :
VAL link0.in IS 4 :
VAL link1.in IS 5 :
VAL link2.in IS 6 :
VAL link3.in IS 7 :
VAL event.in IS 8 :
