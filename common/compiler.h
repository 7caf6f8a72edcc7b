/* What hot code tells the compiler. None of it changes a result. */
#ifndef S360_COMMON_COMPILER_H
#define S360_COMMON_COMPILER_H

#include "common/sanitizer.h"

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define ASSUME(condition) ((condition) ? (void)0 : __builtin_unreachable())
#define SELDOM_CALLED __attribute__((cold))
#define NEVER_INLINE __attribute__((noinline))

/* Inlining is not forced where it would only make the build slow and the stack frames large. The
 * last macro is from configure, for GCC's -Og, which cannot inline through a pointer. */
#if ADDRESS_SANITIZER || !defined __OPTIMIZE__ || defined NO_FORCED_INLINING
#define ALWAYS_INLINE inline
#else
#define ALWAYS_INLINE inline __attribute__((always_inline))
#endif

/* For steps that take a constant from their caller, and are fast only once it is folded in. */
#define FOLDED static ALWAYS_INLINE

#endif
