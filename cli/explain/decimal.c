/* Decimal instructions that fail: S0C7, S0CA and S0CB. */
#include "cli/explain/inquiry.h"
#include "sim/arith/edit.h"

#include <string.h>

enum { LONGEST_PATTERN = 256, ZONED_ZERO = 0xF0, ZONED_NINE = 0xF9 };

typedef struct {
    const Operand *operand;
    const char *name;
    uint8_t data[WIDEST_CELL];
    size_t size;
} Number;

static Number number_in(Inquiry *inquiry, size_t position) {
    const Operand *operand = &inquiry->failed.decoded.operands[position];
    Number number = {.operand = operand,
                     .name = words_operand(inquiry, &inquiry->failed, operand),
                     .size = cell_storage(operand->address, operand->size).size};
    sim_read(inquiry->view.sim, operand->address, number.data, number.size);
    return number;
}

static Bytes bytes_of(const Number *number) {
    return (Bytes){number->data, number->size};
}

static bool is_all_within(const Number *number, uint8_t low, uint8_t high) {
    for (size_t i = 0; i < number->size; i++)
        if (number->data[i] < low || number->data[i] > high)
            return false;
    return true;
}

static size_t significant_digits(const Number *number) {
    size_t digits = 2 * number->size - 1;
    for (size_t i = 0; digits > 0; i++, digits--)
        if (i % 2 ? number->data[i / 2] & DIGIT_MASK : number->data[i / 2] >> DIGIT_BITS)
            break;
    return digits;
}

static const char *describe_bad_byte(Inquiry *inquiry, const Number *number, size_t at) {
    unsigned byte = number->data[at], left = byte >> DIGIT_BITS, right = byte & DIGIT_MASK;
    if (packed_is_sign(left) || at + 1 < number->size)
        return words(inquiry, "byte %zu, X'%02X', has %X where a digit must be", at + 1, byte,
                     packed_is_sign(left) ? left : right);
    return words(inquiry, "its last byte, X'%02X', ends in %X where the sign (C, D or F) must be",
                 byte, right);
}

static const char *describe_look(Inquiry *inquiry, const Number *number, char type, Trail trail) {
    if (trail.end == TRAIL_NEVER_SET && !trail.setter)
        return "was never set, so it is not packed decimal";
    if (is_all_within(number, EBCDIC_BLANK, EBCDIC_BLANK))
        return "holds blanks, not packed decimal";
    if (type == 'F' || type == 'H' || trail.setter == &opcode_table[OPCODE_ST])
        return "holds a binary number, not packed decimal";
    if (is_all_within(number, 0, 0))
        return "holds binary zeros, not a packed zero";
    if (is_all_within(number, ZONED_ZERO, ZONED_NINE))
        return words(inquiry, "holds the zoned digits %s, not packed decimal",
                     words_text(inquiry, bytes_of(number)));
    if (!trail.was_packed && datum_is_text(inquiry->view.page, bytes_of(number)))
        return words(inquiry, "holds the characters %s, not packed decimal",
                     words_text(inquiry, bytes_of(number)));
    return "is not valid packed decimal";
}

static void suggest_for_bad_number(Inquiry *inquiry, const Number *number, char type, Trail trail) {
    const char *name = number->name;
    if (trail.end == TRAIL_NEVER_SET && !trail.setter)
        say_hint(inquiry, "give it a value first: DC PL%zu'0' in place of DS, or ZAP %s,=P'0'",
                 number->size, name);
    else if (trail.was_packed && trail.end == TRAIL_RECORD)
        say_hint(
            inquiry,
            "PACK does not check its input: the field must be all digits, ending in its last column. Compare the record with the columns that the program expects");
    else if (trail.was_packed)
        say_hint(inquiry,
                 "PACK does not check its input, which must be digits with no blank after them");
    else if (trail.end == TRAIL_OVERRUN || trail.end == TRAIL_NEVER_SET)
        return;
    else if (type == 'F' || type == 'H' || trail.setter == &opcode_table[OPCODE_ST])
        say_hint(inquiry,
                 "CVD turns a binary number into a packed one; a packed constant has type P");
    else if (trail.end == TRAIL_CONSTANT && !trail.setter && type != 'P')
        say_hint(inquiry,
                 "a packed constant has type P, as in PL%zu'0'; characters must be PACKed first",
                 number->size);
    else if (is_all_within(number, 0, 0))
        say_hint(inquiry, "a packed zero has a sign; clear the field with ZAP %s,=P'0'", name);
    else if (is_all_within(number, ZONED_ZERO, ZONED_NINE))
        say_hint(inquiry, "PACK the digits into another field, and calculate with that");
}

