/* The I/O instructions: the processor's side, which is the fixed locations and the code. */
#include "sim/control/access.h"
#include "sim/control/privileged.h"

enum { CSW_STATUS_SHIFT = 16 };

static void store_result(Bare *bare, const IoResult *result) {
    if (result->stores == IO_STORES_STATUS)
        access_put_real(bare, LOW_CSW_STATUS, HALFWORD, result->csw >> CSW_STATUS_SHIFT);
    else if (result->stores == IO_STORES_CSW)
        access_put_real(bare, LOW_CSW, DOUBLEWORD, result->csw);
    else if (result->stores == IO_STORES_CHANNEL_ID)
        access_put_real(bare, LOW_CHANNEL_ID, WORD, result->channel_id);
}

static void perform(Bare *bare, const Insn *in, IoOp op) {
    IoRequest request = {
        .op = op,
        .address = (IoAddress)cpu_address2(bare->cpu, in),
        .caw = (uint32_t)access_peek_real(bare, LOW_CAW, WORD),
        .block_multiplexing = bare->cr[CR_FEATURES] & CR0_BLOCK_MULTIPLEXING,
        .now = bare_time(bare),
    };
    IoResult result = io_execute(bare->io, &request);
    store_result(bare, &result);
    cpu_set_cc(bare->cpu, result.cc);
}

#define IO_INSTRUCTION(name)                                                                       \
    PRIVILEGED_INSTRUCTION(name) {                                                                 \
        perform(bare, in, IO_##name);                                                              \
    }

IO_INSTRUCTION(SIO)
IO_INSTRUCTION(SIOF)
IO_INSTRUCTION(TIO)
IO_INSTRUCTION(CLRIO)
IO_INSTRUCTION(HIO)
IO_INSTRUCTION(HDV)
IO_INSTRUCTION(TCH)
IO_INSTRUCTION(CLRCH)
IO_INSTRUCTION(STIDC)

/* Suspend and resume. */
NOT_INSTALLED(RIO);
