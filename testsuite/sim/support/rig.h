/* Sets a machine up, and checks it, from a line of settings. All numbers are hexadecimal.
 *
 *   r5=1F       a general register           @2000=C1C2  storage
 *   cc=2        the condition code           mask=8      the program mask
 *   ia=1004     the PSW's address            window=1000-2000  fetch and store (set only)
 *   g5=100000000  all 64 bits of one         a5=1F       an access register
 *   amode=31    24, 31 or 64, as written; it must come before an address that needs it
 *
 * These can only be checked:
 *
 *   pgm=6       a program interruption       svc=3       a supervisor call
 *   at=1000     the interrupted instruction  ilc=2       its length in halfwords
 *   operand=2001  the address at fault       text=D203   how the instruction starts
 *   outside=1   the PSW left the window      count=2     instructions begun
 *   dxc=FF      the data-exception code      depth=1     entries in the linkage stack
 */
#ifndef S360_TESTSUITE_SIM_RIG_H
#define S360_TESTSUITE_SIM_RIG_H

#include <string.h>

#include "sim/sim.h"
#include "testsuite/lib/check.h"

enum { RIG_START = 0x1000, RIG_LONGEST_VALUE = 512, RIG_HEX = 16 };

typedef struct {
    char name[16];
    char value[2 * RIG_LONGEST_VALUE + 1];
} RigSetting;

static inline bool rig_next_setting(const char **line, RigSetting *setting) {
    int used = 0;
    if (sscanf(*line, " %15[^=]=%1024s%n", setting->name, setting->value, &used) != 2)
        return false;
    *line += used;
    return true;
}

static inline uint64_t rig_number(const char *hex) {
    return strtoull(hex, NULL, RIG_HEX);
}

/* Blanks between bytes are skipped. Returns the size. */
static inline size_t rig_bytes(const char *hex, uint8_t bytes[RIG_LONGEST_VALUE]) {
    size_t size = 0;
    for (hex += strspn(hex, " "); *hex; hex += 2 + strspn(hex + 2, " "))
        bytes[size++] = (uint8_t)rig_number((char[]){hex[0], hex[1], '\0'});
    return size;
}

static inline void rig_load(Sim *sim, SimAddress address, const char *hex) {
    uint8_t bytes[RIG_LONGEST_VALUE];
    if (!sim_write(sim, address, bytes, rig_bytes(hex, bytes)))
        abort();
}

static const uint64_t rig_amodes[] = {
    [SIM_AMODE_24] = 0x24, [SIM_AMODE_31] = 0x31, [SIM_AMODE_64] = 0x64};

static inline SimAmode rig_amode(uint64_t value) {
    for (size_t amode = 0; amode < COUNT_OF(rig_amodes); amode++)
        if (rig_amodes[amode] == value)
            return (SimAmode)amode;
    abort();
}

/* Whether the name is this letter and a register's number. */
static inline bool rig_names(const char *name, char letter, unsigned *number) {
    *number = (unsigned)strtoul(name + 1, NULL, 10);
    return name[0] == letter && name[1] >= '0' && name[1] <= '9';
}

static inline void rig_apply(Sim *sim, const RigSetting *setting) {
    const char *name = setting->name;
    uint64_t value = rig_number(setting->value);
    SimPsw psw = sim_psw(sim);
    unsigned number = 0;
    if (rig_names(name, 'r', &number)) {
        sim_set_register(sim, number, (uint32_t)value);
    } else if (rig_names(name, 'g', &number)) {
        sim_set_wide_register(sim, number, value);
    } else if (rig_names(name, 'a', &number)) {
        sim_set_access_register(sim, number, (uint32_t)value);
    } else if (strcmp(name, "amode") == 0) {
        psw.amode = rig_amode(value);
    } else if (name[0] == '@') {
        rig_load(sim, rig_number(name + 1), setting->value);
    } else if (strcmp(name, "cc") == 0) {
        psw.cc = (unsigned)value;
    } else if (strcmp(name, "mask") == 0) {
        psw.program_mask = (unsigned)value;
    } else if (strcmp(name, "ia") == 0) {
        psw.address = value;
    } else if (strcmp(name, "window") == 0) {
        SimRange window = {value, rig_number(setting->value + strcspn(setting->value, "-") + 1)};
        sim_set_windows(sim, window, window);
    } else {
        abort();
    }
    sim_set_psw(sim, psw);
}

static inline void rig_set(Sim *sim, const char *settings) {
    RigSetting setting;
    while (rig_next_setting(&settings, &setting))
        rig_apply(sim, &setting);
}

