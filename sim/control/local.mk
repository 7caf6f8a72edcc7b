libsim_a_SOURCES += \
    sim/control/access.c \
    sim/control/access.h \
    sim/control/bare.c \
    sim/control/channel.c \
    sim/control/interrupt.c \
    sim/control/interrupt.h \
    sim/control/keys.c \
    sim/control/per.c \
    sim/control/per.h \
    sim/control/privileged.c \
    sim/control/privileged.h \
    sim/control/psw.c \
    sim/control/psw.h \
    sim/control/state.h \
    sim/control/timers.c \
    sim/control/timers.h \
    sim/control/translate.c \
    sim/control/translate.h
