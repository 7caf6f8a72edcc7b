/* A service's access to the program's storage and condition code. Each function that returns false
 * has ended the run with the abend that an instruction would have met. */
#ifndef S360_RUNTIME_GUEST_H
#define S360_RUNTIME_GUEST_H

#include "runtime/context.h"

bool guest_check(Runtime *runtime, SimAddress address, size_t size, SimAccess access);
bool guest_fetch(Runtime *runtime, SimAddress address, void *bytes, size_t size);
bool guest_store(Runtime *runtime, SimAddress address, const void *bytes, size_t size);

/* Appends the bytes to runtime->record. */
bool guest_fetch_record(Runtime *runtime, SimAddress address, size_t size);

/* Stores `size` bytes: the record, cut or padded with blanks. */
bool guest_store_record(Runtime *runtime, SimAddress address, size_t size, Bytes record);

/* A register's contents, taken as an address. */
SimAddress guest_address_in(const Runtime *runtime, unsigned number);

bool guest_fetch_word(Runtime *runtime, SimAddress address, uint32_t *word);
bool guest_store_word(Runtime *runtime, SimAddress address, uint32_t word);

/* The program goes on at this address. */
void guest_branch(Runtime *runtime, SimAddress address);

void guest_set_cc(Runtime *runtime, unsigned cc);

#endif
