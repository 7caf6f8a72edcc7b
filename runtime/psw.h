/* The old PSW as a program's exit routines and dumps show it. */
#ifndef S360_RUNTIME_PSW_H
#define S360_RUNTIME_PSW_H

#include "runtime/context.h"

enum { PSW_SIZE = 8, PSW_PROGRAM_MASK = 0x0F };

/* Bits 32-39 of a System/360 PSW, after an instruction of `length` bytes. */
unsigned psw_status_byte(SimPsw psw, unsigned length);

/* System/360's form, which has the instruction's length and the interruption code in it. */
void psw_put_basic(uint8_t *field, SimPsw psw, unsigned length, unsigned code);
void psw_take_basic(SimPsw *psw, const uint8_t *field);

/* The later form, with room for a 31-bit address. Those two are in the word that follows it. */
void psw_put_extended(uint8_t *field, SimPsw psw, unsigned length, unsigned code);
void psw_take_extended(SimPsw *psw, const uint8_t *field);

/* R0 to R15, a word each. */
void psw_put_registers(uint8_t *field, const Sim *sim);
void psw_load_registers(Sim *sim, const uint8_t *field);

#endif
