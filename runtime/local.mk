noinst_LIBRARIES += libruntime.a
libruntime_a_SOURCES = \
	runtime/assist/assist.c \
	runtime/assist/assist.h \
	runtime/assist/completion.c \
	runtime/assist/completion.h \
	runtime/assist/convert.c \
	runtime/assist/dump.c \
	runtime/assist/dump.h \
	runtime/assist/history.c \
	runtime/assist/history.h \
	runtime/assist/instructions.c \
	runtime/assist/instructions.h \
	runtime/assist/operands.h \
	runtime/assist/records.c \
	runtime/carriage.c \
	runtime/carriage.h \
	runtime/context.h \
	runtime/ending.c \
	runtime/ending.h \
	runtime/files.c \
	runtime/files.h \
	runtime/guest.c \
	runtime/guest.h \
	runtime/limits.c \
	runtime/limits.h \
	runtime/loader.c \
	runtime/loader.h \
	runtime/os/operator.c \
	runtime/os/os.c \
	runtime/os/os.h \
	runtime/os/services.c \
	runtime/os/services.h \
	runtime/os/task.c \
	runtime/runtime.c \
	runtime/runtime.h
