/* A section holds the state of the counter in use, and a Counter keeps it in between. */
#include "asm/counters.h"

Counter *counter_add(Assembler *as, Section *section) {
    Counter *counter = arena_alloc(&as->arena, sizeof *counter);
    counter->section = section;
    counter->doubt = value_doubt_mark(~as->pass.number);
    section->last_counter->next = counter;
    section->last_counter = counter;
    as->pass.looked_ahead = true;
    return counter;
}

void counter_select(Counter *counter) {
    Section *section = counter->section;
    section->in_use->at = section->counter;
    section->in_use->reached = section->reached;
    section->in_use->doubt = section->doubt;
    section->in_use = counter;
    section->counter = counter->at;
    section->reached = counter->reached;
    section->doubt = counter->doubt;
}

void counters_rewind(Section *section) {
    section->in_use = &section->first_counter;
    section->counter = section->reached = section->doubt = 0;
    for (Counter *each = &section->first_counter; each; each = each->next) {
        each->at = each->reached = each->start;
        each->doubt = 0;
    }
}

/* LOCTR aligns nothing: each counter starts at the byte after the one before it. */
void counters_join(Assembler *as, Section *section) {
    counter_select(section->in_use);
    uint32_t end = 0;
    for (Counter *each = &section->first_counter; each; each = each->next) {
        uint32_t size = each->reached - each->start;
        as->pass.changed |= each->start != end;
        as->pass.looked_ahead |= each != &section->first_counter;
        each->start = end;
        end = size > OBJECT_MAX_ADDRESS - end ? OBJECT_MAX_ADDRESS : end + size;
    }
    section->length = end;
}
