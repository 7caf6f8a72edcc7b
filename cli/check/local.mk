libcli_a_SOURCES += \
	cli/check/bases.c \
	cli/check/check.c cli/check/check.h \
	cli/check/edit.c \
	cli/check/findings.c cli/check/findings.h \
	cli/check/linkage.c cli/check/linkage.h \
	cli/check/overrun.c \
	cli/check/plan.c cli/check/plan.h \
	cli/check/rules.c \
	cli/check/state.h \
	cli/check/step.c \
	cli/check/stores.c \
	cli/check/unset/flow.c cli/check/unset/flow.h \
	cli/check/unset/registers.c \
	cli/check/unset/shadow.c cli/check/unset/shadow.h \
	cli/check/unset/storage.c \
	cli/check/unset/use.c
