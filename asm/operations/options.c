/* *PROCESS and ACONTROL. An option that would change the object code is obeyed or refused; one that
 * only shapes HLASM's listing or messages is passed over. */
#include "asm/operations/options.h"

#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/report.h"
#include "asm/source/quotes.h"

#include <string.h>

/* NAME or NONAME, and what stands in parentheses after it. */
typedef struct {
    Name name;
    bool is_negated;
    bool is_in_override;
    const char *list;
    size_t list_length;
    uint32_t at;
} Option;

typedef void OptionHandler(Assembler *as, const Option *option);

static void read_list(Assembler *as, const char *text, size_t length, uint32_t at,
                      bool is_in_override);

static bool lists(const Option *option, const char *word) {
    for (size_t at = 0, end; at < option->list_length; at = end + 1) {
        end = quotes_find_separator(option->list, at, option->list_length);
        if (name_equals(option->list + at, end - at, word))
            return true;
    }
    return false;
}

static void set_by_words(const Option *option, const char *on, const char *off, bool *is_off) {
    *is_off = lists(option, off) || (*is_off && !lists(option, on));
}

static void set_align(Assembler *as, const Option *option) {
    as->pass.controls.no_alignment = option->is_negated;
}

static void set_afpr(Assembler *as, const Option *option) {
    as->pass.controls.no_added_floating = option->is_negated;
}

static void set_flag(Assembler *as, const Option *option) {
    set_by_words(option, "ALIGN", "NOALIGN", &as->pass.controls.no_alignment_check);
}

static void set_typecheck(Assembler *as, const Option *option) {
    bool *is_off = &as->pass.controls.no_magnitude_check;
    *is_off |= option->is_negated;
    set_by_words(option, "MAGNITUDE", "NOMAGNITUDE", is_off);
    set_by_words(option, "MAG", "NOMAG", is_off);
}

static void set_optable(Assembler *as, const Option *option) {
    as->pass.controls.only_370 =
        lists(option, "DOS") || lists(option, "370") || lists(option, "S370");
}

static void set_sectalgn(Assembler *as, const Option *option) {
    as->has_quadword_sections = lists(option, "16");
    if (!as->has_quadword_sections && !lists(option, "8"))
        report_error(as, option->at, "an object deck can align a section to 8 or 16 bytes only");
}

static void set_sysparm(Assembler *as, const Option *option) {
    if (!as->options.sysparm)
        as->options.sysparm = arena_strndup(&as->arena, option->list, option->list_length);
}

static void set_rent(Assembler *as, const Option *option) {
    as->is_reentrant = !option->is_negated;
}

static void read_override(Assembler *as, const Option *option) {
    if (option->is_in_override)
        report_error(as, option->at, "OVERRIDE cannot stand inside another OVERRIDE");
    else
        read_list(as, option->list, option->list_length, option->at, true);
}

static void warn_of_no_effect(Assembler *as, const Option *option) {
    if (!option->is_negated)
        report_warning(as, "assembler-option", option->at, "the option %s has no effect here",
                       option->name);
}

static void refuse(Assembler *as, const Option *option) {
    if (!option->is_negated)
        report_error(as, option->at,
                     "the option %s is not supported; --codepage chooses the code of character "
                     "constants, and types CA and CU give ASCII and Unicode",
                     option->name);
}

static const struct {
    const char *name;
    OptionHandler *handle; /* NULL if it is passed over */
    bool in_acontrol;
} known[] = {
    // clang-format off
    {"AFPR", set_afpr, true},           {"FLAG", set_flag, true},
    {"TYPECHECK", set_typecheck, true}, {"TC", set_typecheck, true},
    {"OPTABLE", set_optable, true},     {"MACHINE", set_optable, true},
    {"COMPAT", warn_of_no_effect, true}, {"CPAT", warn_of_no_effect, true},
    {"LIBMAC", NULL, true},             {"LMAC", NULL, true},
    {"RA2", NULL, true},
    {"ALIGN", set_align, false},        {"SECTALGN", set_sectalgn, false},
    {"SYSPARM", set_sysparm, false},    {"RENT", set_rent, false},
    {"OVERRIDE", read_override, false},
    {"DBCS", refuse, false},            {"TRANSLATE", refuse, false},
    {"CODEPAGE", refuse, false},
    // clang-format on
};

static bool is_only_about_output(const char *name) {
    static const char *const names[] = {
        "ADATA", "BATCH", "DECK",     "DXREF",     "ESD",      "FOLD",  "INFO",
        "LC",    "LIST",  "LANGUAGE", "LINECOUNT", "MXREF",    "MX",    "OBJECT",
        "OBJ",   "PC",    "PCONTROL", "PESTOP",    "RLD",      "RXREF", "SIZE",
        "TERM",  "TEST",  "THREAD",   "USING",     "SUPRWARN", "US",    "XREF",
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name, names[i]) == 0)
            return true;
    return false;
}

static void obey(Assembler *as, const Option *option) {
    bool is_process = as->statement->is_comment;
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (strcmp(option->name, known[i].name) == 0 && (is_process || known[i].in_acontrol)) {
            if (known[i].handle)
                known[i].handle(as, option);
            return;
        }
    }
    if (!is_process)
        report_error(as, option->at,
                     "ACONTROL takes AFPR, COMPAT, FLAG, LIBMAC, OPTABLE, RA2 and TYPECHECK");
    else if (!is_only_about_output(option->name))
        warn_of_no_effect(as, option);
}

static void read_option(Assembler *as, const char *text, size_t length, uint32_t at,
                        bool is_in_override) {
    size_t name_end = name_length(text, length);
    size_t prefix = name_end > 2 && name_equals(text, 2, "NO") ? 2 : 0;
    Option option = {
        .is_negated = prefix > 0, .is_in_override = is_in_override, .list = "", .at = at};
    name_fold(option.name, text + prefix, name_end - prefix);
    if (name_end + 1 < length && text[name_end] == '(' && text[length - 1] == ')') {
        option.list = text + name_end + 1;
        option.list_length = length - name_end - 2;
    }
    if (name_end == 0 || (name_end < length && !option.list[0]))
        report_warning(as, "assembler-option", at, "an option is written NAME or NAME(value,...)");
    else
        obey(as, &option);
}

static void read_list(Assembler *as, const char *text, size_t length, uint32_t at,
                      bool is_in_override) {
    for (size_t start = 0, end; start < length; start = end + 1) {
        end = quotes_find_separator(text, start, length);
        read_option(as, text + start, end - start, at == AT_NAME ? at : at + (uint32_t)start,
                    is_in_override);
    }
}

void options_read_process(Assembler *as) {
    static const char word[] = "*PROCESS ";
    const TextLine *card = as->statement->cards;
    if (as->pass.process_count + 1 != as->pass.number || card->length < strlen(word) ||
        !name_equals(card->chars, strlen(word), word))
        return;
    as->pass.process_count++;
    const char *text = card->chars + strlen(word);
    text += strspn(text, " ");
    if (text < card->chars + STANDARD_COLUMNS.mark)
        read_list(as, text, strcspn(text, " "), AT_NAME, false);
}

void directive_acontrol(Assembler *as) {
    if (!as->is_final)
        return;
    if (operands_are_absent(as))
        report_error(as, AT_OPERATION, "operand missing: the form is ACONTROL option,...");
    else if (!as->statement->is_broken)
        read_list(as, as->statement->operands, as->statement->operands_length, 0, false);
}
