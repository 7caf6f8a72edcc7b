/* From addresses to lines and symbols, and back. */
#include "cli/inspect/inspect.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

void inspect_machine(Inspector *inspector, const Sim *sim, const CodePage *page,
                     const LoadedProgram *programs, size_t program_count) {
    inspector->sim = sim;
    inspector->page = page ? page : codepage_default();
    inspector->runtime = NULL;
    inspector->programs = programs;
    inspector->program_count = program_count;
    opcode_index_build_for_reading(&inspector->opcodes, ARCH_WIDEST);
}

void inspect_runtime(Inspector *inspector, Runtime *runtime, const CodePage *page) {
    inspect_machine(inspector, runtime_machine(runtime), page, NULL, 0);
    inspector->runtime = runtime;
}

const LoadedProgram *inspect_program(const Inspector *inspector, size_t index) {
    if (inspector->runtime)
        return runtime_program(inspector->runtime, index);
    return index < inspector->program_count ? &inspector->programs[index] : NULL;
}

static uint32_t module_offset(const Place *place) {
    return (uint32_t)(place->address - place->origin);
}

static Place place_in(const LoadedProgram *loaded, SimAddress address) {
    Place place = {.address = address,
                   .origin = loaded->address,
                   .module = loaded->program.module,
                   .map = loaded->program.source_map};
    if (place.map && place.map->statements.count == 0)
        place.map = NULL;
    if (place.map)
        place.statement = sourcemap_statement_at(place.map, module_offset(&place));
    if (place.statement)
        place.written = sourcemap_outermost(place.map, place.statement);
    return place;
}

Place inspect_place(const Inspector *inspector, SimAddress address) {
    const LoadedProgram *loaded;
    for (size_t i = 0; (loaded = inspect_program(inspector, i)); i++)
        if (address >= loaded->address && address - loaded->address < loaded->size)
            return place_in(loaded, address);
    return (Place){.address = address};
}

Position inspect_position(const Place *place) {
    return place->written ? sourcemap_position(place->map, place->written) : diag_file(NULL);
}

static bool address_in_section(const Place *place, uint32_t section, int64_t offset,
                               SimAddress *address) {
    uint32_t start = 0;
    if (!sourcemap_address(place->map, section, 0, &start))
        return false;
    *address = place->origin + start + (SimAddress)offset;
    return true;
}

SimAddress inspect_statement_address(const Place *place) {
    SimAddress address = place->address;
    address_in_section(place, place->statement->section, place->statement->offset, &address);
    return address;
}

bool inspect_is_instruction(const Place *place) {
    return place->statement && place->statement->kind == SOURCE_INSTRUCTION &&
           inspect_statement_address(place) == place->address;
}

static Field field_of(const SourceSymbol *symbol, SimAddress address) {
    bool is_label = symbol->type == 'J' || symbol->type == 'U';
    uint64_t count = symbol->count ? symbol->count : 1;
    return (Field){symbol, address, is_label ? 0 : symbol->length * count};
}

Field inspect_field_at(const Inspector *inspector, SimAddress address) {
    Place place = inspect_place(inspector, address);
    const SourceSymbol *symbol =
        place.map ? sourcemap_symbol_at(place.map, module_offset(&place)) : NULL;
    SimAddress start = 0;
    if (!symbol || !address_in_section(&place, symbol->section, symbol->value, &start))
        return (Field){0};
    return field_of(symbol, start);
}

bool inspect_add_section_offset(Buffer *out, const Place *place) {
    const EsdItem *section =
        place->module ? module_section_at(place->module, module_offset(place)) : NULL;
    if (!section)
        return false;
    const char *name = *section->name ? section->name : "the unnamed section";
    buffer_add_latin1(out, name, strlen(name));
    buffer_printf(out, "+X'%" PRIX32 "'", module_offset(place) - section->address);
    return true;
}

bool inspect_is_users(const SourceMap *map, const SourceSymbol *symbol) {
    const SourceStatement *statement = sourcemap_statement(map, symbol->statement);
    return !statement || !statement->caller || symbol->name[0] == '=' ||
           strncasecmp(sourcemap_outermost(map, statement)->text, symbol->name,
                       strlen(symbol->name)) == 0;
}

