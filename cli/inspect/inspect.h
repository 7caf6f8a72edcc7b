/* A running program in the terms of its source: lines, symbols and USINGs.
 *
 * Nothing here changes the machine or tells its observer. Text may hold any character that the
 * program or its source does, so print it through cli/host/messages.h. */
#ifndef S360_CLI_INSPECT_INSPECT_H
#define S360_CLI_INSPECT_INSPECT_H

#include "common/instruction.h"
#include "runtime/runtime.h"

typedef struct {
    const Sim *sim;
    const CodePage *page;
    OpcodeIndex opcodes;

    const Runtime *runtime;        /* knows what is loaded; NULL on the bare machine, */
    const LoadedProgram *programs; /* where these say so */
    size_t program_count;
} Inspector;

/* An Inspector owns nothing. `page` may be NULL for the default. */
void inspect_runtime(Inspector *inspector, Runtime *runtime, const CodePage *page);
void inspect_machine(Inspector *inspector, const Sim *sim, const CodePage *page,
                     const LoadedProgram *programs, size_t program_count);

/* From index 0; NULL past the last. */
const LoadedProgram *inspect_program(const Inspector *inspector, size_t index);

/* An address, and what is known of it. Any pointer may be NULL. */
typedef struct {
    SimAddress address;
    SimAddress origin; /* of the module */
    const LoadModule *module;
    const SourceMap *map;
    const SourceStatement *statement; /* whose storage holds the address */
    const SourceStatement *written;   /* the same, or the user's macro call that made it */
} Place;

/* Takes logarithmic time. */
Place inspect_place(const Inspector *inspector, SimAddress address);

/* Of the line as the user wrote it; empty if there is none. */
Position inspect_position(const Place *place);

/* Where the place's statement starts. It must have one. */
SimAddress inspect_statement_address(const Place *place);

/* Whether the source has an instruction that starts just here. */
bool inspect_is_instruction(const Place *place);

/* A symbol, and where it is in storage. */
typedef struct {
    const SourceSymbol *symbol; /* NULL if there is none */
    SimAddress address;
    uint64_t size; /* of all its elements; 0 for a section's name or an EQU */
} Field;

static inline bool field_holds(const Field *field, SimAddress address) {
    return field->symbol && address >= field->address && address - field->address < field->size;
}

/* The smallest field that holds the address, or else the nearest label before it. It searches all
 * the module's symbols. */
Field inspect_field_at(const Inspector *inspector, SimAddress address);

/* False for a label that a macro made up. */
bool inspect_is_users(const SourceMap *map, const SourceSymbol *symbol);

/* Appends "TOTAL+2"; without a label of the user's "MAIN+X'1C'"; outside the programs "00F000". */
void inspect_add_name(Buffer *out, const Inspector *inspector, SimAddress address);

/* Appends "MAIN+X'1C'", or returns false if the address is in no section. */
bool inspect_add_section_offset(Buffer *out, const Place *place);

/* Appends "line 12", or "sub.asm:12" if that is not `home_file`; without a line, the name. */
void inspect_add_line(Buffer *out, const Inspector *inspector, SimAddress address,
                      const char *home_file);

/* The general registers at one moment, with their high halves. */
typedef struct {
    uint64_t general[SIM_REGISTERS];
} Registers;

void inspect_registers(const Inspector *inspector, Registers *registers);

/* The USING in force for a register at an instruction; or NULL. It searches all the USINGs. */
const SourceUsing *inspect_using(const Place *at, unsigned base_register);

/* What that USING says that its register holds. False for a DSECT, which may be anywhere. */
bool inspect_promise(const Place *at, const SourceUsing *using, SimAddress *address);

/* Locates a symbol of `at->map` as the instruction there would: one in a DSECT by the USINGs in
 * force and `registers`. False if it is absolute, or no USING covers it. */
bool inspect_locate(const Inspector *inspector, const Place *at, const Registers *registers,
                    const SourceSymbol *symbol, Field *field);

typedef enum { LOOKUP_UNKNOWN, LOOKUP_ABSOLUTE, LOOKUP_NO_USING, LOOKUP_FOUND } Lookup;

/* Finds a name in any letter case: in the assembly that holds `at`, or else in any other. Sets
 * `field->symbol` unless the name is unknown. */
Lookup inspect_lookup(const Inspector *inspector, SimAddress at, const char *name, Field *field);

/* Six hexadecimal digits, or eight above 16 MB, or sixteen above 4 GB. */
static inline int inspect_address_digits(SimAddress address) {
    enum { SHORT = 6, LONG = 8, WIDE = 16, LAST_SHORT = 0xFFFFFF };
    return address <= LAST_SHORT ? SHORT : address <= UINT32_MAX ? LONG : WIDE;
}

#endif
