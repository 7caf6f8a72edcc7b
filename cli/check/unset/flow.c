/* Applies an instruction's rule, and holds the rule that most instructions have. */
#include "cli/check/unset/flow.h"

#define PROGRAM_MASK_BITS UINT64_C(0x3F000000)

static void settle_advance(Checker *checker) {
    Shadow *shadow = &checker->shadow;
    uint32_t end = check_wrap(checker, check_register(checker, shadow->advance_register));
    checker->suspects &= ~ALWAYS_TOUCHED;
    /* MVST leaves its register at the last byte that it stored. */
    if (shadow->advance_start <= end && check_exists(checker, end, 1))
        shadow_set(shadow, (SimRange){shadow->advance_start, end + UINT64_C(1)});
}

static bool has_wide_addresses(const Checker *checker) {
    return sim_psw(checker->inspector.sim).amode == SIM_AMODE_64;
}

uint64_t flow_address_bits(const Checker *checker) {
    return has_wide_addresses(checker) ? UINT64_MAX : *checker->machine.address_mask;
}

void flow_check_addresses(const Step *step) {
    Checker *checker = step->checker;
    Rule rule = step->plan->rule;
    if (checker->suspects & ALWAYS_TOUCHED)
        settle_advance(checker);
    bool is_count = rule == RULE_SHIFT_LEFT || rule == RULE_SHIFT_RIGHT;
    uint64_t bits = is_count ? SHIFT_COUNT_BITS : flow_address_bits(checker);
    for (uint64_t set = step->plan->addresses & checker->suspects; set; set &= set - 1)
        use_register(step, (unsigned)__builtin_ctzll(set), bits);
}

bool flow_decides_branch(const Step *step) {
    const Checker *checker = step->checker;
    const Plan *plan = step->plan;
    if (!(plan->opcode->flags & OP_SETS_CC) ||
        !check_exists(checker, plan->next, SIM_LONGEST_INSTRUCTION))
        return false;
    const uint8_t *text = checker->machine.storage + plan->next;
    const Opcode *next = opcode_index_find(&checker->inspector.opcodes, text);
    unsigned mask = text[1] >> 4;
    return next && next->flags & OP_BRANCH && opcode_kind(next, 0)->class == CLASS_MASK &&
           mask != 0 && mask != BRANCH_ALWAYS;
}

Taint flow_combine(Rule rule, Taint one, uint64_t one_value, Taint other, uint64_t other_value) {
    uint64_t bits = one.bits | other.bits;
    if (rule == RULE_AND)
        bits &= (one.bits | one_value) & (other.bits | other_value);
    else if (rule == RULE_OR)
        bits &= (one.bits | ~one_value) & (other.bits | ~other_value);
    return (Taint){bits, bits & one.bits ? one.origin : other.origin};
}

/* In the 64-bit mode LA, BASR and their like write high halves too. Taking every instruction to do
 * so can only hide a finding. */
static void set_written_registers(const Step *step) {
    Checker *checker = step->checker;
    const Plan *plan = step->plan;
    for (uint64_t set = plan->writes & checker->suspects; set; set &= set - 1) {
        unsigned number = (unsigned)__builtin_ctzll(set);
        Taint taint = checker->shadow.registers[number];
        bool is_whole = plan->wide_writes >> number & 1 || has_wide_addresses(checker);
        taint.bits &= is_whole ? 0 : ~(uint64_t)UINT32_MAX;
        flow_put_register(checker, number, taint);
    }
}

/* The runtime tells what an X instruction's record really is. */
static void use_everything(const Step *step) {
    Checker *checker = step->checker;
    const Plan *plan = step->plan;
    for (uint64_t set = plan->reads & checker->suspects; set; set &= set - 1) {
        unsigned number = (unsigned)__builtin_ctzll(set);
        use_register(step, number, plan->wide_reads >> number & 1 ? UINT64_MAX : UINT32_MAX);
    }
    bool moves_record = plan->arguments[1].class == CLASS_X_LENGTH;
    for (size_t i = 0; i < plan->reference_count && !moves_record; i++)
        if (plan->references[i].access & ACCESS_READ)
            use_operand(step, i, flow_range(step, i));
    for (size_t i = 0; i < plan->reference_count && !moves_record; i++)
        if (plan->references[i].access & ACCESS_WRITE)
            shadow_set(&checker->shadow, flow_range(step, i));
    set_written_registers(step);
}

static void subtract(const Step *step) {
    const Argument *arguments = step->plan->arguments;
    if (arguments[0].number == arguments[1].number)
        set_written_registers(step);
    else
        use_everything(step);
}

static void logic(const Step *step) {
    if (step->plan->arguments[0].class == CLASS_STORAGE)
        flow_field_logic(step);
    else
        flow_register_logic(step);
}

static void test_bits(const Step *step) {
    if (step->checker->shadow.bits[step->addresses[0]] & step->plan->arguments[1].number)
        use_operand(step, 0, flow_range(step, 0));
}

static void set_mask(const Step *step) {
    use_register(step, step->plan->arguments[0].number, PROGRAM_MASK_BITS);
}

static void scan(const Step *step) {
    flow_scan(step);
    set_written_registers(step);
}

static void edit(const Step *step) {
    flow_edit(step);
    set_written_registers(step);
}

static void move_long(const Step *step) {
    flow_move_long(step);
    set_written_registers(step);
}

/* How far it goes is known only afterwards, so the next instruction takes the careful way. */
static void advance(const Step *step) {
    Checker *checker = step->checker;
    unsigned number = step->plan->arguments[0].number;
    use_register(step, number, flow_address_bits(checker));
    set_written_registers(step);
    checker->shadow.advance_register = number;
    checker->shadow.advance_start = check_wrap(checker, check_register(checker, number));
    checker->suspects |= ALWAYS_TOUCHED;
}

static void execute(const Step *step) {
    if (step->plan->arguments[0].number != 0)
        use_register(step, step->plan->arguments[0].number, UINT8_MAX);
}

void flow_follow(const Step *step) {
    static void (*const followers[])(const Step *) = {
        [RULE_USE] = use_everything,
        [RULE_COPY] = flow_copy,
        [RULE_INSERT] = flow_copy,
        [RULE_MASKED] = flow_masked,
        [RULE_RANGE] = flow_register_range,
        [RULE_RANGE_HIGH] = flow_register_range,
        [RULE_CLEAR] = subtract,
        [RULE_AND] = logic,
        [RULE_OR] = logic,
        [RULE_XOR] = logic,
        [RULE_SHIFT_LEFT] = flow_shift,
        [RULE_SHIFT_RIGHT] = flow_shift,
        [RULE_TEST_BITS] = test_bits,
        [RULE_SET_MASK] = set_mask,
        [RULE_MOVE] = flow_move,
        [RULE_MOVE_NUMERICS] = flow_move,
        [RULE_MOVE_ZONES] = flow_move,
        [RULE_MOVE_INVERSE] = flow_move,
        [RULE_MOVE_OFFSET] = flow_move_digits,
        [RULE_PACK] = flow_move_digits,
        [RULE_UNPACK] = flow_move_digits,
        [RULE_TRANSLATE] = flow_translate,
        [RULE_SCAN] = scan,
        [RULE_COMPARE] = flow_compare,
        [RULE_EDIT] = edit,
        [RULE_MOVE_LONG] = move_long,
        [RULE_ADVANCE] = advance,
        [RULE_EXECUTE] = execute,
    };
    followers[step->plan->rule](step);
}
