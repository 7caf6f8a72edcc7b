/* Errors and warnings about the current statement. Only the final pass reports them. */
#ifndef S360_ASM_REPORT_H
#define S360_ASM_REPORT_H

#include "asm/context.h"

/* `at` is a place in the statement. Messages are Latin-1, as the source is.
 * report_error returns false, for its caller to pass on; report_warning, whether it was given. */
bool report_error(Assembler *as, uint32_t at, const char *format, ...) PRINTF_LIKE(3, 4);
bool report_warning(Assembler *as, const char *name, uint32_t at, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Adds to the report just before. */
void report_note(Assembler *as, const Statement *statement, uint32_t at, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* `at` is the place of the text that the problem's offset counts from. */
void report_problem(Assembler *as, uint32_t at, const ConstantProblem *problem);
void report_complaints(Assembler *as);

/* Formats a Latin-1 message into `utf8`, and returns its text. */
const char *report_format(Buffer *utf8, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* A search for near spellings reads every name, so it is not made for error after error. */
bool report_may_suggest(const Assembler *as);

/* The arguments for %.*s that quote part of the operands. */
#define SPAN_TEXT(as, span)                                                                        \
    (int)((span).end - (span).start), (as)->statement->operands + (span).start

/* Whether the statement is from the macro library that comes with the assembler. */
bool report_is_built_in(const Assembler *as, const Statement *statement);

#endif
