/* Reports the use of something never set, and says where it came from. */
#include "cli/check/unset/flow.h"

#include <inttypes.h>

static bool is_register(Origin origin) {
    return origin >= ORIGIN_REGISTER;
}

static FindingKind kind_of(Origin origin) {
    if (origin >= ORIGIN_SPOILT)
        return FINDING_NOT_RESTORED;
    return is_register(origin) ? FINDING_UNSET_REGISTER : FINDING_UNSET_STORAGE;
}

static const Deed *area_holding(const Checker *checker, uint32_t address) {
    for (size_t age = 1; age <= checker->area_count && age <= AREAS_KEPT; age++) {
        const Deed *area = &checker->areas[(checker->area_count - age) % AREAS_KEPT];
        if (address >= area->range.start && address < area->range.end)
            return area;
    }
    return NULL;
}

static const char *name_of(Checker *checker, Origin origin) {
    if (is_register(origin))
        return finding_register(checker, origin - ORIGIN_REGISTER);
    const Deed *area =
        runtime_program_at(checker->runtime, origin) ? NULL : area_holding(checker, origin);
    return area ? finding_phrase(checker, "offset %" PRIu64 " of the area at %06" PRIX64,
                                 origin - area->range.start, area->range.start)
                : finding_name(checker, origin);
}

static void note_origin(Checker *checker, Origin origin) {
    if (is_register(origin))
        return;
    const Deed *area = area_holding(checker, origin);
    if (runtime_program_at(checker->runtime, origin))
        finding_note(checker, origin, "DS reserves the storage here, but gives it no value");
    else if (area)
        finding_note(checker, area->site->address,
                     "the storage was obtained here, and may hold anything on a real system");
}

static const char *register_contents(Checker *checker, unsigned number) {
    if (number < FIRST_FLOATING)
        return finding_phrase(checker, "X'%08" PRIX32 "'", check_register(checker, number));
    return finding_phrase(checker, "X'%016" PRIX64 "'",
                          sim_float_register(checker->inspector.sim, number - FIRST_FLOATING));
}

static void report_spoilt(Checker *checker, Site *site, const char *name, const char *contents,
                          Origin origin) {
    unsigned number = origin - ORIGIN_SPOILT;
    const Site *spoiler = checker->linkage.spoilers[number];
    finding_warn(checker, FINDING_NOT_RESTORED, site,
                 "%s uses %s, which holds %s, as a routine returned without restoring R%u",
                 finding_actor(checker, site), name, contents, number);
    if (spoiler)
        finding_note(checker, spoiler->address, "the routine changed R%u here", number);
    finding_end(checker);
}

static void report_register(Checker *checker, Site *site, unsigned number, Taint taint) {
    const char *actor = finding_actor(checker, site), *name = finding_register(checker, number);
    const char *contents = register_contents(checker, number);
    if (taint.origin >= ORIGIN_SPOILT) {
        report_spoilt(checker, site, name, contents, taint.origin);
        return;
    }
    const char *how = (uint32_t)taint.bits == UINT32_MAX ? "which" : "part of which";
    if (taint.origin == ORIGIN_REGISTER + number)
        finding_warn(checker, kind_of(taint.origin), site,
                     "%s uses %s, %s was never set; it holds %s", actor, name, how, contents);
    else
        finding_warn(checker, kind_of(taint.origin), site,
                     "%s uses %s, %s came from %s, which was never set; it holds %s", actor, name,
                     how, name_of(checker, taint.origin), contents);
    if (number < FIRST_FLOATING)
        finding_note_writer(checker, number);
    note_origin(checker, taint.origin);
    finding_end(checker);
}

static void use_register_at(Checker *checker, Site *site, unsigned number, uint64_t bits) {
    Taint taint = checker->shadow.registers[number];
    if (!(taint.bits & bits))
        return;
    taint.origin = shadow_trace(&checker->shadow, taint.origin);
    if (finding_is_new(checker, kind_of(taint.origin), site))
        report_register(checker, site, number, taint);
    flow_put_register(checker, number, (Taint){0});
}

void use_register(const Step *step, unsigned number, uint64_t bits) {
    use_register_at(step->checker, step->plan->site, number, bits);
}

static bool are_one_line(const Checker *checker, const Site *one, const Site *other) {
    const SourceStatement *written = inspect_place(&checker->inspector, one->address).written;
    return written && written == inspect_place(&checker->inspector, other->address).written;
}

/* A service's arguments are the registers that its macro has loaded. */
void use_arguments(Checker *checker, Site *call) {
    static const unsigned numbers[] = {0, R_PARAMETER, R_ENTRY};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        unsigned number = numbers[i];
        Taint taint = checker->shadow.registers[number];
        if (taint.bits && taint.origin != ORIGIN_REGISTER + number && checker->writers[number] &&
            are_one_line(checker, checker->writers[number], call))
            use_register_at(checker, call, number, UINT32_MAX);
    }
}

/* A field of a DSECT has no name but the one that the instruction gives it. */
static const char *operand_name(Checker *checker, const Reference *reference, uint32_t address) {
    if (reference && reference->symbol && !runtime_program_at(checker->runtime, address))
        return reference->symbol->name;
    return name_of(checker, address);
}

static void report_storage(Checker *checker, Site *site, const Reference *reference,
                           SimRange unset) {
    uint32_t address = (uint32_t)unset.start;
    Origin origin = shadow_trace(&checker->shadow, address);
    const char *actor = finding_actor(checker, site), *contents = finding_contents(checker, unset);
    const char *name = operand_name(checker, reference, address);
    if (origin >= ORIGIN_SPOILT) {
        report_spoilt(checker, site, name, contents, origin);
        return;
    }
    if (origin == address)
        finding_warn(checker, kind_of(origin), site, "%s uses %s, which was never set; it holds %s",
                     actor, name, contents);
    else
        finding_warn(checker, kind_of(origin), site,
                     "%s uses %s, which came from %s, which was never set; it holds %s", actor,
                     name, name_of(checker, origin), contents);
    note_origin(checker, origin);
    finding_end(checker);
}

void use_storage(Checker *checker, Site *site, const Reference *reference, SimRange range) {
    Shadow *shadow = &checker->shadow;
    SimRange unset = {shadow_first(shadow->bits, range), 0};
    if (unset.start == range.end)
        return;
    for (unset.end = unset.start; unset.end < range.end && shadow->bits[unset.end];)
        unset.end++;
    if (finding_is_new(checker, kind_of(shadow_trace(shadow, (uint32_t)unset.start)), site))
        report_storage(checker, site, reference, unset);
    shadow_set(shadow, range);
}
