/* A service's access to the program's storage and condition code. */
#include "runtime/guest.h"

#include "runtime/ending.h"
#include "runtime/os/layout.h"

static bool is_allowed(Runtime *runtime, SimException exception, SimAddress address,
                       SimAccess access) {
    if (exception == SIM_NO_EXCEPTION)
        return true;
    runtime->stop.has_operand = true;
    runtime->stop.operand_address = sim_wrap(runtime->sim, address);
    runtime->stop.operand_access = access;
    end_with_exception(runtime, exception);
    return false;
}

bool guest_check(Runtime *runtime, SimAddress address, size_t size, SimAccess access) {
    /* A length from a register can be wild; it must not wrap round into looking valid. */
    SimException exception = size > runtime->storage.end
                                 ? SIM_PROTECTION
                                 : sim_probe(runtime->sim, address, size, access);
    return is_allowed(runtime, exception, address, access);
}

bool guest_fetch(Runtime *runtime, SimAddress address, void *bytes, size_t size) {
    return is_allowed(runtime, sim_fetch(runtime->sim, address, bytes, size), address, SIM_FETCH);
}

bool guest_store(Runtime *runtime, SimAddress address, const void *bytes, size_t size) {
    return is_allowed(runtime, sim_store(runtime->sim, address, bytes, size), address, SIM_STORE);
}

bool guest_fetch_record(Runtime *runtime, SimAddress address, size_t size) {
    if (size == 0)
        return true;
    if (!guest_check(runtime, address, size, SIM_FETCH))
        return false;
    runtime_notify(runtime, EVENT_RECORD_OUT, address, size);
    return guest_fetch(runtime, address, buffer_fill(&runtime->record, 0, size), size);
}

bool guest_store_record(Runtime *runtime, SimAddress address, size_t size, Bytes record) {
    if (size == 0)
        return true;
    runtime_notify(runtime, EVENT_RECORD_IN, address, size);
    if (record.size >= size)
        return guest_store(runtime, address, record.data, size);
    runtime->record.size = 0;
    buffer_add(&runtime->record, record.data, record.size);
    buffer_fill(&runtime->record, EBCDIC_BLANK, size - record.size);
    return guest_store(runtime, address, runtime->record.data, size);
}

SimAddress guest_address_in(const Runtime *runtime, unsigned number) {
    return sim_wrap(runtime->sim, sim_register(runtime->sim, number));
}

bool guest_fetch_word(Runtime *runtime, SimAddress address, uint32_t *word) {
    uint8_t bytes[WORD_SIZE] = {0};
    bool fetched = guest_fetch(runtime, address, bytes, sizeof bytes);
    *word = be_get32(bytes);
    return fetched;
}

bool guest_store_word(Runtime *runtime, SimAddress address, uint32_t word) {
    uint8_t bytes[WORD_SIZE];
    be_put32(bytes, word);
    return guest_store(runtime, address, bytes, sizeof bytes);
}

uint32_t guest_peek_word(const Runtime *runtime, SimAddress address) {
    uint8_t bytes[WORD_SIZE] = {0};
    sim_read(runtime->sim, address, bytes, sizeof bytes);
    return be_get32(bytes);
}

void guest_poke_word(Runtime *runtime, SimAddress address, uint32_t word) {
    uint8_t bytes[WORD_SIZE];
    be_put32(bytes, word);
    sim_write(runtime->sim, address, bytes, sizeof bytes);
}

/* A name goes into messages, so what cannot be typed in one is replaced. */
void guest_decode_name(const Runtime *runtime, char *name, const uint8_t *field, size_t size) {
    for (size_t i = 0; i < size; i++) {
        uint8_t character = runtime->options.codepage->to_latin1[field[i]];
        name[i] = (char)(character >= ' ' && character <= '~' ? character : '?');
    }
    while (size > 0 && name[size - 1] == ' ')
        size--;
    name[size] = '\0';
}

bool guest_fetch_name(Runtime *runtime, SimAddress address, ObjectName name) {
    uint8_t field[OBJECT_NAME_LENGTH];
    if (!guest_fetch(runtime, address, field, sizeof field))
        return false;
    guest_decode_name(runtime, name, field, sizeof field);
    return true;
}

void guest_branch(Runtime *runtime, SimAddress address) {
    SimPsw psw = sim_psw(runtime->sim);
    psw.address = sim_wrap(runtime->sim, address);
    sim_set_psw(runtime->sim, psw);
}

void guest_set_psw(Runtime *runtime, SimPsw psw) {
    if (!has_high_storage(runtime))
        psw.amode = SIM_AMODE_24;
    sim_set_psw(runtime->sim, psw);
}

Routine guest_routine(const Runtime *runtime, SimAddress address) {
    return (Routine){(uint32_t)sim_wrap(runtime->sim, address), sim_psw(runtime->sim).amode};
}

void guest_go_to(Runtime *runtime, Routine routine) {
    SimPsw psw = sim_psw(runtime->sim);
    psw.amode = routine.mode;
    sim_set_psw(runtime->sim, psw);
    guest_branch(runtime, routine.address);
}

/* With the mode's bit in R14, a routine can return by BSM or PR as well as by BR. */
void guest_call(Runtime *runtime, Routine routine, uint32_t back) {
    guest_go_to(runtime, routine);
    guest_set_address(runtime, R_RETURN, routine.mode == SIM_AMODE_31 ? back | HIGH_BIT : back);
    guest_set_address(runtime, R_ENTRY, routine.address);
}

void guest_set_address(Runtime *runtime, unsigned number, uint32_t address) {
    if (sim_psw(runtime->sim).amode == SIM_AMODE_64)
        sim_set_wide_register(runtime->sim, number, address);
    else
        sim_set_register(runtime->sim, number, address);
}

bool guest_is_negated(const Runtime *runtime, uint32_t word) {
    uint32_t end = sim_psw(runtime->sim).amode == SIM_AMODE_24 ? LAYOUT_LINE : LAYOUT_END;
    return word != 0 && 0 - word <= end;
}

SimAddress guest_unnegated_address_in(const Runtime *runtime, unsigned number) {
    uint32_t word = sim_register(runtime->sim, number);
    return sim_wrap(runtime->sim, guest_is_negated(runtime, word) ? 0 - word : word);
}

void guest_set_cc(Runtime *runtime, unsigned cc) {
    SimPsw psw = sim_psw(runtime->sim);
    psw.cc = cc;
    sim_set_psw(runtime->sim, psw);
}
