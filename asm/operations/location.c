/* The directives that choose a section or move its location counter, and END. */
#include "asm/counters.h"
#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"
#include "asm/source/quotes.h"
#include "asm/symbols.h"

#include <string.h>

static void open_section(Assembler *as, SectionKind kind) {
    section_enter(as, section_of_label(as, kind));
    record_location(as, SOURCE_OTHER);
}

void directive_start(Assembler *as) {
    int32_t address = 0;
    if (as->pass.first_control)
        report_error(as, AT_OPERATION, "START must come before any code or data; use CSECT here");
    else if (!operands_are_absent(as) && operands_parse_values(as, 1, 1, "[address]") &&
             expression_layout_number(as, &as->syntax, operands_value(as, 0),
                                      (Range){"a starting address", 0, OBJECT_MAX_ADDRESS},
                                      &address))
        as->start_address = (uint32_t)address;
    open_section(as, SECTION_CONTROL);
}

void directive_csect(Assembler *as) {
    open_section(as, SECTION_CONTROL);
}

void directive_rsect(Assembler *as) {
    open_section(as, SECTION_CONTROL);
    section_current(as)->is_read_only = true;
}

void directive_dsect(Assembler *as) {
    open_section(as, SECTION_DUMMY);
}

void directive_com(Assembler *as) {
    open_section(as, SECTION_COMMON);
}

static Counter *counter_of_label(Assembler *as, Symbol *label) {
    if (label->owner && label->owner != as->statement && label->pass == as->pass_number) {
        record_reference(as, label);
        if (label->counter)
            return label->counter;
        if (label->section && label->section->kind < SECTION_PSEUDO)
            return &label->section->first_counter;
    }
    if (!symbol_claim(as, label, AT_NAME))
        return NULL;
    if (!label->counter) {
        label->counter = counter_add(as, section_current(as));
        label->counter->name = label->name;
    }
    return label->counter;
}

void directive_loctr(Assembler *as) {
    Symbol *label = as->statement->label;
    if (as->statement->name_length == 0)
        report_error(as, AT_OPERATION, "LOCTR needs a name, starting in column 1");
    Counter *counter = label ? counter_of_label(as, label) : NULL;
    if (!counter)
        return;
    section_enter(as, counter->section);
    counter_select(counter);
    if (label->owner == as->statement)
        symbol_label_here(as, 1, 'J');
    record_location(as, SOURCE_OTHER);
}

static bool read_org_number(Assembler *as, size_t index, Range range, int32_t *number) {
    Expr expr = operands_value(as, index);
    return !expr_present(expr) || expression_layout_number(as, &as->syntax, expr, range, number);
}

/* Rounds up to the second operand, and adds the third. */
static bool adjust_target(Assembler *as, Section *section, Value *target) {
    enum { PAGE = 4096 };
    int32_t boundary = 1;
    int32_t offset = 0;
    uint32_t at = operands_value(as, 1).span.start;
    if (!read_org_number(as, 1, (Range){"a boundary", HALFWORD, PAGE}, &boundary) ||
        !read_org_number(as, 2, (Range){"an offset", -OBJECT_MAX_ADDRESS, OBJECT_MAX_ADDRESS},
                         &offset))
        return false;
    if (boundary & (boundary - 1))
        return report_error(as, at, "a boundary must be a power of 2, not %d", boundary);
    if (boundary >= QUADWORD)
        section->alignment = QUADWORD;
    if (boundary > QUADWORD && section->kind != SECTION_DUMMY)
        report_warning(as, "section-alignment", at,
                       "this counts from the start of the section, which is itself aligned only "
                       "to %d bytes",
                       QUADWORD);
    if (target->number >= 0 && target->number <= OBJECT_MAX_ADDRESS)
        target->number = (int32_t)align_up((uint32_t)target->number, (uint32_t)boundary) + offset;
    return true;
}

static bool read_target(Assembler *as, Section *section, Value *target) {
    *target = value_in(section->id, section->reached, section->doubt);
    if (operands_are_absent(as))
        return true;
    if (!operands_parse_values(as, 0, 3, "[address[,boundary[,offset]]]"))
        return false;
    Expr expr = operands_value(as, 0);
    if (expr_present(expr) && !expression_layout_value(as, &as->syntax, expr, target))
        return false;
    if (value_section(target) != section->id)
        return report_error(as, 0, "ORG needs an address in %s, such as a label or *+8",
                            section_title(section));
    const Counter *counter = section->in_use;
    return adjust_target(as, section, target) &&
           (target->number >= (int32_t)counter->start ||
            report_error(as, 0, "this address lies before the start of %s",
                         counter->name ? counter->name : section_title(section)));
}

