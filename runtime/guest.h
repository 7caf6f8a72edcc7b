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

/* The system's own access, which is neither checked nor observed. An absent word reads as zero. */
uint32_t guest_peek_word(const Runtime *runtime, SimAddress address);
void guest_poke_word(Runtime *runtime, SimAddress address, uint32_t word);

/* `size` bytes of the program's as a name that is fit to print. `name` has room for one more. */
void guest_decode_name(const Runtime *runtime, char *name, const uint8_t *field, size_t size);

/* The same for the eight bytes that name a program, a member or a DD. */
bool guest_fetch_name(Runtime *runtime, SimAddress address, ObjectName name);

/* The program goes on at this address. */
void guest_branch(Runtime *runtime, SimAddress address);

/* Sets the PSW, but only to an addressing mode that the machine has. */
void guest_set_psw(Runtime *runtime, SimPsw psw);

/* A routine at this address, to be entered in the mode that the program is in now. */
Routine guest_routine(const Runtime *runtime, SimAddress address);

/* The program goes on in the routine, and in its mode. */
void guest_go_to(Runtime *runtime, Routine routine);

/* The same, with R14 and R15 set as a caller sets them. */
void guest_call(Runtime *runtime, Routine routine, uint32_t back);

/* Loads a register with an address, in as many bits as the mode uses. */
void guest_set_address(Runtime *runtime, unsigned number, uint32_t address);

/* Some services take minus an address to mean something else. A 31-bit link address has its top
 * bit set too, but no storage is high enough for the two to be confused. */
bool guest_is_negated(const Runtime *runtime, uint32_t word);

/* The address in a register that may have been negated. */
SimAddress guest_unnegated_address_in(const Runtime *runtime, unsigned number);

void guest_set_cc(Runtime *runtime, unsigned cc);

#endif
