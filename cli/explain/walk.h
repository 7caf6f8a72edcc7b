/* A trail while it is being followed. Each step leaves a note, and then either moves to the cell
 * that the value was copied from, or finishes. */
#ifndef S360_CLI_EXPLAIN_WALK_H
#define S360_CLI_EXPLAIN_WALK_H

#include "cli/explain/inquiry.h"

/* The value being followed, as it was just before instruction `before`. */
typedef struct {
    Inquiry *inquiry;
    Wanted wanted;
    Cell cell;
    const char *name;
    uint64_t before;
    Trail trail;
    bool is_over;
    Act load; /* the L that fetched this storage, if that is how the trail came here */
} Walk;

/* trail.c */
void walk_finish(Walk *walk, TrailEnd end);
void walk_to_register(Walk *walk, const Act *act, unsigned number);
void walk_to_storage(Walk *walk, const Act *act, const Operand *operand, uint64_t offset,
                     uint64_t size);
bool walk_wants_address(const Walk *walk);
bool walk_end_at_bad_address(Walk *walk, const Act *act, const Operand *operand);

/* trail_storage.c */
void walk_suggest_address(Walk *walk, const Place *place);
void walk_untouched_storage(Walk *walk);
unsigned walk_stored_register(const Act *act, const Operand *target, SimAddress address);
void walk_store(Walk *walk, const Act *act, const Write *write);

/* trail_register.c */
void walk_untouched_register(Walk *walk, const Writes *writes);
void walk_register(Walk *walk, const Act *act, const Write *write);
void walk_updates(Walk *walk, const Act *act, const Writes *writes);

#endif
