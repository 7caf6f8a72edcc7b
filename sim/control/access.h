/* The bare machine's ways to storage.
 *
 *     logical address --translation, if on--> real address --prefixing--> absolute address
 *
 * The TLB only saves time: the table entries behind it are marked as code is, so a store into one
 * takes effect at the next instruction, with or without PTLB. */
#ifndef S360_SIM_CONTROL_ACCESS_H
#define S360_SIM_CONTROL_ACCESS_H

#include "sim/control/state.h"

/* Operands, of up to a block, at wrapped logical addresses. On an exception nothing is moved. */
SimException access_probe(Bare *bare, SimAddress address, size_t size, SimAccess access);
SimException access_fetch(Bare *bare, SimAddress address, uint8_t *bytes, size_t size);
SimException access_store(Bare *bare, SimAddress address, const uint8_t *bytes, size_t size);

/* For one byte, under any key. */
SimException access_test(const Bare *bare, SimAddress address, unsigned key, SimAccess access);
bool access_is_low_and_protected(const Bare *bare, SimAddress address);

/* Instructions, at even addresses. Both count as a reference. */
SimException access_locate_code(Bare *bare, SimAddress address, SimAddress *absolute);
SimException access_fetch_instruction(Bare *bare, SimAddress address, uint8_t *text);

/* The machine's own fields, which exist, lie within a block and have no protection. A peek is not
 * recorded in the reference bit. */
SimAddress access_absolute(const Bare *bare, SimAddress real);
bool access_real_exists(const Bare *bare, SimAddress real);
uint64_t access_peek_real(const Bare *bare, SimAddress real, size_t size);
uint64_t access_get_real(Bare *bare, SimAddress real, size_t size);
void access_put_real(Bare *bare, SimAddress real, size_t size, uint64_t value);

/* Such bytes change without a store, so they are never used in place or cached. */
bool access_touches_timer(const Bare *bare, SimAddress absolute, size_t size);

IoStorage access_for_channels(Bare *bare);

/* Call these after a change to the PSW; to a storage key, the prefix or a control register; and to
 * marked bytes of storage. */
void access_follow_psw(Bare *bare);
void access_purge(Bare *bare);
void access_forget_tables(Bare *bare, SimAddress absolute, size_t size);

#endif
