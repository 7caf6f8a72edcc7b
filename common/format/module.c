/* Loads and searches load modules in memory. */
#include "common/format/module.h"

#include <string.h>

const RldItem *module_load(const LoadModule *module, uint8_t *storage, uint32_t address) {
    if (module->image.size)
        memcpy(storage, module->image.data, module->image.size);
    const RldList *all = &module->relocations;
    const RldItem *too_short = NULL;
    for (size_t i = 0; i < all->count;) {
        /* The terms of one constant are summed first, since Y(A-B) fits where A alone does not. */
        const RldItem *first = &all->items[i];
        int64_t amount = 0;
        for (; i < all->count && object_same_constant(first, &all->items[i]); i++)
            amount += object_load_factor(&all->items[i]) * (int64_t)address;
        if (!object_adjust_constant(storage + first->address, first->length, amount) && !too_short)
            too_short = first;
    }
    return too_short;
}

const EsdItem *module_symbol(const LoadModule *module, uint32_t id) {
    return id && id <= module->symbols.count ? &module->symbols.items[id - 1] : NULL;
}

const EsdItem *module_section_at(const LoadModule *module, uint32_t address) {
    for (size_t i = 0; i < module->symbols.count; i++) {
        const EsdItem *item = &module->symbols.items[i];
        if (object_is_storage(item->type) && address >= item->address &&
            address - item->address < item->length)
            return item;
    }
    return NULL;
}

bool module_find_name(const LoadModule *module, const char *name, uint32_t *entry) {
    if (strcmp(module->name, name) == 0) {
        *entry = module->entry;
        return true;
    }
    for (size_t i = 0; i < module->aliases.count; i++) {
        if (strcmp(module->aliases.items[i].name, name) == 0) {
            *entry = module->aliases.items[i].entry;
            return true;
        }
    }
    return false;
}

const LoadModule *module_list_find(const ModuleList *modules, const char *name, uint32_t *entry) {
    for (size_t i = 0; i < modules->count; i++)
        if (module_find_name(&modules->items[i], name, entry))
            return &modules->items[i];
    return NULL;
}

void module_free(LoadModule *module) {
    vec_free(&module->aliases);
    vec_free(&module->symbols);
    vec_free(&module->relocations);
    buffer_free(&module->image);
    *module = (LoadModule){0};
}

void module_list_free(ModuleList *modules) {
    for (size_t i = 0; i < modules->count; i++)
        module_free(&modules->items[i]);
    vec_free(modules);
}
