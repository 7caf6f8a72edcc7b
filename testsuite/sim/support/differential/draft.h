/* A case in the making, and the steps that the generator's parts share. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_DRAFT_H
#define S360_TESTSUITE_DIFFERENTIAL_DRAFT_H

#include "common/instruction.h"
#include "testsuite/sim/support/differential/generate.h"

/* Bytes of State.data. */
typedef struct {
    unsigned offset, size;
} Extent;

typedef struct {
    Random *random;
    const Batch *batch;
    Case *test;
    State *state;
    unsigned room;   /* how much of State.data operands may use */
    unsigned pinned; /* a bit for each register whose value an address depends on */
    uint32_t word_theme;
    uint64_t float_theme;
    uint8_t background; /* the commonest byte in storage */
    Instruction instruction;
    Extent extents[MAX_OPERANDS];
} Draft;

static inline uint8_t *draft_bytes(Draft *draft, size_t operand) {
    return draft->state->data + draft->extents[operand].offset;
}

/* A size from 1 to `most`. */
unsigned draft_size(Draft *draft, unsigned most);

/* Finds room for an operand, often over or next to `other`, if that has a size. */
Extent draft_place(Draft *draft, unsigned size, unsigned boundary, Extent other);

/* Sets a register to an address, under a high byte that must not matter. */
void draft_pin(Draft *draft, unsigned r, uint32_t address);

/* Chooses the registers and displacement that make an operand yield this address. */
void draft_address(Draft *draft, Instruction *instruction, size_t operand, uint32_t address);

/* What some instructions need beyond their operand kinds: the first is called once the fields are
 * chosen, and the second once the operands have their places and contents. */
void special_fields(Draft *draft);
void special_contents(Draft *draft);

/* The supervisor's part. The first chooses the PSW, keys, tables and areas, before the instruction
 * is made; the second gives a privileged one operands from which the driver can recover. */
void control_surroundings(Draft *draft);
void control_operands(Draft *draft);
bool control_is_installed(const Opcode *opcode);

/* Whether a finished case is of a kind that can bring Hercules 3.13 down, or outside its storage.
 */
bool special_crashes_hercules(const Draft *draft);

#endif
