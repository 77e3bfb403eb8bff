program-id. files.
environment division.
input-output section.
file-control.
    select plain assign to plain-name file status fs.
    select optional absent-file assign "absent.txt" line sequential file status fs.
    select listing assign "listing.txt" line sequential.
    select reading assign "listing.txt" line sequential.
    select varied assign "varied.dat".
    select numbered assign "numbered.dat" relative access dynamic relative key k file status fs.
    select keyed assign "keyed.dat" indexed access dynamic record key prime
        alternate key colour with duplicates alternate key tag file status fs.
    select other-file assign "other.dat".
    select merged assign "merged.dat".
    select work assign "work".
data division.
file section.
fd plain. 01 plain-record pic x(4).
fd absent-file. 01 absent-record pic x.
fd listing linage 4 footing 3 top 1 bottom 1. 01 listing-line pic x(6).
fd reading. 01 reading-line pic x(6).
fd varied record varying 1 to 8 depending on n. 01 varied-record pic x(8).
fd numbered. 01 numbered-record pic x(3).
fd keyed. 01 keyed-record. 05 prime. 10 prime-head pic x. 10 pic x. 05 colour pic x. 05 tag pic 9.
fd other-file. 01 other-record pic x(4).
fd merged. 01 merged-record pic x(4).
sd work. 01 work-record. 05 work-key pic s9. 05 pic xxx.
working-storage section.
01 plain-name pic x(20) value "plain.dat".
01 fs pic xx.
01 k pic 99.
01 n pic 9.
01 room pic x(10).
procedure division.
declaratives.
trouble section.
    use after error procedure on plain.
    display "declarative " fs.
end declaratives.
main section.
    open input plain close plain
    open output plain write plain-record from "1one" write plain-record from "5fiv" read plain close plain
    open extend plain write plain-record from "7sev" close plain
    open i-o plain rewrite plain-record read plain read plain rewrite plain-record from "5FIV"
    read plain display plain-record read plain at end display "end " fs end-read read plain close plain
    open input absent-file display fs read absent-file display fs close absent-file

    open output listing
    perform varying n from 1 by 1 until n > 5
        write listing-line from n after 1 at end-of-page display "page end " n end-write
    end-perform
    close listing open input reading
    perform forever read reading at end exit perform end-read display "[" reading-line "]" end-perform
    close reading

    open output varied
    move 2 to n write varied-record from "abcdefgh" move 7 to n write varied-record
    close varied open input varied
    perform 2 times read varied into room display n room "|" end-perform close varied

    open output numbered
    move 9 to k write numbered-record from "nin" move 2 to k write numbered-record from "two"
    write numbered-record display fs move 5 to k write numbered-record from "fiv" close numbered
    open i-o numbered
    move 3 to k read numbered display fs start numbered key > k
    read numbered next display k numbered-record delete numbered
    read numbered next display k numbered-record read numbered next display fs close numbered

    open output keyed
    write keyed-record from "bbr1" write keyed-record from "aar2" display fs
    write keyed-record from "ccg3" write keyed-record from "bcr4"
    write keyed-record from "bbx9" display fs write keyed-record from "zzz1" display fs close keyed
    open i-o keyed
    move "r" to colour start keyed key = colour perform list-keyed
    rewrite keyed-record from "bbg1" move "aa" to prime delete keyed delete keyed display fs
    move "g" to colour read keyed key colour display keyed-record perform list-keyed
    move "b" to prime-head start keyed key > prime-head perform list-keyed
    move "bz" to prime start keyed key < prime
    perform 3 times read keyed previous display keyed-record " " fs end-perform
    close keyed

    open output other-file write other-record from "rneg" write other-record from "5too" close other-file
    merge work ascending work-key using plain other-file giving merged
    sort work descending work-key with duplicates using merged output procedure list-work
    stop run.
list-keyed.
    perform forever read keyed next at end exit perform end-read display keyed-record " " fs end-perform.
list-work.
    perform forever return work at end exit perform end-return display work-record end-perform.
