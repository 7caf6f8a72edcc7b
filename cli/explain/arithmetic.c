/* Binary and floating-point arithmetic that fails: S0C8, S0C9, S0CC to S0CF, roots and traps. */
#include "cli/explain/inquiry.h"

#include <string.h>

void explain_mask(Inquiry *inquiry) {
    const Step *step;
    for (uint64_t back = 0; (step = past_step(&inquiry->past, back)); back++) {
        if (step->at.text[0] == opcode_table[OPCODE_SPM].code) {
            say_note(inquiry, step->at.address,
                     "this SPM set the program mask; without it the program would have gone on");
            return;
        }
    }
}

/* The mnemonics of the four operations begin with their initials. */
static const char *operator_of(const Opcode *opcode) {
    switch (opcode->mnemonic[0]) {
    case 'A':
        return "+";
    case 'S':
        return "-";
    case 'M':
        return "*";
    default:
        return "/";
    }
}

static const char *describe_calculation(Inquiry *inquiry, char type) {
    const Decoded *decoded = &inquiry->failed.decoded;
    const Operand *first = &decoded->operands[0], *second = &decoded->operands[1];
    const char *mnemonic = decoded->opcode->mnemonic;
    if (!inquiry->is_before || second->class == CLASS_NUMBER || decoded->count > 2)
        return words(inquiry, "the result of %s", mnemonic);
    if (!(first->access & ACCESS_READ))
        return words(inquiry, "the result of %s on %s", mnemonic,
                     words_value(inquiry, type, second));
    return words(inquiry, "%s %s %s", words_value(inquiry, type, first),
                 operator_of(decoded->opcode), words_value(inquiry, type, second));
}

static void blame_first_input(Inquiry *inquiry) {
    const Operand *operands = inquiry->failed.decoded.operands;
    trail_operand(inquiry, &inquiry->failed, &operands[operands[0].access & ACCESS_READ ? 0 : 1],
                  WANTED_NUMBER);
}

void explain_fixed_overflow(Inquiry *inquiry) {
    const Operand *first = &inquiry->failed.decoded.operands[0];
    say_cause(inquiry, "%s does not fit in %s", describe_calculation(inquiry, 'F'),
              first->alignment == 2      ? "the pair of registers"
              : first->data == DATA_WIDE ? "a register's 64 bits"
              : first->class != CLASS_GENERAL
                  ? "its field"
                  : "a register, which holds -2147483648 to 2147483647");
    blame_first_input(inquiry);
    explain_mask(inquiry);
}

static void explain_zero_divisor(Inquiry *inquiry, const Operand *divisor) {
    const char *name = words_operand(inquiry, &inquiry->failed, divisor);
    if (divisor->class == CLASS_STORAGE && address_is_cause(inquiry, divisor)) {
        say_cause(inquiry, "division by zero: %s", inquiry->out->cause);
        return;
    }
    say_cause(inquiry, "division by zero: the divisor, %s, is 0", name);
    unsigned pair = inquiry->failed.decoded.operands[0].number;
    if (divisor->class == CLASS_GENERAL && divisor->number == pair)
        say_hint(inquiry,
                 "R%u is also the top half of the dividend; keep the divisor in another register",
                 pair);
    if (trail_operand(inquiry, &inquiry->failed, divisor, WANTED_NUMBER).end == TRAIL_NEVER_SET)
        say_hint(inquiry, "give %s a value before dividing by it", name);
    say_hint(inquiry, "test the divisor first, and branch round the division when it is zero");
}

static void explain_large_quotient(Inquiry *inquiry, const char *divisor) {
    const Act *act = &inquiry->failed;
    unsigned even = act->decoded.operands[0].number;
    uint64_t dividend = act_register(act, even) << 32 | (uint32_t)act_register(act, even + 1);
    say_cause(
        inquiry,
        "the quotient is too large for a register: %s divides R%u and R%u together, as one number, so with %s in the even register this is %" PRId64
        " / %s",
        act->decoded.opcode->mnemonic, even, even + 1,
        words_register(inquiry, act_register(act, even), false), (int64_t)dividend, divisor);
    Trail trail = trail_register(inquiry, act, even, WANTED_NUMBER);
    if (trail.setter != &opcode_table[OPCODE_M] && trail.setter != &opcode_table[OPCODE_MR])
        say_hint(
            inquiry,
            "set up both registers: load the dividend into R%u and then SRDA %u,32; or load it into R%u and then M %u,=F'1'",
            even, even, even + 1, even);
}

void explain_fixed_divide(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    const Operand *second = &act->decoded.operands[1];
    if (act_is(act, OPCODE_CVB)) {
        say_cause(inquiry, "%s is %s, and a register holds only -2147483648 to 2147483647",
                  words_operand(inquiry, act, second), words_value(inquiry, 'P', second));
        trail_operand(inquiry, act, second, WANTED_NUMBER);
        return;
    }
    if (act->decoded.opcode->mnemonic[0] != 'D')
        return;
    const char *divisor = words_value(inquiry, 'F', second);
    if (strcmp(divisor, "0") == 0) {
        explain_zero_divisor(inquiry, second);
        return;
    }
    if (act_is(act, OPCODE_D) || act_is(act, OPCODE_DR))
        explain_large_quotient(inquiry, divisor);
    else
        say_cause(inquiry, "the quotient is too large for a register");
}

void explain_floating(Inquiry *inquiry) {
    SimException exception = (SimException)inquiry->outcome->abend.stop.code;
    if (exception == SIM_FLOATING_DIVIDE) {
        explain_zero_divisor(inquiry, &inquiry->failed.decoded.operands[1]);
        return;
    }
    const char *fault = "is zero, with no significant digit left";
    if (exception == SIM_EXPONENT_OVERFLOW)
        fault = "is too large for floating point, which ends at about 7.2E75";
    else if (exception == SIM_EXPONENT_UNDERFLOW)
        fault = "is too near zero for floating point, which ends at about 5.4E-79";
    say_cause(inquiry, "%s %s", describe_calculation(inquiry, 'D'), fault);
    blame_first_input(inquiry);
    if (exception != SIM_EXPONENT_OVERFLOW)
        explain_mask(inquiry);
}

void explain_square_root(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    const Operand *operand = &act->decoded.operands[1];
    say_cause(inquiry, "%s is %s, and a negative number has no square root",
              words_operand(inquiry, act, operand), words_value(inquiry, 'D', operand));
    trail_operand(inquiry, act, operand, WANTED_NUMBER);
    say_hint(inquiry, "test the sign first, with LTDR or LTER and then BM");
}

void explain_trap(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    const Operand *first = &act->decoded.operands[0];
    say_cause(inquiry, "%s (%s) stops the program on purpose, and its condition is met: %s is %s",
              act->decoded.opcode->mnemonic, act->decoded.opcode->title,
              words_operand(inquiry, act, first), words_value(inquiry, 'F', first));
    trail_operand(inquiry, act, first, WANTED_NUMBER);
}
