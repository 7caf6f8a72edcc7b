# The harnesses under libFuzzer. Only scripts/fuzz builds this, since it needs clang.
EXTRA_PROGRAMS = fuzzer
CLEANFILES += fuzzer
fuzzer_LDFLAGS = -fsanitize=fuzzer
fuzzer_LDADD = $(TOOLCHAIN_LIBS) $(SYSTEM_LIBS)
fuzzer_DEPENDENCIES = $(TOOLCHAIN_LIBS)
fuzzer_SOURCES = \
    testsuite/common/support/random_instruction.c \
    testsuite/fuzz/support/harness.c \
    testsuite/fuzz/support/languages.c \
    testsuite/fuzz/support/libfuzzer.c \
    testsuite/fuzz/support/machines.c \
    testsuite/fuzz/support/mutate.c \
    testsuite/fuzz/support/objects.c \
    testsuite/fuzz/support/seeds.c \
    testsuite/fuzz/support/subject.c \
    testsuite/fuzz/support/tools.c
