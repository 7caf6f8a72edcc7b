#include "common/diag.h"

#include "common/warnings.h"

#include <string.h>

/* What the rules for all warnings say, or those for one. */
typedef struct {
    WarningMode mode;
    bool has_mode, is_enabled;
} Ruling;

static Ruling ruling_for(const Diagnostics *diags, const char *name) {
    Ruling ruling = {.mode = WARNING_SHOWN};
    for (size_t i = 0; i < diags->rules.count; i++) {
        const WarningRule *rule = &diags->rules.items[i];
        if (name && rule->name ? strcmp(rule->name, name) != 0 : name != rule->name)
            continue;
        if (rule->mode != WARNING_ENABLED)
            ruling = (Ruling){rule->mode, true, ruling.is_enabled};
        else if (ruling.mode == WARNING_SILENCED)
            ruling = (Ruling){WARNING_SHOWN, false, true};
        else
            ruling.is_enabled = true;
    }
    return ruling;
}

static WarningMode warning_mode(const Diagnostics *diags, const char *name) {
    Ruling all = ruling_for(diags, NULL);
    Ruling own = name ? ruling_for(diags, name) : all;
    bool is_asked_for = own.is_enabled || own.mode == WARNING_IS_ERROR;
    if (!is_asked_for && !all.is_enabled && name && warning_is_optional(name))
        return WARNING_SILENCED;
    if (own.has_mode)
        return own.mode;
    return own.is_enabled && all.mode == WARNING_SILENCED ? WARNING_SHOWN : all.mode;
}

const char *diag_severity_word(Severity severity) {
    static const char *const words[] = {
        [SEVERITY_NOTE] = "note", [SEVERITY_WARNING] = "warning", [SEVERITY_ERROR] = "error"};
    return words[severity];
}

/* Counts the message, and says whether to keep it. A warning may become an error here. */
static bool admit(Diagnostics *diags, Severity *severity, const char *name) {
    if (*severity == SEVERITY_NOTE)
        return !diags->last_was_dropped;
    WarningMode mode = *severity == SEVERITY_ERROR ? WARNING_IS_ERROR : warning_mode(diags, name);
    if (mode == WARNING_SILENCED)
        return false;
    if (mode == WARNING_SHOWN)
        return ++diags->warnings <= DIAG_KEPT_LIMIT;
    *severity = SEVERITY_ERROR;
    return ++diags->errors <= DIAG_KEPT_LIMIT;
}

static const char *keep(Diagnostics *diags, const char *text) {
    return text ? arena_strdup(&diags->strings, text) : NULL;
}

void diag_vreport(Diagnostics *diags, Severity severity, const char *name, Position position,
                  const char *format, va_list arguments) {
    diags->last_was_dropped = !admit(diags, &severity, name);
    if (diags->last_was_dropped)
        return;
    char *message = mem_vformat(format, arguments);
    position.file = keep(diags, position.file);
    position.source = keep(diags, position.source);
    vec_push(&diags->list,
             (Diagnostic){severity, keep(diags, name), position, keep(diags, message)});
    free(message);
}

void diag_error(Diagnostics *diags, Position position, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(diags, SEVERITY_ERROR, NULL, position, format, arguments);
    va_end(arguments);
}

void diag_warning(Diagnostics *diags, const char *name, Position position, const char *format,
                  ...) {
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(diags, SEVERITY_WARNING, name, position, format, arguments);
    va_end(arguments);
}

void diag_note(Diagnostics *diags, Position position, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(diags, SEVERITY_NOTE, NULL, position, format, arguments);
    va_end(arguments);
}

void diag_set_warning_mode(Diagnostics *diags, const char *name, WarningMode mode) {
    vec_push(&diags->rules, (WarningRule){name ? mem_strdup(name) : NULL, mode});
}

void diag_clear(Diagnostics *diags) {
    vec_free(&diags->list);
    arena_free(&diags->strings);
    *diags = (Diagnostics){.rules = diags->rules};
}

void diag_free(Diagnostics *diags) {
    diag_clear(diags);
    for (size_t i = 0; i < diags->rules.count; i++)
        free((char *)diags->rules.items[i].name);
    vec_free(&diags->rules);
}
