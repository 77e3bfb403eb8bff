/* Complex arithmetic. */
#ifndef _COMPLEX_H
#define _COMPLEX_H

#include "math.h"

#define complex _Complex
#define _Complex_I 1.0iF
#define I _Complex_I
#define CMPLX(x, y) __builtin_complex((double)(x), (double)(y))
#define CMPLXF(x, y) __builtin_complex((float)(x), (float)(y))
#define CMPLXL(x, y) __builtin_complex((long double)(x), (long double)(y))

#define __COMPLEX_TO_REAL(name, real) real name(real _Complex)
#define __COMPLEX_UNARY(name, real) real _Complex name(real _Complex)
#define __COMPLEX_BINARY(name, real) real _Complex name(real _Complex, real _Complex)

__FORMS(cabs, __COMPLEX_TO_REAL);
__FORMS(carg, __COMPLEX_TO_REAL);
__FORMS(cimag, __COMPLEX_TO_REAL);
__FORMS(creal, __COMPLEX_TO_REAL);
__FORMS(cacos, __COMPLEX_UNARY);
__FORMS(casin, __COMPLEX_UNARY);
__FORMS(catan, __COMPLEX_UNARY);
__FORMS(ccos, __COMPLEX_UNARY);
__FORMS(csin, __COMPLEX_UNARY);
__FORMS(ctan, __COMPLEX_UNARY);
__FORMS(cacosh, __COMPLEX_UNARY);
__FORMS(casinh, __COMPLEX_UNARY);
__FORMS(catanh, __COMPLEX_UNARY);
__FORMS(ccosh, __COMPLEX_UNARY);
__FORMS(csinh, __COMPLEX_UNARY);
__FORMS(ctanh, __COMPLEX_UNARY);
__FORMS(cexp, __COMPLEX_UNARY);
__FORMS(clog, __COMPLEX_UNARY);
__FORMS(csqrt, __COMPLEX_UNARY);
__FORMS(conj, __COMPLEX_UNARY);
__FORMS(cproj, __COMPLEX_UNARY);
__FORMS(cpow, __COMPLEX_BINARY);

#endif
