/* ENTRY, EXTRN and WXTRN, and the dictionary, whose items stand in order of first mention. */
#include "asm/operations/linkage.h"

#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/report.h"
#include "asm/sections.h"
#include "asm/symbols.h"

#include <string.h>

void linkage_add_section(Assembler *as, Section *section) {
    if (section->esd_id)
        return;
    section->esd_id = ++as->esd_count;
    vec_push(&as->esd, (EsdSlot){.section = section});
}

Section *linkage_external(Assembler *as, const char *name) {
    Section *section = map_get(&as->externals, name);
    if (!section) {
        section = section_add(as, SECTION_EXTERNAL, name);
        map_put(&as->externals, name, section);
    }
    return section;
}

/* The layout passes let it go, since an ALIAS may be still to come. */
bool linkage_check_name(Assembler *as, const Symbol *symbol, uint32_t at) {
    return !as->is_final || symbol->alias || strlen(symbol->name) <= OBJECT_NAME_LENGTH ||
           report_error(as, at,
                        "%s is too long: a name that the linker sees has at most %d characters, "
                        "unless ALIAS gives it another",
                        symbol->name, OBJECT_NAME_LENGTH);
}

static void set_name(const Assembler *as, EsdItem *item, const char *name) {
    const Symbol *symbol = map_get(&as->symbols, name);
    object_set_name(item->name, symbol && symbol->alias ? symbol->alias : name);
}

typedef void NameHandler(Assembler *as, Symbol *symbol, uint32_t at);

static void for_each_name(Assembler *as, NameHandler *handle) {
    if (!operands_parse_values(as, 1, SIZE_MAX, "name,..."))
        return;
    for (size_t i = 0; i < as->syntax.operands.count; i++) {
        const Operand *operand = &as->syntax.operands.items[i];
        Symbol *symbol = expression_name(as, &as->syntax, operand);
        if (symbol) {
            linkage_check_name(as, symbol, operand->value.span.start);
            handle(as, symbol, operand->value.span.start);
        }
    }
}

/* The control section that holds the symbol; or NULL. */
static const Section *entry_section(const Assembler *as, const Symbol *symbol) {
    const Section *section =
        symbol->state == SYMBOL_KNOWN ? section_of_value(as, &symbol->is.value) : NULL;
    return section && section->kind == SECTION_CONTROL ? section : NULL;
}

static void declare_entry(Assembler *as, Symbol *symbol, uint32_t at) {
    if (!symbol->is_entry)
        vec_push(&as->esd, (EsdSlot){.entry = symbol});
    symbol->is_entry = true;
    if (symbol_use(as, symbol, at) && !entry_section(as, symbol))
        report_error(as, at, "%s cannot be an entry: it is not an address in a control section",
                     symbol->name);
}

static void declare_external(Assembler *as, Symbol *symbol, uint32_t at) {
    bool repeats = symbol->section && symbol->section->kind >= SECTION_EXTERNAL;
    if ((repeats && symbol->owner != as->statement) || !symbol_claim(as, symbol, at))
        return;
    symbol->section = linkage_external(as, symbol->name);
    Value start = value_in(symbol->section->id, 0, 0);
    symbol_set(as, symbol, &(Definition){.value = start, .length = 1, .count = 1, .type = 'T'});
}

static void declare_weak(Assembler *as, Symbol *symbol, uint32_t at) {
    declare_external(as, symbol, at);
    if (symbol->owner == as->statement && symbol->section->kind == SECTION_EXTERNAL)
        symbol->section->kind = SECTION_WEAK;
}

void directive_entry(Assembler *as) {
    for_each_name(as, declare_entry);
}

void directive_extrn(Assembler *as) {
    for_each_name(as, declare_external);
}

void directive_wxtrn(Assembler *as) {
    for_each_name(as, declare_weak);
}

static void write_section(Assembler *as, const Section *section) {
    static const EsdType types[SECTION_KIND_COUNT] = {
        [SECTION_CONTROL] = ESD_SECTION,   [SECTION_DUMMY] = ESD_PSEUDO,
        [SECTION_COMMON] = ESD_COMMON,     [SECTION_PSEUDO] = ESD_PSEUDO,
        [SECTION_EXTERNAL] = ESD_EXTERNAL, [SECTION_WEAK] = ESD_WEAK,
    };
    EsdItem item = {.type = types[section->kind],
                    .address = section->origin,
                    .length = section->length,
                    .amode = section->amode,
                    .rmode = section->rmode,
                    .read_only = section->is_read_only};
    if (item.type == ESD_SECTION && !section->name[0])
        item.type = ESD_PRIVATE;
    if (item.type == ESD_PSEUDO)
        item.alignment = section->alignment;
    else if (object_is_storage(item.type) && section_boundary(as, section) == QUADWORD)
        item.alignment = QUADWORD;
    set_name(as, &item, section->name);
    deck_add_symbol(&as->result->deck, item);
}

/* A section's own name is known to the linker already. */
static void write_entry(Assembler *as, const Symbol *symbol) {
    const Section *section = entry_section(as, symbol);
    if (!section || symbol->section)
        return;
    EsdItem item = {.type = ESD_ENTRY,
                    .address = (uint32_t)section_address_of(as, &symbol->is.value),
                    .section = section->esd_id};
    set_name(as, &item, symbol->name);
    deck_add_symbol(&as->result->deck, item);
}

void linkage_write_dictionary(Assembler *as) {
    for (size_t i = 0; i < as->esd.count; i++) {
        if (as->esd.items[i].section)
            write_section(as, as->esd.items[i].section);
        else
            write_entry(as, as->esd.items[i].entry);
    }
}
