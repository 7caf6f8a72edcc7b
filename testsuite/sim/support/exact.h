/* For laws that hold the machine's arithmetic against GMP's. */
#ifndef S360_TESTSUITE_SIM_EXACT_H
#define S360_TESTSUITE_SIM_EXACT_H

#include "sim/arith/wide.h"
#include "testsuite/sim/support/values.h"

#include <gmp.h>
#include <inttypes.h>

/* Reads the 32 hexadecimal digits of `digits` as a number in `base`. */
static inline void exact_init(mpz_t number, Wide digits, int base, bool negative) {
    char text[34];
    snprintf(text, sizeof text, "%s%016" PRIX64 "%016" PRIX64, negative ? "-" : "",
             wide_high(digits), (uint64_t)digits);
    if (mpz_init_set_str(number, text, base) != 0)
        check(false, "%s is a number in base %d", text, base);
}

/* Tries a law on random operands until it fails. */
static inline void exact_check_law(const char *name, bool (*holds)(Random *random)) {
    Random random = random_start();
    uint64_t count = check_setting("S360_COUNT", 20000), passed = 0;
    while (passed < count && holds(&random))
        passed++;
    if (!check(passed == count, "%s", name))
        printf("it fails in round %" PRIu64 "\n", passed);
}

#endif
