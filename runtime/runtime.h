/* What a program finds around it: the loader, the supervisor's services and the X instructions.
 *
 *     Runtime *runtime = runtime_create(&options, &host, &program, &diags);
 *     const Outcome *outcome = runtime_run(runtime, RUNTIME_TO_THE_END);
 *     ... report the outcome ...
 *     runtime_free(runtime);
 *
 * Everything that can differ between two runs of a program comes through the options and the
 * Host. The same options, and the same answers again, therefore replay the run exactly. */
#ifndef S360_RUNTIME_RUNTIME_H
#define S360_RUNTIME_RUNTIME_H

#include "common/codepage.h"
#include "common/diag.h"
#include "common/format/module.h"
#include "common/format/records.h"
#include "common/format/sourcemap.h"
#include "sim/sim.h"

#include <signal.h>

typedef enum { ENVIRONMENT_OS, ENVIRONMENT_ASSIST } Environment;

/* What becomes of the control byte that starts a print record. */
typedef enum { CARRIAGE_DEFAULT, CARRIAGE_RENDER, CARRIAGE_KEEP } Carriage;

/* Zero is no limit. */
typedef struct {
    uint64_t instructions;
    uint64_t lines; /* records written, to all files together */
    uint64_t milliseconds;
} Limits;

/* What a program can learn of its step from the TIOT. A name may be NULL. */
typedef struct {
    const char *job_name, *name;
    const char *const *dd_names;
    size_t dd_count;
} JobStep;

/* The runtime copies it. What it points to must last as long. */
typedef struct {
    Environment environment;
    Arch arch; /* ASSIST has nothing later than System/370 */
    Carriage carriage;
    const CodePage *codepage; /* NULL for the default */
    const char *parm;         /* Latin-1; NULL for none */
    bool brief_dump;          /* ASSIST's completion dump leaves out storage; SYSUDUMP gets none */
    Limits limits;
    uint64_t last_abend; /* if not 0, an abend at this count of instructions is not recovered */
    JobStep step;
    int64_t start_time;  /* in seconds since 1970; from there on, time is simulated */
    int32_t zone_offset; /* in seconds east of Greenwich */
    const volatile sig_atomic_t *interrupted; /* a signal handler sets it to end the run; or NULL */
} RuntimeOptions;

/* The host's side of input and output. */

enum { DD_NAME_LENGTH = 8 };

/* The names under which the runtime asks for its own files. */
#define DD_READER "FT05F001"  /* XREAD */
#define DD_PRINTER "FT06F001" /* XPRNT, XDUMP and the completion dump */
#define DD_PUNCH "FT07F001"   /* XPNCH; if it is missing, cards are printed */
#define DD_CONSOLE "*CONSOLE" /* operator messages; no program or job can spell this name */
#define DD_REPLIES "*REPLIES" /* and the answers to WTOR */

typedef enum {
    HOST_OK,
    HOST_END,        /* read: there are no more records */
    HOST_BAD_RECORD, /* read: the host has reported its wrong length, and gives what fits */
    HOST_MISSING,    /* nothing is bound to the name, or the library lacks the member */
    HOST_FAILED      /* the host has reported why; the run ends with OUTCOME_HOST_FAILURE */
} HostStatus;

typedef enum { FILE_INPUT, FILE_OUTPUT } FileDirection;

/* The bits of a DCB's RECFM. */
enum {
    RECFM_KIND = 0xC0,
    RECFM_F = 0x80,
    RECFM_V = 0x40,
    RECFM_U = 0xC0,
    RECFM_TEXT = 0x20, /* to PC/370 and z390; OS/360's track overflow, which means nothing here */
    RECFM_BLOCKED = 0x10,
    RECFM_SPANNED = 0x08,
    RECFM_ASA = 0x04,
    RECFM_MACHINE = 0x02
};

enum { RECFM_MOST_LETTERS = 4, LONGEST_LRECL = 32760 };
enum { DATA_SET_NAME_LENGTH = 44, MEMBER_NAME_LENGTH = 8, DIRECTORY_BLOCK_SIZE = 256 };

