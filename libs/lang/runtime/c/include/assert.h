/* Assertions. This header may be included again with another setting of NDEBUG. */
#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
#define assert(condition)                                         \
  ((condition) ? (void)0                                          \
               : (__report_assertion(#condition, __FILE__, __LINE__, __func__), \
                  __builtin_halt("assertion failed: " #condition)))
#endif

#define static_assert _Static_assert

void __report_assertion(const char *, const char *, int, const char *);
