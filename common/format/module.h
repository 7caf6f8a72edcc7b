/* A load module in memory, and libraries of them in XMIT files.
 * Addresses count from the start of the module, and constants are relocated for address 0. */
#ifndef S360_COMMON_FORMAT_MODULE_H
#define S360_COMMON_FORMAT_MODULE_H

#include "common/buffer.h"
#include "common/diag.h"
#include "common/format/object.h"
#include "common/format/unload.h"

#include <time.h>

/* What IBM's editor calls a module that has no name. */
#define MODULE_FALLBACK_NAME "TEMPNAME"

typedef struct {
    ObjectName name;
    uint32_t entry;
} ModuleAlias;

typedef struct {
    bool reenterable, reusable, refreshable, only_loadable, not_executable;
    bool page_aligned; /* it is to be loaded on a multiple of OBJECT_PAGE_SIZE */
    bool overlay;      /* it can be described and kept in a library, but not loaded or linked */
    uint8_t authorization;
} ModuleAttributes;

/* Whether a module may take the place of a member that has its name. */
typedef enum { MODULE_NAMED_BY_DEFAULT, MODULE_NAMED_TO_ADD, MODULE_NAMED_TO_REPLACE } ModuleNaming;

/* A zeroed LoadModule is empty and ready. */
typedef struct {
    ObjectName name;
    VEC(ModuleAlias) aliases;
    ModuleAttributes attributes;
    Amode amode;
    Rmode rmode;
    uint32_t entry;
    VEC(EsdItem) symbols; /* the CESD: id n is at n - 1, and entries take ids too */
    Buffer image;         /* all of the module's storage; its size is a multiple of 8 */
    RldList relocations;  /* in address order */

    /* Where the first section was assembled: the START operand. Loaded there, a module of one
     * assembly runs at its listing's addresses. Files do not keep it. */
    uint32_t assembled_origin;
    ModuleNaming naming; /* files do not keep this either */
} LoadModule;

typedef VEC(LoadModule) ModuleList;

/* Copies the image to `storage`, which has room for it, relocated to run at `address`.
 * Returns NULL, or the first constant that is too short for its value there. */
const RldItem *module_load(const LoadModule *module, uint8_t *storage, uint32_t address);

/* NULL if there is no such id. */
const EsdItem *module_symbol(const LoadModule *module, uint32_t id);

/* The section, private code or common that holds `address`; or NULL. */
const EsdItem *module_section_at(const LoadModule *module, uint32_t address);

/* Whether the module has this name or alias, and that name's entry point. */
bool module_find_name(const LoadModule *module, const char *name, uint32_t *entry);

/* The member with this name or alias, and that name's entry point; or NULL. */
const LoadModule *module_list_find(const ModuleList *modules, const char *name, uint32_t *entry);

void module_free(LoadModule *module);
void module_list_free(ModuleList *modules);

/* Appends an XMIT file of a library that holds the modules. Reports an error against `file` and
 * returns false if the format cannot hold them. */
bool library_write(const LoadModule *modules, size_t count, time_t date, const char *file,
                   Buffer *out, Diagnostics *diags);

typedef VEC(size_t) MemberIndexes;

/* The same, but the library also keeps the members of `old`, block for block, except those that
 * the modules replace. `kept` gets the index of each, as library_read counts; the new ones follow.
 */
bool library_update(const LoadModule *modules, size_t count, Bytes old, MemberIndexes *kept,
                    time_t date, const char *file, Buffer *out, Diagnostics *diags);

/* Whether the contents start as a member does that has been taken out of its library. */
bool library_is_bare_member(Bytes contents);

/* Whether the contents start as an XMIT file, an IEBCOPY unload or a bare member does. */
bool library_recognize(Bytes contents);

/* Appends each member to `modules`, or reports an error and appends none.
 * In what it returns, entry points and constants lie within the image. */
bool library_read(ModuleList *modules, const char *file, Bytes contents, Diagnostics *diags);

/* Reads a sound library of 80-byte records, such as object decks, into the zeroed `pds`. Of
 * anything else it says nothing and returns false; library_read says what is wrong. */
bool library_read_cards(Pds *pds, Bytes contents);

#endif
