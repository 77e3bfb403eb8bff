function-id. shout.
data division.
linkage section.
01 phrase pic x any length.
01 answer pic x(12).
procedure division using phrase returning answer.
    move spaces to answer
    string function upper-case (phrase) "!" delimited by size into answer
    goback.
end function shout.

program-id. extensions.
environment division.
configuration section.
repository. function shout.
input-output section.
file-control. select scratch assign "scratch.txt" line sequential file status fs.
data division.
file section.
fd scratch. 01 scratch-line pic x(5).
working-storage section.
01 fs pic xx.
01 word pic x(7) value "example".
01 small pic s99v9.
01 short binary-short.
01 zeros-as-text. 05 pic zz9.99 value zero. 05 pic x value "|". 05 pic $$9 value zeros. 05 pic zz9 value 0.
78 width value 2 * (3 + 1).
01 rule pic x(width) value all "=-".
procedure division.
    call "measure" using word
    call "measure" using word (2:3) word
    display word " " shout ("hey") rule
    move function highest-algebraic (small) to small display small
    move function lowest-algebraic (short) to short display short
    set environment "COLOUR" to "green" accept word from environment "COLOUR" display word
    display function module-id " " zeros-as-text
    open output scratch close scratch delete file scratch display fs
    open input scratch display fs
    goback.
end program extensions.

program-id. measure.
data division.
working-storage section.
01 n pic 99.
linkage section.
01 phrase pic x any length.
01 ignored pic x.
procedure division using phrase ignored.
    move function length (phrase) to n
    display n " " phrase " " phrase (n:1) " " number-of-call-parameters
    move "*" to phrase (1:1)
    goback.
end program measure.
