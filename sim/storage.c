/* Storage as the host sees it, and the careful path of a program's accesses. */
#include "sim/cache.h"
#include "sim/control/access.h"
#include "sim/define.h"

static bool exists(const Cpu *cpu, SimAddress address, size_t size) {
    return address <= cpu->storage_size && size <= cpu->storage_size - address;
}

bool sim_read(const Sim *sim, SimAddress address, void *bytes, size_t size) {
    if (!exists(sim, address, size))
        return false;
    if (size)
        memcpy(bytes, sim->storage + address, size);
    return true;
}

static void note_change(Sim *sim, SimAddress address, size_t size) {
    cache_forget(sim, address, size);
    if (sim->tap.stored && !sim->is_running)
        sim->tap.stored(sim->tap.context, address, size);
}

bool sim_write(Sim *sim, SimAddress address, const void *bytes, size_t size) {
    if (!exists(sim, address, size))
        return false;
    note_change(sim, address, size);
    if (size)
        memcpy(sim->storage + address, bytes, size);
    return true;
}

bool sim_fill(Sim *sim, SimAddress address, uint8_t byte, size_t size) {
    if (!exists(sim, address, size))
        return false;
    note_change(sim, address, size);
    memset(sim->storage + address, byte, size);
    return true;
}

static SimRange addressable_part(const Cpu *cpu, SimRange range) {
    SimAddress end = lesser(range.end, cpu->storage_size);
    return (SimRange){lesser(range.start, end), end};
}

static SimAddress greater(SimAddress a, SimAddress b) {
    return a > b ? a : b;
}

static SimRange direct_range(const Cpu *cpu, SimAddress start, SimAddress end) {
    end = lesser(end, cpu->low_mask + UINT64_C(1));
    return cpu->bare || cpu->observer.access || start >= end ? (SimRange){0}
                                                             : (SimRange){start, end};
}

static SimAddress end_with_room(SimRange range) {
    return range.end < LONGEST_OPERAND ? 0 : range.end - (LONGEST_OPERAND - 1);
}

static void update_easy_ranges(Cpu *cpu) {
    const SimRange fetch = cpu->direct_fetch, store = cpu->direct_store;
    cpu->easy_fetch_end = fetch.start == 0 ? end_with_room(fetch) : 0;
    cpu->easy_store = (SimRange){greater(store.start, cpu->code_end), end_with_room(store)};
}

void cpu_mark_code(Cpu *cpu, SimAddress absolute, size_t size) {
    memset(cpu->code_marks + absolute, 1, size);
    if (absolute + size > cpu->code_end) {
        cpu->code_end = absolute + size;
        update_easy_ranges(cpu);
    }
}

void cpu_update_direct_ranges(Cpu *cpu) {
    const SimRange *fetch = &cpu->fetch_window, *store = &cpu->store_window;
    cpu->direct_fetch = direct_range(cpu, fetch->start, fetch->end);
    /* This range serves updates too, so it must allow fetching. */
    cpu->direct_store =
        direct_range(cpu, greater(store->start, fetch->start), lesser(store->end, fetch->end));
    update_easy_ranges(cpu);
    if (cpu->bare)
        access_purge(cpu->bare);
}

void sim_set_windows(Sim *sim, SimRange fetch, SimRange store) {
    fetch = addressable_part(sim, fetch);
    if (fetch.start > sim->fetch_window.start || fetch.end < sim->fetch_window.end)
        cache_clear(sim);
    sim->fetch_window = fetch;
    sim->store_window = addressable_part(sim, store);
    cpu_update_direct_ranges(sim);
}

/* How much of an operand lies below the point at which addresses wrap to 0. */
static size_t size_before_wrap(const Cpu *cpu, SimAddress address, size_t size) {
    SimAddress beyond_first = cpu->address_mask - address;
    return size <= beyond_first ? size : (size_t)beyond_first + 1;
}

static SimException check_part(const Cpu *cpu, SimAddress address, size_t size, SimAccess access) {
    if (!size)
        return SIM_NO_EXCEPTION;
    if (!exists(cpu, address, size))
        return SIM_ADDRESSING;
    if ((access & SIM_FETCH && !range_holds(&cpu->fetch_window, address, size)) ||
        (access & SIM_STORE && !range_holds(&cpu->store_window, address, size)))
        return SIM_PROTECTION;
    return SIM_NO_EXCEPTION;
}

SimException sim_probe(const Sim *sim, SimAddress address, size_t size, SimAccess access) {
    address = cpu_wrap(sim, address);
    size_t head = size_before_wrap(sim, address, size);
    SimException exception = check_part(sim, address, head, access);
    return exception ? exception : check_part(sim, 0, size - head, access);
}

void cpu_report(Cpu *cpu, SimAccess access, SimAddress address, size_t size) {
    const SimObserver *observer = &cpu->observer;
    if (observer->access && !observer->access(observer->context, access, address, size))
        cpu->stopping = true;
}

SimException sim_fetch(Sim *sim, SimAddress address, void *bytes, size_t size) {
    SimException exception = sim_probe(sim, address, size, SIM_FETCH);
    if (exception || !size)
        return exception;
    address = cpu_wrap(sim, address);
    cpu_report(sim, SIM_FETCH, address, size);
    size_t head = size_before_wrap(sim, address, size);
    sim_read(sim, address, bytes, head);
    if (head < size)
        sim_read(sim, 0, (uint8_t *)bytes + head, size - head);
    return SIM_NO_EXCEPTION;
}

