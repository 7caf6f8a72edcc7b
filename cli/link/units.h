/* Turns files into the linker's units. Those that return bool have reported an error if false. */
#ifndef S360_CLI_LINK_UNITS_H
#define S360_CLI_LINK_UNITS_H

#include "cli/context.h"
#include "link/link.h"

/* Appends a file of decks and control statements, or each module of a library, with their maps. */
bool units_add_binary(LinkUnitList *units, const Input *input, Context *context);

void units_add_statements(LinkUnitList *units, Text statements);

/* The same, from the EBCDIC cards that the assembly of `source` punched, if there are any. */
void units_add_punched(LinkUnitList *units, Bytes cards, const char *source, Arena *arena);

/* Either of those, or a source, which it assembles. */
bool units_add_any(LinkUnitList *units, const Input *input, Context *context);

/* A member of a library of cards, as a deck if it is one. It is valid for as long as `pds` is. */
Input units_card_member(const Pds *pds, const PdsEntry *entry, const char *library, Arena *arena);

/* The load module that has this name or alias; or NULL. */
const LinkUnit *units_find_module(const LinkUnitList *units, const char *name);

/* What a file that stands for `member` gives: of several load modules, only the one so named. */
LinkUnits units_select(const LinkUnitList *units, const char *member);

/* A module that is not executable fails only the second. */
bool units_check_not_overlay(const LinkUnit *unit, Diagnostics *diags);
bool units_check_loadable(const LinkUnit *unit, Diagnostics *diags);

static inline LinkUnits units_all(const LinkUnitList *units) {
    return (LinkUnits){units->items, units->count};
}

#endif
