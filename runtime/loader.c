/* Places load modules in storage. */
#include "runtime/loader.h"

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

static void warn_of_short_constant(const Program *program, const RldItem *constant,
                                   uint32_t address, Diagnostics *diags) {
    const SourceMap *map = program->source_map;
    const SourceStatement *statement = map ? sourcemap_statement_at(map, constant->address) : NULL;
    diag_warning(diags, "short-address",
                 statement ? sourcemap_position(map, statement) : diag_file(NULL),
                 "the address constant at offset %06" PRIX32 " is too short for its value when the "
                 "program is loaded at %06" PRIX32,
                 constant->address, address);
}

const LoadedProgram *loader_load(Runtime *runtime, const Program *program, SimRange room,
                                 Diagnostics *diags) {
    const LoadModule *module = program->module;
    if (!can_load(module, room, diags))
        return NULL;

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

void loader_enter(Runtime *runtime, const LoadedProgram *program, uint32_t save_area,
                  uint32_t return_register) {
    sim_set_register(runtime->sim, R_SAVE_AREA, save_area);
    sim_set_register(runtime->sim, R_RETURN, return_register);
    sim_set_register(runtime->sim, R_ENTRY, program->entry);
    sim_set_psw(runtime->sim, (SimPsw){.address = program->entry});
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
