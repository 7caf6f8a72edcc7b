/* The host's side of a program's input and output: opens what its DD names are bound to. */
#ifndef S360_CLI_HOST_GUEST_FILES_H
#define S360_CLI_HOST_GUEST_FILES_H

#include "cli/host/dd.h"
#include "runtime/runtime.h"

#include <stdio.h>

typedef struct {
    int input; /* the descriptor that stands for standard input */
    FILE *output;
    const char *data_folder; /* or NULL */
    const CodePage *page;
    const volatile sig_atomic_t *interrupted; /* once set, no file is replaced; or NULL */
    Diagnostics *diags;
} GuestSetting;

/* One serves all the programs of a run, which so share standard input and their output files. */
typedef struct GuestFiles GuestFiles;

GuestFiles *guest_files_new(const GuestSetting *setting);
void guest_files_free(GuestFiles *files);

/* No program may write over this file. The path must outlive `files`. */
void guest_files_protect(GuestFiles *files, const char *path);

/* Bounds what all the programs write to files and data sets together. */
void guest_files_limit_output(GuestFiles *files, unsigned megabytes);

/* The host for the next program. The table must outlive its run. */
Host guest_files_host(GuestFiles *files, const DdTable *dds);

/* Whether the file's next record comes from standard input. */
bool guest_file_is_standard_input(const HostFile *file);

#endif
