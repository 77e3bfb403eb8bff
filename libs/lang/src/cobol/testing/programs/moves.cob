program-id. moves.
data division.
working-storage section.
01 n pic s9(5)v99.
01 samples value "01234560000000000000719999990000100".
   05 sample pic 9(5)v99 occurs 5.
01 i pic 9.
01 edits.
   05 e1 pic $$$,$$9.99cr. 05 pic x value "|".
   05 e2 pic **,***.**-.   05 pic x value "|".
   05 e3 pic ++++++.++.    05 pic x value "|".
   05 e4 pic -zz,zzz.      05 pic x value "|".
   05 e5 pic 99/99b0099.   05 pic x value "|".
   05 e6 pic $zzzz9.9db blank when zero.
01 t pic x(8).
01 flush pic x(8) justified.
01 ae pic xxbxx/x0.
01 signs.
   05 s1 pic s999 sign leading.
   05 s2 pic s999 sign trailing separate.
   05 s3 pic s999 sign leading separate.
   05 s4 pic s999.
01 rec.
   05 how-many pic 9 value 2.
   05 fixed-part pic xx value "ab".
   05 filler pic x value "-".
   05 amount pic z9 value 7.
   05 element occurs 1 to 4 depending on how-many.
      10 letter pic x value "e".
      10 digit pic 9 value 5.
01 coded. 05 binary-part pic s9(5) comp value 16706. 05 packed-part pic 9(3) comp-3 value 414.
66 whole renames binary-part thru packed-part.
01 grid. 05 row occurs 2. 10 cell pic 9 occurs 3 value 7. 10 pic x value ";".
01 flag pic x. 88 vowel value "a" "e" "i" false "z". 88 late value "x" thru "z".
procedure division.
    perform varying i from 1 by 1 until i > 5
        compute n = sample (i) * (1 - 2 * function mod (i, 2))
        move n to e1 e2 e3 e4 e5 e6 display edits
        move e1 to n display n
    end-perform
    move "abc" to t flush ae display t "|" flush "|" ae
    move "abcdefghijk" to flush ae display flush "|" ae
    move all "xyz" to t display t
    move 0042 to t display t "|"
    move -123 to s1 s2 s3 s4 display signs " " s1 " " s2 " " s3
    move s1 to t display t "|"
    move "00017" to t move t (1:5) to n display n
    move t (4:2) to t (1:3) display t "|"
    display rec " " length of rec
    move 4 to how-many display rec
    move "3cd+ 1f1g2h3i4" to rec display rec
    initialize element (2) amount display rec "|"
    initialize rec replacing numeric by 3 alphanumeric by "r" display rec
    initialize rec with filler all to value display rec
    display whole (3:) " " grid
    move 0 to cell (2 2) cell (1, i - 3) display grid
    initialize grid display grid
    set vowel to true display flag
    set vowel to false if late and not vowel display flag end-if
    move spaces to signs if s4 is not numeric display "not numeric" end-if
    if t is not alphabetic and "a" < "B" or "abc" = "abc   " display "padded" end-if
    stop run.
