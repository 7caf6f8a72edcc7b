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
    uint64_t wide_theme;
    uint64_t float_theme;
    uint8_t background; /* the commonest byte in storage */
    Instruction instruction;
    Extent extents[MAX_OPERANDS];
} Draft;

static inline uint8_t *draft_bytes(Draft *draft, size_t operand) {
    return draft->state->data + draft->extents[operand].offset;
}

static inline bool draft_usually(Draft *draft) {
    return !random_one_in(draft->random, 8);
}

static inline bool draft_is(const Draft *draft, OpcodeId id) {
    return opcode_id(draft->test->opcode) == id;
}

/* The register, mask or immediate of an operand. */
static inline unsigned draft_field(const Draft *draft, size_t operand) {
    return (unsigned)draft->instruction.operands[operand].value;
}

static inline uint32_t draft_start(const Draft *draft, size_t operand) {
    return draft->test->window + draft->extents[operand].offset;
}

/* A size from 1 to `most`. */
unsigned draft_size(Draft *draft, unsigned most);

/* Finds room for an operand, often over or next to `other`, if that has a size. */
Extent draft_place(Draft *draft, unsigned size, unsigned boundary, Extent other);

/* Sets a register to an address, under bits that the addressing mode must ignore. */
void draft_pin(Draft *draft, unsigned r, uint64_t address);

/* Sets a register's low half, or in the 64-bit mode all of it. */
void draft_pin_number(Draft *draft, unsigned r, uint64_t value);

/* The address itself or, now and then, one that differs from it in a bit that takes it beyond
 * storage. */
uint64_t draft_maybe_astray(Draft *draft, uint32_t address);

/* Somewhere to branch to, which is now and then odd. */
uint32_t draft_landing(Draft *draft);

/* Chooses the registers and displacement that make an operand yield this address. */
void draft_address(Draft *draft, Instruction *instruction, size_t operand, uint64_t address);

/* What some instructions need beyond their operand kinds: the first is called once the fields are
 * chosen, and the second once the operands have their places and contents. */
void special_fields(Draft *draft);
void special_contents(Draft *draft);

/* The same two steps for z/Architecture's instructions. The last step comes once the instruction is
 * in the code, and adds any others that the case needs. */
void special_z_fields(Draft *draft);
void special_z_contents(Draft *draft);
void special_z_sequence(Draft *draft);

/* Gives a string instruction its registers and operands. Does nothing to any other. */
void strings_make(Draft *draft);

/* The supervisor's part. The first chooses the PSW, keys, tables and areas, before the instruction
 * is made; the second gives a privileged one operands from which the driver can recover. */
void control_surroundings(Draft *draft);
void control_operands(Draft *draft);
bool control_is_installed(const Opcode *opcode);

/* Whether a finished case is of a kind that can bring Hercules 3.13 down, or outside its storage.
 */
bool special_crashes_hercules(const Draft *draft);

/* Whether the architecture leaves a finished case's result open. */
bool special_z_is_unpredictable(const Draft *draft);

#endif
