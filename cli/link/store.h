/* Writes load modules to a library file, with its side file. */
#ifndef S360_CLI_LINK_STORE_H
#define S360_CLI_LINK_STORE_H

#include "cli/link/units.h"
#include "cli/product.h"

/* A library that is there keeps its other members, unless it has but one and the new module has
 * only a default name. Returns a status. */
int store_library(Context *context, const Product *product, const LinkUnitList *modules);

#endif
