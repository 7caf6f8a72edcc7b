/* Binds a call's operands to the macro's parameters, in a new frame. */
#include "asm/macro/call.h"

#include "asm/macro/blocks.h"
#include "asm/macro/lookahead.h"
#include "asm/macro/references.h"
#include "asm/macro/variables.h"
#include "asm/report.h"
#include "asm/source/quotes.h"
#include "common/spelling.h"

enum { MAX_CALL_DEPTH = 1000, CALL_WORK = 200 };

static Chars bind(Expander *ex, Frame *frame, Chars written, uint32_t at) {
    if (!references_in(written))
        return written;
    Chars value = references_substitute(ex, written, at);
    value.text = arena_copy(&frame->arena, value.text, value.length);
    ex->strings.size = 0;
    frame->memory += value.length;
    expander_charge_memory(ex, value.length);
    return value;
}

static void warn_of_keyword(Expander *ex, const Macro *macro, Chars keyword, uint32_t at) {
    Name name;
    name_fold(name, keyword.text, keyword.length);
    Spelling search = spelling_start(name);
    for (size_t i = 0; i < macro->parameters.count; i++)
        if (macro->parameters.items[i]->is_keyword)
            spelling_consider(&search, macro->parameters.items[i]->name);
    expander_charge_work(ex, CALL_WORK * macro->parameters.count);
    if (search.nearest)
        expander_warn(ex, "macro-keyword", at, "%s has no keyword %s; did you mean %s?",
                      macro->name, name, search.nearest);
    else
        expander_warn(ex, "macro-keyword", at,
                      "%s has no keyword %s, so this is taken for a positional operand",
                      macro->name, name);
}

/* Operands are told apart before substitution, so a generated comma or = is only a character. */
static void bind_operand(Expander *ex, Frame *frame, Chars operand, uint32_t at) {
    const Macro *macro = frame->feed.macro;
    Chars keyword = {operand.text, name_length(operand.text, operand.length)};
    size_t skipped = keyword.length + 1;
    if (keyword.length > 0 && skipped <= operand.length && operand.text[keyword.length] == '=') {
        const Parameter *parameter = names_get(&macro->parameters_by_name, keyword);
        if (parameter && parameter->is_keyword) {
            Chars *value = &frame->keywords.items[parameter->index];
            if (value->text)
                expander_fail(ex, at, "the keyword %s is given twice", parameter->name);
            *value = bind(ex, frame, chars_from(operand, skipped), at + (uint32_t)skipped);
            return;
        }
        warn_of_keyword(ex, macro, keyword, at);
    }
    Chars value = bind(ex, frame, operand, at);
    vec_push(&frame->syslist, value);
}

static bool check_balance(Expander *ex, Chars field) {
    Quotes quotes = {0};
    quotes_find_blank(&quotes, field.text, 0, field.length);
    if (quotes.in_quotes)
        return expander_fail(
            ex, 0, "a closing quote is missing; a quote inside a string is written twice");
    return quotes.depth == 0 ||
           expander_fail(ex, (uint32_t)field.length,
                         "a closing parenthesis is missing; note that a blank ends the operands");
}

/* Without parameters to take them, what look like operands may well be remarks. */
static void bind_operands(Expander *ex, Frame *frame) {
    Chars field = statement_operand_field(ex->statement);
    const Macro *macro = frame->feed.macro;
    bool expects_operands =
        macro->parameters.count > 1 ||
        (macro->parameters.count == 1 &&
         (macro->parameters.items[0]->is_keyword || macro->parameters.items[0]->position > 0));
    if (field.length == 0 || (field.length == 1 && field.text[0] == ',') ||
        (expects_operands && !check_balance(ex, field)))
        return;
    for (size_t at = 0, end; at <= field.length && !ex->has_failed; at = end + 1) {
        end = quotes_find_separator(field.text, at, field.length);
        if (end < field.length && field.text[end] == ')' && expects_operands)
            expander_fail(ex, (uint32_t)end, "this closing parenthesis has no opening one");
        bind_operand(ex, frame, (Chars){field.text + at, end - at}, (uint32_t)at);
    }
}

static void fold_operand(Expander *ex, Frame *frame, Chars *operand) {
    if (operand->length == 0)
        return;
    char *text = arena_copy(&frame->arena, operand->text, operand->length);
    quotes_fold_outside(text, operand->length);
    operand->text = text;
    frame->memory += operand->length;
    expander_charge_memory(ex, operand->length);
}

static bool is_built_in(const Expander *ex, const Macro *macro) {
    return macro && macro->body.count > 0 && report_is_built_in(ex->as, macro->body.items);
}

/* Our own macros take a user's operands in either case, as if under HLASM's COMPAT(MACROCASE). */
static void fold_operands(Expander *ex, Frame *frame) {
    const Macro *macro = frame->feed.macro;
    if (!is_built_in(ex, macro) || is_built_in(ex, frame->outer->feed.macro))
        return;
    for (size_t i = 1; i < frame->syslist.count; i++)
        fold_operand(ex, frame, &frame->syslist.items[i]);
    for (size_t i = 0; i < macro->parameters.count; i++)
        fold_operand(ex, frame, &frame->keywords.items[i]);
}

/* A frame keeps its storage for the next call, which then need allocate nothing. */
static void retire_frame(Expander *ex, Frame *frame) {
    variables_forget_locals(ex, frame);
    expander_refund_memory(ex, frame->memory);
    arena_clear(&frame->arena);
    frame->outer = ex->spare_frames;
    ex->spare_frames = frame;
}