/* The field is sound, but the instruction takes more or less than the field. */
static bool explain_wrong_extent(Inquiry *inquiry, const Number *number, const Field *field) {
    uint8_t data[WIDEST_CELL];
    if (!field->symbol || field->size > sizeof data || field->size != field->symbol->length ||
        !field_holds(field, number->operand->address) || number->operand->is_inexact ||
        number->operand->address + number->size == field->address + field->size ||
        !sim_read(inquiry->view.sim, field->address, data, field->size) ||
        datum_packed_fault((Bytes){data, field->size}) < field->size)
        return false;
    say_cause(inquiry,
              "%s takes %s at %s, but %s is %s long, so the sign is not in the last byte taken",
              inquiry->failed.decoded.opcode->mnemonic, words_count(inquiry, number->size, "byte"),
              number->name, field->symbol->name, words_count(inquiry, field->size, "byte"));
    if (act_is(&inquiry->failed, OPCODE_CVB))
        say_hint(inquiry, "CVB always takes 8 bytes: ZAP %s into a doubleword first", number->name);
    else
        say_hint(inquiry, "correct the length in the operand, or leave it out");
    return true;
}

/* After DP the field has two signs. */
static void suggest_after_divide(Inquiry *inquiry, const Number *number, Trail trail) {
    if (trail.setter == &opcode_table[OPCODE_DP])
        say_hint(
            inquiry,
            "DP leaves two numbers in its field: the quotient, and then a remainder as long as the divisor. Use just one of them, not all %s here",
            words_count(inquiry, number->size, "byte"));
}

/* Where the program has stored nothing, the address is as likely to be wrong as the contents. */
static void suspect_address(Inquiry *inquiry, const Operand *operand, Trail trail) {
    unsigned pointer = address_suspect(inquiry, &inquiry->failed, operand);
    if (!pointer || !inquiry->failed.place.map || trail.end == TRAIL_UNKNOWN)
        return;
    trail_register(inquiry, &inquiry->failed, pointer, WANTED_ADDRESS);
    say_hint(inquiry,
             "check that R%u leads to the start of a packed field that has been given a value",
             pointer);
}

/* Under ASSIST, and for reading under OS, address 0 is storage like any other. */
static bool explain_null_pointer(Inquiry *inquiry, const Number *number) {
    const Act *act = &inquiry->failed;
    unsigned base = number->operand->base;
    SimAddress promised = 0;
    if (!base || act_register(act, base) != 0 || number->operand->index || !act->place.map ||
        act_promise(act, base, &promised))
        return false;
    say_cause(inquiry, "R%u holds 0, so this looks for a packed number at address %" PRIu64, base,
              number->operand->address);
    trail_register(inquiry, act, base, WANTED_ADDRESS);
    say_hint(
        inquiry,
        "give R%u an address first; if 0 marks the end of a list, test for it with LTR %u,%u and BZ",
        base, base, base);
    return true;
}

