#include "sim/hops.h"

#include "sim/cache.h"
#include "sim/operand.h"

void cpu_leave_before(Cpu *cpu, Insn *target, Fuel fuel) {
    cpu_leave(cpu, cpu_wrap(cpu, target->address), fuel);
}

/* The hops are named by their places in the table, in octal. */
// clang-format off
#define EIGHT(DO, high) \
    DO(high##0) DO(high##1) DO(high##2) DO(high##3) DO(high##4) DO(high##5) DO(high##6) DO(high##7)
#define SIXTY_FOUR(DO, high) \
    EIGHT(DO, high##0) EIGHT(DO, high##1) EIGHT(DO, high##2) EIGHT(DO, high##3) \
    EIGHT(DO, high##4) EIGHT(DO, high##5) EIGHT(DO, high##6) EIGHT(DO, high##7)
#define EACH_HOP(DO) SIXTY_FOUR(DO, 00) SIXTY_FOUR(DO, 01) SIXTY_FOUR(DO, 02) SIXTY_FOUR(DO, 03)
// clang-format on

#define DEFINE_HOP(place)                                                                          \
    static void hop_##place(Cpu *cpu, Insn *in, Fuel fuel) {                                       \
        cpu_go_to(cpu, in + ((place)-HOP_REACH), fuel);                                            \
    }
#define HOP(place) hop_##place,

EACH_HOP(DEFINE_HOP)

Handler *const cpu_hops[2 * HOP_REACH] = {EACH_HOP(HOP)};
