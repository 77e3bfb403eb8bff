*> A stock of parts in an indexed file, stock.dat, with an alternate key for the family.
*>
*>   tramway run examples/cobol/stock.cob
identification division.
program-id. stock.

environment division.
input-output section.
file-control.
    select parts assign to "stock.dat"
        organization indexed access dynamic
        record key part-code
        alternate record key part-family with duplicates
        file status parts-status.

data division.
file section.
fd  parts.
01  part.
    05  part-code           pic x(6).
    05  part-family         pic x(10).
    05  part-count          pic 9(4).

working-storage section.
01  parts-status            pic xx.
    88  parts-ok            value "00" thru "09".
01  delivery                pic x(150) value
    "T800,processor,12;C004,switch,3;T414,processor,40;C011,adaptor,25;" &
    "T800,processor,8;C012,adaptor,0;T212,processor,17;".
01  next-entry              pic 999 value 1.
01  delivered               pic 9(4).
01  shown-count             pic z,zz9.

procedure division.
    open output parts
    close parts
    open i-o parts
    perform take-delivery until delivery (next-entry:) = spaces
    move "C012" to part-code
    delete parts
    read parts invalid key display "C012 is no longer stocked: status " parts-status end-read

    display "By code:"
    move low-values to part-code
    start parts key >= part-code
    perform list-parts
    display "Processors and after, by family:"
    move "processor" to part-family
    start parts key = part-family
    perform list-parts
    close parts
    goback.

take-delivery.
    unstring delivery delimited by "," or ";" into part-code part-family delivered
        with pointer next-entry
    move delivered to part-count
    write part invalid key
        read parts
        add delivered to part-count
        rewrite part
    end-write.

list-parts.
    read parts next
    perform until not parts-ok
        move part-count to shown-count
        display "  " part-code part-family shown-count
        read parts next
    end-perform.
