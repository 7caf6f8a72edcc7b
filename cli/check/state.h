/* The checker's state, and what its parts offer each other. */
#ifndef S360_CLI_CHECK_STATE_H
#define S360_CLI_CHECK_STATE_H

#include "cli/check/findings.h"
#include "cli/check/linkage.h"
#include "cli/check/unset/shadow.h"

enum { SITE_PAGE_SIZE = 4096, PLAN_MEMOS = 1024, EDITS_KEPT = 61, AREAS_KEPT = 256 };
enum { LOANS_KEPT = 7 };

typedef struct {
    Site *sites[SITE_PAGE_SIZE / 2];
} SitePage;

/* Something that an instruction did to storage, kept for a later message. */
typedef struct {
    SimRange range;
    const Site *site;
} Deed;

struct Checker {
    /* A register that has a never-set bit; or ALWAYS_TOUCHED, while the shadow has an advance to
     * settle. */
    uint64_t suspects;
    SimView machine;
    const Site *writers[SIM_REGISTERS + 1]; /* who last changed each; NULL for the system */
    Linkage linkage;
    Shadow shadow;

    Site *service; /* the latest SVC or X instruction */
    Deed edits[EDITS_KEPT];
    Deed loans[LOANS_KEPT];
    Deed areas[AREAS_KEPT]; /* a ring of those that GETMAIN gave */
    size_t area_count;

    SitePage **site_pages;
    Plan memos[PLAN_MEMOS];
    uint8_t rules[OPCODE_COUNT];
    Arena arena;

    Runtime *runtime;
    Inspector inspector;
    Findings findings;
};

static inline uint32_t check_wrap(const Checker *checker, uint32_t address) {
    return address & *checker->machine.address_mask;
}

static inline uint32_t check_register(const Checker *checker, unsigned number) {
    return checker->machine.registers[number];
}

static inline uint32_t check_address(const Checker *checker, const Reference *reference) {
    return check_wrap(checker, reference->displacement + check_register(checker, reference->base) +
                                   check_register(checker, reference->index));
}

static inline bool check_exists(const Checker *checker, uint64_t address, uint64_t size) {
    return address + size <= checker->machine.storage_size;
}

/* The same, and makes sure that the shadow reaches so far. */
static inline bool check_covers(Checker *checker, uint64_t address, uint64_t size) {
    if (address + size <= checker->shadow.size)
        return true;
    bool exists = check_exists(checker, address, size);
    if (exists)
        shadow_grow(&checker->shadow, (size_t)(address + size));
    return exists;
}

/* An instruction that is about to run, all of whose operands are in storage. */
typedef struct Step {
    Checker *checker;
    Plan *plan;
    uint32_t addresses[MOST_REFERENCES];
} Step;

/* check.c. For an SVC or X instruction that is about to run. */
void check_service(Checker *checker, const Plan *plan);

/* step.c */
SimHandler *step_choose_handler(const Plan *plan);
void step_check(Plan *plan);

/* bases.c */
void bases_plan(const Checker *checker, const Place *at, const Operand *operand,
                Reference *reference);
void bases_check(Plan *plan, Reference *reference);

/* stores.c. `named` is what the source calls the operand, or NULL. */
void stores_check(Checker *checker, Site *site, const SourceSymbol *named, SimRange range);

/* overrun.c */
bool overrun_is_planned(const Plan *plan);
void overrun_report(const Plan *plan);
void overrun_check_long(const Step *step, SimRange range);

/* edit.c. Returns how many bytes of the source the pattern takes. */
uint32_t edit_check(const Step *step);

#endif
