/* What the supervisor remembers about the one task that it runs. */
#ifndef S360_RUNTIME_OS_TASK_H
#define S360_RUNTIME_OS_TASK_H

#include "common/buffer.h"
#include "common/format/object.h"
#include "runtime/os/calls.h"

/* Times are microseconds since the run began. */
typedef struct {
    bool is_set;
    bool runs_in_waits; /* REAL, as against TASK */
    bool exit_is_running;
    uint64_t expiry;
    Routine exit; /* its address is 0 if there is none */
} Timer;

typedef struct {
    Routine exit;
    uint32_t parameter;
    uint16_t codes;
    unsigned earlier_mask;
} Espie;

typedef struct {
    uint32_t pica;       /* 0 if there is none */
    unsigned plain_mask; /* the program mask from before the first SPIE */
    bool exit_is_running;
    VEC(Espie) extended; /* the last of these takes the place of the PICA */
} Spie;

/* What an ESTAE or a STAE has set up. */
typedef struct {
    Routine exit;
    uint32_t parameter;
    size_t depth, stack_depth; /* of the frames and of the linkage stack at that time */
    bool is_stae, is_estaex, outlasts_xctl;

    /* While the routine runs: */
    Abend abend;
    char *cause;   /* owns the abend's; NULL at other times */
    uint32_t sdwa; /* 0 if there was no room */
} Recovery;

/* A name by which LINK or LOAD finds a program that is in storage. */
typedef struct {
    ObjectName name;
    uint32_t entry;
    uint32_t program; /* the address of the LoadedProgram that holds it */
    uint32_t loads;   /* that have not been deleted */
    uint32_t entries; /* by LINK or XCTL, that have not returned */
    Amode amode;
    bool is_reusable, was_entered;
    bool is_identified; /* only a name: it goes when its program does */
} Content;

typedef struct {
    uint32_t messages; /* written to the operator */
    bool lacks_reply;  /* a WTOR found no more input */
    Timer timer;
    Spie spie;
    VEC(Recovery) recoveries;
    bool declines_dump; /* the abend is an ABEND without DUMP */
    VEC(Content) contents;
    uint32_t first_program; /* the address of the one that will end the run by returning */
    VEC(Buffer) resources;  /* held by ENQ: scope, major name and minor name */
} Task;

void task_free(Task *task);

#endif
