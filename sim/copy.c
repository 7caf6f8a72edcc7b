/* Gives one machine the state of another. */
#include "sim/cpu.h"

#include <string.h>

enum { HOST_PAGE_SIZE = 4096 };

/* Pages of zeros are left alone, so that they still cost the copy no memory. */
static void copy_storage(Sim *to, const Sim *from, size_t used) {
    static const uint8_t zeros[HOST_PAGE_SIZE];
    size_t end = used < to->storage_size ? used : to->storage_size;
    for (size_t at = 0; at < end; at += HOST_PAGE_SIZE) {
        size_t left = end - at, size = left < sizeof zeros ? left : sizeof zeros;
        if (memcmp(from->storage + at, zeros, size) != 0)
            memcpy(to->storage + at, from->storage + at, size);
    }
}

void sim_assign(Sim *to, const Sim *from, size_t used) {
    memcpy(to->gr, from->gr, sizeof to->gr);
    memcpy(to->gr_high, from->gr_high, sizeof to->gr_high);
    memcpy(to->ar, from->ar, sizeof to->ar);
    memcpy(to->fpr, from->fpr, sizeof to->fpr);
    memcpy(to->stack, from->stack, from->stack_depth * sizeof *to->stack);
    to->stack_depth = from->stack_depth;
    to->has_been_wide = sim_registers_used(from) & SIM_USED_HIGH_HALVES;
    sim_set_psw(to, sim_psw(from));
    to->count = sim_instruction_count(from);
    to->ascii = from->ascii;
    to->clock_origin = from->clock_origin;
    sim_set_windows(to, from->fetch_window, from->store_window);
    copy_storage(to, from, used < from->storage_size ? used : from->storage_size);
}
