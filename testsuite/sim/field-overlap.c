/* Field instructions work on many bytes at once. For any length and overlap, the result must be
 * that of the definition, which goes a byte at a time. */
#include "testsuite/sim/support/rig.h"

enum { AREA = 0x2000, AREA_SIZE = 600, MIDDLE = 300, ROUNDS = 4000 };
enum { MVN = 0xD1, MVC, MVZ, NC, CLC, OC, XC };

static int defined_byte(unsigned opcode, uint8_t first, uint8_t second) {
    const int results[] = {
        (first & 0xF0) | (second & 0x0F),
        second,
        (first & 0x0F) | (second & 0xF0),
        first & second,
        first,
        first | second,
        first ^ second,
    };
    return results[opcode - MVN];
}

/* Returns the condition code, which is 3 beforehand. */
static unsigned define(unsigned opcode, uint8_t *first, const uint8_t *second, size_t size) {
    unsigned cc = 0;
    for (size_t i = 0; i < size; i++) {
        first[i] = (uint8_t)defined_byte(opcode, first[i], second[i]);
        if (opcode != CLC)
            cc |= first[i] != 0;
        else if (first[i] != second[i])
            return first[i] < second[i] ? 1 : 2;
    }
    return opcode < NC ? 3 : cc;
}

static bool agrees(Sim *sim, unsigned opcode, Random *random) {
    uint8_t expected[AREA_SIZE], found[AREA_SIZE];
    unsigned sparseness = random_below(random, 2) ? 1 : 40;
    for (size_t i = 0; i < AREA_SIZE; i++)
        expected[i] = random_below(random, sparseness) ? 0 : (uint8_t)random_next(random);
    uint32_t size = 1 + random_below(random, random_below(random, 2) ? 40 : 256);
    uint32_t first = MIDDLE - 40 + random_below(random, 80);
    sim_write(sim, AREA, expected, AREA_SIZE);
    sim_write(sim, RIG_START, (uint8_t[]){(uint8_t)opcode, (uint8_t)(size - 1), 0x10, 0, 0x20, 0},
              6);
    sim_set_register(sim, 1, AREA + first);
    sim_set_register(sim, 2, AREA + MIDDLE);
    sim_set_psw(sim, (SimPsw){.address = RIG_START, .cc = 3});
    sim_run(sim, 1);
    sim_read(sim, AREA, found, AREA_SIZE);
    return sim_psw(sim).cc == define(opcode, expected + first, expected + MIDDLE, size) &&
           memcmp(found, expected, AREA_SIZE) == 0;
}

int main(void) {
    Random random = random_start();
    Sim *sim = sim_create(&RIG_370);
    for (unsigned opcode = MVN; opcode <= XC; opcode++) {
        bool right = true;
        for (unsigned round = 0; round < ROUNDS && right; round++) {
            sim_observe(sim, round % 2 ? &(SimObserver){.access = rig_permit} : NULL);
            right = agrees(sim, opcode, &random);
        }
        check(right, "opcode %02X", opcode);
    }
    sim_free(sim);
    return 0;
}
