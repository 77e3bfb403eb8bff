/* Mathematics. */
#ifndef _MATH_H
#define _MATH_H

typedef float float_t;
typedef double double_t;

#define HUGE_VAL __builtin_huge_val()
#define HUGE_VALF __builtin_huge_valf()
#define HUGE_VALL __builtin_huge_vall()
#define INFINITY __builtin_inff()
#define NAN __builtin_nanf("")

#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define FP_ILOGB0 (-__INT_MAX__ - 1)
#define FP_ILOGBNAN (-__INT_MAX__ - 1)
#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling MATH_ERRNO

#define M_E 2.71828182845904523536
#define M_LOG2E 1.44269504088896340736
#define M_LOG10E 0.43429448190325182765
#define M_LN2 0.69314718055994530942
#define M_LN10 2.30258509299404568402
#define M_PI 3.14159265358979323846
#define M_PI_2 1.57079632679489661923
#define M_PI_4 0.78539816339744830962
#define M_1_PI 0.31830988618379067154
#define M_2_PI 0.63661977236758134308
#define M_2_SQRTPI 1.12837916709551257390
#define M_SQRT2 1.41421356237309504880
#define M_SQRT1_2 0.70710678118654752440

#define fpclassify(x) __builtin_fpclassify(FP_NAN, FP_INFINITE, FP_NORMAL, FP_SUBNORMAL, FP_ZERO, x)
#define isfinite(x) __builtin_isfinite(x)
#define isinf(x) __builtin_isinf(x)
#define isnan(x) __builtin_isnan(x)
#define isnormal(x) __builtin_isnormal(x)
#define signbit(x) __builtin_signbit(x)
#define isgreater(x, y) __builtin_isgreater(x, y)
#define isgreaterequal(x, y) __builtin_isgreaterequal(x, y)
#define isless(x, y) __builtin_isless(x, y)
#define islessequal(x, y) __builtin_islessequal(x, y)
#define islessgreater(x, y) __builtin_islessgreater(x, y)
#define isunordered(x, y) __builtin_isunordered(x, y)

/* Each function has three forms. A long double is a double, so two of them are one routine. */
#define __FORMS(name, shape) \
  shape(name, double);       \
  shape(name##f, float);     \
  shape(name##l, long double) __asm__(#name)
#define __UNARY(name, real) real name(real)
#define __BINARY(name, real) real name(real, real)
#define __TERNARY(name, real) real name(real, real, real)
#define __TO_INT(name, real) int name(real)
#define __TO_LONG(name, real) long name(real)
#define __TO_LONG_LONG(name, real) long long name(real)
#define __SCALE(name, real) real name(real, int)
#define __SCALE_LONG(name, real) real name(real, long)
#define __SPLIT_INT(name, real) real name(real, int *)
#define __SPLIT(name, real) real name(real, real *)
#define __QUOTIENT(name, real) real name(real, real, int *)
#define __TOWARD(name, real) real name(real, long double)
#define __FROM_TEXT(name, real) real name(const char *)

__FORMS(acos, __UNARY);
__FORMS(asin, __UNARY);
__FORMS(atan, __UNARY);
__FORMS(cos, __UNARY);
__FORMS(sin, __UNARY);
__FORMS(tan, __UNARY);
__FORMS(acosh, __UNARY);
__FORMS(asinh, __UNARY);
__FORMS(atanh, __UNARY);
__FORMS(cosh, __UNARY);
__FORMS(sinh, __UNARY);
__FORMS(tanh, __UNARY);
__FORMS(exp, __UNARY);
__FORMS(exp2, __UNARY);
__FORMS(expm1, __UNARY);
__FORMS(log, __UNARY);
__FORMS(log10, __UNARY);
__FORMS(log1p, __UNARY);
__FORMS(log2, __UNARY);
__FORMS(logb, __UNARY);
__FORMS(cbrt, __UNARY);
__FORMS(fabs, __UNARY);
__FORMS(sqrt, __UNARY);
__FORMS(erf, __UNARY);
__FORMS(erfc, __UNARY);
__FORMS(lgamma, __UNARY);
__FORMS(tgamma, __UNARY);
__FORMS(ceil, __UNARY);
__FORMS(floor, __UNARY);
__FORMS(nearbyint, __UNARY);
__FORMS(rint, __UNARY);
__FORMS(round, __UNARY);
__FORMS(trunc, __UNARY);
__FORMS(atan2, __BINARY);
__FORMS(hypot, __BINARY);
__FORMS(pow, __BINARY);
__FORMS(fmod, __BINARY);
__FORMS(remainder, __BINARY);
__FORMS(copysign, __BINARY);
__FORMS(nextafter, __BINARY);
__FORMS(fdim, __BINARY);
__FORMS(fmax, __BINARY);
__FORMS(fmin, __BINARY);
__FORMS(fma, __TERNARY);
__FORMS(ilogb, __TO_INT);
__FORMS(lrint, __TO_LONG);
__FORMS(lround, __TO_LONG);
__FORMS(llrint, __TO_LONG_LONG);
__FORMS(llround, __TO_LONG_LONG);
__FORMS(ldexp, __SCALE);
__FORMS(scalbn, __SCALE);
__FORMS(scalbln, __SCALE_LONG);
__FORMS(frexp, __SPLIT_INT);
__FORMS(modf, __SPLIT);
__FORMS(remquo, __QUOTIENT);
__FORMS(nexttoward, __TOWARD);
__FORMS(nan, __FROM_TEXT);

#endif
