/* Privileged instructions for the PSW, the control registers, the clocks and the model. */
#include "sim/control/privileged.h"

#include "sim/cache.h"
#include "sim/control/access.h"
#include "sim/control/psw.h"
#include "sim/control/timers.h"

/* Version 0, serial number 000360, model 0145, and no extended logout. */
#define CPU_ID UINT64_C(0x0000036001450000)

void privileged_run(Cpu *cpu, Insn *in, Fuel fuel, PrivilegedBody *body) {
    cpu_note_position(cpu, in, fuel);
    if (cpu->bare->psw & PSW_PROBLEM)
        cpu_raise(cpu, SIM_PRIVILEGED_OPERATION);
    cpu->address = cpu_next_address(cpu, in);
    body(cpu->bare, cpu, in);
    cpu->yielding = true;
    cpu_leave(cpu, cpu->address, fuel - 1);
}

/* The storage operand must be on a boundary of its own size. */
static uint64_t fetch_operand(Cpu *cpu, const Insn *in, unsigned size) {
    OperandCopy copy;
    SimAddress address = cpu_address2(cpu, in);
    cpu_require_boundary(cpu, address, size);
    return be_get64(cpu_view(cpu, address, size, &copy)) >> (DOUBLEWORD - size) * BYTE_BITS;
}

static void store_operand(Cpu *cpu, const Insn *in, unsigned size, uint64_t value) {
    uint8_t bytes[DOUBLEWORD];
    SimAddress address = cpu_address2(cpu, in);
    cpu_require_boundary(cpu, address, size);
    be_put64(bytes, value);
    cpu_write(cpu, address, bytes + DOUBLEWORD - size, size);
}

/* The PSW. */

PRIVILEGED_INSTRUCTION(LPSW) {
    bare_set_psw(bare, fetch_operand(cpu, in, DOUBLEWORD));
}

/* An invalid mask is loaded all the same, and so shows in the old PSW. */
static void set_system_mask(Bare *bare, unsigned mask) {
    psw_set_system_mask(bare, (uint8_t)mask);
    if (!psw_is_valid(bare))
        cpu_raise(bare->cpu, SIM_SPECIFICATION);
}

PRIVILEGED_INSTRUCTION(SSM) {
    if (bare->cr[CR_FEATURES] & CR0_SSM_SUPPRESSION)
        cpu_raise(cpu, SIM_SPECIAL_OPERATION);
    set_system_mask(bare, (uint8_t)fetch_operand(cpu, in, 1));
}

PRIVILEGED_INSTRUCTION(STNSM) {
    store_operand(cpu, in, 1, psw_system_mask(bare));
    set_system_mask(bare, psw_system_mask(bare) & in->immediate);
}

PRIVILEGED_INSTRUCTION(STOSM) {
    store_operand(cpu, in, 1, psw_system_mask(bare));
    set_system_mask(bare, psw_system_mask(bare) | in->immediate);
}

PRIVILEGED_INSTRUCTION(SPKA) {
    psw_set_key(bare, (cpu_address2(cpu, in) & KEY_ACCESS) >> KEY_SHIFT);
}

PRIVILEGED_INSTRUCTION(IPK) {
    cpu_insert_byte(cpu, 2, (uint8_t)(psw_key(bare) << KEY_SHIFT));
}

/* Control registers and the prefix. */

PRIVILEGED_INSTRUCTION(LCTL) {
    OperandCopy copy;
    SimAddress address = cpu_address2(cpu, in);
    size_t count = cpu_register_count(in);
    cpu_require_boundary(cpu, address, WORD);
    const uint8_t *words = cpu_view(cpu, address, count * WORD, &copy);
    uint32_t features = bare->cr[CR_FEATURES], table = bare->cr[CR_SEGMENT_TABLE];
    for (size_t i = 0; i < count; i++)
        bare->cr[(in->r1 + i) % SIM_REGISTERS] = be_get32(words + i * WORD);
    if (features != bare->cr[CR_FEATURES] || table != bare->cr[CR_SEGMENT_TABLE])
        access_purge(bare);
}

PRIVILEGED_INSTRUCTION(STCTL) {
    uint8_t words[SIM_REGISTERS * WORD];
    SimAddress address = cpu_address2(cpu, in);
    size_t count = cpu_register_count(in);
    cpu_require_boundary(cpu, address, WORD);
    for (size_t i = 0; i < count; i++)
        be_put32(words + i * WORD, bare->cr[(in->r1 + i) % SIM_REGISTERS]);
    cpu_write(cpu, address, words, count * WORD);
}

PRIVILEGED_INSTRUCTION(SPX) {
    uint32_t address = (uint32_t)fetch_operand(cpu, in, WORD) & ADDRESS_MASK_24;
    uint32_t prefix = address - address % PREFIX_SIZE;
    if (prefix + PREFIX_SIZE > cpu->storage_size)
        cpu_raise(cpu, SIM_ADDRESSING);
    timers_update(bare);
    bare->prefix = prefix;
    access_purge(bare);
}

PRIVILEGED_INSTRUCTION(STPX) {
    store_operand(cpu, in, WORD, bare->prefix);
}

/* Clocks. */

PRIVILEGED_INSTRUCTION(SCK) {
    sim_set_clock(cpu, fetch_operand(cpu, in, DOUBLEWORD));
    cpu_set_cc(cpu, 0);
}

PRIVILEGED_INSTRUCTION(SCKC) {
    bare->comparator = fetch_operand(cpu, in, DOUBLEWORD);
}

PRIVILEGED_INSTRUCTION(STCKC) {
    store_operand(cpu, in, DOUBLEWORD, bare->comparator);
}

PRIVILEGED_INSTRUCTION(SPT) {
    timers_set_cpu_timer(bare, fetch_operand(cpu, in, DOUBLEWORD));
}

PRIVILEGED_INSTRUCTION(STPT) {
    store_operand(cpu, in, DOUBLEWORD, timers_cpu_timer(bare));
}

/* The model. */

PRIVILEGED_INSTRUCTION(STIDP) {
    store_operand(cpu, in, DOUBLEWORD, CPU_ID);
}

PRIVILEGED_INSTRUCTION(STAP) {
    store_operand(cpu, in, HALFWORD, 0);
}

/* There are no diagnostic functions, so every request names a wrong one. */
PRIVILEGED_INSTRUCTION(DIAG) {
    cpu_raise(cpu, SIM_SPECIFICATION);
}

/* Nothing is connected to the direct-control lines. */
PRIVILEGED_INSTRUCTION(WRD) {
    fetch_operand(cpu, in, 1);
}

PRIVILEGED_INSTRUCTION(RDD) {
    store_operand(cpu, in, 1, 0);
}

/* Multiprocessing and channel-set switching. */
NOT_INSTALLED(SIGP);
NOT_INSTALLED(CONCS);
NOT_INSTALLED(DISCS);

/* Dual address space. */
NOT_INSTALLED(EPAR);
NOT_INSTALLED(ESAR);
NOT_INSTALLED(IAC);
NOT_INSTALLED(IVSK);
NOT_INSTALLED(LASP);
NOT_INSTALLED(MVCK);
NOT_INSTALLED(MVCP);
NOT_INSTALLED(MVCS);
NOT_INSTALLED(PC);
NOT_INSTALLED(PT);
NOT_INSTALLED(SAC);
NOT_INSTALLED(SSAR);
