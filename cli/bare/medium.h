/* The host's file behind one device. */
#ifndef S360_CLI_BARE_MEDIUM_H
#define S360_CLI_BARE_MEDIUM_H

#include "cli/context.h"

typedef struct Medium Medium;

/* What the media of one run share. */
typedef struct {
    Context *context;
    bool can_replay; /* input is remembered, and a terminal is read as a file is */
    uint64_t lines;  /* printed, typed and punched */
    bool is_over_line_limit;
} MediumSetting;

/* NULL after reporting an error. */
Medium *medium_open(MediumSetting *setting, const Attachment *attachment);

/* For a machine that is starting. If an earlier one has used the medium, this one is given the same
 * input, and what it writes is dropped until it has passed the other. */
IoFile medium_start(Medium *medium);

/* How far a machine has come with the medium. */
typedef struct {
    size_t replayed;
    uint64_t writes;
} MediumPlace;

MediumPlace medium_place(const Medium *medium);
void medium_return_to(Medium *medium, MediumPlace place);

/* What the machine writes from now on is new. Returns how many lines an earlier one wrote beyond.
 */
uint64_t medium_forget_future(Medium *medium);

/* Puts what was written in place, or leaves the earlier file. */
void medium_close(Medium *medium, bool keeps_output);

#endif
