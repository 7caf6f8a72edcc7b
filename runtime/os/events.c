/* WAIT and POST. There is one task, so only a timer exit can end a wait. */
#include "runtime/os/events.h"

#include "runtime/guest.h"
#include "runtime/os/services.h"
#include "runtime/os/timer.h"

#include <inttypes.h>

/* An ECB:  | waited for: 1 | posted: 1 | completion code: 30 | */
#define ECB_WAITING HIGH_BIT
enum { ECB_POSTED = 0x40000000, ECB_CODE = ECB_POSTED - 1 };

enum { LONGEST_LIST = 4096, COUNT_MASK = 0xFF };

static const AbendCode too_few = {ABEND_SYSTEM, 0x101, "invalid WAIT"},
                       bad_wait = {ABEND_SYSTEM, 0x201, "invalid WAIT"},
                       already_waiting = {ABEND_SYSTEM, 0x301, "invalid WAIT"},
                       bad_post = {ABEND_SYSTEM, 0x102, "invalid POST"};
const AbendCode events_endless_wait = {ABEND_SYSTEM, 0x522, "endless wait"};

typedef VEC(SimAddress) Ecbs;

bool events_check_ecb(Runtime *runtime, SimAddress ecb, AbendCode abend) {
    if (ecb % WORD_SIZE != 0)
        end_with_abend(runtime, abend, "the ECB at %06" PRIX64 " is not on a fullword boundary",
                       ecb);
    else if (sim_probe(runtime->sim, ecb, WORD_SIZE, SIM_UPDATE) != SIM_NO_EXCEPTION)
        end_with_abend(runtime, abend, "the ECB at %06" PRIX64 " is not in the program's storage",
                       ecb);
    return is_running(runtime);
}

void events_post(Runtime *runtime, SimAddress ecb, uint32_t code) {
    guest_store_word(runtime, ecb, ECB_POSTED | (code & ECB_CODE));
}

void svc_post(Runtime *runtime) {
    SimAddress ecb = guest_address_in(runtime, R_PARAMETER);
    if (events_check_ecb(runtime, ecb, bad_post))
        events_post(runtime, ecb, sim_register(runtime->sim, R_ZERO));
}

static bool add_ecb(Runtime *runtime, Ecbs *ecbs, uint32_t address) {
    vec_push(ecbs, sim_wrap(runtime->sim, address));
    return events_check_ecb(runtime, *vec_last(ecbs), bad_wait);
}

/* R1 is the address of one ECB, or minus that of a list of them. */
static bool list_ecbs(Runtime *runtime, Ecbs *ecbs) {
    uint32_t r1 = sim_register(runtime->sim, R_PARAMETER);
    if (!guest_is_negated(runtime, r1))
        return add_ecb(runtime, ecbs, r1);
    for (uint32_t list = 0 - r1, word = 0; !(word & HIGH_BIT); list += WORD_SIZE) {
        if (ecbs->count == LONGEST_LIST)
            end_with_abend(runtime, bad_wait, "no address in the ECB list has its top bit set");
        if (!guest_fetch_word(runtime, list, &word) || !add_ecb(runtime, ecbs, word))
            return false;
    }
    return true;
}

static uint32_t ecb_at(Runtime *runtime, SimAddress ecb) {
    uint32_t word = 0;
    guest_fetch_word(runtime, ecb, &word);
    return word;
}

static size_t count_posted(Runtime *runtime, const Ecbs *ecbs) {
    size_t posted = 0;
    for (size_t i = 0; i < ecbs->count; i++)
        posted += (ecb_at(runtime, ecbs->items[i]) & ECB_POSTED) != 0;
    return posted;
}

static bool check_not_waiting(Runtime *runtime, const Ecbs *ecbs) {
    for (size_t i = 0; i < ecbs->count; i++)
        if ((ecb_at(runtime, ecbs->items[i]) & (ECB_WAITING | ECB_POSTED)) == ECB_WAITING)
            end_with_abend(runtime, already_waiting,
                           "the ECB at %06" PRIX64 " has its wait bit on already; clear it first",
                           ecbs->items[i]);
    return is_running(runtime);
}

static void wait_again(Runtime *runtime, const Frame *frame) {
    timer_leave_exit(runtime, frame);
    svc_wait(runtime);
}

static void wait_for(Runtime *runtime, const Ecbs *ecbs, size_t wanted) {
    if (wanted > ecbs->count) {
        end_with_abend(runtime, too_few, "the program waits for %zu events, but names only %zu",
                       wanted, ecbs->count);
        return;
    }
    if (count_posted(runtime, ecbs) >= wanted || !check_not_waiting(runtime, ecbs))
        return;
    if (timer_can_end_wait(runtime))
        timer_wait_for_exit(runtime, (Frame){.resume = wait_again});
    else if (runtime->task.lacks_reply)
        end_with_abend(runtime, events_endless_wait,
                       "the program waits for a reply to WTOR, but standard input has ended");
    else
        end_with_abend(runtime, events_endless_wait,
                       "the program waits on the ECB at %06" PRIX64 ", which nothing can post",
                       ecbs->items[0]);
}

void svc_wait(Runtime *runtime) {
    size_t wanted = sim_register(runtime->sim, R_ZERO) & COUNT_MASK;
    Ecbs ecbs = {0};
    if (wanted > 0 && list_ecbs(runtime, &ecbs))
        wait_for(runtime, &ecbs, wanted);
    vec_free(&ecbs);
}
