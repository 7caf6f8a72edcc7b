/* Instructions that read one kind of data from a field defined as another, or never given any. */
#include "asm/checks/rules.h"
#include "asm/checks/survey.h"

enum { NIBBLE_BITS = 4, NIBBLE_MASK = 0xF, LARGEST_DIGIT = 9 };

static const char *contents_of(const Field *field) {
    switch (field->type->kind) {
    case CONSTANT_CHARACTER:
        return "characters";
    case CONSTANT_ZONED:
        return "zoned decimal";
    case CONSTANT_PACKED:
        return "packed decimal";
    default:
        return "a binary number";
    }
}

static bool is_packed(const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (bytes[i] >> NIBBLE_BITS > LARGEST_DIGIT ||
            ((bytes[i] & NIBBLE_MASK) > LARGEST_DIGIT) != (i == size - 1))
            return false;
    return true;
}

static bool starts_packed(Assembler *as, const Field *field) {
    Buffer value = {0};
    size_t length = field->length ? field->length : field->symbol->is.length;
    bool packed = field->is_constant && field_initial_value(as, field->symbol, &value) &&
                  length <= value.size && is_packed(value.data, length);
    buffer_free(&value);
    return packed;
}

/* Work fields are often defined as CL8 or F, and then filled by ZAP, PACK, CVD or TIME. */
static bool may_become_packed(Assembler *as, const Field *field) {
    if (field->is_literal)
        return false;
    const NameUse *use = survey_name(as, field->symbol);
    if (use->is_packed || use->was_reported)
        return true;
    return field->type->kind == CONSTANT_FIXED && !field->is_constant &&
           (use->is_stored || use->is_addressed);
}

static bool check_packed(Assembler *as, const Field *field) {
    ConstantKind kind = field->type->kind;
    if ((kind != CONSTANT_CHARACTER && kind != CONSTANT_ZONED && kind != CONSTANT_FIXED) ||
        starts_packed(as, field) || may_become_packed(as, field))
        return false;
    if (!field->is_literal)
        survey_name(as, field->symbol)->was_reported = true;
    const char *fix = field->is_literal        ? "write a literal of type P"
                      : kind == CONSTANT_FIXED ? "convert it with CVD, or define it with type P"
                                               : "PACK it first, or define it with type P";
    return report_warning(as, "decimal-type", field->at,
                          "%s needs packed decimal, but %s holds %s (type %s), which gives abend "
                          "0C7; %s",
                          field->opcode->mnemonic, field->symbol->name, contents_of(field),
                          field->type->name, fix);
}

/* CVB and CVD have no length, and take a doubleword whatever the field is. */
static bool check_conversion_size(Assembler *as, const Field *field) {
    int size = field->kind->size;
    return field->type->kind == CONSTANT_PACKED && field->size < size && !field->is_literal &&
           report_warning(as, "decimal-type", field->at,
                          "%s uses %d bytes, but %s has %d; go through a field of %d bytes, with "
                          "ZAP",
                          field->opcode->mnemonic, size, field->symbol->name, (int)field->size,
                          size);
}

static bool check_zoned(Assembler *as, const Field *field) {
    if (field->type->kind != CONSTANT_PACKED || field->length != field->symbol->is.length ||
        !field->is_constant)
        return false;
    /* PACK of one byte is a way to swap its halves, which nobody would do to a literal. */
    if (!field->is_literal && (field->length == 1 || survey_name(as, field->symbol)->is_stored))
        return false;
    return report_warning(as, "decimal-type", field->at,
                          "%s needs zoned digits, but %s is packed already; to copy it, use ZAP",
                          field->opcode->mnemonic, field->symbol->name);
}

/* An array, or a run of fields, is often handled several items at a time. */
static bool check_word_size(Assembler *as, const Field *field) {
    const Definition *is = &field->symbol->is;
    if (is->has_length_modifier || is->count != 1 || is->length == field->length ||
        is->length > FULLWORD || field->length > FULLWORD || field->is_dummy)
        return false;
    if (field->length == HALFWORD)
        return report_warning(as, "binary-type", field->at,
                              "%s uses only the left half of the fullword %s; use a fullword "
                              "instruction, or type H",
                              field->opcode->mnemonic, field->symbol->name);
    return report_warning(as, "binary-type", field->at,
                          "%s uses 4 bytes, but %s is a halfword; use a halfword instruction, or "
                          "type F",
                          field->opcode->mnemonic, field->symbol->name);
}

static bool does_arithmetic(const Opcode *opcode) {
    const OperandKind *first = opcode_kind(opcode, 0);
    bool is_logical = opcode_id(opcode) == OPCODE_N || opcode_id(opcode) == OPCODE_O ||
                      opcode_id(opcode) == OPCODE_X;
    return first->class == CLASS_GENERAL && first->access == ACCESS_UPDATE && !is_logical;
}

static bool check_binary(Assembler *as, const Field *field) {
    ConstantKind kind = field->type->kind;
    if (kind == CONSTANT_FIXED)
        return check_word_size(as, field);
    if ((kind != CONSTANT_PACKED && kind != CONSTANT_ZONED) || !field_is_read(field) ||
        (field->length == field->symbol->is.length && !does_arithmetic(field->opcode)))
        return false;
    return report_warning(as, "binary-type", field->at,
                          "%s needs a binary number, but %s holds %s; convert it with %s, or use "
                          "decimal instructions",
                          field->opcode->mnemonic, field->symbol->name, contents_of(field),
                          kind == CONSTANT_ZONED ? "PACK and CVB" : "ZAP and CVB");
}

bool check_data_type(Assembler *as, const Field *field) {
    if (!field->symbol || field->offset != 0 || field->size == 0 ||
        field->opcode->flags & OP_REGISTER_RANGE)
        return false;
    if (field->kind->data == DATA_BINARY && field->length > 0)
        return check_binary(as, field);
    if (field->kind->data == DATA_ZONED && field_is_read(field))
        return check_zoned(as, field);
    if (field->kind->data != DATA_PACKED)
        return false;
    return check_conversion_size(as, field) || (field_is_read(field) && check_packed(as, field));
}

static bool has_quoted_value(const Statement *statement) {
    return statement->operands_length > 0 &&
           statement->operands[statement->operands_length - 1] == '\'';
}

bool check_reserved_value(Assembler *as, const Field *field) {
    if (!field->symbol || field->is_constant || field->is_dummy || field->size == 0 ||
        !field_is_read(field) || !has_quoted_value(field->symbol->owner))
        return false;
    NameUse *use = survey_name(as, field->symbol);
    if (use->is_set || use->is_addressed || use->was_reported)
        return false;
    use->was_reported = true;
    if (!report_warning(as, "ds-value", field->at,
                        "nothing gives %s a value: DS only reserves storage, even with a value "
                        "written on it",
                        field->symbol->name))
        return false;
    report_note(as, field->symbol->owner, AT_OPERATION, "write DC here");
    return true;
}
