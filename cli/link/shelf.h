/* A library on the host: a folder with a file for each member, or one file of modules or decks. */
#ifndef S360_CLI_LINK_SHELF_H
#define S360_CLI_LINK_SHELF_H

#include "cli/link/units.h"

typedef struct Shelf Shelf;

/* Decides between X.obj and X.xmi, where a folder has both. */
typedef enum { SHELF_TO_LINK, SHELF_TO_LOAD } ShelfPurpose;

/* One that cannot be read is reported here, and every search of it fails. `path` must outlive it.
 */
Shelf *shelf_open(Context *context, const char *path);

/* What is found is valid until the shelf is freed. */
LinkFound shelf_find(Shelf *shelf, const char *member, ShelfPurpose purpose, LinkUnits *found);

/* The name of a member that has a section or entry of this name; or NULL. Reports nothing. */
const char *shelf_find_definer(Shelf *shelf, const char *name);

void shelf_free(Shelf *shelf);

bool shelf_is_folder(const char *path);

#endif
