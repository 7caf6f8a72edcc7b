/* Floating-point instructions give worked results: guard digit, rounding, and each exception with
 * its mask bit on and off. */
#include "common/instruction.h"
#include "sim/sim.h"
#include "testsuite/lib/check.h"

#include <inttypes.h>

enum { CODE = 0x100, STORAGE = 0x1000, ALL_MASKS = 15 };

/* No floating-point instruction sets code 3. */
enum { ZERO, NEGATIVE, POSITIVE, KEPT };

/* The instruction's operands are registers 0 and 4; the second halves are for 2 and 6. */
typedef struct {
    OpcodeId opcode;
    uint64_t first[2], second[2], result[2];
    unsigned cc;
    SimException exception;
} Example;

#define EXAMPLE(name, first, second, result, cc, exception)                                        \
    { OPCODE_##name, {first}, {second}, {result}, cc, SIM_##exception }

/* What stands in the right half must neither count nor change. */
#define SHORT(bits) (UINT64_C(bits) << 32 | 0x87654321)

static const Example examples[] = {
    /* -130.0625 + 1.1377..., with and without normalization. */
    EXAMPLE(AER, SHORT(0xC3082100), SHORT(0x41123456), SHORT(0xC280ECBB), NEGATIVE, NO_EXCEPTION),
    EXAMPLE(AUR, SHORT(0xC3082100), SHORT(0x41123456), SHORT(0xC3080ECB), NEGATIVE, NO_EXCEPTION),
    /* One guard digit takes part, and no more. */
    EXAMPLE(SER, SHORT(0x41100000), SHORT(0x40FFFFFF), SHORT(0x3B100000), POSITIVE, NO_EXCEPTION),
    EXAMPLE(SER, SHORT(0x41100000), SHORT(0x3AFFFFFF), SHORT(0x41100000), POSITIVE, NO_EXCEPTION),
    EXAMPLE(CDR, 0x4300000000000000, 0x34123456789ABCDE, 0x4300000000000000, ZERO, NO_EXCEPTION),
    EXAMPLE(CDR, 0x4300000000000000, 0x35123456789ABCDE, 0x4300000000000000, NEGATIVE,
            NO_EXCEPTION),
    EXAMPLE(HDR, 0, 0x483000000000000F, 0x4818000000000007, KEPT, NO_EXCEPTION),
    EXAMPLE(HDR, 0, 0x4110000000000001, 0x4080000000000008, KEPT, NO_EXCEPTION),
    EXAMPLE(MDR, 0xB360606060606060, 0xDA20000020000020, 0x4CC0C0C181818241, KEPT, NO_EXCEPTION),
    EXAMPLE(MER, SHORT(0x40FFFFFF), SHORT(0x40FFFFFF), 0x40FFFFFE00000100, KEPT, NO_EXCEPTION),
    EXAMPLE(DER, SHORT(0xC3082100), SHORT(0x43001234), SHORT(0xC272522F), KEPT, NO_EXCEPTION),
    EXAMPLE(DDR, 0x4120000000000000, 0x4130000000000000, 0x40AAAAAAAAAAAAAA, KEPT, NO_EXCEPTION),
    EXAMPLE(LRER, SHORT(0), 0x40FFFFFF80000000, SHORT(0x41100000), KEPT, NO_EXCEPTION),
    EXAMPLE(LCDR, 0, 0x4100000000000000, 0xC100000000000000, ZERO, NO_EXCEPTION),

    EXAMPLE(ADR, 0x7F80000000000000, 0x7F80000000000000, 0x0010000000000000, POSITIVE,
            EXPONENT_OVERFLOW),
    EXAMPLE(HDR, 0, 0x8010000000000000, 0xFF80000000000000, KEPT, EXPONENT_UNDERFLOW),
    EXAMPLE(SDR, 0xC512300000000000, 0xC512300000000000, 0x4500000000000000, ZERO, SIGNIFICANCE),
    EXAMPLE(DDR, 0x4110000000000000, 0x4100000000000000, 0x4110000000000000, KEPT, FLOATING_DIVIDE),

    /* -(1 - 16^-14) squared; 1 - 16^-28; a carry through rounding. */
    {OPCODE_MXDR,
     {0x40FFFFFFFFFFFFFF, 1},
     {0xC0FFFFFFFFFFFFFF, 1},
     {0xC0FFFFFFFFFFFFFE, 0xB200000000000001},
     KEPT,
     SIM_NO_EXCEPTION},
    {OPCODE_SXR,
     {0x4110000000000000, 0},
     {0x2510000000000000, 0},
     {0x40FFFFFFFFFFFFFF, 0x32FFFFFFFFFFFFFF},
     POSITIVE,
     SIM_NO_EXCEPTION},
    {OPCODE_LRDR,
     {0, 0},
     {0x4012345678FFFFFF, 0x0080000000000000},
     {0x4012345679000000, 0},
     KEPT,
     SIM_NO_EXCEPTION},
};

static bool gives(Sim *sim, const Example *example, unsigned program_mask) {
    Instruction instruction = {&opcode_table[example->opcode], {{.value = 0}, {.value = 4}}};
    uint8_t code[MAX_INSTRUCTION_LENGTH];
    sim_write(sim, CODE, code, instruction_encode(&instruction, code));
    for (unsigned i = 0; i < 2; i++) {
        sim_set_float_register(sim, 2 * i, example->first[i]);
        sim_set_float_register(sim, 4 + 2 * i, example->second[i]);
    }
    sim_set_psw(sim, (SimPsw){.address = CODE, .cc = KEPT, .program_mask = program_mask});
    SimStop stop = sim_run(sim, 1);
    unsigned exception = stop.reason == SIM_STOP_PROGRAM ? stop.code : SIM_NO_EXCEPTION;
    return exception == example->exception && sim_psw(sim).cc == example->cc &&
           sim_float_register(sim, 0) == example->result[0] &&
           sim_float_register(sim, 2) == example->result[1];
}

/* The mask turns two of the exceptions into a true zero, and changes nothing else. */
static Example masked(Example example) {
    if (example.exception == SIM_EXPONENT_UNDERFLOW || example.exception == SIM_SIGNIFICANCE) {
        example.exception = SIM_NO_EXCEPTION;
        example.result[0] = 0;
    }
    return example;
}

int main(void) {
    Sim *sim = sim_create(&(SimConfig){.arch = ARCH_370, .storage_size = STORAGE});
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const Example *example = &examples[i], quiet = masked(*example);
        check(gives(sim, example, ALL_MASKS) && gives(sim, &quiet, 0),
              "%s %016" PRIX64 ",%016" PRIX64, opcode_table[example->opcode].mnemonic,
              example->first[0], example->second[0]);
    }
    sim_free(sim);
    return 0;
}
