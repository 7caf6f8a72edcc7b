/* Brings programs into storage, counts their uses, and takes them out again. */
#include "runtime/os/contents.h"

#include "runtime/ending.h"
#include "runtime/loader.h"
#include "runtime/os/storage.h"

#include <stdio.h>
#include <string.h>

static Content *add(Runtime *runtime, const char *name, const LoadedProgram *program,
                    uint32_t entry) {
    ModuleAttributes attributes = program->program.module->attributes;
    Content content = {.entry = entry,
                       .program = program->address,
                       .amode = program->program.module->amode,
                       .is_reusable = attributes.reusable || attributes.reenterable};
    (void)snprintf(content.name, sizeof content.name, "%s", name);
    vec_push(&runtime->task.contents, content);
    return vec_last(&runtime->task.contents);
}

static void count_use(Content *content, Purpose purpose) {
    if (purpose == FOR_LOAD)
        content->loads++;
    else
        content->was_entered = true;
}

void contents_start(Runtime *runtime, const LoadedProgram *program) {
    Content *content = add(runtime, program->program.module->name, program, program->entry);
    count_use(content, FOR_ENTRY);
    content->entries = 1;
    runtime->task.first_program = program->address;
}

void contents_identify(Runtime *runtime, const char *name, const LoadedProgram *program,
                       uint32_t entry, Amode amode) {
    Content *content = add(runtime, name, program, entry);
    content->is_identified = true;
    content->amode = amode;
}

static Content *newest(const Runtime *runtime, const char *name, bool (*suits)(const Content *)) {
    for (size_t i = runtime->task.contents.count; i-- > 0;) {
        Content *content = &runtime->task.contents.items[i];
        if (strcmp(content->name, name) == 0 && (!suits || suits(content)))
            return content;
    }
    return NULL;
}

const Content *contents_find(const Runtime *runtime, const char *name) {
    return newest(runtime, name, NULL);
}

static bool can_share(const Content *content) {
    return content->is_reusable || content->is_identified;
}

static bool can_enter(const Content *content) {
    return can_share(content) || !content->was_entered;
}

static bool is_loaded(const Content *content) {
    return content->loads > 0;
}

static HostStatus search_libraries(Runtime *runtime, const char *name, const char *library,
                                   FoundProgram *found) {
    const Libraries *libraries = &runtime->host.libraries;
    HostStatus status =
        libraries->find ? libraries->find(libraries->context, name, library, found) : HOST_MISSING;
    if (status == HOST_FAILED)
        end_with_host_failure(runtime);
    return status;
}

/* `s360 run main.asm sub.asm` makes one module, and its author means LINK to find SUB there. */
static const EsdItem *find_in_first_program(const Runtime *runtime, const char *name) {
    const LoadedProgram *first = runtime_program(runtime, 0);
    const LoadModule *module = first ? first->program.module : NULL;
    for (size_t i = 0; module && i < module->symbols.count; i++) {
        const EsdItem *symbol = &module->symbols.items[i];
        bool is_defined = symbol->type == ESD_SECTION || symbol->type == ESD_ENTRY;
        if (is_defined && strcmp(symbol->name, name) == 0)
            return symbol;
    }
    return NULL;
}

bool contents_can_fetch(Runtime *runtime, const char *name) {
    FoundProgram found;
    return search_libraries(runtime, name, NULL, &found) == HOST_OK ||
           find_in_first_program(runtime, name);
}

static FetchStatus load(Runtime *runtime, const char *name, const FoundProgram *found,
                        Purpose purpose) {
    const LoadModule *module = found->program.module;
    if (module->attributes.not_executable || module->image.size == 0)
        return FETCH_NOT_EXECUTABLE;
    if (module->attributes.only_loadable && purpose != FOR_LOAD)
        return FETCH_ONLY_LOADABLE;
    uint32_t size = (uint32_t)module->image.size;
    uint32_t address = storage_obtain_for(runtime, &found->program);
    if (!address)
        return FETCH_NO_ROOM;
    SimRange room = {address, address + size};
    add(runtime, name, loader_load(runtime, &found->program, room, runtime->diags),
        address + found->entry);
    return FETCH_DONE;
}

/* The section's own, unless the link overrode what the sections say. */
static Amode amode_of_part(const LoadedProgram *program, const EsdItem *symbol) {
    const LoadModule *module = program->program.module;
    const EsdItem *section = module_section_at(module, symbol->address);
    const EsdItem *main_section = module_section_at(module, module->entry);
    bool is_overridden = main_section && main_section->amode != module->amode;
    return !section || is_overridden ? module->amode : section->amode;
}

static FetchStatus add_new(Runtime *runtime, const char *name, const char *library,
                           Purpose purpose) {
    FoundProgram found;
    HostStatus status = search_libraries(runtime, name, library, &found);
    if (status != HOST_MISSING)
        return status == HOST_OK ? load(runtime, name, &found, purpose) : FETCH_FAILED;
    const EsdItem *symbol = find_in_first_program(runtime, name);
    if (!symbol)
        return FETCH_NOT_FOUND;
    const LoadedProgram *first = runtime_program(runtime, 0);
    contents_identify(runtime, name, first, first->address + symbol->address,
                      amode_of_part(first, symbol));
    return FETCH_DONE;
}

/* Entries are counted against a program's own name, whichever name it was entered by. */
static Content *owner_of(const Runtime *runtime, uint32_t program) {
    Content *content = runtime->task.contents.items;
    while (content->program != program)
        content++;
    return content;
}

FetchStatus contents_fetch(Runtime *runtime, const char *name, const char *library, Purpose purpose,
                           const Content **content) {
    Content *found = newest(runtime, name, purpose == FOR_LOAD ? can_share : can_enter);
    if (!found) {
        FetchStatus status = add_new(runtime, name, library, purpose);
        if (status != FETCH_DONE)
            return status;
        found = vec_last(&runtime->task.contents);
    }
    count_use(found, purpose);
    owner_of(runtime, found->program)->entries += purpose == FOR_ENTRY;
    *content = found;
    return FETCH_DONE;
}

static void unload_if_unused(Runtime *runtime, uint32_t program) {
    Content *contents = runtime->task.contents.items;
    size_t count = runtime->task.contents.count, kept = 0;
    for (size_t i = 0; i < count; i++)
        if (contents[i].program == program && (contents[i].loads || contents[i].entries))
            return;
    for (size_t i = 0; i < count; i++)
        if (contents[i].program != program)
            contents[kept++] = contents[i];
    runtime->task.contents.count = kept;
    const LoadedProgram *loaded = runtime_program_at(runtime, program);
    region_release(storage_region(runtime, program), program, loaded->size, SUBPOOL_MODULES);
    loader_unload(runtime, loaded);
}

void contents_leave(Runtime *runtime, uint32_t program) {
    owner_of(runtime, program)->entries--;
    unload_if_unused(runtime, program);
}

bool contents_delete(Runtime *runtime, const char *name) {
    Content *content = newest(runtime, name, is_loaded);
    if (!content)
        return false;
    content->loads--;
    unload_if_unused(runtime, content->program);
    return true;
}
