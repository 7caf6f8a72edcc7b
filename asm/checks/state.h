/* What the checks remember from one statement to the next. A zeroed Checks is ready. */
#ifndef S360_ASM_CHECKS_STATE_H
#define S360_ASM_CHECKS_STATE_H

#include "asm/source/statement.h"
#include "asm/syntax/syntax.h"
#include "common/map.h"

/* An MVC from a named field or a literal, which may have laid down an edit pattern. */
typedef struct {
    const struct Symbol *target, *source;
    int64_t target_offset, source_offset;
    uint32_t length;
} Move;

enum { REMEMBERED_MOVES = 4 };

typedef struct {
    Syntax syntax; /* for statements other than the current one */
    Map uses;      /* from a name to its NameUse; see survey.h */
    bool is_surveyed, has_privileged;
    Move moves[REMEMBERED_MOVES]; /* since the last label or branch, the latest first */
} Checks;

#endif
