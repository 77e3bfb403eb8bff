/* Java programs print every digit of a double, so they get the C library's more precise forms. */
#include "../../c/lib/math/parts.h"

double exact_exp(double x) { return __precise_exp((Pair){x, 0}); }

double exact_log(double x) { return x > 0 && isfinite(x) ? __precise_log(x).high : log(x); }
