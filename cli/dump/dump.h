/* What the parts of s360 dump share. */
#ifndef S360_CLI_DUMP_DUMP_H
#define S360_CLI_DUMP_DUMP_H

#include "cli/link/units.h"
#include "common/instruction.h"

typedef struct {
    Context *context;
    OpcodeIndex opcodes;
    Buffer out; /* UTF-8 that is waiting to be written */
} Dump;

/* One section of a deck or module, as storage. */
typedef struct {
    const EsdItem *item;
    uint32_t id;
    const uint8_t *bytes;
    const uint8_t *is_defined; /* for each byte; NULL if all are */
} DumpSection;

/* Something that starts at an address. In a module, addresses are unique and `section` is 0. */
typedef struct {
    uint32_t section, address;
    size_t sequence;
    const char *label; /* UTF-8 */
    bool is_external;  /* the label is a section or an entry */
    const RldItem *constant;
    const SourceStatement *statement;
} DumpMark;

typedef VEC(DumpMark) DumpMarkList;

/* The symbol that has this id in a deck or module; or NULL. */
const EsdItem *dump_symbol(const LinkUnit *unit, uint32_t id);
uint32_t dump_last_id(const LinkUnit *unit);

/* In UTF-8, in the context's arena. */
const char *dump_name(Dump *dump, const char *name);
const char *dump_symbol_name(Dump *dump, const EsdItem *item);

/* Describes a deck, a library, or control statements; false after an error. */
bool dump_linkable(Dump *dump, const Input *input);
void dump_tables(Dump *dump, const LinkUnit *unit);
void dump_sections(Dump *dump, const LinkUnit *unit);

/* The marks are the section's own, in order. */
void dump_code(Dump *dump, const LinkUnit *unit, const DumpSection *section, const DumpMark *marks,
               size_t mark_count);

/* `is_defined` may be NULL. */
void dump_hex(Dump *dump, uint32_t address, Bytes bytes, const uint8_t *is_defined);

/* Appends a card as a line of text, with a period for each control character. */
void dump_card(Dump *dump, const uint8_t *card);

bool dump_tape(Dump *dump, const char *name, Bytes image);

/* Writes what is waiting. */
void dump_flush(Dump *dump);

#endif
