/* The exercises on interruptions in IBM's student text, with the answers that it gives. */
#include "testsuite/sim/support/bare_rig.h"

#define PROBLEM_STATE "psw=0001000000001000"
#define PRIVILEGED "ia=28 @2A=0002"

static const RigCase exercises[] = {
    {"15: the timer interrupts as it turns negative", "", "psw=0102000000001000 @50=00000100",
     "ia=18 @1A=0080 @50=FFFFFF00"},
    {"16: SVC switches to the supervisor state", "0A00", PROBLEM_STATE, "psw=0002000000000020"},
    {"24: the mask 61 permits an external interruption", "",
     "psw=6102000000001000 @50=7FFFFF00 key=1", "ia=18"},
    {"25: bit 36 masks fixed-point overflow", "1A11 0A00", "psw=0000000007001000 r1=7FFFFFFF",
     "ia=20"},
    {"25: bit 37 masks decimal overflow", "FA00D000D000 0A00", "psw=000000000B001000 @2000=9C",
     "ia=20"},
    /* The text misprints this one as exponent overflow. */
    {"25: bit 38 masks exponent underflow", "7800D000 3C00 0A00",
     "psw=000000000D001000 @2000=01100000", "ia=20"},
    {"25: bit 39 masks significance", "7800D000 3B00 0A00", "psw=000000000E001000 @2000=41100000",
     "ia=20"},
    {"31: SVC's ILC is 1", "0A00", "", "@24=40"},
    {"44a: LPSW is privileged", "8200D000", PROBLEM_STATE, PRIVILEGED},
    {"44c: so is SSM", "8000D000", PROBLEM_STATE, PRIVILEGED},
    {"44d: SPM is not", "0410 0A00", PROBLEM_STATE, "ia=20"},
    {"44e: SIO is", "9C00000C", PROBLEM_STATE, PRIVILEGED},
    {"44f: so is TIO", "9D00000C", PROBLEM_STATE, PRIVILEGED},
    {"44f: and HIO", "9E00000C", PROBLEM_STATE, PRIVILEGED},
    {"44f: and TCH", "9F000000", PROBLEM_STATE, PRIVILEGED},
};

/* Starts a sense command on the channel, and waits under the system mask 01100001. */
static bool interrupts_under_mask_61(unsigned channel) {
    IoAddress address = (IoAddress)(channel << 8);
    Bare *bare = bare_rig_create(ARCH_360, "9C002000 8200D008",
                                 "@48=00002000 @50=FFFFFF00 @2000=04003000000000016102");
    sim_set_register(bare_sim(bare), 2, address);
    io_attach(bare_io(bare), address, io_model_named("2540R"), &(IoFile){.name = "cards"}, NULL);
    bare_restart(bare);
    bool interrupts = bare_run(bare, BARE_RIG_BUDGET).reason == BARE_STOP_DISABLED_WAIT;
    bare_free(bare);
    return interrupts;
}

int main(void) {
    enum { LAST_CHANNEL = 6 };
    BARE_RIG_CHECK(ARCH_360, exercises);
    for (unsigned channel = 0; channel <= LAST_CHANNEL; channel++) {
        bool is_permitted = channel == 1 || channel == 2;
        check(interrupts_under_mask_61(channel) == is_permitted, "24: the mask 61 %s channel %u",
              is_permitted ? "permits" : "masks", channel);
    }
    return 0;
}
