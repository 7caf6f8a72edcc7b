noinst_LIBRARIES += libsim.a
libsim_a_SOURCES = \
    sim/bare.h \
    sim/cache.c sim/cache.h \
    sim/copy.c \
    sim/cpu.h \
    sim/decode.c sim/decode.h \
    sim/define.h \
    sim/fields.c sim/fields.h \
    sim/general/access_registers.c \
    sim/general/branch.c sim/general/branch.h \
    sim/general/character.c \
    sim/general/compare.c \
    sim/general/fixed.c \
    sim/general/forms.h \
    sim/general/frequent.c \
    sim/general/linkage.c sim/general/linkage.h \
    sim/general/locked.c \
    sim/general/logical.c \
    sim/general/multiple.c \
    sim/general/operations.h \
    sim/general/place.h \
    sim/general/semiprivileged.c \
    sim/general/shift.c \
    sim/general/status.c \
    sim/general/transfer.c \
    sim/hops.c sim/hops.h \
    sim/operand.h \
    sim/pairs.c sim/pairs.h \
    sim/run.c sim/run.h \
    sim/semantics.h \
    sim/sim.c sim/sim.h \
    sim/space.c sim/space.h \
    sim/storage.c \
    sim/support.c sim/support.h \
    sim/tap.c sim/tap.h

include sim/arith/local.mk
include sim/strings/local.mk
include sim/io/local.mk
include sim/control/local.mk
