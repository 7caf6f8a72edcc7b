/* The programs that are in storage, by name: what LINK, XCTL and LOAD search and add to. */
#ifndef S360_RUNTIME_OS_CONTENTS_H
#define S360_RUNTIME_OS_CONTENTS_H

#include "runtime/context.h"

/* Records the program that the run starts with, which is in storage already. */
void contents_start(Runtime *runtime, const LoadedProgram *program);

typedef enum { FOR_ENTRY, FOR_LOAD } Purpose;

typedef enum {
    FETCH_DONE,
    FETCH_NOT_FOUND,
    FETCH_NOT_EXECUTABLE,
    FETCH_ONLY_LOADABLE,
    FETCH_NO_ROOM,
    FETCH_FAILED /* the run has ended */
} FetchStatus;

/* Finds a copy that can be used, or else loads one, and counts the use. `library` is a DD name to
 * search first, or NULL. The result is valid until the contents next change. */
FetchStatus contents_fetch(Runtime *runtime, const char *name, const char *library, Purpose purpose,
                           const Content **content);

/* Whether contents_fetch would find the name in a library. */
bool contents_can_fetch(Runtime *runtime, const char *name);

/* These end one use. A program that has no more is taken out of storage. */
void contents_leave(Runtime *runtime, uint32_t program);
bool contents_delete(Runtime *runtime, const char *name);

/* The newest of that name, or NULL. */
const Content *contents_find(const Runtime *runtime, const char *name);

/* Names a further entry point of a program in storage. */
void contents_identify(Runtime *runtime, const char *name, const LoadedProgram *program,
                       uint32_t entry, Amode amode);

#endif
