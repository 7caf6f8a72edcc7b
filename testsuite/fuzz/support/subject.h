/* A small program with one of everything, for the harnesses whose input is about a program. */
#ifndef S360_TESTSUITE_FUZZ_SUBJECT_H
#define S360_TESTSUITE_FUZZ_SUBJECT_H

/* Makes main.obj, sub.obj and main.xmi, with their side files. The program ends with S0C7. */
void subject_build(void);

#endif
