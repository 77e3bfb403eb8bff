program-id. arithmetic.
data division.
working-storage section.
01 a pic s9(3)v99.
01 b pic s9(18).
01 c pic s9(9)v9(9) comp-3.
01 d pic s9(4) comp.
01 e pic s9(4) comp-5.
01 f pic 9(18) comp.
01 g pic s9(36).
01 q pic s99.
01 r pic s99v99.
01 u pic 99.
01 thousands pic 99ppp.
01 tiny pic vpp99.
01 ed pic -(4)9.99.
01 long-float comp-2.
01 single comp-1.
01 whole binary-double unsigned.
01 pair-1. 05 x pic 99 value 1. 05 y pic 99 value 2. 05 z pic x value "z".
01 pair-2. 05 y pic 99 value 98. 05 x pic 99 value 10. 05 z pic x value "y".
procedure division.
    move 999999999999999999 to b
    compute g = b * b display g
    compute b = g / 7 / b display b
    compute c rounded = 2 / 3 display c
    compute c = c * c * c - 1 display c
    move 10 to u
    compute a rounded = -1.005 * u / 10 display a
    compute a = 1.005 * u / 10 display a
    compute a rounded mode nearest-even = 1.025 * u / 10 display a
    compute a rounded mode toward-lesser = -1.021 * u / 10 display a
    compute a rounded mode away-from-zero = 1.021 * u / 10 display a
    compute a = u * 100 on size error display "too large " a end-compute
    compute a = 1 / (u - 10) on size error display "by zero" not on size error display "?" end-compute
    add 999 to a u on size error display "one failed " a " " u end-add
    subtract 15 from u giving u display u
    move 9999 to d add 2 to d on size error display "binary " d end-add
    move 32767 to e add 1 to e on size error display "native " e end-add
    compute f = 123456789 * u * 1000000007 display f
    divide -17 by 5 giving q remainder r display q " " r
    divide 3.7 into 29.5 giving q rounded remainder r display q " " r
    divide 0 into 5 giving q remainder r on size error display "no quotient" end-divide
    divide 7 into 100 giving a ed rounded display a " " ed
    multiply 1.5 by a r rounded display a " " r
    add a r to a r display a " " r
    compute thousands rounded = 12500 move thousands to b display b
    compute tiny = 1 / 300 display tiny
    compute c rounded = (1 + u / 1200) ** 360 display c
    compute c rounded = u ** -2 + u ** 0.5 + u ** 1.25 display c
    compute a = - u ** 2 display a
    add corresponding pair-1 to pair-2 on size error display "corresponding " pair-2 end-add
    compute long-float = 1 / u compute single = long-float * 1000 + 0.5 display long-float " " single
    compute c rounded = long-float * single display c
    move 18446744073709551615 to whole display whole
    subtract 1 from whole display whole
    if b * b > g / 1000 display "greater" else display "not greater" end-if
    stop run.