/* To and from letters such as "FBA". */
uint8_t runtime_recfm_bits(const char *letters);
void runtime_recfm_letters(uint8_t recfm, char letters[RECFM_MOST_LETTERS + 1]);

/* Zero where nothing is known. */
typedef struct {
    uint8_t recfm;
    uint32_t lrecl, blksize;
} FileFormat;

/* With the last two, the host gives HOST_BAD_RECORD and can read on. */
typedef enum { BAD_RECORD_FAILS, BAD_RECORD_IS_ERROR, BAD_RECORD_WARNS } BadRecordAction;

/* Only the first two are needed. */
typedef struct {
    const char *dd_name; /* in upper case, without padding */
    FileDirection direction;
    const char *member; /* of the library that the DD names; or NULL */
    FileFormat format;  /* with RECFM_V, a binary file has a descriptor word before each record */
    BadRecordAction on_bad_record;
    unsigned part;    /* of a concatenation, to start at; from 0 */
    bool is_one_part; /* the file ends with that part */
    bool appends;
    bool is_tentative; /* output that replaces the file only after Host.keep */
    bool is_expected;  /* describe: warn if nothing is bound to the name */
    bool names_file;   /* `dd_name` is a file's name, as PC/370 programs give it */
    bool is_binary;    /* such a file is, unless the user has bound it otherwise */
} FileRequest;

typedef enum { FILE_DISK, FILE_SPOOLED, FILE_DUMMY } FileKind;

/* What a DD says. */
typedef struct {
    FileKind kind;
    FileFormat format;
    bool is_concatenated;
    bool is_sequential; /* it is known not to be a library */
    char data_set[DATA_SET_NAME_LENGTH + 1], member[MEMBER_NAME_LENGTH + 1];
} FileFacts;

/* An open DD name. The host defines it, and hides concatenation behind it. */
typedef struct HostFile HostFile;

typedef struct {
    HostFile *file;
    uint32_t record_length; /* the DD's LRECL; 0 if it gives none */
    bool is_text;
} OpenedFile;

typedef struct {
    Bytes data;           /* EBCDIC. A binary file takes it as it is */
    bool is_spacing;      /* for a text file: the first byte is carriage control, to be rendered */
    bool is_machine_code; /* that byte is a printer's command, not an ASA character */
} OutputRecord;

/* Both must outlive the runtime. */
typedef struct {
    const LoadModule *module;
    const SourceMap *source_map; /* or NULL */
} Program;

typedef struct {
    Program program;
    uint32_t entry; /* of the name that was asked for, from the start of the module */
} FoundProgram;

/* Where LINK, XCTL and LOAD look. */
typedef struct {
    void *context;
    /* `dd_name` is a library to search before the step's own, or NULL. */
    HostStatus (*find)(void *context, const char *name, const char *dd_name, FoundProgram *found);
} Libraries;

typedef struct {
    void *context;
    HostStatus (*open)(void *context, const FileRequest *request, OpenedFile *opened);

    /* Gives the next record in EBCDIC, valid until the next call, without a descriptor word. A line
     * of text is not padded, and one longer than `length` is bad. A binary file of fixed records
     * gives `length` bytes. */
    HostStatus (*read)(void *context, HostFile *file, size_t length, Bytes *record);
    HostStatus (*write)(void *context, HostFile *file, const OutputRecord *record);

    /* Every file is closed by the time the run has ended, or else by runtime_free. */
    HostStatus (*close)(void *context, HostFile *file);

    /* Only a program with DCBs needs these three. The last deletes a member. */
    HostStatus (*describe)(void *context, const FileRequest *request, FileFacts *facts);
    void (*keep)(void *context, HostFile *file);
    HostStatus (*remove)(void *context, const FileRequest *request);

    /* A steady clock with any origin, for the time limit. Waiting for input does not count. */
    uint64_t (*milliseconds)(void *context);

    Libraries libraries; /* zeros if there are none */
} Host;

/* Appends the record as a text file holds it: in UTF-8, without trailing blanks, with its spacing
 * as blank lines or a form feed, and with a newline. */
