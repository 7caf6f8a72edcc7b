/* The program status word, in its two formats.
 *
 *        0             8     12   13  14  15  16                    32    34   36     40
 *   BC  | channels  E | key | 0 | M | W | P | interruption code    | ILC | CC | mask | address |
 *   EC  | 0R000TI   E | key | 1 | M | W | P | 00 | CC | mask | 0 ...                 | address |
 *
 * System/360 has only the first, and there bit 12 chooses ASCII. */
#ifndef S360_SIM_CONTROL_PSW_H
#define S360_SIM_CONTROL_PSW_H

#include "sim/control/state.h"

#define PSW_PER BIT64(1)
#define PSW_TRANSLATION BIT64(5)
#define PSW_IO BIT64(6)
#define PSW_EXTERNAL BIT64(7)
#define PSW_EC_OR_ASCII BIT64(12)
#define PSW_MACHINE_CHECK BIT64(13)
#define PSW_WAIT BIT64(14)
#define PSW_PROBLEM BIT64(15)

enum { PSW_SYSTEM_MASK_SHIFT = 56, PSW_KEY_SHIFT = 52, PSW_KEY_BITS = 15 };

static inline bool psw_is_extended(const Bare *bare) {
    return bare->is_370 && bare->psw & PSW_EC_OR_ASCII;
}

static inline bool psw_translates(const Bare *bare) {
    return psw_is_extended(bare) && bare->psw & PSW_TRANSLATION;
}

static inline bool psw_records_events(const Bare *bare) {
    return psw_is_extended(bare) && bare->psw & PSW_PER;
}

static inline unsigned psw_key(const Bare *bare) {
    return bare->psw >> PSW_KEY_SHIFT & PSW_KEY_BITS;
}

static inline uint8_t psw_system_mask(const Bare *bare) {
    return (uint8_t)(bare->psw >> PSW_SYSTEM_MASK_SHIFT);
}

void psw_set_key(Bare *bare, unsigned key);
void psw_set_system_mask(Bare *bare, uint8_t mask);

/* False if a bit that EC mode leaves unassigned is one. */
bool psw_is_valid(const Bare *bare);

IoChannelMask psw_enabled_channels(const Bare *bare);

/* The PSW as an interruption stores it. `length` is twice the ILC. */
uint64_t psw_as_old(const Bare *bare, unsigned code, unsigned length);

#endif