void directive_org(Assembler *as) {
    Section *section = section_current(as);
    symbol_label_here(as, 1, 'U');
    Value target;
    if (read_target(as, section, &target)) {
        if ((uint32_t)target.number < section->counter)
            section->counter = (uint32_t)target.number;
        if (section_reserve(as, (uint32_t)target.number - section->counter))
            section->doubt = target.doubt;
    }
    record_location(as, SOURCE_OTHER);
}

static bool read_cnop(Assembler *as, int32_t *byte, int32_t *boundary) {
    if (!operands_parse_values(as, 2, 2, "byte,boundary") ||
        !expression_layout_number(as, &as->syntax, operands_value(as, 0),
                                  (Range){"the byte", 0, QUADWORD - HALFWORD}, byte) ||
        !expression_layout_number(as, &as->syntax, operands_value(as, 1),
                                  (Range){"the boundary", FULLWORD, QUADWORD}, boundary))
        return false;
    return (*byte % HALFWORD == 0 && (*boundary & (*boundary - 1)) == 0 && *byte < *boundary) ||
           report_error(as, 0, "CNOP takes an even byte within a boundary of 4, 8 or 16");
}

void directive_cnop(Assembler *as) {
    static const uint8_t no_operation[] = {0x07, 0x00}; /* BCR 0,0 */
    section_align(as, HALFWORD, PAD_ZEROS);
    symbol_label_here(as, 1, 'I');
    record_location(as, SOURCE_INSTRUCTION);
    int32_t byte = 0;
    int32_t boundary = 0;
    if (!read_cnop(as, &byte, &boundary))
        return;
    if (boundary == QUADWORD)
        section_current(as)->alignment = QUADWORD;
    uint32_t gap = ((uint32_t)byte - section_current(as)->counter) % (uint32_t)boundary;
    for (uint32_t i = 0; i < gap / HALFWORD; i++)
        section_emit(as, (Bytes){no_operation, sizeof no_operation});
    record_extent(as);
}

/* A second operand, in parentheses, names the translator that wrote the source. */
static Span entry_operand(const Statement *statement) {
    const char *comma = memchr(statement->operands, ',', statement->operands_length);
    uint32_t length = comma ? (uint32_t)(comma - statement->operands) : 0;
    bool has_translator = comma && length + 1 < statement->operands_length && comma[1] == '(';
    return (Span){0, has_translator ? length : statement->operands_length};
}

static void set_entry_point(Assembler *as, Expr expr) {
    Value entry;
    if (!expression_value(as, &as->syntax, expr, &entry))
        return;
    const Section *section = section_of_value(as, &entry);
    bool is_inside = section && section->kind == SECTION_CONTROL && entry.number >= 0 &&
                     (uint32_t)entry.number <= section->length;
    if (!is_inside && !(section && section->kind >= SECTION_EXTERNAL && entry.number == 0)) {
        report_error(
            as, expr.span.start,
            "the entry point must be an address in a control section, or an external name");
        return;
    }
    record_address(as, 1, &entry);
    if (!as->is_final)
        return;
    as->result->deck.entry_id = section->esd_id;
    as->result->deck.entry_address = (uint32_t)section_address_of(as, &entry);
}

static void set_translator(Assembler *as, uint32_t open) {
    static const size_t widths[] = {10, 4, 5};
    const char *text = as->statement->operands;
    char *field = as->result->deck.translator;
    size_t close = as->statement->operands_length - 1;
    size_t at = open + 1;
    bool fits = text[close] == ')';
    memset(field, ' ', DECK_TRANSLATOR_LENGTH);
    for (size_t i = 0; fits && i < COUNT_OF(widths) && at < close; field += widths[i++]) {
        size_t length = quotes_find_separator(text, at, close) - at;
        fits = length <= widths[i];
        memcpy(field, text + at, fits ? length : 0);
        at += length + 1;
    }
    if (!fits || at < close)
        report_error(
            as, open,
            "a translator is written (name,version,date), with up to 10, 4 and 5 characters");
}

void directive_end(Assembler *as) {
    as->pass.ended = true;
    Span span = entry_operand(as->statement);
    if (span.end < as->statement->operands_length)
        set_translator(as, span.end + 1);
    if (!operands_are_absent(as) && span.end > 0 &&
        operands_parse_span(as, &as->syntax, FIELD_OPERANDS, span) &&
        operands_check_count(as, 1, 1, "[entry point]") &&
        operands_check_plain(as, as->syntax.operands.items))
        set_entry_point(as, operands_value(as, 0));
}
