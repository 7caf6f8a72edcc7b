/* Dynamic address translation: from a virtual address to a real one, through the tables. */
#ifndef S360_SIM_CONTROL_TRANSLATE_H
#define S360_SIM_CONTROL_TRANSLATE_H

#include "sim/control/state.h"

typedef struct {
    SimException exception;
    bool beyond_table; /* a segment or page exception came from a length, not an invalid bit */
    bool read_only;    /* the segment is protected */
    /* Real addresses, as far as the walk came. */
    uint32_t segment_entry, page_entry, real;
} Translation;

enum { SEGMENT_ENTRY_SIZE = WORD, PAGE_ENTRY_SIZE = HALFWORD };

/* Changes nothing. */
Translation translate(const Bare *bare, SimAddress address);

/* Sets the invalid bit of an address's entry, in the page table that a segment entry names. */
SimException translate_invalidate(Bare *bare, uint32_t segment_entry, SimAddress address);

#endif
