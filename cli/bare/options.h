/* What a command line asks of the bare machine. */
#ifndef S360_CLI_BARE_OPTIONS_H
#define S360_CLI_BARE_OPTIONS_H

#include "sim/io/io.h"

typedef struct {
    IoAddress address;
    const IoModel *model;
    const char *path; /* - is standard input or output */
    bool is_binary, is_read_only, senses_overflow;
    unsigned new_cylinders;
} Attachment;

typedef struct {
    const char *path;
    uint32_t address;
} Preload;

typedef struct {
    IoKey key;
    IoTime when;
} Press;

typedef struct {
    bool is_wanted; /* one of these options was given */
    VEC(Attachment) attachments;
    VEC(Preload) preloads;
    VEC(Press) presses;
    bool has_ipl, restarts;
    IoAddress ipl;
    size_t storage_size; /* 0 for the default */
    const char *saved_storage;
    bool traces_io, traces_interruptions;
} BareOptions;

/* Whether the file is mounted whole, and not read or written in order. */
static inline bool bare_is_image(IoMedium medium) {
    return medium == IO_MEDIUM_TAPE || medium == IO_MEDIUM_DISK;
}

/* Each returns NULL, or what the text should have been. */
const char *bare_options_attach(BareOptions *options, const char *text, Arena *arena);
const char *bare_options_load(BareOptions *options, const char *text, Arena *arena);
const char *bare_options_press(BareOptions *options, const char *text);
const char *bare_options_ipl(BareOptions *options, const char *text);
const char *bare_options_storage(BareOptions *options, const char *text);

/* Reports an error and returns false if the options do not go together. */
bool bare_options_check(const BareOptions *options, Diagnostics *diags);
void bare_options_free(BareOptions *options);

#endif
