/* Writes and reads the two forms of the PSW. Both are enabled, in key 8 and in problem state.
 *
 *     basic     | FF85 | code: 16 | ILC: 2 | CC: 2 | mask: 4 | address: 24 |
 *     extended  | 078D | 00 | CC: 2 | mask: 4 | 7 | 64-bit: 1 | 31-bit: 1 | address: 31 |
 *               | 0: 8 | length: 8 | code: 16 | */
#include "runtime/psw.h"

enum { BASIC_STATE = 0xFF85, BASIC_CODE_AT = 2, BASIC_STATUS_AT = 4 };
enum { EXTENDED_STATE = 0x078D, EXTENDED_STATUS_AT = 2, EXTENDED_64_AT = 3 };

/* The status byte:  | length in halfwords: 2 | condition code: 2 | program mask: 4 | */
enum { LENGTH_SHIFT = 6, CC_SHIFT = 4, CC_MASK = 3 };

unsigned psw_status_byte(SimPsw psw, unsigned length) {
    return length / 2 << LENGTH_SHIFT | psw.cc << CC_SHIFT | psw.program_mask;
}

static void take_status(SimPsw *psw, uint8_t status) {
    psw->cc = status >> CC_SHIFT & CC_MASK;
    psw->program_mask = status & PSW_PROGRAM_MASK;
}

void psw_put_basic(uint8_t *field, SimPsw psw, unsigned length, unsigned code) {
    be_put16(field, BASIC_STATE);
    be_put16(field + BASIC_CODE_AT, (uint16_t)code);
    field[BASIC_STATUS_AT] = (uint8_t)psw_status_byte(psw, length);
    be_put24(field + BASIC_STATUS_AT + 1, (uint32_t)psw.address & ADDRESS_MASK_24);
}

void psw_take_basic(SimPsw *psw, const uint8_t *field) {
    take_status(psw, field[BASIC_STATUS_AT]);
    psw->address = be_get24(field + BASIC_STATUS_AT + 1);
    psw->amode = SIM_AMODE_24;
}

void psw_put_extended(uint8_t *field, SimPsw psw, unsigned length, unsigned code) {
    be_put16(field, EXTENDED_STATE);
    field[EXTENDED_STATUS_AT] = (uint8_t)psw_status_byte(psw, 0);
    field[EXTENDED_64_AT] = psw.amode == SIM_AMODE_64;
    be_put32(field + WORD_SIZE, (uint32_t)psw.address | (psw.amode == SIM_AMODE_24 ? 0 : HIGH_BIT));
    be_put16(field + PSW_SIZE, (uint16_t)length);
    be_put16(field + PSW_SIZE + 2, (uint16_t)code);
}

void psw_take_extended(SimPsw *psw, const uint8_t *field) {
    uint32_t word = be_get32(field + WORD_SIZE);
    take_status(psw, field[EXTENDED_STATUS_AT]);
    psw->amode = field[EXTENDED_64_AT] & 1 ? SIM_AMODE_64
                 : word & HIGH_BIT         ? SIM_AMODE_31
                                           : SIM_AMODE_24;
    psw->address = word & (psw->amode == SIM_AMODE_24 ? ADDRESS_MASK_24 : ~HIGH_BIT);
}

void psw_put_registers(uint8_t *field, const Sim *sim) {
    for (unsigned number = 0; number < SIM_REGISTERS; number++, field += WORD_SIZE)
        be_put32(field, sim_register(sim, number));
}

void psw_load_registers(Sim *sim, const uint8_t *field) {
    for (unsigned number = 0; number < SIM_REGISTERS; number++, field += WORD_SIZE)
        sim_set_register(sim, number, be_get32(field));
}