SimException sim_store(Sim *sim, SimAddress address, const void *bytes, size_t size) {
    SimException exception = sim_probe(sim, address, size, SIM_STORE);
    if (exception || !size)
        return exception;
    address = cpu_wrap(sim, address);
    cpu_report(sim, SIM_STORE, address, size);
    size_t head = size_before_wrap(sim, address, size);
    sim_write(sim, address, bytes, head);
    if (head < size)
        sim_write(sim, 0, (const uint8_t *)bytes + head, size - head);
    return SIM_NO_EXCEPTION;
}

void cpu_raise_for_operand(Cpu *cpu, SimException exception, SimAddress address, SimAccess access) {
    cpu->stop.has_operand = true;
    cpu->stop.operand_address = cpu_wrap(cpu, address);
    cpu->stop.operand_access = access;
    cpu_raise(cpu, exception);
}

static void require(Cpu *cpu, SimException exception, SimAddress address, SimAccess access) {
    if (exception)
        cpu_raise_for_operand(cpu, exception, address, access);
}

SimException cpu_test_access(const Cpu *cpu, SimAddress address, size_t size, SimAccess access) {
    return cpu->bare ? access_probe(cpu->bare, cpu_wrap(cpu, address), size, access)
                     : sim_probe(cpu, address, size, access);
}

void cpu_probe_carefully(Cpu *cpu, SimAddress address, size_t size, SimAccess access) {
    require(cpu, cpu_test_access(cpu, address, size, access), address, access);
}

void cpu_read_carefully(Cpu *cpu, SimAddress address, uint8_t *bytes, size_t size) {
    address = cpu_wrap(cpu, address);
    if (!cpu->bare)
        require(cpu, sim_fetch(cpu, address, bytes, size), address, SIM_FETCH);
    else if (cpu_locate_mapped(cpu, &address, size, SIM_FETCH))
        memcpy(bytes, cpu->storage + address, size);
    else
        require(cpu, access_fetch(cpu->bare, address, bytes, size), address, SIM_FETCH);
}

void cpu_write_carefully(Cpu *cpu, SimAddress address, const uint8_t *bytes, size_t size) {
    address = cpu_wrap(cpu, address);
    if (!cpu->bare)
        require(cpu, sim_store(cpu, address, bytes, size), address, SIM_STORE);
    else if (cpu_locate_mapped(cpu, &address, size, SIM_STORE))
        memcpy(cpu->storage + address, bytes, size);
    else
        require(cpu, access_store(cpu->bare, address, bytes, size), address, SIM_STORE);
}

const uint8_t *cpu_view_carefully(Cpu *cpu, SimAddress address, size_t size, OperandCopy *copy) {
    if (cpu_locate_mapped(cpu, &address, size, SIM_FETCH))
        return cpu->storage + address;
    uint8_t *bytes = copy->bytes + OPERAND_SLACK;
    memset(copy->bytes, 0, OPERAND_SLACK);
    memset(bytes + size, 0, OPERAND_SLACK);
    cpu_read_carefully(cpu, address, bytes, size);
    return bytes;
}

static SimException apply_to_copy(Cpu *cpu, const Insn *in, OperandBody *body, SimAddress address,
                                  size_t size, SimAccess access) {
    uint8_t copy[LONGEST_OPERAND];
    if (access & SIM_STORE)
        cpu_probe_carefully(cpu, address, size, access);
    if (access & SIM_FETCH)
        cpu_read_carefully(cpu, address, copy, size);
    SimException exception = body(cpu, in, copy);
    if (access & SIM_STORE && (!exception || exception == SIM_FIXED_OVERFLOW))
        cpu_write_carefully(cpu, address, copy, size);
    return exception;
}

void cpu_run_on_copy(Cpu *cpu, Insn *in, Fuel fuel, OperandBody *body, size_t size,
                     SimAccess access) {
    SimAddress address = cpu_address2(cpu, in);
    cpu_note_position(cpu, in, fuel);
    cpu_require_boundary(cpu, address, in->off_boundary + 1U);
    if (cpu_succeeds(cpu, in, fuel, apply_to_copy(cpu, in, body, address, size, access)))
        cpu_proceed(cpu, in, fuel, in->length);
}

void cpu_run_on_relative_copy(Cpu *cpu, Insn *in, Fuel fuel, OperandBody *body, size_t size,
                              SimAccess access) {
    SimAddress address = cpu_relative_address(cpu, in);
    cpu_note_position(cpu, in, fuel);
    cpu_require_boundary(cpu, address, (unsigned)size);
    if (cpu_succeeds(cpu, in, fuel, apply_to_copy(cpu, in, body, address, size, access)))
        cpu_proceed(cpu, in, fuel, in->length);
}

static void apply_to_copies(Cpu *cpu, const Insn *in, FieldsBody *body, SimAccess access) {
    uint8_t copies[2 * LONGEST_OPERAND + OPERAND_SLACK] = {0};
    SimAddress first = cpu_address1(cpu, in), second = cpu_address2(cpu, in);
    size_t size = in->l1 + 1U;
    /* Overlap matters only when the first operand starts inside the second. */
    uint8_t *first_copy = copies + lesser(cpu_wrap(cpu, first - second), size);
    cpu_probe_carefully(cpu, first, size, access);
    if (access & SIM_FETCH)
        cpu_read_carefully(cpu, first, first_copy, size);
    cpu_read_carefully(cpu, second, copies, size);
    body(cpu, first_copy, copies, size);
    if (access & SIM_STORE)
        cpu_write_carefully(cpu, first, first_copy, size);
}

void cpu_run_on_copies(Cpu *cpu, Insn *in, Fuel fuel, FieldsBody *body, SimAccess access) {
    cpu_note_position(cpu, in, fuel);
    apply_to_copies(cpu, in, body, access);
    cpu_proceed(cpu, in, fuel, in->length);
}
