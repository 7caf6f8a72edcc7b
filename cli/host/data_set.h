/* Data sets that are held in memory: temporary ones, and those that a job is making. */
#ifndef S360_CLI_HOST_DATA_SET_H
#define S360_CLI_HOST_DATA_SET_H

#include "common/buffer.h"
#include "common/vec.h"
#include "runtime/runtime.h"

#include <stdbool.h>

/* What DCB= can say. Zero, or no letters, where nothing was said. */
typedef struct {
    char recfm[RECFM_MOST_LETTERS + 1]; /* as in "FBA" */
    uint32_t lrecl, blksize;
} DataFormat;

/* Stops a program that writes for ever before the machine runs out of memory. */
enum { DATA_SPACE_MEGABYTES = 512 };

/* The memory that a run's data sets share. */
typedef struct {
    size_t used;
} DataSpace;

/* A sequential data set, a library, or a member of one. */
typedef struct DataSet DataSet;
struct DataSet {
    char *name;        /* as in &&TEMP or A.B(M) */
    char *member;      /* M, or NULL */
    DataSet *library;  /* that holds this member, or NULL */
    DataFormat format; /* as its writer last left it */
    bool is_written;   /* it was opened for output, though it may be empty */
    bool is_changed;   /* since it was last saved */
    Buffer bytes;      /* the records in EBCDIC, end to end and without descriptor words */
    VEC(size_t) ends;  /* where each record ends */
    Buffer side_file;  /* the source maps, if it holds object decks or a load module */
    VEC(DataSet *) members;
    DataSpace *space; /* or NULL, if it is not counted */
};

DataSet *data_set_new(const char *name, DataSpace *space);
void data_set_free(DataSet *set);

/* NULL if it is absent and not to be created. */
DataSet *data_set_member(DataSet *library, const char *name, bool may_create);

/* Marks it as written, and empties it unless `append`. */
void data_set_start_output(DataSet *set, bool append);

/* Gives it the records of another in the same space, which is left empty. */
void data_set_take_records(DataSet *set, DataSet *from);

/* Makes it and its members unwritten again. Pointers to them stay valid. */
void data_set_erase(DataSet *set);

/* Whether it or a member holds a record. */
bool data_set_has_contents(const DataSet *set);

/* False if its space is full. */
bool data_set_add(DataSet *set, Bytes record);

/* Valid until the data set next changes. The index is less than `ends.count`. */
Bytes data_set_record(const DataSet *set, size_t index);

/* Fills in what `format` leaves unsaid. */
void data_format_complete(DataFormat *format, const DataFormat *defaults);

#endif
