*> A year's interest on a batch of accounts, spread over a pipeline of transputers.
*> The root deals the accounts out, every node works out its own share day by day, and the root
*> sorts what comes back. The report is the same for any number of nodes.
*>
*>   tramway run examples/cobol/accounts.cob --network pipeline:4
identification division.
program-id. accounts.

environment division.
input-output section.
file-control.
    select ranking assign to "ranking".

data division.
file section.
sd  ranking.
01  ranked.
    05  ranked-number       pic 9(4).
    05  ranked-rate         pic 9v999.
    05  ranked-opening      pic s9(7)v99 comp-3.
    05  ranked-interest     pic s9(7)v99 comp-3.

working-storage section.
78  account-total           value 240.
78  shown-total             value 10.
*> In a pipeline, link 2 of each node is wired to link 1 of the next.
78  upstream                value 1.
78  downstream              value 2.

01  node                    pic 9(4) comp.
    88  at-root             value 0.
01  node-count              pic 9(4) comp.
01  place                   pic x value "M".
    88  at-far-end          value "E".

01  account.
    05  account-number      pic 9(4).
        88  end-of-batch    value 0.
    05  account-rate        pic 9v999.
    05  account-opening     pic s9(7)v99 comp-3.
    05  account-interest    pic s9(7)v99 comp-3.

01  share-size              pic 9(4) comp value 0.
01  share.
    05  held                pic x(18) occurs account-total indexed by held-index.

01  next-number             pic 9(4).
01  balance                 pic s9(7)v99 comp-3.
01  all-interest            pic s9(9)v99 value 0.
01  returned                pic 9(4) value 0.

01  detail-line.
    05  shown-number        pic z(6)9.
    05  shown-rate          pic z(3)9.999.
    05                      pic x value "%".
    05  shown-opening       pic $$$$,$$$,$$9.99cr.
    05  shown-interest      pic $$$$,$$9.99cr.
01  shown-sum               pic $$$,$$$,$$9.99.

procedure division.
run-batch.
    call "TRAMWAY-NODE" using node node-count
    if node = node-count - 1
        set at-far-end to true
    end-if
    if at-root
        perform open-accounts
    else
        perform receive-accounts
    end-if
    perform add-interest varying held-index from 1 by 1 until held-index > share-size
    if at-root
        sort ranking on descending key ranked-interest ascending key ranked-number
            input procedure gather-accounts
            output procedure print-report
    else
        perform gather-accounts
        set end-of-batch to true
        call "TRAMWAY-SEND" using upstream account
    end-if
    stop run.

open-accounts.
    perform varying next-number from 1 by 1 until next-number > account-total
        move next-number to account-number
        compute account-rate = 1.5 + function mod (next-number * 37, 41) / 8
        compute account-opening = function mod (next-number * 7919, 5003) * 17.35 - 4000
        move 0 to account-interest
        perform keep-or-pass-on
    end-perform
    set end-of-batch to true
    perform keep-or-pass-on.

receive-accounts.
    perform with test after until end-of-batch
        call "TRAMWAY-RECEIVE" using upstream account
        perform keep-or-pass-on
    end-perform.

keep-or-pass-on.
    evaluate true
        when not end-of-batch and function mod (account-number, node-count) = node
            add 1 to share-size
            move account to held (share-size)
        when not at-far-end
            call "TRAMWAY-SEND" using downstream account
    end-evaluate.

*> Interest is credited every day, and rounded to the cent each time.
add-interest.
    move held (held-index) to account
    move account-opening to balance
    perform 365 times
        compute balance rounded = balance * (36500 + account-rate) / 36500
    end-perform
    subtract account-opening from balance giving account-interest
    move account to held (held-index).

gather-accounts.
    perform varying held-index from 1 by 1 until held-index > share-size
        move held (held-index) to account
        perform pass-back
    end-perform
    perform until at-far-end
        call "TRAMWAY-RECEIVE" using downstream account
        if end-of-batch
            exit perform
        end-if
        perform pass-back
    end-perform.

pass-back.
    if at-root
        release ranked from account
    else
        call "TRAMWAY-SEND" using upstream account
    end-if.

print-report.
    display "Account     Rate        Opening     Interest"
    perform forever
        return ranking at end exit perform end-return
        add 1 to returned
        add ranked-interest to all-interest
        if returned <= shown-total or returned = account-total
            move ranked-number to shown-number
            move ranked-rate to shown-rate
            move ranked-opening to shown-opening
            move ranked-interest to shown-interest
            display detail-line
        end-if
    end-perform
    move all-interest to shown-sum
    display returned " accounts earned " function trim (shown-sum).
