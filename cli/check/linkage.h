/* The routines that have been entered by OS linkage and have not returned. */
#ifndef S360_CLI_CHECK_LINKAGE_H
#define S360_CLI_CHECK_LINKAGE_H

#include "cli/check/plan.h"

typedef struct {
    uint32_t registers[SIM_REGISTERS]; /* the caller's */
    uint32_t back, area;               /* R14 and R13, as addresses */
    const Site *caller;                /* if it called with BALR 14,15 */
    const Site *saver;                 /* the STM; NULL until there is one */
    const Site *overwriter;            /* a later STM into the same area */
    unsigned slot_size;                /* what the saver gave each register */
    uint32_t were_unset;               /* of the caller's registers */
    bool is_reloaded;
    bool is_from_system;
} Activation;

typedef struct {
    uint32_t awaited;   /* the innermost routine's return address */
    uint32_t open_call; /* that of the latest call, until its routine saves registers */
    VEC(Activation) active;
    const Site *spoilers[SIM_REGISTERS]; /* who changed a register that was not saved */
    bool has_lost_count;                 /* the outermost were dropped */
} Linkage;

struct Step;

/* Sets the plan's role. */
void linkage_plan(Plan *plan);
void linkage_follow(const struct Step *step);

/* The system enters an exit routine or a linked program, and gets control back. */
void linkage_enter_from_system(Checker *checker);
void linkage_leave_to_system(Checker *checker);

#endif
