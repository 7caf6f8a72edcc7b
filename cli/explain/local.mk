libcli_a_SOURCES += \
	cli/explain/address.c \
	cli/explain/arithmetic.c \
	cli/explain/control.c \
	cli/explain/decimal.c \
	cli/explain/explain.c cli/explain/explain.h \
	cli/explain/inquiry.h \
	cli/explain/linkage.c \
	cli/explain/loop.c \
	cli/explain/past.c cli/explain/past.h \
	cli/explain/scene.c \
	cli/explain/service.c \
	cli/explain/trail.c \
	cli/explain/trail_register.c \
	cli/explain/trail_storage.c \
	cli/explain/walk.h \
	cli/explain/words.c \
	cli/explain/writes.c cli/explain/writes.h
