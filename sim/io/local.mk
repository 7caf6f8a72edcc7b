libsim_a_SOURCES += \
    sim/io/channel.h \
    sim/io/describe.c \
    sim/io/device.c \
    sim/io/device.h \
    sim/io/devices/console.c \
    sim/io/devices/devices.def \
    sim/io/devices/disk/disk.c \
    sim/io/devices/disk/disk.h \
    sim/io/devices/disk/read.c \
    sim/io/devices/disk/track.c \
    sim/io/devices/disk/write.c \
    sim/io/devices/printer.c \
    sim/io/devices/punch.c \
    sim/io/devices/reader.c \
    sim/io/devices/tape.c \
    sim/io/instructions.c \
    sim/io/io.c \
    sim/io/io.h \
    sim/io/operator.c \
    sim/io/program.c \
    sim/io/transfer.c