/* R1 points to a list of addresses, and not to the parameters themselves. */
static bool explain_parameter_list(Inquiry *inquiry, const Number *number) {
    const Operand *operand = number->operand;
    uint8_t word[WORD_SIZE];
    if (operand->base != 1 || operand->address % WORD_SIZE != 0 ||
        !sim_read(inquiry->view.sim, operand->address, word, sizeof word))
        return false;
    SimAddress address = sim_wrap(inquiry->view.sim, be_get32(word));
    Field field = inspect_field_at(&inquiry->view, address);
    if (!field.symbol || field.address != address || field.symbol->type != 'P')
        return false;
    say_cause(inquiry, "the operand holds the address of %s, not a packed number",
              field.symbol->name);
    say_hint(inquiry,
             "a parameter list holds addresses: fetch this one with L 2,%" PRId64
             "(,1), and use 0(%" PRIu64 ",2)",
             operand->displacement, field.size);
    return true;
}

static void explain_bad_number(Inquiry *inquiry, const Number *number, size_t at) {
    const Act *act = &inquiry->failed;
    Field field = act_field(inquiry, act, number->operand);
    if (address_is_cause(inquiry, number->operand) || explain_null_pointer(inquiry, number) ||
        explain_parameter_list(inquiry, number) || explain_wrong_extent(inquiry, number, &field))
        return;
    bool is_named = field.symbol && !number->operand->index &&
                    sourcemap_section(act->place.map, field.symbol->section)->placed;
    if (!field.symbol)
        field = inspect_field_at(&inquiry->view, number->operand->address);
    char type = 'U';
    if (field_holds(&field, number->operand->address))
        type = field.symbol->type;
    Trail trail = trail_follow(inquiry, act, cell_storage(number->operand->address + at, 1),
                               number->name, WANTED_PACKED);
    say_cause(inquiry, "%s %s: %s", number->name, describe_look(inquiry, number, type, trail),
              describe_bad_byte(inquiry, number, at));

    if (!is_named && !trail.setter)
        suspect_address(inquiry, number->operand, trail);
    suggest_after_divide(inquiry, number, trail);
    suggest_for_bad_number(inquiry, number, type, trail);
}

/* Returns the offset of the source byte whose left half is no digit; or SIZE_MAX. */
static size_t find_edit_fault(const Inquiry *inquiry, size_t *selectors) {
    const Operand *operands = inquiry->failed.decoded.operands;
    uint8_t pattern[LONGEST_PATTERN] = {0}, byte = 0;
    size_t next = 0, fault = SIZE_MAX;
    sim_read(inquiry->view.sim, operands[0].address, pattern, operands[0].size);
    EditState state = edit_begin(pattern[0], false);
    for (size_t i = 0; i < operands[0].size; i++) {
        *selectors += edit_takes_digit(pattern[i]);
        if (edit_needs_source(state, pattern[i]))
            sim_read(inquiry->view.sim, operands[1].address + next++, &byte, 1);
        EditStep step = edit_step(state, pattern[i], byte);
        if (step.invalid && fault == SIZE_MAX)
            fault = next - 1;
        state = step.next;
    }
    return fault;
}

static void explain_edit(Inquiry *inquiry) {
    size_t selectors = 0, at = find_edit_fault(inquiry, &selectors);
    Number source = number_in(inquiry, 1);
    Field field = act_field(inquiry, &inquiry->failed, source.operand);
    if (at == SIZE_MAX || !inquiry->is_before)
        return;
    uint64_t size = field_holds(&field, source.operand->address) && !source.operand->index
                        ? field.address + field.size - source.operand->address
                        : selectors / 2 + 1;
    if (at >= size) {
        say_cause(inquiry,
                  "the pattern has %s, but %s has only %s, so the edit ran on into what follows it",
                  words_count(inquiry, selectors, "digit selector"), source.name,
                  words_count(inquiry, 2 * size - 1, "digit"));
        say_hint(inquiry, "give the pattern exactly %" PRIu64 " of X'20' and X'21' together",
                 2 * size - 1);
    } else if (at < WIDEST_CELL) {
        source.size = cell_storage(0, size).size;
        sim_read(inquiry->view.sim, source.operand->address, source.data, source.size);
        explain_bad_number(inquiry, &source, at);
    }
}

