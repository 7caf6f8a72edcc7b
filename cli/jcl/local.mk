libcli_a_SOURCES += \
	cli/jcl/batch.c cli/jcl/batch.h \
	cli/jcl/builder.h \
	cli/jcl/call.c \
	cli/jcl/condition.c cli/jcl/condition.h \
	cli/jcl/job.c cli/jcl/job.h \
	cli/jcl/keywords.c \
	cli/jcl/names.c \
	cli/jcl/override.c \
	cli/jcl/parameter.c \
	cli/jcl/procedures.c cli/jcl/procedures.h \
	cli/jcl/resolve.c \
	cli/jcl/statement.c cli/jcl/statement.h \
	cli/jcl/symbols.c
