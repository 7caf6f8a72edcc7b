libcli_a_SOURCES += \
	cli/inspect/calls.c cli/inspect/calls.h \
	cli/inspect/inspect.c cli/inspect/inspect.h \
	cli/inspect/operands.c cli/inspect/operands.h \
	cli/inspect/values.c cli/inspect/values.h
