function-id. fibonacci.
data division.
local-storage section.
01 less-one pic 99.
01 less-two pic 99.
linkage section.
01 n pic 99.
01 answer pic 9(6).
procedure division using n returning answer.
    if n < 2 move n to answer goback end-if
    compute less-one = n - 1
    compute less-two = n - 2
    compute answer = function fibonacci (less-one) + function fibonacci (less-two)
    goback.
end function fibonacci.

program-id. calls.
environment division.
configuration section.
repository. function fibonacci.
data division.
working-storage section.
01 shared pic x(5) global value "outer".
01 everywhere pic 99 external.
01 n pic 99 value 10.
01 copied pic 99 value 1.
01 callee pic x(12) value "counter".
01 link usage pointer.
01 node based. 05 node-value pic x(3). 05 node-next pointer.
procedure division.
    move 42 to everywhere
    call "counter" using n by content copied
    call callee using n by content copied
    display n " " copied " " return-code
    cancel "counter"
    call "counter" using n omitted
    call "fresh" call "fresh"
    display shared
    move "nowhere" to callee
    call callee on exception perform complain not on exception display "?" end-call
    call "fresh" on exception perform complain end-call
    move 3 to n call "countdown" using n
    move 15 to n display fibonacci (n)
    allocate node move "one" to node-value set node-next to null set link to address of node
    allocate node move "two" to node-value set node-next to link
    perform until address of node = null
        display node-value set address of node to node-next
    end-perform
    move 0 to return-code
    stop run.
complain.
    display "no such program".

program-id. fresh is initial.
data division.
working-storage section.
01 count-of-calls pic 9 value 0.
procedure division.
    add 1 to count-of-calls
    display shared " " count-of-calls
    move "inner" to shared.
end program fresh.
end program calls.

program-id. counter.
data division.
working-storage section.
01 count-of-calls pic 9 value 0.
01 everywhere pic 99 external.
linkage section.
01 a pic 99.
01 b pic 99.
procedure division using a b.
    add 1 to count-of-calls a
    if b is omitted display "omitted" else add 1 to b end-if
    display "call " count-of-calls " " everywhere
    move 7 to return-code
    exit program.
end program counter.

program-id. countdown recursive.
data division.
local-storage section.
01 next-one pic 99.
linkage section.
01 n pic 99.
procedure division using n.
    if n > 0 perform go-deeper end-if
    display n " " next-one
    goback.
go-deeper.
    compute next-one = n - 1
    call "countdown" using next-one.
end program countdown.
