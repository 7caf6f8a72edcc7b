/* The linkage editor: object modules in, one load module out.
 *
 *     Linker *linker = link_new(&options, diags);
 *     link_add_deck(linker, "main.obj", &deck, NULL);
 *     if (link_finish(linker, &module, NULL))
 *         link_write_map(linker, &module, &text);
 *     link_free(linker);
 */
#ifndef S360_LINK_LINK_H
#define S360_LINK_LINK_H

#include "common/format/deck.h"
#include "common/format/module.h"
#include "common/format/sourcemap.h"

/* Zeroed options are the defaults. */
typedef struct {
    const char *name;  /* the member name; by default that of the section with the entry point */
    const char *entry; /* a section or entry name, which overrides the END cards */
    uint8_t fill;      /* for storage that no text defines */
    /* For a module that will run at its listing's addresses, as under ASSIST: sections keep their
     * assembled order even if they have no text, and two-byte addresses draw no warning. */
    bool as_assembled;
} LinkOptions;

typedef struct Linker Linker;

/* What is given to these two must outlive the linker. `sources` may be NULL. */
Linker *link_new(const LinkOptions *options, Diagnostics *diags);
void link_add_deck(Linker *linker, const char *file, const Deck *deck, const SourceMap *sources);

/* Call once. Fills the zeroed `module`, and `sources` unless it is NULL; the caller frees them.
 * After reporting errors it returns false and leaves them empty. */
bool link_finish(Linker *linker, LoadModule *module, SourceMap *sources);

/* Appends the module map, as UTF-8 text, after a link that succeeded. */
void link_write_map(const Linker *linker, const LoadModule *module, Buffer *out);

void link_free(Linker *linker);

#endif
