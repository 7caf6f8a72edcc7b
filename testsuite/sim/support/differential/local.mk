# The differential test against Hercules; see doc/verification.md.
check_PROGRAMS = compare-with-hercules
compare_with_hercules_LDADD = libsim.a libcommon.a
compare_with_hercules_SOURCES = \
    testsuite/sim/support/differential/case.h \
    testsuite/sim/support/differential/compare.c \
    testsuite/sim/support/differential/compare.h \
    testsuite/sim/support/differential/control.c \
    testsuite/sim/support/differential/draft.c \
    testsuite/sim/support/differential/draft.h \
    testsuite/sim/support/differential/emit.h \
    testsuite/sim/support/differential/files.h \
    testsuite/sim/support/differential/generate.c \
    testsuite/sim/support/differential/generate.h \
    testsuite/sim/support/differential/guest.c \
    testsuite/sim/support/differential/guest.h \
    testsuite/sim/support/differential/guest_z.c \
    testsuite/sim/support/differential/hercules.c \
    testsuite/sim/support/differential/hercules.h \
    testsuite/sim/support/differential/machine.c \
    testsuite/sim/support/differential/machine.h \
    testsuite/sim/support/differential/main.c \
    testsuite/sim/support/differential/qemu.c \
    testsuite/sim/support/differential/qemu.h \
    testsuite/sim/support/differential/references.h \
    testsuite/sim/support/differential/report.c \
    testsuite/sim/support/differential/report.h \
    testsuite/sim/support/differential/special.c \
    testsuite/sim/support/differential/special_z.c \
    testsuite/sim/support/differential/strings.c
