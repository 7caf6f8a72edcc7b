libcli_a_SOURCES += \
	cli/inspect/calls.c cli/inspect/calls.h \
	cli/inspect/datum.c cli/inspect/datum.h \
	cli/inspect/inspect.c cli/inspect/inspect.h \
	cli/inspect/operands.c cli/inspect/operands.h
