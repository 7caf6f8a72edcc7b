/* The directives that choose a section or move its location counter, and END. */
#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"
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

void directive_dsect(Assembler *as) {
    open_section(as, SECTION_DUMMY);
}

void directive_com(Assembler *as) {
    open_section(as, SECTION_COMMON);
}

static void move_to_operand(Assembler *as, Section *section) {
    Value target;
    if (!operands_parse_values(as, 1, 1, "[address]"))
        return;
    Expr expr = operands_value(as, 0);
    if (!expression_layout_value(as, &as->syntax, expr, &target))
        return;
    if (value_section(&target) != section->id) {
        report_error(as, expr.span.start, "ORG needs an address in %s, such as a label or *+8",
                     section_title(section));
    } else if (target.number < 0) {
        report_error(as, expr.span.start, "this address lies before the start of %s",
                     section_title(section));
    } else if ((uint32_t)target.number < section->counter) {
        section->counter = (uint32_t)target.number;
        section->doubt = target.doubt;
    } else if (section_reserve(as, (uint32_t)target.number - section->counter)) {
        section->doubt = target.doubt;
    }
}

void directive_org(Assembler *as) {
    Section *section = section_current(as);
    symbol_label_here(as, 1, 'U');
    if (operands_are_absent(as))
        section->counter = section->length;
    else
        move_to_operand(as, section);
    record_location(as, SOURCE_OTHER);
}

static bool read_cnop(Assembler *as, int32_t *byte, int32_t *boundary) {
    if (!operands_parse_values(as, 2, 2, "byte,boundary") ||
        !expression_layout_number(as, &as->syntax, operands_value(as, 0),
                                  (Range){"the byte", 0, DOUBLEWORD - HALFWORD}, byte) ||
        !expression_layout_number(as, &as->syntax, operands_value(as, 1),
                                  (Range){"the boundary", FULLWORD, DOUBLEWORD}, boundary))
        return false;
    return (*byte % HALFWORD == 0 && *boundary % FULLWORD == 0 && *byte < *boundary) ||
           report_error(as, 0, "CNOP takes one of 0,4 2,4 0,8 2,8 4,8 and 6,8");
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
    uint32_t gap = ((uint32_t)byte - section_current(as)->counter) % (uint32_t)boundary;
    for (uint32_t i = 0; i < gap / HALFWORD; i++)
        section_emit(as, (Bytes){no_operation, sizeof no_operation});
    record_extent(as);
}

/* A second operand, in parentheses, names the translator that wrote the source. It is ignored. */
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
    const Section *section =
        value_section(&entry) ? section_by_id(as, value_section(&entry)) : NULL;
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

void directive_end(Assembler *as) {
    as->pass.ended = true;
    Span span = entry_operand(as->statement);
    if (!operands_are_absent(as) && span.end > 0 &&
        operands_parse_span(as, &as->syntax, FIELD_OPERANDS, span) &&
        operands_check_count(as, 1, 1, "[entry point]") &&
        operands_check_plain(as, as->syntax.operands.items))
        set_entry_point(as, operands_value(as, 0));
}
