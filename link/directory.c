/* Decides what a library's directory will say of the module: its names and attributes. */
#include "link/linker.h"

#include <string.h>

static void choose_name(const Linker *linker, const EsdItem *main_section, LoadModule *module) {
    const LinkOperand *statement = &linker->requests.name;
    const char *name = statement->name[0] ? statement->name : linker->options.name;
    if (!name || !*name)
        name = main_section && main_section->name[0] ? main_section->name : MODULE_FALLBACK_NAME;
    object_set_name(module->name, name);
    if (statement->name[0])
        module->naming = statement->inner[0] ? MODULE_NAMED_TO_REPLACE : MODULE_NAMED_TO_ADD;
    else if (name == linker->options.name)
        module->naming = MODULE_NAMED_TO_REPLACE;
}

/* An alias enters at the section or entry of its name, if there is one. */
static void add_alias(Linker *linker, const LinkOperand *operand, LoadModule *module) {
    ModuleAlias alias = {.entry = module->entry};
    object_set_name(alias.name, operand->name);
    uint32_t ignored;
    if (module_find_name(module, alias.name, &ignored)) {
        diag_warning(linker->diags, "ignored-statement", operand->position,
                     "the module has the name %s already", object_name_label(alias.name).text);
        return;
    }
    const char *target = operand->inner[0] ? operand->inner : operand->name;
    const LinkSymbol *symbol = map_get(&linker->names, target);
    if (symbol && !link_is_reference(symbol) && symbol->item.address < linker->size)
        alias.entry = symbol->item.address;
    else if (operand->inner[0])
        link_refuse_entry(linker, target, operand->position);
    vec_push(&module->aliases, alias);
}

static bool set_code(const LinkOperand *operand, LoadModule *module) {
    char *end;
    unsigned long code = strtoul(operand->inner, &end, 10);
    module->attributes.authorization = (uint8_t)code;
    return strcmp(operand->name, "AC") == 0 && !*end && code <= UINT8_MAX;
}

static void apply_setting(Linker *linker, const LinkOperand *operand, LoadModule *module) {
    if (operand->verb == VERB_SETCODE && !set_code(operand, module))
        diag_error(linker->diags, operand->position, "SETCODE takes AC(0) to AC(%d)", UINT8_MAX);
}

static bool has_page_aligned_section(const Linker *linker) {
    for (size_t i = 0; i < linker->layout.count; i++)
        if (linker->layout.items[i]->starts_page)
            return true;
    return false;
}

void link_describe_module(Linker *linker, LoadModule *module) {
    vec_reserve(&module->symbols, linker->symbols.count);
    for (size_t i = 0; i < linker->symbols.count; i++)
        vec_push(&module->symbols, linker->symbols.items[i]->item);
    const EsdItem *main_section = module_section_at(module, module->entry);
    choose_name(linker, main_section, module);
    module->attributes = linker->options.attributes;
    module->attributes.page_aligned = has_page_aligned_section(linker);
    link_choose_modes(linker, main_section, module);
    module->assembled_origin = linker->assembled_origin;
    const LinkRequests *requests = &linker->requests;
    for (size_t i = 0; i < requests->aliases.count; i++)
        add_alias(linker, &requests->aliases.items[i], module);
    for (size_t i = 0; i < requests->settings.count; i++)
        apply_setting(linker, &requests->settings.items[i], module);
}
