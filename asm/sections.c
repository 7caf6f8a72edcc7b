/* Keeps the location counters, and passes text on to the deck. */
#include "asm/sections.h"

#include "asm/operations/linkage.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/symbols.h"

/* ORG lets a source fill the same storage again and again, so addresses alone set no bound. */
enum { MAX_TEXT_MEGABYTES = 64, MAX_TEXT = MAX_TEXT_MEGABYTES << 20, MAX_RELOCATIONS = 1 << 23 };

Section *section_add(Assembler *as, SectionKind kind, const char *name) {
    /* section_check_placement reports this, so any section will do. */
    if (as->sections.count > OBJECT_MAX_ID)
        return *vec_last(&as->sections);
    Section *section = arena_alloc(&as->arena, sizeof *section);
    vec_push(&as->sections, section);
    *section = (Section){.name = name, .kind = kind, .id = (SectionId)as->sections.count};
    section->last_counter = section->in_use = &section->first_counter;
    section->first_counter.section = section;
    section->alignment = kind == SECTION_DUMMY ? DOUBLEWORD : 1;
    if (kind != SECTION_DUMMY)
        linkage_add_section(as, section);
    return section;
}

static Section *unnamed_section(Assembler *as, SectionKind kind) {
    if (!as->unnamed[kind])
        as->unnamed[kind] = section_add(as, kind, "");
    return as->unnamed[kind];
}

void section_imply_private_code(Assembler *as) {
    if (!as->pass.section && !as->options.assist)
        unnamed_section(as, SECTION_CONTROL);
}

void section_enter(Assembler *as, Section *section) {
    as->pass.section = section;
    if (section->kind != SECTION_CONTROL)
        return;
    as->pass.last_control = section;
    if (!as->pass.first_control)
        as->pass.first_control = section;
}

void section_enter_unnamed(Assembler *as) {
    section_enter(as, unnamed_section(as, SECTION_CONTROL));
}

Section *section_of_label(Assembler *as, SectionKind kind) {
    Symbol *label = as->statement->label;
    if (!label)
        return unnamed_section(as, kind);
    bool resumes = label->section && label->section->kind == kind && kind != SECTION_PSEUDO;
    if (resumes && label->owner != as->statement) {
        record_reference(as, label);
        return label->section;
    }
    if (!symbol_claim(as, label, AT_NAME)) {
        as->pass.usings_in_doubt = true;
        return unnamed_section(as, kind);
    }
    if (!label->section)
        label->section = section_add(as, kind, label->name);
    if (kind != SECTION_DUMMY)
        linkage_check_name(as, label, AT_NAME);
    Value start = value_in(label->section->id, 0, 0);
    symbol_set(as, label, &(Definition){.value = start, .length = 1, .count = 1, .type = 'J'});
    return label->section;
}

static bool first_overflow(Assembler *as) {
    bool first = !as->pass.reported_overflow;
    as->pass.reported_overflow = true;
    return first;
}

bool section_reserve(Assembler *as, uint64_t size) {
    Section *section = section_current(as);
    if (size > OBJECT_MAX_ADDRESS - section->counter) {
        if (first_overflow(as))
            report_error(as, AT_OPERATION,
                         "this makes %s larger than the 16 MB that addresses reach",
                         section_title(section));
        return false;
    }
    section->counter += (uint32_t)size;
    if (section->counter > section->reached)
        section->reached = section->counter;
    return true;
}

bool section_takes_text(Assembler *as) {
    return as->is_final && section_current(as)->kind == SECTION_CONTROL &&
           !as->pass.reported_overflow;
}

void section_emit(Assembler *as, Bytes text) {
    Section *section = section_current(as);
    uint32_t address = section->origin + section->counter;
    if (section_takes_text(as) && text.size > 0) {
        record_text(as, text);
        deck_add_text(&as->result->deck, section->esd_id, address, text);
        if (as->result->deck.bytes.size > MAX_TEXT && first_overflow(as))
            report_error(as, AT_OPERATION, "the program generates more than %d MB of text",
                         MAX_TEXT_MEGABYTES);
    }
    section_reserve(as, text.size);
}

void section_relocate(Assembler *as, RldItem item) {
    if (!section_takes_text(as))
        return;
    const Section *section = section_current(as);
    RldList *all = &as->result->deck.relocations;
    item.section = section->esd_id;
    item.address += section->origin + section->counter;
    vec_push(all, item);
    if (all->count > MAX_RELOCATIONS && first_overflow(as))
        report_error(as, AT_OPERATION, "there are more than %d relocations", MAX_RELOCATIONS);
}

void section_align(Assembler *as, uint32_t boundary, Padding padding) {
    static const uint8_t zeros[QUADWORD];
    Section *section = section_current(as);
    size_t gap = align_up(section->counter, boundary) - section->counter;
    if (boundary > section->alignment)
        section->alignment = (uint8_t)boundary;
    if (gap == 0)
        return;
    /* ASSIST leaves gaps to its loader, which fills them as it does DS. */
    if (padding == PAD_ZEROS && !as->options.assist)
        section_emit(as, (Bytes){zeros, gap});
    else
        section_reserve(as, gap);
}

uint32_t section_boundary(const Assembler *as, const Section *section) {
    return as->has_quadword_sections || section->alignment == QUADWORD ? QUADWORD
                                                                       : OBJECT_SECTION_ALIGNMENT;
}

void section_place_all(Assembler *as) {
    uint64_t next = as->start_address;
    for (size_t i = 0; i < as->sections.count; i++) {
        Section *section = as->sections.items[i];
        if (section->kind != SECTION_CONTROL)
            continue;
        next = align_up(next, section_boundary(as, section));
        section->origin = next > OBJECT_MAX_ADDRESS ? OBJECT_MAX_ADDRESS + 1 : (uint32_t)next;
        next += section->length;
    }
}

void section_check_placement(Assembler *as) {
    if (as->sections.count > OBJECT_MAX_ID)
        report_error(as, AT_OPERATION, "there are more than %d sections and external names",
                     OBJECT_MAX_ID);
    for (size_t i = 0; i < as->sections.count; i++) {
        const Section *section = as->sections.items[i];
        if (section->origin + section->length > OBJECT_MAX_ADDRESS && first_overflow(as))
            report_error(as, AT_OPERATION, "%s ends beyond the 16 MB that addresses reach",
                         section_title(section));
    }
}

int64_t section_address_of(const Assembler *as, const Value *value) {
    int64_t address = value->number;
    for (uint32_t i = 0; i < value->term_count; i++)
        address +=
            (int64_t)value->terms[i].count * section_by_id(as, value->terms[i].section)->origin;
    return address;
}

const char *section_title(const Section *section) {
    return section->name[0] ? section->name : "the unnamed section";
}
