/* Runs the passes of an assembly. context.h says what each is for. */
#include "asm/asm.h"

#include "asm/advice/advice.h"
#include "asm/checks/checks.h"
#include "asm/counters.h"
#include "asm/macro/macro.h"
#include "asm/operations/deck.h"
#include "asm/operations/equates.h"
#include "asm/operations/linkage.h"
#include "asm/operations/literals.h"
#include "asm/operations/operations.h"
#include "asm/operations/options.h"
#include "asm/operations/usings.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"
#include "asm/symbols.h"

enum { MAX_LAYOUT_PASSES = 100 };

static void begin_pass(Assembler *as) {
    as->pass_number++;
    as->pass = (Pass){0};
    literals_open_pool(as);
    for (size_t i = 0; i < as->sections.count; i++)
        counters_rewind(as->sections.items[i]);
}

static bool is_assembled(const Statement *statement) {
    return !statement->is_comment && !statement->is_handled;
}

static void assemble_statement(Assembler *as, const Statement *statement) {
    as->statement = statement;
    as->here = (Here){.length = 1};
    size_t earlier_errors = as->diags->errors;
    record_open_statement(as);
    if (statement->complaints)
        report_complaints(as);
    if (as->pass.sequence.width > 0)
        deck_check_sequence(as);
    if (is_assembled(statement))
        operations_perform(as);
    else if (statement->is_comment)
        options_read_process(as);
    if (as->is_final && as->diags->errors == earlier_errors)
        checks_statement(as);
}

static void end_pass(Assembler *as) {
    if (!as->pass.ended && !as->pass.end_was_meant)
        report_warning(as, "missing-end", AT_NAME, "the source ends here without an END statement");
    if (as->layout_failed && !as->pass.reported_layout)
        report_error(as, AT_OPERATION,
                     "lengths that depend on later symbols did not settle in %d passes",
                     MAX_LAYOUT_PASSES);
    literals_place_last(as);
    for (size_t i = 0; i < as->sections.count; i++)
        counters_join(as, as->sections.items[i]);
    section_check_placement(as);
    usings_replace(as, (SavedUsings){0});
    record_close(as);
    equates_resolve(as);
}

/* Each statement is assembled before the next is read, so reading can depend on those before. */
static Statement *first_pass(Assembler *as, Expander *expander) {
    Statement *first = NULL;
    begin_pass(as);
    for (Statement **link = &first; !as->pass.ended; link = &(*link)->next) {
        Statement *statement = *link = macro_next_statement(expander);
        if (!statement)
            break;
        as->statement = statement;
        statement->number = as->pass.number + 1;
        if (is_assembled(statement))
            statement->label = symbol_of_label(as);
        assemble_statement(as, statement);
    }
    end_pass(as);
    return first;
}

static void later_pass(Assembler *as, const Statement *first) {
    begin_pass(as);
    for (const Statement *statement = first; statement; statement = statement->next)
        assemble_statement(as, statement);
    end_pass(as);
}

static bool layout_is_settled(const Assembler *as) {
    return !as->pass.looked_ahead || (as->pass_number > 1 && !as->pass.changed);
}

static void assemble(Assembler *as, const Statement *first) {
    while (!layout_is_settled(as) && as->pass_number < MAX_LAYOUT_PASSES)
        later_pass(as, first);
    as->layout_failed = !layout_is_settled(as);
    section_place_all(as);

    as->is_final = true;
    record_start(as);
    later_pass(as, first);
    linkage_write_dictionary(as);
    deck_sort_relocations(&as->result->deck);
    record_finish(as);
}

static bool has_statements(const Statement *statement) {
    while (statement && statement->is_comment)
        statement = statement->next;
    return statement;
}

static void release(Assembler *as) {
    syntax_free(&as->syntax);
    syntax_free(&as->literal_syntax);
    listing_free(&as->listing);
    checks_free(&as->checks);
    map_free(&as->operations);
    map_free(&as->symbols);
    map_free(&as->reported_in_macros);
    map_free(&as->externals);
    map_free(&as->literals_by_key);
    vec_free(&as->symbol_list);
    vec_free(&as->sections);
    vec_free(&as->esd);
    vec_free(&as->literals);
    vec_free(&as->plain_statements);
    vec_free(&as->deferred);
    vec_free(&as->usings);
    vec_free(&as->pushed_controls);
    vec_free(&as->pushed_usings);
    vec_free(&as->pushed_prints);
    vec_free(&as->stack);
    vec_free(&as->values.field_bits);
    buffer_free(&as->values.fields);
    buffer_free(&as->key);
    buffer_free(&as->record.object);
    arena_free(&as->arena);
}

static void discard_program(AsmResult *result) {
    deck_free(&result->deck);
    sourcemap_free(&result->source_map);
    buffer_free(&result->leading_cards);
    buffer_free(&result->trailing_cards);
    result->deck = (Deck){0};
    result->source_map = (SourceMap){0};
}

bool asm_assemble(AsmResult *result, const Text *sources, size_t source_count,
                  const AsmOptions *options, Diagnostics *diags) {
    *result = (AsmResult){0};
    size_t errors_before = diags->errors;
    Assembler as = {.options = *options, .result = result, .diags = diags};
    if (!as.options.page)
        as.options.page = codepage_default();
    if (as.options.assist && as.options.arch > ARCH_370)
        as.options.arch = ARCH_370;
    operations_load(&as);

    Expander *expander = macro_start(&as, sources, source_count);
    Statement *first = first_pass(&as, expander);
    as.first_statement = first;
    macro_finish(expander);
    macro_position(expander, &result->next_source, &result->next_line);
    if (advice_on_source(&as, first)) {
        result->next_source = source_count;
        result->next_line = 0;
    }
    if (result->next_source < source_count) {
        const Text *last = &sources[result->next_source];
        as.after_end = text_slice(last, result->next_line, last->count);
    }
    if (has_statements(first))
        assemble(&as, first);
    else
        diag_error(diags, diag_file(source_count ? sources->name : NULL),
                   "there are no statements to assemble");
    macro_free(expander);
    release(&as);

    bool is_usable = diags->errors - errors_before <= options->tolerated_errors;
    if (!is_usable)
        discard_program(result);
    return is_usable;
}

void asm_result_free(AsmResult *result) {
    discard_program(result);
    buffer_free(&result->listing);
}

/* Looks for the operation among the first `limit` statements. */
static bool has_operation(const Text *text, const char *operation, size_t limit, size_t *lines) {
    Arena arena = {0};
    CardReader reader = cards_open(text, 1, &arena);
    Statement statement;
    bool found = false;
    while (!found && limit > 0 && statement_read(&reader, &statement)) {
        found = statement_is(&statement, operation);
        limit -= !statement.is_comment;
    }
    arena_free(&arena);
    *lines = reader.line;
    return found;
}

bool asm_defines_macro(const Text *text) {
    size_t lines;
    return has_operation(text, "MACRO", 1, &lines);
}

bool asm_find_end(const Text *text, size_t *lines) {
    return has_operation(text, "END", SIZE_MAX, lines);
}
