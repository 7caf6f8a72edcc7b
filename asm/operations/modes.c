/* AMODE, RMODE and ALIAS. Each says more about a name that another statement defines. */
#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/operations/operations.h"
#include "asm/record.h"
#include "asm/report.h"

#include <string.h>

typedef struct {
    const char *word;
    int mode;
} ModeWord;

static Section *named_section(Assembler *as) {
    const char *operation = as->statement->operation->name;
    Symbol *label = as->statement->label;
    if (!label) {
        if (!as->unnamed[SECTION_CONTROL] && as->statement->name_length == 0)
            report_warning(as, "unnamed-mode", AT_OPERATION,
                           "with no name, %s is for the unnamed section, and there is none; put "
                           "the section's name in column 1",
                           operation);
        return as->unnamed[SECTION_CONTROL];
    }
    record_reference(as, label);
    Section *section = label->section;
    if (section && (section->kind == SECTION_CONTROL || section->kind == SECTION_COMMON))
        return section;
    report_error(as, AT_NAME,
                 "%s needs the name of a CSECT, RSECT, START or COM of this source, and %s is none",
                 operation, label->name);
    return NULL;
}

static const ModeWord *read_mode(Assembler *as, const ModeWord *words, const char *choices) {
    const Statement *statement = as->statement;
    for (; words->word; words++)
        if (name_equals(statement->operands, statement->operands_length, words->word))
            return words;
    if (!statement->is_broken)
        report_error(as, 0, "%s takes %s", statement->operation->name, choices);
    return NULL;
}

static void check_modes(Assembler *as, const Section *section, bool is_changed) {
    if (is_changed)
        report_error(as, AT_OPERATION, "an earlier statement gives this section another %s",
                     as->statement->operation->name);
    else if (section->has_amode && ((section->rmode == RMODE_ANY && section->amode == AMODE_24) ||
                                    (section->rmode == RMODE_64 && section->amode != AMODE_64)))
        report_error(as, AT_OPERATION,
                     "with RMODE %s, this section may be loaded where AMODE %s cannot reach it",
                     object_rmode_name(section->rmode), object_amode_name(section->amode));
}

void directive_amode(Assembler *as) {
    static const ModeWord words[] = {{"24", AMODE_24},   {"31", AMODE_31},     {"64", AMODE_64},
                                     {"ANY", AMODE_ANY}, {"ANY31", AMODE_ANY}, {"ANY64", AMODE_64},
                                     {NULL, 0}};
    Section *section = as->is_final ? named_section(as) : NULL;
    const ModeWord *word = read_mode(as, words, "24, 31, 64, ANY, ANY31 or ANY64");
    as->pass.has_wide_amode |= word && word->mode != AMODE_24;
    if (!section || !word)
        return;
    bool is_changed = section->has_amode && section->amode != (Amode)word->mode;
    section->has_amode = true;
    section->amode = (Amode)word->mode;
    check_modes(as, section, is_changed);
}

void directive_rmode(Assembler *as) {
    static const ModeWord words[] = {
        {"24", RMODE_24}, {"31", RMODE_ANY}, {"ANY", RMODE_ANY}, {"64", RMODE_64}, {NULL, 0}};
    static const Amode implied[] = {
        [RMODE_24] = AMODE_24, [RMODE_ANY] = AMODE_31, [RMODE_64] = AMODE_64};
    Section *section = as->is_final ? named_section(as) : NULL;
    const ModeWord *word = read_mode(as, words, "24, 31, 64 or ANY");
    as->pass.has_wide_amode |= word && word->mode != RMODE_24;
    if (!section || !word)
        return;
    bool is_changed = section->has_rmode && section->rmode != (Rmode)word->mode;
    section->has_rmode = true;
    section->rmode = (Rmode)word->mode;
    if (!section->has_amode)
        section->amode = implied[section->rmode];
    check_modes(as, section, is_changed);
}

/* In the code page of decks, so that the name's bytes come out as they were written. */
static const char *read_alias(Assembler *as) {
    if (!operands_parse(as, FIELD_CONSTANTS))
        return NULL;
    const Constant *constant = as->syntax.constants.items;
    Span quoted = constant->quoted;
    if (as->syntax.constants.count != 1 || quoted.start != 1 ||
        !strchr("CX", constant->type->name[0])) {
        report_error(as, 0, "ALIAS takes a name, written C'name' or X'digits'");
        return NULL;
    }
    ConstantFormat format = {.type = constant->type, .page = as->options.page};
    NominalValues values = syntax_quoted_values(&as->syntax, constant);
    Buffer *bytes = &as->key;
    ConstantProblem problem;
    uint32_t bits;
    bytes->size = 0;
    if (!constant_convert(&format, &values, bytes, &bits, &problem)) {
        report_problem(as, quoted.start + 1, &problem);
        return NULL;
    }
    bool fits = bytes->size <= OBJECT_NAME_LENGTH && !constant_has_more(&values);
    for (size_t i = 0; i < bytes->size; i++)
        fits &= bytes->data[i] > EBCDIC_BLANK && bytes->data[i] < UINT8_MAX;
    if (!fits) {
        report_error(as, 0,
                     "a name in an object deck has 1 to %d printable characters and no blank; "
                     "others need the GOFF format, which is not supported",
                     OBJECT_NAME_LENGTH);
        return NULL;
    }
    char *alias = arena_alloc(&as->arena, sizeof(ObjectName));
    codepage_decode_field(codepage_default(), alias, bytes->data, bytes->size);
    return alias;
}

void directive_alias(Assembler *as) {
    Symbol *label = as->statement->label;
    if (as->statement->name_length == 0)
        report_error(as, AT_OPERATION, "ALIAS needs a name, starting in column 1");
    const char *alias = label ? read_alias(as) : NULL;
    if (!alias)
        return;
    record_reference(as, label);
    if (!label->alias)
        label->alias = alias;
    if (strcmp(label->alias, alias) != 0)
        report_error(as, AT_NAME, "%s already has another alias", label->name);
    else if (!label->section && !label->is_entry && !map_get(&as->externals, label->name))
        report_error(as, AT_NAME, "%s is not an external name, so it cannot have an alias",
                     label->name);
}
