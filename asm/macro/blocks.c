#include "asm/macro/blocks.h"

#include "asm/macro/variables.h"

#include <string.h>

/* The globals in which runtime/macros/S36OPEN.mac keeps its stack. */
static const char DEPTH[] = "S36DEEP", KINDS[] = "S36KIND";

void blocks_note_call(Expander *ex, Statement *call) {
    const Variable *variable = map_get(&ex->globals, DEPTH);
    int32_t depth = variable ? variable->scalar.number : 0;
    if (depth > (int64_t)ex->open_blocks.count)
        vec_push(&ex->open_blocks, call);
    else if (depth >= 0)
        ex->open_blocks.count = (size_t)depth;
}

static bool resembles_block_word(const Statement *statement) {
    static const char *const words[] = {"IF", "DO", "ENDIF", "ENDDO"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        size_t length = strlen(words[i]);
        if (name_equals(statement_name(statement), statement->name_length, words[i]) ||
            (statement->operation_length >= length &&
             name_equals(statement_operation(statement), length, words[i])))
            return true;
    }
    return false;
}

void blocks_note_failure(Expander *ex) {
    ex->as->blocks_in_doubt |= resembles_block_word(ex->statement);
}

void blocks_check_closed(Expander *ex) {
    const Variable *kinds = map_get(&ex->globals, KINDS);
    if (!kinds || ex->as->blocks_in_doubt)
        return;
    for (size_t i = 0; i < ex->open_blocks.count; i++) {
        Statement *call = ex->open_blocks.items[i];
        Element kind = variable_get(kinds, i + 1);
        const char *message = name_equals(kind.text, kind.length, "DO") ? "this DO has no ENDDO"
                                                                        : "this IF has no ENDIF";
        statement_complain(
            call,
            (Diagnostic){SEVERITY_ERROR, NULL, statement_position(call, AT_OPERATION), message},
            &ex->as->arena);
        ex->as->blocks_in_doubt = true;
    }
}