void runtime_record_text(const OutputRecord *record, const CodePage *page, Buffer *text);

/* Programs. */

typedef struct {
    Program program;
    uint32_t address; /* of the module's first byte */
    uint32_t size;
    uint32_t entry;
} LoadedProgram;

/* How a run ended. */

typedef enum {
    OUTCOME_RUNNING, /* the slice is used up, or the machine's observer asked to stop */
    OUTCOME_RETURNED,
    OUTCOME_ABEND,
    OUTCOME_LIMIT,
    OUTCOME_INTERRUPTED,
    OUTCOME_HOST_FAILURE
} OutcomeKind;

typedef enum {
    ABEND_SYSTEM, /* the code is shown in hexadecimal: 0x0C7 is S0C7 */
    ABEND_USER,   /* in decimal: 12 is U0012 */
    ABEND_ASSIST  /* in decimal: 220 */
} AbendKind;

typedef struct {
    AbendKind kind;
    unsigned code;
    const char *name;      /* "data exception" */
    const char *cause;     /* a plain sentence with no full stop */
    SimStop stop;          /* the instruction, and any operand that could not be reached */
    uint64_t instructions; /* begun by then. A recovery routine that gave up has run more since */
} Abend;

typedef enum { LIMIT_INSTRUCTIONS, LIMIT_LINES, LIMIT_TIME } LimitKind;

typedef struct {
    OutcomeKind kind;
    uint32_t return_code; /* OUTCOME_RETURNED: the low 12 bits of R15; always 0 under ASSIST */
    Abend abend;          /* OUTCOME_ABEND */
    LimitKind limit;      /* OUTCOME_LIMIT */
    uint32_t address;     /* of the instruction that failed, or else of the next one to run */
    uint64_t instructions;
} Outcome;

/* Running. */

typedef struct Runtime Runtime;

#define RUNTIME_TO_THE_END UINT64_MAX

/* Loads the program and readies it at its entry point. Reports an error and returns NULL if it
 * does not fit in storage or the PARM is too long. The runtime copies `host`, and keeps `diags`
 * for warnings about the programs that it loads later. */
Runtime *runtime_create(const RuntimeOptions *options, const Host *host, const Program *program,
                        Diagnostics *diags);
void runtime_free(Runtime *runtime);

/* A second run that goes on from the same point, which must be before the end. It has no observer,
 * and `host` must know the files that are open. */
Runtime *runtime_copy(const Runtime *original, const Host *host);

/* Runs at most `instructions` more. The outcome belongs to the runtime; once it is other than
 * OUTCOME_RUNNING it is final, and the machine stays as it was at the end. */
const Outcome *runtime_run(Runtime *runtime, uint64_t instructions);

/* For registers and storage. */
Sim *runtime_machine(Runtime *runtime);

/* Use this in place of sim_observe: ASSIST watches the machine too. NULL removes the observer. */
void runtime_observe(Runtime *runtime, const SimObserver *observer);

/* What the services do that the machine cannot tell. Each event is about a range of storage. */
typedef enum {
    EVENT_LOADED,     /* a program, after the first */
    EVENT_UNLOADED,   /* told before it goes */
    EVENT_OBTAINED,   /* by GETMAIN */
    EVENT_RECORD_IN,  /* about to be stored */
    EVENT_RECORD_OUT, /* about to be written */
    EVENT_CALLED,     /* the system enters a routine; no range */
    EVENT_RETURNED    /* and that routine has ended; no range */
} RuntimeEvent;

typedef struct {
    void *context;
    void (*notice)(void *context, RuntimeEvent event, SimRange range);
} RuntimeListener;

/* Zeros remove the listener. */
void runtime_listen(Runtime *runtime, RuntimeListener listener);

/* The programs in storage, from index 0; NULL past the last. */
const LoadedProgram *runtime_program(const Runtime *runtime, size_t index);

/* The program that holds `address`, or NULL. */
const LoadedProgram *runtime_program_at(const Runtime *runtime, uint32_t address);

#endif
