/* The program's storage on both sides of the line at 16 MB. */
#ifndef S360_RUNTIME_OS_STORAGE_H
#define S360_RUNTIME_OS_STORAGE_H

#include "runtime/context.h"

/* Anywhere is above the line while there is room, on a machine that has such storage. */
typedef enum { PLACE_BELOW, PLACE_ANYWHERE } Place;

void storage_start(Runtime *runtime);

/* As region_obtain_aligned. */
uint32_t storage_obtain(Runtime *runtime, uint32_t size, unsigned subpool, uint32_t boundary,
                        Place place);
uint32_t storage_largest_free(const Runtime *runtime, Place place);

/* The region on that address's side of the line. */
Region *storage_region(Runtime *runtime, SimAddress address);

/* Room for a module, where its RMODE allows; or 0. */
uint32_t storage_obtain_for(Runtime *runtime, const Program *program);

#endif
