*> Prices each order, with a discount for 25 pieces or more. An order for none is the last.
identification division.
program-id. pricing.

data division.
working-storage section.
01  orders-channel          pic 9 value 0.
01  invoices-channel        pic 9 value 1.
01  bulk-rate               pic v999 value .925.
01  incoming.
    05  order-part          pic x(4).
    05  order-quantity      pic 999.
        88  last-order      value 0.
        88  bulk-order      value 25 thru 999.
    05  unit-price          pic 9(4)v99.
01  invoice.
    05  invoice-part        pic x(4).
    05  invoice-amount      pic 9(6).99.

procedure division.
    perform with test after until last-order
        call "TRAMWAY-RECEIVE" using orders-channel incoming
        move order-part to invoice-part
        if bulk-order
            compute invoice-amount rounded = order-quantity * unit-price * bulk-rate
        else
            compute invoice-amount = order-quantity * unit-price
        end-if
        call "TRAMWAY-SEND" using invoices-channel invoice
    end-perform
    stop run.
