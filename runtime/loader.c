/* Places load modules in storage. */
#include "runtime/loader.h"

#include "runtime/guest.h"
#include "runtime/os/layout.h"

#include <inttypes.h>

static bool can_load(const LoadModule *module, SimRange room, Diagnostics *diags) {
    uint64_t available = room.end > room.start ? room.end - room.start : 0;
    if (module->attributes.not_executable)
        diag_error(diags, diag_file(NULL), "the linkage editor marked the program not executable");
    else if (module->image.size == 0)
        diag_error(diags, diag_file(NULL), "the program is empty: it has no instructions to run");
    else if (module->image.size > available)
        diag_error(diags, diag_file(NULL),
                   "the program needs %zu bytes of storage at address %06" PRIX64
                   ", where there are only %" PRIu64,
                   module->image.size, room.start, available);
    else
        return true;
    return false;
}

static Position position_of(const Program *program, const RldItem *constant) {
    const SourceMap *map = program->source_map;
    const SourceStatement *statement = map ? sourcemap_statement_at(map, constant->address) : NULL;
    return statement ? sourcemap_position(map, sourcemap_outermost(map, statement))
                     : diag_file(NULL);
}

static void warn_of_short_constant(const Program *program, const RldItem *constant,
                                   uint32_t address, Diagnostics *diags) {
    diag_warning(diags, "short-address", position_of(program, constant),
                 "the address constant at offset %06" PRIX32 " is too short for its value when the "
                 "program is loaded at %06" PRIX32,
                 constant->address, address);
}

/* The first that is less than a word and moves with the module, as A(X-Y) does not; or NULL. */
static const RldItem *find_short_address(const RldList *items) {
    int moves = 0;
    for (size_t i = 0; i < items->count; i++) {
        const RldItem *item = &items->items[i];
        moves += object_load_factor(item);
        if (i + 1 < items->count && object_same_constant(item, item + 1))
            continue;
        if (moves && item->length < WORD_SIZE)
            return item;
        moves = 0;
    }
    return NULL;
}

bool loader_may_load_high(Runtime *runtime, const Program *program) {
    const LoadModule *module = program->module;
    if (module->rmode == RMODE_24 || !has_high_storage(runtime))
        return false;
    const RldItem *too_short = find_short_address(&module->relocations);
    if (too_short)
        diag_warning(runtime->diags, "short-address", position_of(program, too_short),
                     "this makes a %u-byte address, so %s is loaded below 16 MB in spite of RMODE "
                     "ANY; z/OS would load it above, and cut the address",
                     too_short->length, module->name);
    return !too_short;
}

static void warn_of_missing_mode(const Runtime *runtime, const LoadModule *module,
                                 Diagnostics *diags) {
    if (!has_high_storage(runtime) && (module->amode == AMODE_31 || module->amode == AMODE_64))
        diag_warning(diags, "amode", diag_file(NULL),
                     "%s is AMODE %s, but runs with 24-bit addresses, which are all that %s has",
                     module->name, object_amode_name(module->amode),
                     under_assist(runtime) ? "ASSIST" : "this --arch");
}

const LoadedProgram *loader_load(Runtime *runtime, const Program *program, SimRange room,
                                 Diagnostics *diags) {
    const LoadModule *module = program->module;
    if (!can_load(module, room, diags))
        return NULL;
    warn_of_missing_mode(runtime, module, diags);

    uint32_t address = (uint32_t)room.start;
    uint8_t *image = mem_alloc(module->image.size);
    const RldItem *too_short = module_load(module, image, address);
    sim_write(runtime->sim, address, image, module->image.size);
    free(image);
    if (too_short)
        warn_of_short_constant(program, too_short, address, diags);

    LoadedProgram loaded = {.program = *program,
                            .address = address,
                            .size = (uint32_t)module->image.size,
                            .entry = address + module->entry};
    vec_push(&runtime->programs, loaded);
    runtime_notify(runtime, EVENT_LOADED, address, loaded.size);
    return vec_last(&runtime->programs);
}

void loader_unload(Runtime *runtime, const LoadedProgram *program) {
    runtime_notify(runtime, EVENT_UNLOADED, program->address, program->size);
    runtime->programs.count--;
    for (size_t i = (size_t)(program - runtime->programs.items); i < runtime->programs.count; i++)
        runtime->programs.items[i] = runtime->programs.items[i + 1];
}

static SimAmode entry_mode(const Runtime *runtime, uint32_t entry, Amode amode) {
    if (!has_high_storage(runtime) || amode == AMODE_24)
        return SIM_AMODE_24;
    if (amode == AMODE_64)
        return SIM_AMODE_64;
    bool stays_low = entry < LAYOUT_LINE && sim_psw(runtime->sim).amode == SIM_AMODE_24;
    return amode == AMODE_ANY && stays_low ? SIM_AMODE_24 : SIM_AMODE_31;
}

Routine loader_routine(const Runtime *runtime, uint32_t entry, Amode amode) {
    return (Routine){entry, entry_mode(runtime, entry, amode)};
}

void loader_mark_64_bit_entry(Runtime *runtime, SimAmode caller) {
    static const uint32_t marks[] = {
        [SIM_AMODE_24] = 0xFFFFF000, [SIM_AMODE_31] = 0xFFFFF002, [SIM_AMODE_64] = 0xFFFFF004};
    if (sim_psw(runtime->sim).amode != SIM_AMODE_64)
        return;
    guest_set_address(runtime, R_ENTRY, marks[caller]);
    if (caller != SIM_AMODE_64) {
        guest_set_address(runtime, R_PARAMETER,
                          sim_register(runtime->sim, R_PARAMETER) & ~HIGH_BIT);
        guest_set_address(runtime, R_SAVE_AREA,
                          sim_register(runtime->sim, R_SAVE_AREA) & ~HIGH_BIT);
    }
}

void loader_enter(Runtime *runtime, const LoadedProgram *program, uint32_t save_area,
                  uint32_t return_register) {
    sim_set_register(runtime->sim, R_SAVE_AREA, save_area);
    guest_call(runtime, loader_routine(runtime, program->entry, program->program.module->amode),
               return_register);
    loader_mark_64_bit_entry(runtime, SIM_AMODE_31);
    runtime->return_address = return_register & ADDRESS_MASK_24;
}

const LoadedProgram *runtime_program(const Runtime *runtime, size_t index) {
    return index < runtime->programs.count ? &runtime->programs.items[index] : NULL;
}

const LoadedProgram *runtime_program_at(const Runtime *runtime, uint32_t address) {
    for (size_t i = 0; i < runtime->programs.count; i++) {
        const LoadedProgram *program = &runtime->programs.items[i];
        if (address >= program->address && address - program->address < program->size)
            return program;
    }
    return NULL;
}
