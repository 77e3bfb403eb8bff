#include "check.h"

#define QUOTE(...) #__VA_ARGS__
#define SHOW(...) QUOTE(__VA_ARGS__)
#define JOIN(a, b) a##b
#define JOIN3(a, b, c) a##b##c
#define ping(x) pong(x + 1)
#define pong(x) ping(x * 2)
#define self self + 1
#define APPLY(f, ...) f(__VA_ARGS__)
#define LOG(format, ...) log(format, ##__VA_ARGS__)
#define NAMED(first, rest...) first: rest
#define MAYBE(a, ...) a __VA_OPT__(+ (__VA_ARGS__))
#define NOTHING
#define LATER(x) [x]
#define NAME LATER
#define LONG_ONE 1 + \
  2

#if -1 < 0u || !defined(JOIN) || defined MISSING || (0 && 1 / 0) || 'a' != 97
#error a wrong branch was taken
#elif 0x7fffffffffffffff + 0 > 0 && (2 || 1 / 0) && (1 ? -1 : 0u) > 0 && MISSING == 0
#define BRANCH 2
#else
#error don't come here
#endif

#if 0
An unmatched ' or " and an #unknown directive are harmless here.
#if 1
#else
#endif
#endif

#define HEADER <limits.h>
#include HEADER

#define KEPT 1
#pragma push_macro("KEPT")
#undef KEPT
#pragma pop_macro("KEPT")

_Pragma("pack(push, 1)") struct Tight { char c; int i; };
#pragma pack(pop)
struct Loose { char c; int i; };

int main(void) <%
  CHECK_TEXT(QUOTE(  a   "b\n"  '\\' ), "a \"b\\n\" '\\\\'");
  CHECK_TEXT(SHOW(ping(0)), "ping(0 + 1 * 2)");
  CHECK_TEXT(SHOW(self), "self + 1");
  CHECK_TEXT(SHOW(JOIN(, x) JOIN(y, ) JOIN(, ) JOIN3(1, , 3) JOIN(<, <=)), "x y 13 <<=");
  CHECK_TEXT(SHOW(APPLY(JOIN, a, b)), "ab");
  CHECK_TEXT(SHOW(LOG("a") LOG("b", 1, 2)), "log(\"a\") log(\"b\", 1, 2)");
  CHECK_TEXT(SHOW(NAMED(1, 2, 3)), "1: 2, 3");
  CHECK_TEXT(SHOW(MAYBE(1) MAYBE(1, 2)), "1 1 + (2)");
  CHECK_TEXT(SHOW(NAME(3) NAME), "[3] LATER");
  CHECK_TEXT(SHOW(a NOTHING+b), "a +b");
  CHECK(LONG_ONE == 3 && BRANCH == 2 && KEPT == 1 && CHAR_BIT == 8);
  CHECK(__COUNTER__ + 1 == __COUNTER__);
  CHECK(sizeof(struct Tight) == 5 && sizeof(struct Loose) == 8);
  CHECK("??!"<:0:> == '|');
#line 500 "other.c"
  CHECK(__LINE__ == 500 && strcmp(__FILE__, "other.c") == 0);
  return CHECKS_RESULT;
%>
