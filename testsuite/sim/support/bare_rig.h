/* Runs cases in the manner of rig.h on a bare machine of 64 KB, from a restart. The restart PSW
 * leads to RIG_START in BC mode and supervisor state. Each other new PSW is a disabled wait whose
 * address is where the old PSW is: 18 external, 20 SVC, 28 program, 30 machine check, 38 I/O.
 *
 * Besides rig.h's settings:
 *
 *   psw=0008000000001000   the restart PSW (set), or the last PSW (check)
 *   key=1F4    the interrupt key is pressed at that time    check=1   a machine check is pending
 *   end=loop   why the run ended; "wait" if absent          time=3E8  the microseconds that it took
 *   first=0000000140001002   the old PSW of the interruption that led into a loop
 */
#ifndef S360_TESTSUITE_SIM_BARE_RIG_H
#define S360_TESTSUITE_SIM_BARE_RIG_H

#include "sim/bare.h"
#include "testsuite/sim/support/rig.h"

enum { BARE_RIG_STORAGE = 64 << 10, BARE_RIG_BUDGET = 200000, BARE_RIG_SLICE = 1031 };

static inline void bare_rig_set(Bare *bare, const char *settings) {
    RigSetting setting;
    while (rig_next_setting(&settings, &setting)) {
        if (strcmp(setting.name, "psw") == 0)
            rig_load(bare_sim(bare), 0, setting.value);
        else if (strcmp(setting.name, "key") == 0)
            io_press(bare_io(bare), IO_KEY_INTERRUPT, rig_number(setting.value));
        else if (strcmp(setting.name, "check") == 0)
            io_press(bare_io(bare), IO_KEY_MACHINE_CHECK, 0);
        else
            rig_apply(bare_sim(bare), &setting);
    }
}

static inline Bare *bare_rig_create(Arch arch, const char *code, const char *settings) {
    Bare *bare = bare_create(&(SimConfig){.arch = arch, .storage_size = BARE_RIG_STORAGE});
    rig_load(bare_sim(bare), RIG_START, code);
    bare_rig_set(bare, "psw=0000000000001000 r12=1000 r13=2000 @58=0002000000000018 "
                       "@60=0002000000000020 @68=0002000000000028 @70=0002000000000030 "
                       "@78=0002000000000038");
    bare_rig_set(bare, settings);
    return bare;
}

static inline bool bare_rig_holds(const Bare *bare, const BareStop *stop,
                                  const RigSetting *setting) {
    static const char *const endings[] = {
        [BARE_STOP_BUDGET] = "budget",        [BARE_STOP_DISABLED_WAIT] = "wait",
        [BARE_STOP_ENDLESS_WAIT] = "endless", [BARE_STOP_LOOP] = "loop",
        [BARE_STOP_LOAD_FAILED] = "load",     [BARE_STOP_IO] = "io",
        [BARE_STOP_OBSERVER] = "observer",
    };
    uint64_t value = rig_number(setting->value);
    if (strcmp(setting->name, "end") == 0)
        return strcmp(setting->value, endings[stop->reason]) == 0;
    if (strcmp(setting->name, "psw") == 0)
        return bare_psw(bare) == value;
    if (strcmp(setting->name, "time") == 0)
        return bare_time(bare) == value;
    if (strcmp(setting->name, "first") == 0)
        return stop->first.old_psw == value;
    return rig_holds(bare_sim(bare), &(SimStop){0}, setting);
}

static inline bool bare_rig_matches(const Bare *bare, const BareStop *stop, const char *settings) {
    bool matches = stop->reason == BARE_STOP_DISABLED_WAIT || strstr(settings, "end=");
    RigSetting setting;
    while (rig_next_setting(&settings, &setting)) {
        if (!bare_rig_holds(bare, stop, &setting)) {
            printf("not so: %s=%s\n", setting.name, setting.value);
            matches = false;
        }
    }
    return matches;
}

static inline bool bare_rig_passes(Arch arch, const RigCase *test, uint64_t slice, bool observed) {
    Bare *bare = bare_rig_create(arch, test->code, test->before);
    if (observed)
        sim_observe(bare_sim(bare), &(SimObserver){.access = rig_permit});
    bare_restart(bare);
    BareStop stop = {.reason = BARE_STOP_BUDGET};
    for (uint64_t used = 0; used < BARE_RIG_BUDGET && stop.reason == BARE_STOP_BUDGET;
         used += slice)
        stop = bare_run(bare, slice);
    bool passed = bare_rig_matches(bare, &stop, test->after);
    bare_free(bare);
    return passed;
}

/* Each case must pass in one go, in slices, and observed. */
static inline void bare_rig_check(Arch arch, const RigCase *tests, size_t count) {
    for (const RigCase *test = tests; test < tests + count; test++)
        check(bare_rig_passes(arch, test, BARE_RIG_BUDGET, false) &&
                  bare_rig_passes(arch, test, BARE_RIG_SLICE, false) &&
                  bare_rig_passes(arch, test, BARE_RIG_BUDGET, true),
              "%s", test->title);
}

#define BARE_RIG_CHECK(arch, tests) bare_rig_check(arch, tests, COUNT_OF(tests))

#endif
