/* Attaches the checker to a run, and follows what the loader and the services do. */
#include "cli/check/state.h"
#include "cli/check/unset/flow.h"

#include <string.h>

enum { CALL_LENGTH = 2 };

/* MVS clears an area of this size or more, and programs rely on it. */
enum { SMALLEST_CLEARED_AREA = 8192 };

static void mark_span(Checker *checker, const Place *place, SimRange range) {
    uint8_t *marks = checker->shadow.marks + range.start;
    size_t size = (size_t)(range.end - range.start);
    switch (place->statement->kind) {
    case SOURCE_INSTRUCTION:
        memset(marks, MARK_OPERANDS, size);
        if (inspect_is_instruction(place))
            *marks = MARK_OPCODE;
        break;
    case SOURCE_LITERAL:
        memset(marks, MARK_LITERAL, size);
        break;
    case SOURCE_RESERVED:
        shadow_unset(&checker->shadow, range);
        break;
    default:
        break;
    }
}

static void mark_program(Checker *checker, const LoadedProgram *program) {
    const SourceMap *map = program->program.source_map;
    if (!map || !check_covers(checker, program->address, program->size))
        return;
    for (size_t i = 0; i < map->spans.count; i++) {
        uint32_t start = map->spans.items[i].address;
        uint32_t end = i + 1 < map->spans.count ? map->spans.items[i + 1].address : program->size;
        Place place = inspect_place(&checker->inspector, program->address + start);
        if (place.statement && start < end && end <= program->size)
            mark_span(checker, &place, (SimRange){place.address, program->address + end});
    }
}

static void forget_program(Checker *checker, SimRange range) {
    memset(checker->shadow.marks + range.start, 0, (size_t)(range.end - range.start));
    shadow_set(&checker->shadow, range);
    plan_forget(checker, range);
}

/* The program reaches GET and PUT by a call, and their SVC is the system's own. */
static Site *service_site(Checker *checker) {
    uint32_t call = check_wrap(checker, check_register(checker, R_RETURN) - CALL_LENGTH);
    Site *site = checker->service;
    if (runtime_program_at(checker->runtime, site->address) || call % 2 != 0 ||
        !check_exists(checker, call, SIM_LONGEST_INSTRUCTION))
        return site;
    Site *caller = plan_site_at(checker, call);
    return caller ? caller : site;
}

void check_service(Checker *checker, const Plan *plan) {
    checker->service = plan->site;
    if (opcode_id(plan->opcode) == OPCODE_SVC)
        use_arguments(checker, service_site(checker));
}

static void note_obtained(Checker *checker, SimRange range) {
    if (range.end - range.start >= SMALLEST_CLEARED_AREA) {
        shadow_set(&checker->shadow, range);
        return;
    }
    shadow_unset(&checker->shadow, range);
    checker->areas[checker->area_count++ % AREAS_KEPT] = (Deed){range, checker->service};
}

static void on_event(void *context, RuntimeEvent event, SimRange range) {
    Checker *checker = context;
    if (!checker->service || !check_covers(checker, range.start, range.end - range.start))
        return;
    switch (event) {
    case EVENT_LOADED:
        mark_program(checker, runtime_program_at(checker->runtime, (uint32_t)range.start));
        break;
    case EVENT_UNLOADED:
        forget_program(checker, range);
        break;
    case EVENT_OBTAINED:
        note_obtained(checker, range);
        break;
    case EVENT_RECORD_IN:
        stores_check(checker, service_site(checker), NULL, range);
        break;
    case EVENT_RECORD_OUT:
        use_storage(checker, service_site(checker), NULL, range);
        break;
    case EVENT_CALLED:
        linkage_enter_from_system(checker);
        break;
    case EVENT_RETURNED:
        linkage_leave_to_system(checker);
        break;
    }
}

static SimDetour on_decoded(void *context, SimAddress address, const uint8_t *text) {
    Plan *plan = plan_at(context, (uint32_t)address, text);
    return (SimDetour){plan->handler, plan};
}

static void on_stepping(void *context, SimAddress address, const uint8_t *text) {
    step_check(plan_at(context, (uint32_t)address, text));
}

static void on_stored(void *context, SimAddress address, size_t size) {
    Checker *checker = context;
    shadow_set(&checker->shadow, (SimRange){address, address + size});
}

static void on_register_set(void *context, unsigned number) {
    Checker *checker = context;
    flow_put_register(checker, number, (Taint){0});
    checker->writers[number] = checker->service ? service_site(checker) : NULL;
}

/* The caller passes R13 to R15, and under OS a parameter list. High halves count as set. */
static void unset_registers(Checker *checker, bool has_parameter) {
    for (unsigned number = 0; number < R_AREA; number++)
        if (number != R_PARAMETER || !has_parameter)
            flow_put_register(checker, number, (Taint){UINT32_MAX, ORIGIN_REGISTER + number});
    for (unsigned number = FIRST_FLOATING; number < ALL_REGISTERS; number++)
        flow_put_register(checker, number, (Taint){UINT64_MAX, ORIGIN_REGISTER + number});
}

Checker *check_start(Context *context, Runtime *runtime, Environment environment) {
    Sim *sim = runtime_machine(runtime);
    Checker *checker = mem_alloc(sizeof *checker);
    checker->runtime = runtime;
    checker->machine = sim_view(sim);
    size_t size = checker->machine.storage_size;
    checker->site_pages = mem_alloc((size / SITE_PAGE_SIZE + 1) * sizeof(SitePage *));
    checker->linkage.awaited = UINT32_MAX;
    shadow_init(&checker->shadow);
    inspect_runtime(&checker->inspector, runtime, context->options->page);
    findings_init(&checker->findings, context);
    rules_build(checker->rules);

    mark_program(checker, runtime_program(runtime, 0));
    unset_registers(checker, environment == ENVIRONMENT_OS);
    sim_tap(sim, &(SimTap){checker, on_decoded, on_stepping, on_stored, on_register_set});
    runtime_listen(runtime, (RuntimeListener){checker, on_event});
    return checker;
}

bool check_finish(Checker *checker) {
    bool has_passed = !checker->findings.has_error;
    sim_tap(runtime_machine(checker->runtime), NULL);
    runtime_listen(checker->runtime, (RuntimeListener){0});
    findings_free(&checker->findings);
    shadow_free(&checker->shadow);
    vec_free(&checker->linkage.active);
    arena_free(&checker->arena);
    free((void *)checker->site_pages);
    free(checker);
    return has_passed;
}