void inspect_add_name(Buffer *out, const Inspector *inspector, SimAddress address) {
    Field field = inspect_field_at(inspector, address);
    Place place = inspect_place(inspector, address);
    if (field.symbol && *field.symbol->name && inspect_is_users(place.map, field.symbol)) {
        buffer_add_text(out, field.symbol->name);
        if (address != field.address)
            buffer_printf(out, "+%" PRIu64, address - field.address);
    } else if (!inspect_add_section_offset(out, &place)) {
        buffer_printf(out, "%0*" PRIX64, inspect_address_digits(address), address);
    }
}

void inspect_add_line(Buffer *out, const Inspector *inspector, SimAddress address,
                      const char *home_file) {
    Place place = inspect_place(inspector, address);
    Position position = inspect_position(&place);
    if (!position.file)
        inspect_add_name(out, inspector, address);
    else if (home_file && strcmp(home_file, position.file) == 0)
        buffer_printf(out, "line %" PRIu32, position.line);
    else
        buffer_printf(out, "%s:%" PRIu32, position.file, position.line);
}

void inspect_registers(const Inspector *inspector, Registers *registers) {
    for (unsigned number = 0; number < SIM_REGISTERS; number++)
        registers->general[number] = sim_wide_register(inspector->sim, number);
}

static bool is_in_force(const SourceUsing *using, const Place *at) {
    size_t id = (size_t)(at->statement - at->map->statements.items) + 1;
    return using->first <= id && id <= using->last;
}

const SourceUsing *inspect_using(const Place *at, unsigned base_register) {
    for (size_t i = 0; at->statement && i < at->map->usings.count; i++) {
        const SourceUsing *using = &at->map->usings.items[i];
        if (using->base_register == base_register && is_in_force(using, at))
            return using;
    }
    return NULL;
}

bool inspect_promise(const Place *at, const SourceUsing *using, SimAddress *address) {
    return address_in_section(at, using->section, using->offset, address);
}

/* As the assembler chooses: the smallest displacement, and then the highest register. */
static const SourceUsing *using_for(const Place *at, const SourceSymbol *symbol) {
    const SourceUsing *best = NULL;
    for (unsigned number = 0; number < SIM_REGISTERS; number++) {
        const SourceUsing *using = inspect_using(at, number);
        if (using && using->section == symbol->section && using->offset <= symbol->value &&
            (!best || using->offset >= best->offset))
            best = using;
    }
    return best;
}

bool inspect_locate(const Inspector *inspector, const Place *at, const Registers *registers,
                    const SourceSymbol *symbol, Field *field) {
    SimAddress address = 0;
    if (!symbol->section)
        return false;
    if (!address_in_section(at, symbol->section, symbol->value, &address)) {
        const SourceUsing *using = using_for(at, symbol);
        if (!using)
            return false;
        SimAddress base = using->base_register ? registers->general[using->base_register] : 0;
        address = base + (SimAddress)((int64_t)symbol->value - using->offset);
    }
    *field = field_of(symbol, sim_wrap(inspector->sim, address));
    return true;
}

static Lookup look_in(const Inspector *inspector, const Place *at, const char *name, Field *field) {
    if (!at->map)
        return LOOKUP_UNKNOWN;
    const SourceSection *section =
        at->statement ? sourcemap_section(at->map, at->statement->section) : NULL;
    const SourceSymbol *symbol = sourcemap_symbol_named(at->map, name, section ? section->unit : 0);
    *field = (Field){.symbol = symbol};
    if (!symbol)
        return LOOKUP_UNKNOWN;
    if (!symbol->section)
        return LOOKUP_ABSOLUTE;
    Registers registers;
    inspect_registers(inspector, &registers);
    return inspect_locate(inspector, at, &registers, symbol, field) ? LOOKUP_FOUND
                                                                    : LOOKUP_NO_USING;
}

Lookup inspect_lookup(const Inspector *inspector, SimAddress at, const char *name, Field *field) {
    Place place = inspect_place(inspector, at);
    Lookup result = look_in(inspector, &place, name, field);
    const LoadedProgram *loaded;
    for (size_t i = 0; result == LOOKUP_UNKNOWN && (loaded = inspect_program(inspector, i)); i++) {
        place = (Place){.origin = loaded->address, .map = loaded->program.source_map};
        result = look_in(inspector, &place, name, field);
    }
    return result;
}
