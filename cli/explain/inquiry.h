/* What the parts of cli/explain share: the evidence, and the words for it. */
#ifndef S360_CLI_EXPLAIN_INQUIRY_H
#define S360_CLI_EXPLAIN_INQUIRY_H

#include "cli/explain/explain.h"
#include "cli/explain/writes.h"
#include "cli/inspect/datum.h"

#include <inttypes.h>

enum { WORD_SIZE = 4, SAVE_AREA_REGISTER = 13, RETURN_REGISTER = 14, ENTRY_REGISTER = 15 };
enum { MASK_NEVER = 0, MASK_ALWAYS = 15 };

/* An instruction that ran, decoded and placed. */
typedef struct {
    Step step;
    Decoded decoded; /* its opcode is NULL if the bytes are no instruction */
    Place place;     /* of its text */
} Act;

typedef struct {
    Explanation *out;
    const Outcome *outcome;
    const RuntimeOptions *options;
    Arch arch; /* of the machine */
    Past past;
    Inspector view; /* storage as the failing instruction found it, if `is_before` */
    bool is_before;
    Act failed;

    struct {
        Cell cell;
        uint64_t before;
        Writes writes;
    } last_search; /* two parts often ask the same, and a search can be long */
} Inquiry;

static inline bool act_is(const Act *act, OpcodeId id) {
    return act->decoded.opcode == &opcode_table[id];
}

/* Whether it is a branch that may go either way, by a condition or a count. */
static inline bool act_is_conditional(const Act *act) {
    const Operand *first = &act->decoded.operands[0];
    const Opcode *opcode = act->decoded.opcode;
    if (!opcode || (opcode->flags & (OP_BRANCH | OP_LINKS)) != OP_BRANCH ||
        act_is(act, OPCODE_PR) || act_is(act, OPCODE_BAKR))
        return false;
    return first->class != CLASS_MASK ||
           (first->number != MASK_NEVER && first->number != MASK_ALWAYS);
}

static inline uint64_t act_wide_register(const Act *act, unsigned number) {
    return act->step.at.registers.general[number % SIM_REGISTERS];
}

/* The low half, which is all that most instructions use. */
static inline uint64_t act_register(const Act *act, unsigned number) {
    return (uint32_t)act_wide_register(act, number);
}

/* As much of the register as an address takes: all of it with 64-bit addressing. */
static inline uint64_t act_pointer(const Inquiry *inquiry, const Act *act, unsigned number) {
    bool is_wide = sim_psw(inquiry->view.sim).amode == SIM_AMODE_64;
    return is_wide ? act_wide_register(act, number) : act_register(act, number);
}

/* words.c. The strings last as long as the explanation. */

void act_from_step(const Inquiry *inquiry, const Step *step, Act *act);

/* The field that the source names in an operand; with no symbol if it names none. */
Field act_field(const Inquiry *inquiry, const Act *act, const Operand *operand);

/* What the USING in force says that a register holds. False with no USING, or a DSECT's. */
bool act_promise(const Act *act, unsigned number, SimAddress *promised);

/* Where the program is to blame: for a step inside a service, the call to it. */
SimAddress step_site(const Inquiry *inquiry, const Step *step);

const char *words(Inquiry *inquiry, const char *format, ...) PRINTF_LIKE(2, 3);
const char *words_keep(Inquiry *inquiry, Buffer *text);                      /* and frees it */
const char *words_count(Inquiry *inquiry, uint64_t count, const char *noun); /* "2 bytes" */
const char *words_name(Inquiry *inquiry, SimAddress address);
const char *words_line(Inquiry *inquiry, SimAddress address);
const char *words_label(Inquiry *inquiry, SimAddress address); /* "LOOP (line 4)" */
const char *words_operand(Inquiry *inquiry, const Act *act, const Operand *operand);
const char *words_text(Inquiry *inquiry, Bytes bytes); /* C'AB', or else X'0102' */
const char *words_value(Inquiry *inquiry, char type, const Operand *operand); /* "12" */
const char *words_register(Inquiry *inquiry, uint64_t value, bool is_address);

