libsim_a_SOURCES += \
    sim/arith/ascii.c \
    sim/arith/bcd.h \
    sim/arith/decimal.c \
    sim/arith/edit.c \
    sim/arith/edit.h \
    sim/arith/field.c \
    sim/arith/field.h \
    sim/arith/float.c \
    sim/arith/float_added.c \
    sim/arith/float_forms.h \
    sim/arith/float_support.c \
    sim/arith/hfp.h \
    sim/arith/hfp_extended.c \
    sim/arith/hfp_extended.h \
    sim/arith/hfp_fused.c \
    sim/arith/hfp_integer.c \
    sim/arith/hfp_parts.h \
    sim/arith/hfp_usual.h \
    sim/arith/packed.h \
    sim/arith/wide.h \
    sim/arith/zoned.c
