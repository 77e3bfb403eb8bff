/* Complex functions, from their definitions. Infinite and NaN parts get no special care. */
#include <complex.h>

typedef double complex Complex;

/* What `/` calls. Smith's method divides through by the larger part of the divisor. */
Complex __complex_divide(double a, double b, double c, double d) {
  if (c == 0 && d == 0) return CMPLX(a / c, b / c);
  if (fabs(c) < fabs(d)) {
    double ratio = c / d, scale = c * ratio + d;
    return CMPLX((a * ratio + b) / scale, (b * ratio - a) / scale);
  }
  double ratio = d / c, scale = d * ratio + c;
  return CMPLX((b * ratio + a) / scale, (b - a * ratio) / scale);
}

double creal(Complex z) { return __real__ z; }
double cimag(Complex z) { return __imag__ z; }
double cabs(Complex z) { return hypot(creal(z), cimag(z)); }
double carg(Complex z) { return atan2(cimag(z), creal(z)); }
Complex conj(Complex z) { return CMPLX(creal(z), -cimag(z)); }

static Complex times_i(Complex z) { return CMPLX(-cimag(z), creal(z)); }
static Complex over_i(Complex z) { return CMPLX(cimag(z), -creal(z)); }
static Complex plus(Complex z, double x) { return CMPLX(creal(z) + x, cimag(z)); }

Complex cproj(Complex z) {
  return isinf(creal(z)) || isinf(cimag(z)) ? CMPLX(INFINITY, copysign(0, cimag(z))) : z;
}

Complex cexp(Complex z) {
  return exp(creal(z)) * CMPLX(cos(cimag(z)), sin(cimag(z)));
}

Complex clog(Complex z) { return CMPLX(log(cabs(z)), carg(z)); }
Complex cpow(Complex z, Complex power) { return z == 0 ? power == 0 : cexp(power * clog(z)); }

Complex csqrt(Complex z) {
  double x = creal(z), y = cimag(z);
  if (z == 0) return CMPLX(0, y);
  double larger = sqrt(fabs(x) / 2 + cabs(z) / 2), smaller = fabs(y) / (2 * larger);
  return x >= 0 ? CMPLX(larger, copysign(smaller, y)) : CMPLX(smaller, copysign(larger, y));
}

Complex csinh(Complex z) {
  return CMPLX(sinh(creal(z)) * cos(cimag(z)), cosh(creal(z)) * sin(cimag(z)));
}

Complex ccosh(Complex z) {
  return CMPLX(cosh(creal(z)) * cos(cimag(z)), sinh(creal(z)) * sin(cimag(z)));
}

Complex ctanh(Complex z) {
  double real = tanh(creal(z)), imaginary = tan(cimag(z));
  return CMPLX(real, imaginary) / CMPLX(1, real * imaginary);
}

Complex csin(Complex z) { return over_i(csinh(times_i(z))); }
Complex ccos(Complex z) { return ccosh(times_i(z)); }
Complex ctan(Complex z) { return over_i(ctanh(times_i(z))); }

/* Kahan's forms, which keep to the right side of the branch cuts. */
Complex casin(Complex z) {
  Complex below = csqrt(plus(-z, 1)), above = csqrt(plus(z, 1));
  return CMPLX(atan2(creal(z), creal(below * above)), asinh(cimag(conj(below) * above)));
}

Complex cacos(Complex z) {
  Complex below = csqrt(plus(-z, 1)), above = csqrt(plus(z, 1));
  return CMPLX(2 * atan2(creal(below), creal(above)), asinh(cimag(conj(above) * below)));
}

Complex cacosh(Complex z) {
  Complex angle = cacos(z);
  return CMPLX(fabs(cimag(angle)), copysign(creal(angle), cimag(z)));
}

Complex catanh(Complex z) { return (clog(plus(z, 1)) - clog(plus(-z, 1))) / 2; }
Complex casinh(Complex z) { return over_i(casin(times_i(z))); }
Complex catan(Complex z) { return over_i(catanh(times_i(z))); }

#define TO_REAL(name) float name##f(float complex z) { return name(z); }
#define UNARY(name) float complex name##f(float complex z) { return name(z); }

TO_REAL(cabs)
TO_REAL(carg)
TO_REAL(cimag)
TO_REAL(creal)
UNARY(cacos)
UNARY(casin)
UNARY(catan)
UNARY(ccos)
UNARY(csin)
UNARY(ctan)
UNARY(cacosh)
UNARY(casinh)
UNARY(catanh)
UNARY(ccosh)
UNARY(csinh)
UNARY(ctanh)
UNARY(cexp)
UNARY(clog)
UNARY(csqrt)
UNARY(conj)
UNARY(cproj)

float complex cpowf(float complex z, float complex power) { return cpow(z, power); }
