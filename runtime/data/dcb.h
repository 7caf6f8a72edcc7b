/* What the system knows of a DCB from OPEN to CLOSE. */
#ifndef S360_RUNTIME_DATA_DCB_H
#define S360_RUNTIME_DATA_DCB_H

#include "runtime/data/blocks.h"
#include "runtime/data/layout.h"
#include "runtime/ending.h"

enum { LONGEST_FILE_NAME = 255 };

/* QSAM's place in the file. Locate mode takes turns with two buffers, since programs look back at
 * the record before, and on the real system it is usually still there. */
typedef struct {
    uint32_t current;     /* the address of the record last got, or of the buffer last given */
    uint32_t length;      /* of the record last got */
    bool is_pending;      /* `current` is still to be written */
    bool was_updated;     /* by PUTX */
    bool has_ended;       /* EODAD was entered */
    uint32_t record_area; /* from RECORD=, or 0 */
    Buffer held;          /* UPDAT: the record last got, as it is to be written back */
} Queue;

struct Dcb {
    uint32_t address;
    uint8_t before[DCB_SIZE]; /* as OPEN found it */
    uint32_t extension;       /* the address of its DCBE, or 0 */
    bool is_open;             /* false while its exit routine runs */
    OpenMode mode;
    uint8_t macrf_in, macrf_out;
    bool is_library, is_pc370;

    char name[LONGEST_FILE_NAME + 1], member[MEMBER_NAME_LENGTH + 1];
    FileRequest request; /* its names point to the two above */
    FileFacts facts;
    OpenFile *input, *output;
    uint64_t records; /* read or written, for messages */
    bool has_failed;  /* a record was lost, so no more may be read to replace the file */
    Buffer record;

    uint32_t work, work_size; /* guest storage for status blocks and buffers */
    unsigned iob_count, next_iob;
    Queue queue;
    Blocks blocks;
};

extern const AbendCode abend_io_error, abend_bad_record, abend_no_storage;

/* Ends the run, with the file's name before the cause. Returns false. */
bool dcb_abend(Runtime *runtime, const Dcb *dcb, AbendCode code, const char *cause, ...)
    PRINTF_LIKE(4, 5);

/* Whether the bytes can be a closed DCB of a kind that is provided. */
bool dcb_is_plausible(const uint8_t image[DCB_SIZE]);

/* Reads the DCB and the name in it. NULL if that has ended the run. */
Dcb *dcb_new(Runtime *runtime, uint32_t address);
void dcb_free(Runtime *runtime, Dcb *dcb);

/* Any that dcb_new has given, or NULL. */
Dcb *dcb_find(const Runtime *runtime, SimAddress address);

/* The DCB if it is open; else NULL. */
Dcb *dcb_find_open(const Runtime *runtime, SimAddress address);

/* The DCB if it is open; else ends the run, naming the macro that needed it. */
Dcb *dcb_require(Runtime *runtime, SimAddress address, const char *macro);

/* Fields as they are now. These cannot fail, since dcb_new has checked the storage. */
uint32_t dcb_field(Runtime *runtime, const Dcb *dcb, unsigned offset, size_t size);
void dcb_set_field(Runtime *runtime, const Dcb *dcb, unsigned offset, size_t size, uint32_t value);

/* The address in the word at that offset, or 0 for none. */
uint32_t dcb_address_field(Runtime *runtime, const Dcb *dcb, unsigned offset);
void dcb_set_address_field(Runtime *runtime, const Dcb *dcb, unsigned offset, uint32_t address);

/* An entry of an OPEN, CLOSE or exit list. */
typedef struct {
    uint32_t address;
    unsigned code;
    bool is_last;
} ListEntry;

typedef struct {
    uint32_t at, entry_size;
} DcbList;

/* The list that OPEN or CLOSE has been given: in R1; or, for MODE=31, in R0 with R1 zero. */
DcbList dcb_list(const Runtime *runtime);
bool dcb_list_entry(Runtime *runtime, DcbList list, ListEntry *entry);

/* Steps to the entry after `entry`, which starts as zeros. False at the end, or after an abend. */
bool dcb_list_next(Runtime *runtime, DcbList *list, ListEntry *entry);

/* The address in that field of the DCBE, if there is one; else in this field of the DCB; or 0. */
uint32_t dcb_routine(Runtime *runtime, const Dcb *dcb, unsigned extension_offset, unsigned offset);

/* Shows in any DCBE whether its DCB is open. */
void dcb_mark_extension(Runtime *runtime, const Dcb *dcb, bool is_open);

/* The address that the DCB's exit list has for that code, or 0. */
uint32_t dcb_exit_address(Runtime *runtime, const Dcb *dcb, unsigned code);

static inline bool dcb_is_queued(const Dcb *dcb) {
    return (dcb->macrf_in | dcb->macrf_out) & MACRF_QUEUED;
}

static inline bool dcb_may_read(const Dcb *dcb) {
    return dcb->mode != MODE_OUTPUT && dcb->mode != MODE_EXTEND;
}

static inline bool dcb_may_write(const Dcb *dcb) {
    return dcb->mode != MODE_INPUT;
}

/* RECFM_F, RECFM_V or RECFM_U. */
static inline unsigned dcb_record_kind(const Dcb *dcb) {
    return dcb->request.format.recfm & RECFM_KIND;
}

#endif
