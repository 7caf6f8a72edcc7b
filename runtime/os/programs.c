/* LINK, XCTL, LOAD, DELETE and IDENTIFY. */
#include "runtime/data/data.h"
#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/loader.h"
#include "runtime/os/contents.h"
#include "runtime/os/layout.h"
#include "runtime/os/recovery.h"
#include "runtime/os/services.h"

enum { NOT_FOUND = 4, MOST_NAMES = 4096 };

static const struct {
    AbendCode code;
    const char *cause;
} failures[] = {
    [FETCH_NOT_FOUND] = {{ABEND_SYSTEM, 0x806, "module not found"},
                         "is in no library; give its library with -L, or as STEPLIB"},
    [FETCH_NOT_EXECUTABLE] = {{ABEND_SYSTEM, 0x706, "module not executable"},
                              "is empty, or the linkage editor marked it not executable"},
    [FETCH_ONLY_LOADABLE] = {{ABEND_SYSTEM, 0x406, "module only loadable"},
                             "is marked only loadable, so LINK and XCTL cannot enter it"},
    [FETCH_NO_ROOM] = {{ABEND_SYSTEM, 0x106, "out of storage"},
                       "does not fit in the storage that is left"},
};

typedef struct {
    SimAddress name, dcb;
    Purpose purpose;
    bool returns_errors; /* ERRET: R1 gets the abend code, and R15 a reason */
} Request;

static const Content *fetch(Runtime *runtime, Request request) {
    ObjectName name;
    const Content *content = NULL;
    if (!guest_fetch_name(runtime, request.name, name))
        return NULL;
    const char *library = request.dcb ? data_dd_name(runtime, request.dcb) : NULL;
    FetchStatus status = contents_fetch(runtime, name, library, request.purpose, &content);
    if (status == FETCH_DONE || status == FETCH_FAILED)
        return content;
    if (request.returns_errors) {
        sim_set_register(runtime->sim, R_PARAMETER, failures[status].code.code);
        svc_return(runtime, NOT_FOUND);
    } else {
        end_with_abend(runtime, failures[status].code, "the program '%s' %s", name,
                       failures[status].cause);
    }
    return NULL;
}

/* R15 points to | name: 4 | DCB: 4 |. With the DCB's top bit, an ERRET address follows. */
static const Content *fetch_to_enter(Runtime *runtime) {
    SimAddress list = guest_address_in(runtime, R_ENTRY);
    uint32_t name = 0, dcb = 0, error_exit = 0;
    if (!guest_fetch_word(runtime, list, &name) ||
        !guest_fetch_word(runtime, list + WORD_SIZE, &dcb) ||
        (dcb & HIGH_BIT && !guest_fetch_word(runtime, list + 2 * WORD_SIZE, &error_exit)))
        return NULL;
    const Content *content = fetch(runtime, (Request){name, sim_wrap(runtime->sim, dcb & ~HIGH_BIT),
                                                      FOR_ENTRY, error_exit != 0});
    if (!content && is_running(runtime))
        guest_branch(runtime, error_exit);
    return content;
}

enum { WORD_PROGRAM, WORD_PICA, WORD_ESPIES };

/* A program's SPIE and ESPIE end with it. `link` is NULL for the first program. */
static void restore_spie(Runtime *runtime, const Frame *link) {
    Spie *spie = &runtime->task.spie;
    uint32_t espies = link ? link->words[WORD_ESPIES] : 0;
    spie->pica = link ? link->words[WORD_PICA] : 0;
    if (spie->extended.count > espies)
        spie->extended.count = espies;
}

static void end_link(Runtime *runtime, const Frame *frame) {
    restore_spie(runtime, frame);
    contents_leave(runtime, frame->words[WORD_PROGRAM]);
}

/* R15, R0 and R1 come back from the program. */
static void return_from_link(Runtime *runtime, const Frame *frame) {
    static const unsigned results[] = {R_RESULT, R_ZERO, R_PARAMETER};
    Frame back = *frame;
    for (size_t i = 0; i < COUNT_OF(results); i++)
        back.registers[results[i]] = sim_wide_register(runtime->sim, results[i]);
    calls_restore(runtime, &back);
    end_link(runtime, frame);
}

