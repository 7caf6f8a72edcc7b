libcli_a_SOURCES += \
	cli/job/assemble_step.c \
	cli/job/assist_options.c cli/job/assist_options.h \
	cli/job/assist_step.c \
	cli/job/bind.c \
	cli/job/copy_step.c \
	cli/job/deck.c cli/job/deck.h \
	cli/job/holdings.c cli/job/holdings.h \
	cli/job/link_step.c \
	cli/job/parm.c cli/job/parm.h \
	cli/job/program_step.c \
	cli/job/programs.c cli/job/programs.h \
	cli/job/save.c cli/job/save.h \
	cli/job/step.c cli/job/step.h \
	cli/job/update_step.c
