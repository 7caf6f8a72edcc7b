/* Gives each instruction its Rule: from the opcode table, but for those whose meaning matters. */
#include "cli/check/plan.h"

#include <string.h>

/* Each name has a blank on both sides. One that the opcode table lacks does no harm. */
static const char *const mnemonics[] = {
    [RULE_USE] = " CVD CVDY CVDG CVB CVBY CVBG ",
    [RULE_COPY] = " LTR LTGR LT LTG ",
    [RULE_INSERT] = " IC ICY ",
    [RULE_RANGE_HIGH] = " LMH STMH ",
    [RULE_CLEAR] = " SR SLR SGR SLGR SER SDR SXR SUR SWR ",
    [RULE_AND] = " NR N NY NGR NG NI NIY NC NILF ",
    [RULE_OR] = " OR O OY OGR OG OI OIY OC OILF ",
    [RULE_XOR] = " XR X XY XGR XG XI XIY XC XILF ",
    [RULE_SHIFT_LEFT] = " SLL SLA SLDL SLDA SLLG SLAG SLLK SLAK ",
    [RULE_SHIFT_RIGHT] = " SRL SRA SRDL SRDA SRLG SRAG SRLK SRAK ",
    [RULE_TEST_BITS] = " TM TMY ",
    [RULE_SET_MASK] = " SPM ",
    [RULE_MOVE] = " MVC ",
    [RULE_MOVE_NUMERICS] = " MVN ",
    [RULE_MOVE_ZONES] = " MVZ ",
    [RULE_MOVE_INVERSE] = " MVCIN ",
    [RULE_MOVE_OFFSET] = " MVO ",
    [RULE_PACK] = " PACK ",
    [RULE_UNPACK] = " UNPK ",
    [RULE_TRANSLATE] = " TR ",
    [RULE_SCAN] = " TRT ",
    [RULE_COMPARE] = " CLC ",
    [RULE_MOVE_LONG] = " MVCL ",
    [RULE_ADVANCE] = " MVCLE MVCLU MVST TROO TROT TRTO TRTT CU12 CU14 CU21 CU24 CU41 CU42 ",
};

static bool is_listed(const char *list, const char *mnemonic) {
    size_t length = strlen(mnemonic);
    for (const char *at = list; at && (at = strstr(at, mnemonic)); at++)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

static bool holds_data(const OperandKind *kind) {
    return kind->size > 0 && kind->size <= DOUBLEWORD_BYTES &&
           (kind->class == CLASS_FLOATING || kind->class == CLASS_STORAGE ||
            (kind->class == CLASS_GENERAL && kind->alignment == 1));
}

/* A load or a store: one operand is only read, the other is only written, and nothing is decided.
 */
static bool only_copies(const Opcode *opcode) {
    const OperandKind *first = opcode_kind(opcode, 0), *second = opcode_kind(opcode, 1);
    return !(opcode->flags & (OP_SETS_CC | OP_BRANCH | OP_ASSIST)) &&
           opcode_operand_count(opcode) == 2 && holds_data(first) && holds_data(second) &&
           ((first->access == ACCESS_READ && second->access == ACCESS_WRITE) ||
            (first->access == ACCESS_WRITE && second->access == ACCESS_READ));
}

static Rule rule_from_operands(const Opcode *opcode) {
    bool has_register = opcode_kind(opcode, 0)->class == CLASS_GENERAL;
    if (has_register && opcode->flags & OP_REGISTER_RANGE &&
        opcode_kind(opcode, 2)->class == CLASS_STORAGE && opcode_operand_count(opcode) == 3)
        return RULE_RANGE;
    if (has_register && opcode_kind(opcode, 1)->class == CLASS_MASK &&
        opcode_kind(opcode, 2)->class == CLASS_STORAGE)
        return RULE_MASKED;
    if (opcode_kind(opcode, 0)->data == DATA_PATTERN)
        return RULE_EDIT;
    if (opcode_kind(opcode, 1)->class == CLASS_STORAGE &&
        opcode_kind(opcode, 1)->data == DATA_INSTRUCTION)
        return RULE_EXECUTE;
    return only_copies(opcode) ? RULE_COPY : RULE_USE;
}

static Rule rule_of(const Opcode *opcode) {
    for (size_t rule = 0; rule < COUNT_OF(mnemonics); rule++)
        if (is_listed(mnemonics[rule], opcode->mnemonic))
            return (Rule)rule;
    return rule_from_operands(opcode);
}

void rules_build(uint8_t rules[OPCODE_COUNT]) {
    for (size_t id = 0; id < OPCODE_COUNT; id++)
        rules[id] = (uint8_t)rule_of(&opcode_table[id]);
}
