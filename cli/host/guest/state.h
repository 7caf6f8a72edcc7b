/* What the parts of the host's side of input and output share. */
#ifndef S360_CLI_HOST_GUEST_STATE_H
#define S360_CLI_HOST_GUEST_STATE_H

#include "cli/host/guest_files.h"
#include "cli/host/output.h"
#include "cli/host/record_reader.h"

/* A place that output goes to. DD names that are bound to one file share it. */
typedef struct {
    const char *path; /* NULL for standard output */
    Output output;
    unsigned users;
    unsigned program; /* the last to open it */
    bool was_warned_about;
} Sink;

typedef struct {
    const char *path;
    const char *dd_name; /* that may write the file after reading it; or NULL */
} ProtectedFile;

struct GuestFiles {
    GuestSetting setting;
    const DdTable *dds;
    unsigned program;             /* counts them */
    RecordReader *standard_input; /* outlives a close, since it reads ahead */
    Sink standard_output;
    VEC(Sink *) sinks;
    VEC(ProtectedFile) inputs;
    uint64_t wall_time, processor_time; /* when last read */
    uint64_t written;                   /* to files and data sets */
    unsigned most_megabytes;            /* of that; 0 for no limit */
    Buffer line;
    Arena arena;
};

struct HostFile {
    Dd dd;          /* the part of the concatenation that is open, resolved */
    const Dd *part; /* its item in the table, if others may follow it */
    FileFormat format;
    BadRecordAction on_bad_record;
    bool is_discarded; /* at close */

    RecordReader *reader; /* NULL for output, for DUMMY and at the end */
    int descriptor;       /* to close, or -1 */
    Sink *sink;           /* for output to a file */
    DataSet *memory;      /* for output to a data set in memory */
    DataSet *scratch;     /* owned: a directory being read, or what may replace dd.memory */
};

/* input.c. `dd` is resolved. */
HostStatus guest_open_input(GuestFiles *files, HostFile *file, const Dd *dd);
HostStatus guest_read(void *context, HostFile *file, size_t length, Bytes *record);
void guest_close_input(const GuestFiles *files, HostFile *file);

/* output.c */
HostStatus guest_open_output(GuestFiles *files, HostFile *file, const Dd *dd,
                             const FileRequest *request);
HostStatus guest_write(void *context, HostFile *file, const OutputRecord *record);
bool guest_close_output(const GuestFiles *files, HostFile *file);

/* False after an error, if writing to that path would destroy something that the run reads. */
bool guest_spares_inputs(const GuestFiles *files, const char *path, const Dd *dd);

/* names.c */

/* What the request's name is bound to, which may be built in *spare; or NULL. */
const Dd *guest_find_dd(GuestFiles *files, const FileRequest *request, Dd *spare);

/* The next part of the concatenation, or NULL. */
const Dd *guest_next_dd(const GuestFiles *files, const Dd *dd);
HostStatus guest_resolve(GuestFiles *files, const Dd *dd, const FileRequest *request, Dd *resolved);
HostStatus guest_describe(void *context, const FileRequest *request, FileFacts *facts);

/* library.c */

/* If the DD names a library, its directory as OS/360 keeps one; else NULL. */
DataSet *guest_directory(GuestFiles *files, const Dd *dd);
HostStatus guest_remove(void *context, const FileRequest *request);

static inline bool guest_is_interrupted(const GuestFiles *files) {
    return files->setting.interrupted && *files->setting.interrupted;
}

#endif
