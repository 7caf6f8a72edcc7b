/* The control blocks that a program shares with data management, as OS/360 lays them out. */
#ifndef S360_RUNTIME_DATA_LAYOUT_H
#define S360_RUNTIME_DATA_LAYOUT_H

/* The DCB. An address is the last three bytes of the word at its offset. The first 20 bytes depend
 * on the device, and IBM's macro may lay them over other data, so nothing is stored there. */
enum {
    DCB_DCBE = 0, /* a whole word, if the first byte at DCB_EODAD says so */
    DCB_PC370_FLAGS = 10,
    DCB_BUFCB = 20, /* its first byte is the number of buffers */
    DCB_DSORG = 26,
    DCB_EODAD = 32,
    DCB_RECFM = 36,
    DCB_EXLST = 36,
    DCB_DDNAME = 40, /* until OPEN, which puts MACRF at 42 and the next field there */
    DCB_DEB = 44,
    DCB_OFLGS = 48,
    DCB_TRANSFER = 48, /* the routine for GET, PUT, READ and WRITE */
    DCB_MACRF = 50,    /* until OPEN */
    DCB_CHECK = 52,
    DCB_SYNAD = 56,
    DCB_BLKSIZE = 62,
    DCB_FILE_NAME = 68, /* ours: the address of a name that ends with X'00' */
    DCB_NCP = 72,
    DCB_RECORD = 72, /* ours: the address that RECORD= gives */
    DCB_LRECL = 82,
    DCB_EROPT = 84, /* QSAM */
    DCB_NOTE = 84,  /* BSAM and BPAM */
    DCB_SIZE = 88   /* QSAM's has 8 bytes more, which are not used here */
};

/* The DCBE, which holds 31-bit addresses for a DCB. It starts with its name. */
enum { DCBE_DCB = 8, DCBE_FLAGS = 16, DCBE_EODAD = 40, DCBE_SYNAD = 44, DCBE_SIZE = 56 };
enum { DCB_HAS_DCBE = 0x84, DCBE_OPEN = 0x80 };

/* What the DCB macro puts where there is no address. */
enum { NO_ADDRESS = 1 };

enum { HALFWORD = 2 };

enum { DSORG_PS = 0x40, DSORG_PO = 0x02, DSORG_UNMOVABLE = 0x01 };
enum { OFLGS_OPEN = 0x10, OFLGS_UNLIKE = 0x08 };
enum { EROPT_ACCEPT = 0x80, EROPT_SKIP = 0x40 };
enum { PC370_TRANSLATE = 0x08 };

/* MACRF has a byte for input and a byte for output, with the same bits. */
enum {
    MACRF_EXCP = 0x80,
    MACRF_QUEUED = 0x40, /* GET or PUT */
    MACRF_BASIC = 0x20,  /* READ or WRITE */
    MACRF_MOVE = 0x10,
    MACRF_LOCATE = 0x08,
    MACRF_SUBSTITUTE = 0x04, /* with MACRF_QUEUED */
    MACRF_POINT = 0x04,      /* with MACRF_BASIC */
    MACRF_DATA = 0x01
};

/* The lists of OPEN, CLOSE and EXLST= are words: | last: 1 bit | code: 7 bits | address: 24 |
 * With MODE=31 the address is in a second word. */
enum { ENTRY_LAST = 0x80, ENTRY_CODE_SHIFT = 24 };
enum { EXIT_DCB = 0x05, EXIT_JFCB = 0x07 };
enum { OPTION_MODE = 0x0F, OPTION_DISPOSITION = 0x70, DISPOSITION_LEAVE = 0x30 };

typedef enum {
    MODE_INPUT = 0x0,
    MODE_INOUT = 0x3,
    MODE_UPDAT = 0x4,
    MODE_OUTIN = 0x7,
    MODE_EXTEND = 0xE,
    MODE_OUTPUT = 0xF
} OpenMode;

/* The DECB of READ and WRITE, and the status block that it points to. */
enum {
    DECB_TYPE = 4,
    DECB_LENGTH = 6,
    DECB_DCB = 8,
    DECB_AREA = 12,
    DECB_IOB = 16,
    DECB_SIZE = 20
};
enum { DECB_WHOLE_BLOCK = 0x8000, DECB_READ = 0x0080, DECB_WRITE = 0x0020 };
enum { ECB_DONE = 0x7F, ECB_FAILED = 0x41 };
enum { IOB_UNIT_STATUS = 12, IOB_CHANNEL_STATUS = 13, IOB_RESIDUAL = 14, IOB_SIZE = 16 };
enum { UNIT_ENDED = 0x0C, UNIT_END_OF_FILE = 0x01, CHANNEL_WRONG_LENGTH = 0x40 };

/* The JFCB, a program's view of its DD statement. */
enum {
    JFCB_DSNAME = 0,
    JFCB_MEMBER = 44,
    JFCB_INDICATORS = 86,
    JFCB_DSORG = 98,
    JFCB_RECFM = 100,
    JFCB_BLKSIZE = 102,
    JFCB_LRECL = 104,
    JFCB_SIZE = 176
};
enum { JFCB_HAS_MEMBER = 0x0100, JFCB_OLD = 0x0040 };

#endif
