/* The commands, run in this process on files in the current folder. */
#ifndef S360_TESTSUITE_FUZZ_TOOLS_H
#define S360_TESTSUITE_FUZZ_TOOLS_H

#include "cli/commands.h"
#include "cli/status.h"

#define LAW(condition) ((condition) ? (void)0 : tools_break_law(__FILE__, __LINE__, #condition))
_Noreturn void tools_break_law(const char *file, int line, const char *law);

/* Short, so that many inputs are tried. */
#define TOOLS_LIMITS "--max-instructions=3000 --max-lines=300"

/* Takes a command line, less the command, and returns the exit status. It is a law that a failure
 * has a message, and that messages are UTF-8 with nothing in them to drive a terminal. */
int tools_run(CommandId command, const char *format, ...) PRINTF_LIKE(2, 3);

/* The same, with other work in place of the command's. */
int tools_run_work(CommandId command, int (*work)(Context *), const char *line);

void tools_write(const char *path, Bytes contents);
void tools_write_text(const char *path, const char *text);
Buffer tools_read(const char *path);
bool tools_exists(const char *path);

/* Makes the folder, or empties it. */
void tools_empty_folder(const char *path);

#endif
