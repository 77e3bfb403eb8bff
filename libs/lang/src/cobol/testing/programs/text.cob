program-id. text-handling.
environment division.
configuration section.
special-names. class hex-digit is "0" thru "9" "a" thru "f".
repository. function all intrinsic.
data division.
working-storage section.
01 s pic x(24).
01 parts. 05 part pic x(5) occurs 3.
01 marks. 05 mark pic xx occurs 3.
01 sizes. 05 part-size pic 9 occurs 3.
01 p pic 99.
01 n pic 99.
01 m pic 99.
01 v pic s9(5)v9(6).
01 signed-number pic s9(4) value -1001.
procedure division.
    move all "." to s move 3 to p
    string "ab cd" "ef" delimited by space 12 "-" delimited by size into s with pointer p
    display s " " p
    move 22 to p
    string "overflow" delimited size into s pointer p on overflow display s " " p end-string
    move "one,  two;;three,four" to s move 1 to p move 0 to n
    unstring s delimited by "," or all ";" into
        part (1) delimiter mark (1) count part-size (1)
        part (2) delimiter mark (2) count part-size (2)
        part (3) delimiter mark (3) count part-size (3)
        pointer p tallying n on overflow display "more" end-unstring
    display parts "|" marks "|" sizes "|" p " " n
    unstring s into part (1) part (2) display parts
    move "  aabcaab.aab" to s move 0 to n m p
    inspect s tallying n for leading space m for all "aa" before "." p for characters after "."
    display n " " m " " p
    inspect s replacing leading space by "0" first "ab" by "XY" all "a" by "z" after "."
    display s
    inspect s converting "abz" to "ABZ" before "." display s
    move 0 to n inspect s tallying n for trailing space display n
    inspect signed-number replacing all "1" by "7" display signed-number
    display upper-case (trim (s)) "|" reverse ("abc") "|" trim ("  x " leading) "|" length (trim (s))
    display concatenate ("a" "b") substitute ("banana" "an" "-") lower-case ("ABC") (2:1)
    display char (66) ord ("a") " " max ("pear" "apple") " " min (3 -14 0) " " ord-max (3 9 9)
    if "c0de" = s (1:4) or s (1:2) is hex-digit display "hex" end-if
    compute v = numval (" - 12.5 ") display v
    compute v = numval-c ("$1,234.50-") display v
    display test-numval ("12x") " " mod (-7 3) " " rem (-7 3) " " integer (-1.5) " " sum (1 2.5)
    compute v rounded = sqrt (2) + log (10) + exp (1.5) display v
    compute v rounded = sin (1) + cos (2) + tan (3) + atan (4) + acos (0.5) + log10 (2) display v
    compute v rounded = annuity (0.05 10) + present-value (0.1 100 200) display v
    compute v rounded = median (4 1 3 2) + standard-deviation (1 2 3 4) + factorial (6) display v
    display date-of-integer (integer-of-date (19991231) + 60) " " day-of-integer (145000)
    display test-date-yyyymmdd (19000229) " " year-to-yyyy (85 20 2000)
    stop run.