/* A 24-bit caller's R1 may have BAL's flags in it, which a wider mode would take for address. */
static void pass_registers(Runtime *runtime, SimAmode caller) {
    static const unsigned pointers[] = {R_PARAMETER, R_SAVE_AREA};
    bool widens = caller == SIM_AMODE_24 && sim_psw(runtime->sim).amode != SIM_AMODE_24;
    for (size_t i = 0; widens && i < COUNT_OF(pointers); i++)
        sim_set_register(runtime->sim, pointers[i],
                         sim_register(runtime->sim, pointers[i]) & ADDRESS_MASK_24);
    loader_mark_64_bit_entry(runtime, caller);
}

void svc_link(Runtime *runtime) {
    const Content *content = fetch_to_enter(runtime);
    if (!content)
        return;
    SimAmode caller = sim_psw(runtime->sim).amode;
    Frame frame = {.resume = return_from_link,
                   .abandon = end_link,
                   .words = {[WORD_PROGRAM] = content->program,
                             [WORD_PICA] = runtime->task.spie.pica,
                             [WORD_ESPIES] = (uint32_t)runtime->task.spie.extended.count}};
    if (calls_enter(runtime, loader_routine(runtime, content->entry, content->amode), frame))
        pass_registers(runtime, caller);
}

void svc_xctl(Runtime *runtime) {
    const Content *content = fetch_to_enter(runtime);
    if (!content)
        return;
    SimAmode caller = sim_psw(runtime->sim).amode;
    guest_call(runtime, loader_routine(runtime, content->entry, content->amode),
               LAYOUT_EXIT_ROUTINE);
    pass_registers(runtime, caller);

    Frame *link = calls_find(runtime, return_from_link);
    uint32_t *running = link ? &link->words[WORD_PROGRAM] : &runtime->task.first_program;
    uint32_t replaced = *running;
    *running = content->program;
    restore_spie(runtime, link);
    recovery_after_xctl(runtime);
    contents_leave(runtime, replaced);
}

/* R0 points to the name, or is minus the address of a BLDL entry, which starts with it. */
static SimAddress name_in_r0(const Runtime *runtime) {
    return guest_unnegated_address_in(runtime, R_ZERO);
}

/* As BASSM takes it: the top bit asks for 31-bit mode, and the last for 64. */
static uint32_t pointer_to(Routine routine) {
    return routine.address |
           (routine.mode == SIM_AMODE_31 ? HIGH_BIT : routine.mode == SIM_AMODE_64);
}

/* R1 is a DCB or zero, with its top bit for ERRET. */
void svc_load(Runtime *runtime) {
    Request request = {name_in_r0(runtime), guest_address_in(runtime, R_PARAMETER), FOR_LOAD,
                       sim_register(runtime->sim, R_PARAMETER) & HIGH_BIT};
    const Content *content = fetch(runtime, request);
    if (!content)
        return;
    guest_set_address(runtime, R_ZERO,
                      pointer_to(loader_routine(runtime, content->entry, content->amode)));
    sim_set_register(runtime->sim, R_PARAMETER,
                     runtime_program_at(runtime, content->program)->size / REGION_UNIT);
    svc_return(runtime, 0);
}

void svc_delete(Runtime *runtime) {
    ObjectName name;
    if (guest_fetch_name(runtime, name_in_r0(runtime), name))
        svc_return(runtime, contents_delete(runtime, name) ? 0 : NOT_FOUND);
}

static uint32_t identify(Runtime *runtime, const char *name, uint32_t entry) {
    enum { SAME = 0x04, IS_MODULE = 0x08, OUTSIDE = 0x0C, DIFFERENT = 0x14, FAILED = 0x24 };
    const Content *known = contents_find(runtime, name);
    const LoadedProgram *program = runtime_program_at(runtime, entry);
    if (known)
        return !known->is_identified ? IS_MODULE : known->entry == entry ? SAME : DIFFERENT;
    if (!program)
        return OUTSIDE;
    if (runtime->task.contents.count >= MOST_NAMES)
        return FAILED;
    contents_identify(runtime, name, program, entry,
                      sim_psw(runtime->sim).amode == SIM_AMODE_24 ? AMODE_24 : AMODE_31);
    return 0;
}

void svc_identify(Runtime *runtime) {
    ObjectName name;
    uint32_t entry = (uint32_t)guest_address_in(runtime, R_PARAMETER);
    if (guest_fetch_name(runtime, guest_address_in(runtime, R_ZERO), name))
        svc_return(runtime, identify(runtime, name, entry));
}
