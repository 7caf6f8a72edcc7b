/* The directives that control the listing, and PUSH and POP. They matter only in the final pass. */
#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/operations/operations.h"
#include "asm/operations/usings.h"
#include "asm/report.h"

#include <string.h>

static void set_deck_label(Assembler *as) {
    char *label = as->result->deck.label;
    if (label[0] || as->statement->name_length == 0)
        return;
    Name name;
    name_fold(name, statement_name(as->statement), as->statement->name_length);
    object_set_name(label, name);
    as->listing.deck_id = label;
}

void directive_title(Assembler *as) {
    if (!as->is_final || !operands_parse(as, FIELD_OPERANDS))
        return;
    const Operand *heading = as->syntax.operands.items;
    if (as->syntax.operands.count != 1 || !heading->is_string) {
        report_error(as, 0, "TITLE takes a heading in quotes");
        return;
    }
    as->record.listed.kind = LISTED_TITLE;
    as->record.listed.text = operands_unquote(as, heading->value.span);
    set_deck_label(as);
}

void directive_eject(Assembler *as) {
    as->record.listed.kind = LISTED_EJECT;
}

static void list_with_lines(Assembler *as, ListedKind kind, int32_t lines) {
    if (!as->is_final)
        return;
    if (!operands_are_absent(as) &&
        !(operands_parse_values(as, 1, 1, "[lines]") &&
          expression_absolute(as, &as->syntax, operands_value(as, 0),
                              (Range){"a number of lines", 0, INT32_MAX}, &lines)))
        return;
    as->record.listed.kind = kind;
    as->record.listed.blank_lines = (uint32_t)lines;
}

void directive_space(Assembler *as) {
    list_with_lines(as, LISTED_SPACE, 1);
}

void directive_ceject(Assembler *as) {
    list_with_lines(as, LISTED_NEED, INT32_MAX);
}

/* ADATA and EXITCTL speak to a SYSADATA file and to exits. Without those, HLASM does nothing too.
 */
void directive_for_exits(Assembler *as) {
    if (operands_are_absent(as))
        report_error(as, AT_OPERATION, "%s needs operands", as->statement->operation->name);
}

/* Returns false if it does not know the word. */
typedef bool WordHandler(Assembler *as, const char *word, uint32_t at);

static void for_each_word(Assembler *as, const char *choices, WordHandler *handle) {
    if (!as->is_final || !operands_parse_values(as, 1, SIZE_MAX, choices))
        return;
    for (size_t i = 0; i < as->syntax.operands.count; i++) {
        Span span = operands_value(as, i).span;
        Name word;
        name_fold(word, as->statement->operands + span.start, span.end - span.start);
        if (strcmp(word, "NOPRINT") == 0)
            as->record.listed.kind = LISTED_HIDDEN;
        else if (word[0] && !handle(as, word, span.start))
            report_error(as, span.start, "%s takes %s", as->statement->operation->name, choices);
    }
}

static bool set_print(Assembler *as, const char *word, uint32_t at) {
    static const struct {
        const char *word;
        uint8_t set, clear;
    } options[] = {
        {"ON", 0, PRINT_OFF},
        {"OFF", PRINT_OFF, 0},
        {"GEN", 0, PRINT_NOGEN},
        {"NOGEN", PRINT_NOGEN, 0},
        {"DATA", PRINT_DATA, 0},
        {"NODATA", 0, PRINT_DATA},
        /* These concern parts of HLASM's listing that this one lacks. */
        {"MCALL", 0, 0},
        {"NOMCALL", 0, 0},
        {"MSOURCE", 0, 0},
        {"NOMSOURCE", 0, 0},
        {"UHEAD", 0, 0},
        {"NOUHEAD", 0, 0},
    };
    (void)at;
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        if (strcmp(word, options[i].word) == 0) {
            as->pass.print = (uint8_t)((as->pass.print | options[i].set) & ~options[i].clear);
            return true;
        }
    }
    return false;
}

void directive_print(Assembler *as) {
    as->record.listed.kind = LISTED_PRINT;
    for_each_word(as, "ON, OFF, NOPRINT, or GEN, DATA, MCALL, MSOURCE or UHEAD with or without NO",
                  set_print);
}

static bool may_push(Assembler *as, size_t depth, const char *word, uint32_t at) {
    return depth < MAX_PUSH_DEPTH ||
           report_error(as, at, "PUSH %s is nested more than %d deep", word, MAX_PUSH_DEPTH);
}

static bool push(Assembler *as, const char *word, uint32_t at) {
    if (strcmp(word, "PRINT") == 0) {
        if (may_push(as, as->pushed_prints.count, word, at))
            vec_push(&as->pushed_prints, as->pass.print);
    } else if (strcmp(word, "USING") == 0) {
        if (may_push(as, as->pushed_usings.count, word, at))
            vec_push(&as->pushed_usings, usings_save(as));
    } else if (strcmp(word, "ACONTROL") == 0) {
        if (may_push(as, as->pushed_controls.count, word, at))
            vec_push(&as->pushed_controls, as->pass.controls);
    } else {
        return false;
    }
    return true;
}

static bool may_pop(Assembler *as, size_t depth, const char *word, uint32_t at) {
    return depth > 0 || report_error(as, at, "no PUSH %s comes before this POP", word);
}

static bool pop(Assembler *as, const char *word, uint32_t at) {
    if (strcmp(word, "PRINT") == 0) {
        if (may_pop(as, as->pushed_prints.count, word, at))
            as->pass.print = as->pushed_prints.items[--as->pushed_prints.count];
    } else if (strcmp(word, "USING") == 0) {
        if (may_pop(as, as->pushed_usings.count, word, at))
            usings_replace(as, as->pushed_usings.items[--as->pushed_usings.count]);
    } else if (strcmp(word, "ACONTROL") == 0) {
        if (may_pop(as, as->pushed_controls.count, word, at))
            as->pass.controls = as->pushed_controls.items[--as->pushed_controls.count];
    } else {
        return false;
    }
    return true;
}

void directive_push(Assembler *as) {
    for_each_word(as, "PRINT, USING or ACONTROL", push);
}

void directive_pop(Assembler *as) {
    for_each_word(as, "PRINT, USING or ACONTROL", pop);
}