void say_cause(Inquiry *inquiry, const char *format, ...) PRINTF_LIKE(2, 3);
void say_note(Inquiry *inquiry, SimAddress address, const char *format, ...) PRINTF_LIKE(3, 4);
void say_aside(Inquiry *inquiry, const char *format, ...) PRINTF_LIKE(2, 3); /* a note on no line */

/* The first hint stands, so give the most particular one first. */
void say_hint(Inquiry *inquiry, const char *format, ...) PRINTF_LIKE(2, 3);

/* Makes this the line that the report is headed with. */
void say_position(Inquiry *inquiry, SimAddress address);

/* scene.c: what is shown beside the cause. */

void scene_show_operands(Inquiry *inquiry, const Act *act);
void scene_show_calls(Inquiry *inquiry);
void scene_show_branches(Inquiry *inquiry);

/* trail.c: follows a value back to where it came from, and leaves notes. */

typedef enum { WANTED_NUMBER, WANTED_ADDRESS, WANTED_BASE, WANTED_PACKED } Wanted;

typedef enum {
    TRAIL_UNKNOWN,
    TRAIL_NEVER_SET,
    TRAIL_CONSTANT,
    TRAIL_RECORD,
    TRAIL_OVERRUN, /* a store that was meant for another field */
    TRAIL_COMPUTED
} TrailEnd;

typedef struct {
    TrailEnd end;
    const Opcode *setter; /* of the instruction that last set the cell itself; or NULL */
    bool was_packed;      /* it passed through PACK */
} Trail;

const Writes *trail_writes(Inquiry *inquiry, Cell cell, uint64_t before); /* until the next call */

/* `name` is what the reader knows the cell as, and `act` the instruction that used it. */
Trail trail_follow(Inquiry *inquiry, const Act *act, Cell cell, const char *name, Wanted wanted);
Trail trail_register(Inquiry *inquiry, const Act *act, unsigned number, Wanted wanted);
Trail trail_operand(Inquiry *inquiry, const Act *act, const Operand *operand, Wanted wanted);

/* address.c */

/* If the operand is not where the source means it to be, says why, with notes and a hint, and
 * returns the sentence. Otherwise NULL. */
const char *address_fault(Inquiry *inquiry, const Act *act, const Operand *operand);

/* The same, only for a base register that does not hold what its USING says. */
const char *address_broken_promise(Inquiry *inquiry, const Act *act, const Operand *operand);

/* Makes that the cause, if there is one, for an operand of the failing instruction. */
bool address_is_cause(Inquiry *inquiry, const Operand *operand);

/* Of the registers in an address, the likeliest to be wrong; 0 if it has none. */
unsigned address_suspect(const Inquiry *inquiry, const Act *act, const Operand *operand);

void explain_access(Inquiry *inquiry);
void explain_specification(Inquiry *inquiry);

/* control.c */

/* Each returns false, having said nothing, if that is not what happened. */
bool explain_stray(Inquiry *inquiry);
bool explain_overwritten(Inquiry *inquiry);

void explain_operation(Inquiry *inquiry);
void explain_privileged(Inquiry *inquiry);
void explain_execute(Inquiry *inquiry);

/* decimal.c */
void explain_data(Inquiry *inquiry);
void explain_decimal_overflow(Inquiry *inquiry);
void explain_decimal_divide(Inquiry *inquiry);

/* arithmetic.c */
void explain_fixed_overflow(Inquiry *inquiry);
void explain_fixed_divide(Inquiry *inquiry);
void explain_floating(Inquiry *inquiry);
void explain_square_root(Inquiry *inquiry);
void explain_trap(Inquiry *inquiry);

/* Notes the SPM that let this interruption happen. */
void explain_mask(Inquiry *inquiry);

/* linkage.c, service.c and loop.c */
void explain_linkage(Inquiry *inquiry);
bool explain_return_to_nothing(Inquiry *inquiry, const Step *step);
void explain_stack_full(Inquiry *inquiry);
void explain_stack_empty(Inquiry *inquiry);
void explain_service(Inquiry *inquiry);
void explain_loop(Inquiry *inquiry);

#endif
