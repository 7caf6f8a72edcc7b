/* What a user has changed in the course of a run. Every replay changes it at the same moment. */
#ifndef S360_CLI_REPLAY_CHANGE_H
#define S360_CLI_REPLAY_CHANGE_H

#include "common/vec.h"
#include "sim/sim.h"

typedef enum {
    CHANGE_REGISTER,
    CHANGE_WIDE_REGISTER,
    CHANGE_FLOAT_REGISTER,
    CHANGE_BYTE,
    CHANGE_ADDRESS,
    CHANGE_CONDITION_CODE
} ChangeKind;

/* It is made when `count` instructions have run and the next is about to. */
typedef struct {
    uint64_t count;
    ChangeKind kind;
    SimAddress where; /* a register's number, or an absolute address */
    uint64_t value;
} Change;

/* In the order of their making. */
typedef VEC(Change) ChangeList;

/* The count of the first change at `count` or later; or SIM_NO_LIMIT. */
uint64_t changes_next(const ChangeList *changes, uint64_t count);

void change_apply(const Change *change, Sim *sim);

/* Makes all that belong to the machine's present count. */
void changes_apply(const ChangeList *changes, Sim *sim);

#endif