static void explain_multiplicand(Inquiry *inquiry) {
    Number first = number_in(inquiry, 0), second = number_in(inquiry, 1);
    size_t used = significant_digits(&first) / 2 + 1;
    say_cause(
        inquiry,
        "MP needs %s of zeros at the left of %s, as many as %s is long, to make room for the product; it has %zu",
        words_count(inquiry, second.size, "byte"), first.name, second.name, first.size - used);
    trail_follow(inquiry, &inquiry->failed, cell_storage(first.operand->address, first.size),
                 first.name, WANTED_PACKED);
    if (used + second.size <= WIDEST_CELL)
        say_hint(
            inquiry,
            "this value needs a first operand of at least %zu bytes: lengthen %s, or ZAP it into a longer field and multiply that",
            used + second.size, first.name);
}

void explain_data(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    if (inquiry->outcome->abend.stop.data_code == SIM_DXC_TRAP) {
        explain_trap(inquiry);
        return;
    }
    if (act_is(act, OPCODE_ED) || act_is(act, OPCODE_EDMK)) {
        explain_edit(inquiry);
        return;
    }
    for (size_t i = 0; i < act->decoded.count; i++) {
        const Operand *operand = &act->decoded.operands[i];
        if (operand->data != DATA_PACKED || !(operand->access & ACCESS_READ))
            continue;
        Number number = number_in(inquiry, i);
        size_t at = datum_packed_fault(bytes_of(&number));
        if (at < number.size) {
            explain_bad_number(inquiry, &number, at);
            return;
        }
    }
    if (act_is(act, OPCODE_MP))
        explain_multiplicand(inquiry);
    else if (act_is(act, OPCODE_SRP))
        say_cause(inquiry, "the rounding digit of SRP is %u, and must be from 0 to 9",
                  act->decoded.operands[2].number);
    else if (act->decoded.operands[0].data == DATA_PACKED &&
             act->decoded.operands[1].data == DATA_PACKED)
        say_cause(inquiry, "the operands overlap, but do not end at the same byte");
}

void explain_decimal_overflow(Inquiry *inquiry) {
    Number first = number_in(inquiry, 0);
    say_cause(inquiry, "the result does not fit in %s, whose %s room for %s", first.name,
              first.size == 1 ? "1 byte has" : words(inquiry, "%zu bytes have", first.size),
              words_count(inquiry, 2 * first.size - 1, "digit"));
    trail_operand(inquiry, &inquiry->failed,
                  act_is(&inquiry->failed, OPCODE_ZAP) ? &inquiry->failed.decoded.operands[1]
                                                       : first.operand,
                  WANTED_NUMBER);
    explain_mask(inquiry);
    say_hint(inquiry, "make %s longer", first.name);
}

void explain_decimal_divide(Inquiry *inquiry) {
    Number first = number_in(inquiry, 0), second = number_in(inquiry, 1);
    if (significant_digits(&second) == 0) {
        say_cause(inquiry, "division by zero: the divisor, %s, is 0", second.name);
        trail_operand(inquiry, &inquiry->failed, second.operand, WANTED_NUMBER);
        say_hint(inquiry, "test the divisor first, with CP %s,=P'0' and BE", second.name);
        return;
    }
    size_t room = first.size - second.size;
    say_cause(
        inquiry,
        "the quotient of %s / %s does not fit: the remainder takes %s of %s, which leaves room for %s",
        words_value(inquiry, 'P', first.operand), words_value(inquiry, 'P', second.operand),
        words_count(inquiry, second.size, "byte"), first.name,
        words_count(inquiry, 2 * room - 1, "digit"));
    trail_operand(inquiry, &inquiry->failed, first.operand, WANTED_PACKED);
    say_hint(inquiry,
             "ZAP the dividend into a field that is longer by the divisor's %s, and divide that",
             words_count(inquiry, second.size, "byte"));
}