static Frame *empty_frame(Expander *ex) {
    Frame *frame = ex->spare_frames;
    if (!frame)
        return mem_alloc(sizeof *frame);
    ex->spare_frames = frame->outer;
    frame->feed.next = frame->memory = frame->syslist.count = 0;
    frame->has_actr = false;
    return frame;
}

/* Inner calls are not listed, so the chain refers to their model statements. */
static Expansion *record_expansion(Expander *ex, const Macro *macro) {
    const Frame *caller = ex->frame;
    Expansion expansion = {ex->statement, ex->statement, caller->expansion, macro->name};
    if (caller->expansion) {
        expansion.call = &caller->feed.macro->body.items[caller->feed.next - 1];
        expansion.outermost = caller->expansion->outermost;
    }
    if (ex->spare_expansions.count > 0) {
        Expansion *spare = ex->spare_expansions.items[--ex->spare_expansions.count];
        *spare = expansion;
        return spare;
    }
    expander_charge_memory(ex, sizeof expansion);
    return arena_copy(&ex->as->arena, &expansion, sizeof expansion);
}

static Frame *new_frame(Expander *ex, const Macro *macro) {
    Frame *frame = empty_frame(ex);
    frame->outer = ex->frame;
    frame->feed.macro = macro;
    vec_reserve(&frame->keywords, macro->parameters.count);
    memset(frame->keywords.items, 0, macro->parameters.count * sizeof(Chars));
    frame->section = ex->as->pass.section;
    frame->counter_name = frame->section ? frame->section->in_use->name : NULL;
    frame->index = ++ex->calls;
    frame->depth = ex->frame->depth + 1;
    frame->branches_left = DEFAULT_BRANCH_LIMIT;
    expander_charge_work(ex, CALL_WORK + macro->parameters.count);
    return frame;
}

void call_begin(Expander *ex, const Macro *macro) {
    if (!expander_in_macro(ex) || ex->has_failed)
        expander_keep(ex);
    if (ex->frame->depth == MAX_CALL_DEPTH) {
        expander_fail(ex, AT_OPERATION,
                      "macro calls are nested more than %d deep; does %s call itself without end?",
                      MAX_CALL_DEPTH, macro->name);
        call_end_all(ex);
        return;
    }
    Frame *frame = new_frame(ex, macro);
    Chars name = statement_name_field(ex->statement);
    if (lookahead_sequence_symbol(ex->statement).length > 0)
        name.length = 0;
    name = bind(ex, frame, name, AT_NAME);
    vec_push(&frame->syslist, name);
    bind_operands(ex, frame);
    fold_operands(ex, frame);
    if (ex->has_failed) {
        retire_frame(ex, frame);
        return;
    }
    if (!expander_in_macro(ex))
        ex->open_call = ex->statement;
    frame->expansion = record_expansion(ex, macro);
    frame->emitted_before = ex->emitted;
    ex->frame = frame;
    ex->as->mnote_severity = 0;
}

void call_end(Expander *ex) {
    Frame *frame = ex->frame;
    ex->frame = frame->outer;
    /* Most inner calls only test and set variables, so no statement refers to their record. */
    if (ex->emitted == frame->emitted_before)
        vec_push(&ex->spare_expansions, frame->expansion);
    ex->finished_severity = ex->as->mnote_severity;
    ex->as->mnote_severity = 0;
    retire_frame(ex, frame);
    if (!expander_in_macro(ex))
        blocks_note_call(ex, ex->open_call);
}

void call_end_all(Expander *ex) {
    while (expander_in_macro(ex))
        call_end(ex);
}

static void free_storage(Frame *frame) {
    map_free(&frame->variables);
    vec_free(&frame->locals);
    vec_free(&frame->syslist);
    vec_free(&frame->keywords);
    arena_free(&frame->arena);
}

void call_free_frames(Expander *ex) {
    call_end_all(ex);
    variables_forget_locals(ex, &ex->open_code);
    free_storage(&ex->open_code);
    while (ex->spare_frames) {
        Frame *frame = empty_frame(ex);
        free_storage(frame);
        free(frame);
    }
}

Chars call_positional(const Expander *ex, size_t position) {
    const Frame *frame = ex->frame;
    return position < frame->syslist.count ? frame->syslist.items[position] : (Chars){"", 0};
}

Chars call_parameter(const Expander *ex, const Parameter *parameter) {
    if (!parameter->is_keyword)
        return call_positional(ex, parameter->position);
    Chars given = ex->frame->keywords.items[parameter->index];
    return given.text ? given : parameter->standard;
}

/* Counts the entries, and finds the one wanted. Returns 0 if the operand is no sublist. */
static size_t walk_sublist(Chars operand, size_t wanted, Chars *entry) {
    if (operand.length < 2 || operand.text[0] != '(')
        return 0;
    for (size_t count = 1, at = 1;; count++) {
        size_t end = quotes_find_separator(operand.text, at, operand.length);
        if (count == wanted)
            *entry = (Chars){operand.text + at, end - at};
        if (end == operand.length || operand.text[end] == ')')
            return end + 1 == operand.length ? count : 0;
        at = end + 1;
    }
}

Chars sublist_entry(Chars operand, size_t number) {
    Chars entry = {"", 0};
    if (walk_sublist(operand, number, &entry) > 0)
        return entry;
    return number == 1 ? operand : (Chars){"", 0};
}

size_t sublist_count(Chars operand) {
    Chars unwanted;
    size_t count = walk_sublist(operand, 0, &unwanted);
    return count > 0 ? count : operand.length > 0;
}
