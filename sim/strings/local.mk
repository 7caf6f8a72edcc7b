libsim_a_SOURCES += \
    sim/strings/long.c \
    sim/strings/operands.h \
    sim/strings/scan.c \
    sim/strings/sort.c \
    sim/strings/translate.c \
    sim/strings/unicode.c
