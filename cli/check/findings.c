/* Turns findings into named warnings, each given once. */
#include "cli/check/state.h"
#include "cli/inspect/datum.h"
#include "common/strings.h"

#include <inttypes.h>
#include <string.h>

static const char *const names[FINDING_KINDS] = {
    [FINDING_UNSET_STORAGE] = "unset-storage",
    [FINDING_UNSET_REGISTER] = "unset-register",
    [FINDING_STALE_BASE] = "stale-base",
    [FINDING_STORE_INTO_CODE] = "store-into-code",
    [FINDING_STORE_INTO_LITERAL] = "store-into-literal",
    [FINDING_FIELD_OVERRUN] = "field-overrun",
    [FINDING_SAVE_AREA] = "save-area",
    [FINDING_NOT_RESTORED] = "not-restored",
    [FINDING_SPENT_PATTERN] = "spent-pattern",
};

/* In -Werror=NAME and the like, it stands for all the names above. */
static const char GROUP_NAME[] = "check";

void findings_init(Findings *findings, Context *context) {
    const Options *options = context->options;
    findings->context = context;
    for (size_t i = 0; i < options->warning_rules.count; i++) {
        const WarningRule *rule = &options->warning_rules.items[i];
        diag_set_warning_mode(&findings->diags, rule->name, rule->mode);
        if (rule->name && strcmp(rule->name, GROUP_NAME) == 0)
            for (size_t kind = 0; kind < FINDING_KINDS; kind++)
                diag_set_warning_mode(&findings->diags, names[kind], rule->mode);
    }
}

void findings_free(Findings *findings) {
    diag_free(&findings->diags);
    map_free(&findings->causes);
    arena_free(&findings->phrases);
}

bool finding_has_new_cause(Checker *checker, FindingKind kind, const void *cause, uint32_t detail) {
    uint64_t key[] = {kind, (uintptr_t)cause, detail};
    Map *causes = &checker->findings.causes;
    if (map_get_n(causes, key, sizeof key))
        return false;
    map_put_n(causes, arena_copy(&checker->arena, key, sizeof key), sizeof key, checker);
    return true;
}

bool finding_is_new(Checker *checker, FindingKind kind, Site *site) {
    if (site->reported >> kind & 1)
        return false;
    site->reported |= 1U << kind;
    Place place = inspect_place(&checker->inspector, site->address);
    return !place.written || finding_has_new_cause(checker, kind, place.written, 0);
}

static const char *keep(Checker *checker, Buffer *text) {
    const char *kept = arena_strndup(&checker->findings.phrases,
                                     text->size ? (const char *)text->data : "", text->size);
    buffer_free(text);
    return kept;
}

const char *finding_phrase(Checker *checker, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(&checker->findings.phrases, format, arguments);
    va_end(arguments);
    return text;
}

void finding_warn(Checker *checker, FindingKind kind, const Site *site, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(&checker->findings.phrases, format, arguments);
    va_end(arguments);
    Place place = inspect_place(&checker->inspector, site->address);
    if (!place.written)
        text = finding_phrase(checker, "at %s, %s", finding_name(checker, site->address), text);
    diag_warning(&checker->findings.diags, names[kind], inspect_position(&place), "%s", text);
}

void finding_note(Checker *checker, SimAddress address, const char *format, ...) {
    Place place = inspect_place(&checker->inspector, address);
    if (!place.written)
        return;
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(&checker->findings.diags, SEVERITY_NOTE, NULL, inspect_position(&place), format,
                 arguments);
    va_end(arguments);
}

void finding_note_statement(Checker *checker, const SourceMap *map, uint32_t statement,
                            const char *format, ...) {
    if (!statement)
        return;
    const SourceStatement *written = sourcemap_outermost(map, sourcemap_statement(map, statement));
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(&checker->findings.diags, SEVERITY_NOTE, NULL, sourcemap_position(map, written),
                 format, arguments);
    va_end(arguments);
}

void finding_note_writer(Checker *checker, unsigned number) {
    if (checker->writers[number])
        finding_note(checker, checker->writers[number]->address, "R%u was last changed here",
                     number);
}

void finding_end(Checker *checker) {
    Findings *findings = &checker->findings;
    findings->has_error |= findings->diags.errors > 0;
    if (findings->context->output)
        fflush(findings->context->output); /* so that the two streams show in order */
    messages_flush(&findings->context->messages, &findings->diags);
    arena_free(&findings->phrases);
}

const char *finding_name(Checker *checker, SimAddress address) {
    Buffer text = {0};
    inspect_add_name(&text, &checker->inspector, address);
    return keep(checker, &text);
}

const char *finding_contents(Checker *checker, SimRange range) {
    Buffer text = {0};
    datum_add_storage(&text, &checker->inspector, 'X', range.start, range.end - range.start);
    return keep(checker, &text);
}

const char *finding_register(Checker *checker, unsigned number) {
    return number < FIRST_FLOATING ? finding_phrase(checker, "R%u", number)
                                   : finding_phrase(checker, "F%u", number - FIRST_FLOATING);
}

const char *finding_pointer(Checker *checker, uint32_t value) {
    uint32_t address = check_wrap(checker, value);
    if (!runtime_program_at(checker->runtime, address))
        return finding_phrase(checker, "X'%08" PRIX32 "'", value);
    return finding_phrase(checker, "X'%08" PRIX32 "' (%s)", value, finding_name(checker, address));
}

const char *finding_actor(Checker *checker, const Site *site) {
    Place place = inspect_place(&checker->inspector, site->address);
    if (!place.written || !inspect_is_instruction(&place))
        return site->plan.opcode ? site->plan.opcode->mnemonic : "the instruction";
    const char *operation = place.written->text + strcspn(place.written->text, " ");
    operation += strspn(operation, " ");
    return arena_strndup(&checker->findings.phrases, operation, strcspn(operation, " "));
}
