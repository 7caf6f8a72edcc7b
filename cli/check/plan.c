/* Makes plans, and keeps them by address. */
#include "cli/check/state.h"
#include "common/word.h"

#include <string.h>

static uint8_t register_or_none(uint8_t number) {
    return number ? number : NO_REGISTER_NAMED;
}

static uint64_t head_mask(uint64_t size) {
    uint64_t mask = 0;
    memset(&mask, UINT8_MAX, size < sizeof mask ? (size_t)size : sizeof mask);
    return mask;
}

static void add_reference(Plan *plan, const Place *at, const Decoded *decoded, size_t position) {
    const Operand *operand = &decoded->operands[position];
    bool touches = operand->class == CLASS_STORAGE && operand->size > 0;
    bool has_registers = operand->base || operand->index;
    Reference *reference = &plan->references[plan->reference_count++];
    *reference = (Reference){.displacement = has_registers ? (uint32_t)operand->displacement
                                                           : (uint32_t)operand->address,
                             .base = register_or_none(operand->base),
                             .index = register_or_none(operand->index),
                             .access = (uint8_t)(touches ? operand->access : ACCESS_NONE),
                             .position = (uint8_t)position,
                             .size = touches ? (uint32_t)operand->size : 0,
                             .head_mask = touches ? head_mask(operand->size) : 0,
                             .symbol = inspect_operand_symbol(at, decoded, operand)};
    if (plan->rule == RULE_MOVE_INVERSE && position == 1 && has_registers)
        reference->displacement -= reference->size - 1;
    bases_plan(plan->checker, at, operand, reference);
}

static Argument register_argument(const Operand *operand) {
    bool is_general = operand->class == CLASS_GENERAL;
    bool is_pair = is_general && operand->alignment == 2;
    bool is_wide_part = operand->size == 0 && operand->data != DATA_BINARY;
    uint64_t width = is_pair ? operand->size / 2 : operand->size;
    if (width == 0)
        width = is_wide_part ? DOUBLEWORD_BYTES : WORD_BYTES;
    return (Argument){.width = (uint8_t)width,
                      .is_pair = is_pair,
                      .number = operand->number + (is_general ? 0 : FIRST_FLOATING)};
}

static void note_width(Plan *plan, Argument argument) {
    if (argument.width < DOUBLEWORD_BYTES)
        return;
    uint32_t set = (argument.is_pair ? 3U : 1U) << argument.number;
    plan->wide_reads |= argument.access & ACCESS_READ ? set : 0;
    plan->wide_writes |= argument.access & ACCESS_WRITE ? set : 0;
}

static void add_operand(Plan *plan, const Place *at, const Decoded *decoded, size_t position) {
    const Operand *operand = &decoded->operands[position];
    OperandClass class = operand->class;
    Argument argument = {.number = operand->number};
    if (class == CLASS_GENERAL || class == CLASS_FLOATING) {
        argument = register_argument(operand);
    } else if ((class == CLASS_STORAGE || class == CLASS_NUMBER || class == CLASS_TARGET) &&
               plan->reference_count < MOST_REFERENCES) {
        argument.number = plan->reference_count;
        add_reference(plan, at, decoded, position);
    }
    argument.class = (uint8_t) class;
    argument.access = (uint8_t)operand->access;
    note_width(plan, argument);
    if (position < MOST_ARGUMENTS)
        plan->arguments[position] = argument;
}

static void add_registers(Plan *plan, const Decoded *decoded) {
    plan->reads = decoded->reads | (uint32_t)decoded->float_reads << FIRST_FLOATING;
    plan->writes = decoded->writes | (uint32_t)decoded->float_writes << FIRST_FLOATING;
    plan->addresses = decoded->addresses;
    /* A length of zero stands for R0, but this one is zero only because the registers were. */
    if (decoded->operands[1].class == CLASS_X_LENGTH && decoded->operands[1].number != 0)
        plan->reads &= ~(uint32_t)register_bit(0);
    plan->wide_reads |= (uint32_t)decoded->float_reads << FIRST_FLOATING;
    plan->wide_writes |= (uint32_t)decoded->float_writes << FIRST_FLOATING;
    plan->touched |= plan->reads | plan->writes | plan->addresses;
    size_t count = 0;
    for (uint8_t number = 0; number < SIM_REGISTERS && count < COUNT_OF(plan->written); number++)
        if (decoded->writes >> number & 1)
            plan->written[count++] = number;
}

