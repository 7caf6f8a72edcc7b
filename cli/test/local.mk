libcli_a_SOURCES += \
	cli/test/case_options.c cli/test/case_options.h \
	cli/test/command.c \
	cli/test/compare.c cli/test/compare.h \
	cli/test/confine.c cli/test/confine.h \
	cli/test/folder.c cli/test/folder.h \
	cli/test/grade.c cli/test/grade.h \
	cli/test/judge.c cli/test/judge.h \
	cli/test/options.h \
	cli/test/pool.c cli/test/pool.h \
	cli/test/record.c \
	cli/test/report/csv.c \
	cli/test/report/gradescope.c \
	cli/test/report/junit.c \
	cli/test/report/lines.c \
	cli/test/report/report.h \
	cli/test/results.c cli/test/results.h \
	cli/test/submission.c cli/test/submission.h \
	cli/test/suite.c cli/test/suite.h \
	cli/test/suite_files.c cli/test/suite_files.h \
	cli/test/trial.c cli/test/trial.h \
	cli/test/visible.c cli/test/visible.h \
	cli/test/work.c cli/test/work.h

# Where DejaGnu's load_lib looks, if the two have the same prefix.
dejagnulibdir = $(datadir)/dejagnu/lib
dejagnulib_DATA = testsuite/lib/s360.exp
