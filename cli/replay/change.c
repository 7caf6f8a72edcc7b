/* Makes a user's changes to the machine. */
#include "cli/replay/change.h"

uint64_t changes_next(const ChangeList *changes, uint64_t count) {
    for (size_t i = 0; i < changes->count; i++)
        if (changes->items[i].count >= count)
            return changes->items[i].count;
    return SIM_NO_LIMIT;
}

void change_apply(const Change *change, Sim *sim) {
    SimPsw psw = sim_psw(sim);
    switch (change->kind) {
    case CHANGE_REGISTER:
        sim_set_register(sim, (unsigned)change->where, (uint32_t)change->value);
        break;
    case CHANGE_WIDE_REGISTER:
        sim_set_wide_register(sim, (unsigned)change->where, change->value);
        break;
    case CHANGE_FLOAT_REGISTER:
        sim_set_float_register(sim, (unsigned)change->where, change->value);
        break;
    case CHANGE_BYTE:
        sim_fill(sim, change->where, (uint8_t)change->value, 1);
        break;
    case CHANGE_ADDRESS:
        psw.address = change->value;
        sim_set_psw(sim, psw);
        break;
    case CHANGE_CONDITION_CODE:
        psw.cc = (unsigned)change->value;
        sim_set_psw(sim, psw);
        break;
    }
}

void changes_apply(const ChangeList *changes, Sim *sim) {
    for (size_t i = 0; i < changes->count; i++)
        if (changes->items[i].count == sim_instruction_count(sim))
            change_apply(&changes->items[i], sim);
}