/* NOP and its like use no address. */
static bool never_branches(const Decoded *decoded) {
    const Operand *first = &decoded->operands[0];
    return decoded->opcode->flags & OP_BRANCH && first->class == CLASS_MASK && first->number == 0;
}

/* With registers of zero, only a length that is written in the instruction has a size. */
static bool decode(const Checker *checker, uint32_t address, const uint8_t *text,
                   Decoded *decoded) {
    Snapshot snapshot = {
        .address = address, .text_address = address, .length = instruction_length(text[0])};
    memcpy(snapshot.text, text, snapshot.length);
    return inspect_decode(&checker->inspector, &snapshot, decoded);
}

static uint64_t text_number(const uint8_t *text) {
    const uint64_t is_made = UINT64_C(1) << 63; /* so that no plan of zeros matches */
    return is_made | be_get(text, instruction_length(text[0]));
}

static void make_plan(Checker *checker, Plan *plan, uint32_t address, const uint8_t *text) {
    *plan = (Plan){.checker = checker,
                   .touched = ALWAYS_TOUCHED,
                   .written = {NO_REGISTER_NAMED, NO_REGISTER_NAMED},
                   .next = address + instruction_length(text[0]),
                   .text = text_number(text),
                   .address = address};
    Decoded decoded;
    if (decode(checker, address, text, &decoded) && !never_branches(&decoded)) {
        Place at = inspect_place(&checker->inspector, address);
        plan->opcode = decoded.opcode;
        plan->rule = (Rule)checker->rules[opcode_id(decoded.opcode)];
        for (size_t i = 0; i < opcode_operand_count(decoded.opcode); i++)
            add_operand(plan, &at, &decoded, i);
        add_registers(plan, &decoded);
        linkage_plan(plan);
        plan->may_overrun = overrun_is_planned(plan);
    }
    plan->handler = step_choose_handler(plan);
}

/* Instructions that are patched or executed go back and forth between a few texts. */
static Plan *recall(Checker *checker, uint32_t address, const uint8_t *text) {
    uint64_t number = text_number(text);
    Plan *plan = &checker->memos[((number ^ address) * WORD_HASH_FACTOR >> 48) % PLAN_MEMOS];
    if (plan->text != number || plan->address != address)
        make_plan(checker, plan, address, text);
    return plan;
}

static Site **site_slot(SitePage *page, SimAddress address) {
    return &page->sites[address % SITE_PAGE_SIZE / 2];
}

static Site *site_at(Checker *checker, uint32_t address) {
    SitePage **page = &checker->site_pages[address / SITE_PAGE_SIZE];
    if (!*page)
        *page = arena_alloc(&checker->arena, sizeof **page);
    Site **site = site_slot(*page, address);
    if (!*site) {
        *site = arena_alloc(&checker->arena, sizeof **site);
        (*site)->address = address;
    }
    return *site;
}

Site *plan_site_at(const Checker *checker, SimAddress address) {
    SitePage *page = checker->site_pages[address / SITE_PAGE_SIZE];
    return page ? *site_slot(page, address) : NULL;
}

Plan *plan_at(Checker *checker, uint32_t address, const uint8_t *text) {
    Site *site = site_at(checker, address);
    if (site->plan.text != text_number(text)) {
        site->plan = *recall(checker, address, text);
        site->plan.site = site;
    }
    return &site->plan;
}

Plan *plan_for_target(Checker *checker, Site *site, uint32_t address, const uint8_t *text) {
    Plan *plan = recall(checker, address, text);
    plan->site = site;
    plan->next = site->plan.next;
    return plan;
}

void plan_forget(Checker *checker, SimRange range) {
    for (size_t i = 0; i < PLAN_MEMOS; i++)
        if (checker->memos[i].address >= range.start && checker->memos[i].address < range.end)
            checker->memos[i].text = 0;
    for (SimAddress address = range.start; address < range.end; address += 2) {
        Site *site = plan_site_at(checker, address);
        if (site)
            site->plan.text = site->reported = 0;
    }
}
