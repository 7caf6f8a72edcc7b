/* The checks that checks.c applies. One that returns true has warned, so the operand needs no more.
 */
#ifndef S360_ASM_CHECKS_RULES_H
#define S360_ASM_CHECKS_RULES_H

#include "asm/checks/field.h"
#include "asm/report.h"

/* loads.c */
bool check_number_as_address(Assembler *as, const Field *field);
bool check_load_of_area(Assembler *as, const Field *field);

/* types.c */
bool check_data_type(Assembler *as, const Field *field);
bool check_reserved_value(Assembler *as, const Field *field);

/* lengths.c */
bool check_source_length(Assembler *as, const Field *field);
void check_decimal_lengths(Assembler *as, const WrittenInstruction *written);

/* edit.c sees every instruction, to know what pattern is in place. */
void check_edit(Assembler *as, const WrittenInstruction *written);

/* blanks.c and numbers.c look at the text of a statement that the user wrote. */
bool remark_continues_operands(const Assembler *as);
void check_remark(Assembler *as);
void check_numbers(Assembler *as);

/* flow.c */
void check_what_follows(Assembler *as, const Opcode *opcode);

#endif
