libcli_a_SOURCES += \
	cli/replay/change.c cli/replay/change.h \
	cli/replay/journal.c cli/replay/journal.h \
	cli/replay/record.c \
	cli/replay/recording.h \
	cli/replay/replay.c cli/replay/replay.h
