/* Sections, their location counters, and the text that goes into them. */
#ifndef S360_ASM_SECTIONS_H
#define S360_ASM_SECTIONS_H

#include "asm/context.h"

Section *section_add(Assembler *as, SectionKind kind, const char *name);

static inline Section *section_by_id(const Assembler *as, SectionId id) {
    return as->sections.items[id - 1];
}

/* NULL unless the value is simply relocatable. */
static inline Section *section_of_value(const Assembler *as, const Value *value) {
    SectionId id = value_section(value);
    return id ? section_by_id(as, id) : NULL;
}

void section_enter(Assembler *as, Section *section);
void section_enter_unnamed(Assembler *as);

/* Opens the unnamed control section if no section is open. */
static inline Section *section_current(Assembler *as) {
    if (!as->pass.section)
        section_enter_unnamed(as);
    return as->pass.section;
}

/* Before any section, IBM's assemblers list an unnamed one for an EQU, and ids follow from that.
 * It is not entered here, so it does not draw the literal pool away from the program. */
void section_imply_private_code(Assembler *as);

/* The section of this kind that the current statement's label names, begun or resumed. */
Section *section_of_label(Assembler *as, SectionKind kind);

static inline Here section_here(Assembler *as, uint32_t length) {
    Section *section = section_current(as);
    return (Here){section, section->counter, section->doubt, length};
}

static inline Value section_location(Assembler *as) {
    const Section *section = section_current(as);
    return value_in(section->id, section->counter, section->doubt);
}

/* Steps over storage and leaves it without text. False if the section grows too large. */
bool section_reserve(Assembler *as, uint64_t size);
void section_emit(Assembler *as, Bytes text);

/* Notes a relocation, whose `address` is given as an offset from the current location. */
void section_relocate(Assembler *as, RldItem item);

/* Whether text would be kept: in the final pass, in a control section, and within the limits. */
bool section_takes_text(Assembler *as);

typedef enum { PAD_NOTHING, PAD_ZEROS } Padding;

void section_align(Assembler *as, uint32_t boundary, Padding padding);

/* What the linker is asked to align it to. */
uint32_t section_boundary(const Assembler *as, const Section *section);

/* Gives the control sections their origins, one after another. */
void section_place_all(Assembler *as);
void section_check_placement(Assembler *as);

/* The address as assembled, once sections are placed. */
int64_t section_address_of(const Assembler *as, const Value *value);

/* The name, or words for a section that has none. */
const char *section_title(const Section *section);

#endif