/* The code stands at RIG_START. Register 12 points there, and register 13 at X'2000'. */
static inline Sim *rig_create(SimConfig config, const char *code, const char *settings) {
    Sim *sim = sim_create(&config);
    rig_load(sim, RIG_START, code);
    rig_set(sim, "ia=1000 r12=1000 r13=2000");
    rig_set(sim, settings);
    return sim;
}

static inline uint64_t rig_value(const Sim *sim, const SimStop *stop, const char *name) {
    const struct {
        const char *name;
        uint64_t value;
    } values[] = {
        {"cc", sim_psw(sim).cc},
        {"mask", sim_psw(sim).program_mask},
        {"ia", sim_psw(sim).address},
        {"pgm", stop->reason == SIM_STOP_PROGRAM ? stop->code : 0},
        {"svc", stop->reason == SIM_STOP_SVC ? stop->code : UINT64_MAX},
        {"at", stop->address},
        {"ilc", stop->length / 2},
        {"operand", stop->has_operand ? stop->operand_address : UINT64_MAX},
        {"outside", stop->reason == SIM_STOP_OUTSIDE},
        {"count", sim_instruction_count(sim)},
        {"amode", rig_amodes[sim_psw(sim).amode]},
        {"dxc", stop->data_code},
        {"depth", sim_stack_depth(sim)},
    };
    unsigned number = 0;
    if (rig_names(name, 'r', &number))
        return sim_register(sim, number);
    if (rig_names(name, 'g', &number))
        return sim_wide_register(sim, number);
    if (rig_names(name, 'a', &number))
        return sim_access_register(sim, number);
    for (size_t i = 0; i < COUNT_OF(values); i++)
        if (strcmp(name, values[i].name) == 0)
            return values[i].value;
    abort();
}

static inline bool rig_holds(const Sim *sim, const SimStop *stop, const RigSetting *setting) {
    uint8_t wanted[RIG_LONGEST_VALUE], found[RIG_LONGEST_VALUE];
    if (strcmp(setting->name, "text") == 0)
        return memcmp(stop->text, wanted, rig_bytes(setting->value, wanted)) == 0;
    if (setting->name[0] != '@')
        return rig_value(sim, stop, setting->name) == rig_number(setting->value);
    size_t size = rig_bytes(setting->value, wanted);
    return sim_read(sim, rig_number(setting->name + 1), found, size) &&
           memcmp(found, wanted, size) == 0;
}

/* A program interruption is wrong unless the settings name it. */
static inline bool rig_matches(const Sim *sim, const SimStop *stop, const char *settings) {
    bool matches = stop->reason != SIM_STOP_PROGRAM || strstr(settings, "pgm=");
    if (!matches)
        printf("program interruption %X\n", stop->code);
    RigSetting setting;
    while (rig_next_setting(&settings, &setting)) {
        if (!rig_holds(sim, stop, &setting)) {
            printf("not so: %s=%s\n", setting.name, setting.value);
            matches = false;
        }
    }
    return matches;
}

typedef struct {
    const char *title, *code, *before, *after;
} RigCase;

static inline bool rig_permit(void *context, SimAccess access, SimAddress address, size_t size) {
    (void)context, (void)access, (void)address, (void)size;
    return true;
}

/* An observer of accesses makes the machine take single steps, and the careful path to storage. */
static inline bool rig_passes(SimConfig config, const RigCase *test, uint64_t budget,
                              bool observed) {
    Sim *sim = rig_create(config, test->code, test->before);
    if (observed)
        sim_observe(sim, &(SimObserver){.access = rig_permit});
    SimStop stop = sim_run(sim, budget);
    bool passed = rig_matches(sim, &stop, test->after);
    sim_free(sim);
    return passed;
}

static inline void rig_check(SimConfig config, const RigCase *tests, size_t count,
                             uint64_t budget) {
    for (const RigCase *test = tests; test < tests + count; test++)
        check(rig_passes(config, test, budget, false) && rig_passes(config, test, budget, true),
              "%s", test->title);
}

#define RIG_370 ((SimConfig){.arch = ARCH_370})
#define RIG_Z ((SimConfig){.arch = ARCH_Z, .storage_size = SIM_MOST_STORAGE})

/* Each case runs one instruction. */
#define RIG_CHECK_INSTRUCTIONS(tests) rig_check(RIG_370, tests, COUNT_OF(tests), 1)

/* Each case runs until something stops it. */
#define RIG_CHECK_PROGRAMS(config, tests) rig_check(config, tests, COUNT_OF(tests), 1000000)

#endif
