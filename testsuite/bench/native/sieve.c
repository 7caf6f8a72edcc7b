/* The work of programs/sieve.asm. */
#include <string.h>

enum { ROUNDS = 1000, SIZE = 60000, WANT = 6057000 };

int main(void) {
    static unsigned char flags[SIZE];
    int primes = 0;
    for (int round = 0; round < ROUNDS; round++) {
        memset(flags, 1, SIZE);
        for (int number = 2; number < SIZE; number++) {
            if (!flags[number])
                continue;
            primes++;
            for (int multiple = 2 * number; multiple < SIZE; multiple += number)
                flags[multiple] = 0;
        }
    }
    return primes != WANT;
}
