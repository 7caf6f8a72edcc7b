libcli_a_SOURCES += \
	cli/debug/command.c \
	cli/debug/commands/commands.h \
	cli/debug/commands/data.c \
	cli/debug/commands/edit.c \
	cli/debug/commands/machine.c \
	cli/debug/commands/place.c \
	cli/debug/commands/running.c \
	cli/debug/commands/stopping.c \
	cli/debug/commands/storage.c \
	cli/debug/commands/table.c \
	cli/debug/debugger.c cli/debug/debugger.h \
	cli/debug/history/bare.c \
	cli/debug/history/filter.h \
	cli/debug/history/flow.c cli/debug/history/flow.h \
	cli/debug/history/ledger.c cli/debug/history/ledger.h \
	cli/debug/history/program.c \
	cli/debug/history/target.h \
	cli/debug/history/timeline.c cli/debug/history/timeline.h \
	cli/debug/language/assign.c \
	cli/debug/language/evaluate.c \
	cli/debug/language/expression.h \
	cli/debug/language/format.c cli/debug/language/format.h \
	cli/debug/language/node.h \
	cli/debug/language/parse.c \
	cli/debug/language/terms.c \
	cli/debug/language/value.c cli/debug/language/value.h \
	cli/debug/location.c cli/debug/location.h \
	cli/debug/motion.c cli/debug/motion.h \
	cli/debug/options.h \
	cli/debug/points.c cli/debug/points.h \
	cli/debug/prompt.c cli/debug/prompt.h \
	cli/debug/script.c cli/debug/script.h \
	cli/debug/show.c cli/debug/show.h \
	cli/debug/signals.c cli/debug/signals.h
