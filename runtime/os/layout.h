/* Where things are in storage under the OS environment. */
#ifndef S360_RUNTIME_OS_LAYOUT_H
#define S360_RUNTIME_OS_LAYOUT_H

enum {
    /* The program may read these but not store, which catches a base register of zero. */
    LAYOUT_CVT = 0x1000,
    LAYOUT_CVT_EXTENSION = 0x1500,
    LAYOUT_TCB_WORDS = 0x1600,
    LAYOUT_TCB = 0x1700,
    LAYOUT_ASCB = 0x1900,
    LAYOUT_COMMUNICATIONS = 0x1B00,
    LAYOUT_TIOT = 0x1C00,
    LAYOUT_EXIT_ROUTINE = 0x6000, /* an SVC 3, and so the R14 of all that the system calls */
    LAYOUT_TRAPS = 0x6010,

    LAYOUT_WRITABLE = 0x7000,
    LAYOUT_FIRST_SAVE_AREA = LAYOUT_WRITABLE, /* the PARM follows it */
    LAYOUT_TIMER_SAVE_AREA = 0x7100,
    LAYOUT_PIE = 0x7180,
    LAYOUT_COMMAND_ECB = 0x71A0,
    LAYOUT_RECOVERY_SAVE_AREA = 0x7200,
    LAYOUT_EPIE = 0x7300,

    LAYOUT_REGION = 0x8000, /* the program, and then all that it obtains or loads */
    LAYOUT_LINE = 0x1000000,
    /* An open DCB's flags, above the address of its routines, make that word at least this. */
    LAYOUT_END = 0x10000000
};

#endif
