/* Follows never-set bits through instructions. Copying them is silent; using them is a finding. */
#ifndef S360_CLI_CHECK_UNSET_FLOW_H
#define S360_CLI_CHECK_UNSET_FLOW_H

#include "cli/check/state.h"

enum { SHIFT_COUNT_BITS = 63 };

/* flow.c */

/* Those of a register that count in an address, in the present mode. */
uint64_t flow_address_bits(const Checker *checker);

/* Checks the registers that form the instruction's addresses. */
void flow_check_addresses(const Step *step);
void flow_follow(const Step *step);

static inline void flow_put_register(Checker *checker, unsigned number, Taint taint) {
    uint64_t bit = UINT64_C(1) << number;
    checker->shadow.registers[number] = taint;
    checker->suspects = taint.bits ? checker->suspects | bit : checker->suspects & ~bit;
}

/* Whether the next instruction branches on the condition code that this one sets. */
bool flow_decides_branch(const Step *step);

/* The never-set bits of `one` AND, OR or XOR `other`, given their values. */
Taint flow_combine(Rule rule, Taint one, uint64_t one_value, Taint other, uint64_t other_value);

static inline SimRange flow_range(const Step *step, size_t which) {
    uint32_t address = step->addresses[which];
    return (SimRange){address, (SimAddress)address + step->plan->references[which].size};
}

/* use.c. Each reports what is not set, and from then on counts it as set. */
void use_register(const Step *step, unsigned number, uint64_t bits);
void use_arguments(Checker *checker, Site *call);
void use_storage(Checker *checker, Site *site, const Reference *reference, SimRange range);

static inline void use_operand(const Step *step, size_t which, SimRange range) {
    use_storage(step->checker, step->plan->site, &step->plan->references[which], range);
}

/* registers.c: the rules of instructions that work on a register. */
void flow_copy(const Step *step);
void flow_masked(const Step *step);
void flow_register_range(const Step *step);
void flow_register_logic(const Step *step);
void flow_shift(const Step *step);

/* storage.c: those of instructions that work on fields. */
void flow_field_logic(const Step *step);
void flow_move(const Step *step);
void flow_move_digits(const Step *step);
void flow_move_long(const Step *step);
void flow_translate(const Step *step);
void flow_scan(const Step *step);
void flow_compare(const Step *step);
void flow_edit(const Step *step);

#endif
