libcli_a_SOURCES += \
	cli/trace/counts.c cli/trace/counts.h \
	cli/trace/line.c cli/trace/line.h \
	cli/trace/options.h \
	cli/trace/source.c cli/trace/source.h \
	cli/trace/symbols.c cli/trace/symbols.h \
	cli/trace/trace.c cli/trace/trace.h \
	cli/trace/view.c cli/trace/view.h
