/* Finds code that has no branch at its end. */
#include "asm/checks/rules.h"
#include "asm/checks/survey.h"

static bool may_not_return(const Opcode *opcode) {
    return opcode->flags & (OP_BRANCH | OP_PRIVILEGED) || opcode_id(opcode) == OPCODE_SVC ||
           opcode_id(opcode) == OPCODE_EX;
}

/* An unnamed constant is usually an instruction in hexadecimal, or an abend that is meant. */
static bool is_data(const Statement *statement) {
    if (statement_is(statement, "LTORG"))
        return true;
    return (statement_is(statement, "DC") || statement_is(statement, "DS")) && statement->label &&
           statement->label->is.count > 0;
}

/* A labelled instruction just before data is usually the subject of an EX. */
void check_what_follows(Assembler *as, const Opcode *opcode) {
    if (as->statement->label || may_not_return(opcode))
        return;
    const Statement *next = survey_next(as->statement);
    if (next && !next->expansion && is_data(next) &&
        report_warning(as, "runs-into-data", AT_OPERATION,
                       "after this instruction the program runs into data; end it with a branch, "
                       "such as BR 14"))
        report_note(as, next, AT_OPERATION, "the data starts here");
}
