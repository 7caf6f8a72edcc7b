noinst_LIBRARIES += libsim.a
libsim_a_SOURCES = \
    sim/bare.h \
    sim/cache.c sim/cache.h \
    sim/cpu.h \
    sim/decode.c sim/decode.h \
    sim/define.h \
    sim/general/branch.c \
    sim/general/character.c \
    sim/general/fixed.c \
    sim/general/forms.h \
    sim/general/logical.c \
    sim/general/long.c \
    sim/general/shift.c \
    sim/general/status.c \
    sim/general/transfer.c \
    sim/operand.h \
    sim/run.c sim/run.h \
    sim/semantics.h \
    sim/sim.c sim/sim.h \
    sim/storage.c

include sim/arith/local.mk
include sim/io/local.mk
include sim/control/local.mk
