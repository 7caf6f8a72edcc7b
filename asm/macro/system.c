/* Works out a system variable's value when it is used. */
#include "asm/macro/system.h"

#include "asm/macro/references.h"

enum { TIME_TEXT_SIZE = 40, SEQUENCE_COLUMN = 72 };

static void push_index(Scan *scan, Buffer *out) {
    buffer_printf(out, "%04u", scan->ex->frame->index);
}

static void push_depth(Scan *scan, Buffer *out) {
    buffer_printf(out, "%u", scan->ex->frame->depth);
}

static void push_section(Scan *scan, Buffer *out) {
    const Section *section = scan->ex->frame->section;
    buffer_add_text(out, section ? section->name : "");
}

static void push_counter(Scan *scan, Buffer *out) {
    if (scan->ex->frame->counter_name)
        buffer_add_text(out, scan->ex->frame->counter_name);
    else
        push_section(scan, out);
}

static void push_rent(Scan *scan, Buffer *out) {
    buffer_add_text(out, scan->ex->as->is_reentrant ? "1" : "0");
}

static void push_section_type(Scan *scan, Buffer *out) {
    const Section *section = scan->ex->frame->section;
    if (section)
        buffer_add_text(out, section->kind == SECTION_DUMMY    ? "DSECT"
                             : section->kind == SECTION_COMMON ? "COM"
                             : section->is_read_only           ? "RSECT"
                                                               : "CSECT");
}

static void push_macro(Scan *scan, Buffer *out) {
    const Frame *frame = scan->ex->frame;
    if (scan_accept(scan, '(')) {
        for (size_t up = references_read_subscript(scan, 0); up > 0 && frame; up--)
            frame = frame->outer;
        scan_expect(scan, ')');
    }
    if (frame)
        buffer_add_text(out, frame->outer ? frame->feed.macro->name : "OPEN CODE");
}

static void push_sequence_field(Scan *scan, Buffer *out) {
    const TextLine *card = scan->ex->frame->expansion->outermost->cards;
    buffer_printf(out, "%-8.8s",
                  card->length > SEQUENCE_COLUMN ? card->chars + SEQUENCE_COLUMN : "");
}

static void push_parm(Scan *scan, Buffer *out) {
    const char *sysparm = scan->ex->as->options.sysparm;
    buffer_add_text(out, sysparm ? sysparm : "");
}

static void push_statement(Scan *scan, Buffer *out) {
    buffer_printf(out, "%08u", scan->ex->as->pass.number + 1 + scan->ex->is_kept);
}

static void push_severity(Scan *scan, Buffer *out) {
    buffer_printf(out, "%03u", scan->ex->finished_severity);
}

static void push_highest_severity(Scan *scan, Buffer *out) {
    buffer_printf(out, "%03u", scan->ex->as->highest_mnote_severity);
}

static void push_operation_table(Scan *scan, Buffer *out) {
    buffer_add_text(out, scan->ex->as->options.arch > ARCH_370 ? "UNI" : "370");
}

static void push_wide_mode(Scan *scan, Buffer *out) {
    buffer_add_text(out, scan->ex->as->pass.has_wide_amode ? "1" : "0");
}

static const struct {
    const char *name;
    void (*push)(Scan *scan, Buffer *out);
    bool only_in_macro;
} computed[] = {
    {"SYSNDX", push_index, true},
    {"SYSECT", push_section, true},
    {"SYSLOC", push_counter, true},
    {"SYSSTYP", push_section_type, true},
    {"SYSNEST", push_depth, true},
    {"SYSSEQF", push_sequence_field, true},
    {"SYSMAC", push_macro, false},
    {"SYSPARM", push_parm, false},
    {"SYSSTMT", push_statement, false},
    {"SYSM_SEV", push_severity, false},
    {"SYSM_HSEV", push_highest_severity, false},
    {"SYSOPT_RENT", push_rent, false},
    {"SYSOPT_OPTABLE", push_operation_table, false},
    {"SYS_WIDE_MODE", push_wide_mode, false},
};

/* Each value is a format for strftime. */
static const struct {
    const char *name, *value;
} fixed[] = {
    {"SYSDATE", "%m/%d/%y"}, {"SYSTIME", "%H.%M"},
    {"SYSDATC", "%Y%m%d"},   {"SYSCLOCK", "%Y-%m-%d %H:%M:%S.000000"},
    {"SYSASM", "AS360"},     {"SYSVER", "1.6.0"},
    {"SYSTEM_ID", "S360"},   {"SYSJOB", "(NOJOB)"},
    {"SYSSTEP", "(NOSTEP)"}, {"SYSOPT_DBCS", "0"},
    {"SYSOPT_XOBJECT", "0"},
};

static void push_fixed(const Expander *ex, const char *format, Buffer *out) {
    struct tm date = {0};
    char text[TIME_TEXT_SIZE];
    gmtime_r(&ex->as->options.date, &date);
    buffer_add(out, text, strftime(text, sizeof text, format, &date));
}

/* &SYSIN_DSN and its kin name MVS data sets, of which there are none, so they are empty. */
static bool is_data_set_variable(const char *name) {
    static const char *const files[] = {"SYSIN_",    "SYSLIB_",   "SYSLIN_", "SYSPRINT_",
                                        "SYSPUNCH_", "SYSADATA_", "SYSTERM_"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        size_t length = strlen(files[i]);
        if (strncmp(name, files[i], length) == 0)
            return strcmp(name + length, "DSN") == 0 || strcmp(name + length, "MEMBER") == 0 ||
                   strcmp(name + length, "VOLUME") == 0;
    }
    return false;
}

/* Each returns an index, or the size of its table. */
static size_t find_computed(const char *name) {
    size_t i = 0;
    while (i < COUNT_OF(computed) && strcmp(name, computed[i].name) != 0)
        i++;
    return i;
}

static size_t find_fixed(const char *name) {
    size_t i = 0;
    while (i < COUNT_OF(fixed) && strcmp(name, fixed[i].name) != 0)
        i++;
    return i;
}

bool system_has_variable(const char *name) {
    return find_computed(name) < COUNT_OF(computed) || find_fixed(name) < COUNT_OF(fixed) ||
           is_data_set_variable(name);
}

bool system_push_variable(Scan *scan, const char *name) {
    Buffer *out = &scan->ex->strings;
    size_t row = find_computed(name);
    if (row < COUNT_OF(computed)) {
        if (computed[row].only_in_macro && !expander_in_macro(scan->ex))
            scan_fail(scan, "&%s has a value only inside a macro", name);
        else
            computed[row].push(scan, out);
        return true;
    }
    row = find_fixed(name);
    if (row < COUNT_OF(fixed))
        push_fixed(scan->ex, fixed[row].value, out);
    return row < COUNT_OF(fixed) || is_data_set_variable(name);
}
