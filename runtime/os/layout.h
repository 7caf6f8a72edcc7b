/* Where things are in storage under the OS environment. */
#ifndef S360_RUNTIME_OS_LAYOUT_H
#define S360_RUNTIME_OS_LAYOUT_H

enum {
    /* The program may read these but not store, which catches a base register of zero. */
    LAYOUT_CONTROL_BLOCKS = 0x4000,
    LAYOUT_EXIT_ROUTINE = 0x6000, /* an SVC 3, and so the R14 of all that the system calls */
    LAYOUT_TRAPS = 0x6010,

    LAYOUT_WRITABLE = 0x7000, /* the first save area and the PARM */
    LAYOUT_REGION = 0x8000    /* the program, and then all that it obtains or loads */
};

#endif
