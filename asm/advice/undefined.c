/* Explains an undefined symbol by what the source does define, or tried to. */
#include "asm/advice/advice.h"
#include "asm/operations/operations.h"
#include "asm/report.h"
#include "asm/symbols.h"
#include "common/spelling.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Of the built-in IF and DO: what their labels start with, and the macro that pairs their parts. */
static const char BLOCK_LABEL_PREFIX[] = "S36", BLOCK_MATCHER[] = "S36IN";

/* The letter O and the digit 0 pass for each other, however many there are. */
static bool looks_same(const char *a, const char *b) {
    for (; *a && *b; a++, b++)
        if (*a != *b && !(strchr("O0", *a) && strchr("O0", *b)))
            return false;
    return *a == *b;
}

static const char *nearest_symbol(const Assembler *as, const char *name) {
    Spelling search = spelling_start(name);
    for (size_t i = 0; i < as->symbol_list.count; i++) {
        const Symbol *symbol = as->symbol_list.items[i];
        if (!symbol->owner || !name_is_letter(symbol->name[0]))
            continue;
        if (looks_same(name, symbol->name))
            return symbol->name;
        spelling_consider(&search, symbol->name);
    }
    return search.nearest;
}

/* One macro call defines them all, so they are one mistake. */
static void report_register(Assembler *as, const char *name, uint32_t at) {
    report_error(as, at,
                 "undefined symbol %s; registers have no names until one is given: %s EQU %s, or "
                 "YREGS for all sixteen",
                 name, name, name + 1);
    for (int number = 0; number < REGISTER_COUNT; number++) {
        Name other;
        int length = snprintf(other, sizeof other, "R%d", number);
        Symbol *symbol = symbol_named(as, other, (size_t)length);
        if (symbol->state == SYMBOL_UNKNOWN)
            symbol->state = SYMBOL_FAULTY;
    }
}

/* The line after END that has this label; 0 if none does. */
static uint32_t line_after_end(const Assembler *as, const char *name) {
    const Text *rest = &as->after_end;
    for (size_t i = 0; i < rest->count; i++) {
        const TextLine *line = &rest->lines[i];
        if (name_equals(line->chars, name_length(line->chars, line->length), name))
            return line->number;
    }
    return 0;
}

static bool is_operand_of_csect(const Assembler *as, const char *name) {
    for (const Statement *each = as->first_statement; each; each = each->next)
        if (!each->is_comment && each->name_length == 0 && statement_is(each, "CSECT") &&
            name_equals(each->operands, each->operands_length, name))
            return true;
    return false;
}

/* The line that would define the name, were it not indented; 0 if there is none. */
static uint32_t indented_line(Assembler *as, const char *name) {
    for (const Statement *each = as->first_statement; each; each = each->next)
        if (statement_is(each, name) && advice_may_be_label(as, each))
            return each->cards->number;
    return 0;
}

static bool is_remark_of_xdump(const Statement *statement) {
    return statement_is(statement, "XDUMP") && statement_remark(statement).gap == 1 &&
           !memchr(statement->operands, ',', statement->operands_length);
}

static void suggest(Assembler *as, const char *name, uint32_t at, Buffer *hint) {
    uint32_t line = line_after_end(as, name);
    const char *nearest = nearest_symbol(as, name);
    uint32_t indented = indented_line(as, name);
    if (indented)
        buffer_printf(hint, "; if line %u is meant to define it, start that line in column 1",
                      (unsigned)indented);
    else if (line)
        buffer_printf(hint, "; line %u would define it, but comes after END", (unsigned)line);
    else if (is_operand_of_csect(as, name))
        buffer_printf(hint, "; a section's name goes in column 1: %s CSECT", name);
    else if (strchr("#$", name[0]) && name_consists_of(name + 1, strlen(name + 1), "0123456789"))
        buffer_printf(hint, "; a number has no %c before it", name[0]);
    else if (name_consists_of(name, strlen(name), "O0123456789"))
        buffer_add_text(hint, "; this has the letter O, not the digit 0");
    else if (at == 0 && is_remark_of_xdump(as->statement))
        buffer_add_text(hint, "; if it is a remark, put a lone comma before it");
    else if (nearest)
        buffer_printf(hint, "; did you mean %s?", nearest);
}

void advice_on_undefined(Assembler *as, const char *name, uint32_t at) {
    if (as->blocks_in_doubt && as->statement->expansion &&
        strncmp(name, BLOCK_LABEL_PREFIX, strlen(BLOCK_LABEL_PREFIX)) == 0)
        return;
    if (name_is_register(name, strlen(name))) {
        report_register(as, name, at);
        return;
    }
    Buffer hint = {0};
    if (report_may_suggest(as))
        suggest(as, name, at, &hint);
    report_error(as, at, "undefined symbol %s%s", name, buffer_text(&hint));
    buffer_free(&hint);
}

static bool has_bad_label(const Statement *statement) {
    bool is_checked = !statement->is_handled && statement->operation &&
                      (statement->operation->opcode || statement_is(statement, "DC") ||
                       statement_is(statement, "DS") || statement_is(statement, "EQU"));
    return statement->name_length > 1 && !statement->label && is_checked;
}

static bool occurs_around(const Statement *user, uint32_t at, const char *text, size_t length) {
    for (size_t start = at < length ? 0 : at - length + 1; start <= at; start++)
        if (start + length <= user->operands_length &&
            strncasecmp(user->operands + start, text, length) == 0)
            return true;
    return false;
}

/* Whether the statement's operation has been reported as an undefined symbol, with that cause. */
static bool is_known_for_label(Assembler *as, const Statement *statement) {
    const Symbol *meant =
        name_look_up(&as->symbols, statement_operation(statement), statement->operation_length);
    return meant && meant->state == SYMBOL_FAULTY && as->diags->errors > 0 &&
           advice_may_be_label(as, statement);
}

bool advice_is_consequence(Assembler *as, uint32_t at) {
    const Expansion *expansion = as->statement->expansion;
    if (is_known_for_label(as, statement_origin(as->statement)))
        return true;
    if (as->blocks_in_doubt && expansion && expansion->macro &&
        strcmp(expansion->macro, BLOCK_MATCHER) == 0)
        return true;
    if (at >= AT_NAME)
        return false;
    for (const Statement *each = as->first_statement; each; each = each->next)
        if (has_bad_label(each) &&
            occurs_around(as->statement, at, statement_name(each), each->name_length))
            return true;
    return false;
}
