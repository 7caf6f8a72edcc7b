/* Every command, described once. */
#include "cli/options/options.h"

#include "cli/status.h"

#define RUN_STATUSES                                                                               \
    "Exit status: the program's return code, up to 120; 121 errors before the run; 122 abend;\n"   \
    "123 a finding of --check is an error; 124 a limit was reached; 125 misuse, or a file that\n"  \
    "cannot be read or written.\n"
#define TOOL_STATUSES                                                                              \
    "Exit status: 0 done; 1 errors in the input; 2 misuse, or a file that cannot be read or\n"     \
    "written.\n"

const Command command_table[] = {
    [COMMAND_AS] = {"as360", NULL, "as360", "SOURCE", "Assemble a source file into an object deck",
                    TOOL_STATUSES, true, STATUS_TOOL_MISUSE},
    [COMMAND_LD] = {"ld360", NULL, "ld360", "FILE...", "Link object decks into a load module",
                    "The files are object decks, load modules and control statements.\n"
                    "\n" TOOL_STATUSES,
                    false, STATUS_TOOL_MISUSE},
    [COMMAND_SIM] =
        {"sim360", NULL, "sim360", "MODULE", "Run a load module, or the bare machine",
         "With --ipl or --restart there is no MODULE and no operating system. A disabled\n"
         "wait then gives status 0, and an endless wait or interruption loop 122.\n\n" RUN_STATUSES,
         true, STATUS_RUN_MISUSE},
    [COMMAND_S360] = {"s360", NULL, "s360", "COMMAND [ARGUMENT]...",
                      "Work with System/360 programs",
                      "'s360 COMMAND --help' describes a command. To keep decks and modules, use\n"
                      "as360, ld360 and sim360.\n",
                      false, STATUS_RUN_MISUSE},
    [COMMAND_RUN] = {"s360", "run", "s360 run", "FILE...",
                     "Assemble, link and run a program, leaving no files",
                     "The files are sources and object decks, a load module, or a job deck.\n"
                     "They are told apart by content.\n\n" RUN_STATUSES,
                     false, STATUS_RUN_MISUSE},
    [COMMAND_DEBUG] =
        {"s360", "debug", "s360 debug", "FILE...", "Run a program under the debugger",
         "The files are as for 's360 run'. With --ipl or --restart there are none, and the bare\n"
         "machine is debugged. At the prompt, 'help' lists the commands.\n\n"
         "Exit status: as for 's360 run' if the program came to its end, and else 0; 125 if a\n"
         "command in a script failed; or what 'quit' was given.\n",
         false, STATUS_RUN_MISUSE},
    [COMMAND_TEST] =
        {"s360", "test", "s360 test", "DIR [FILE]...",
         "Run a folder of cases against a program, or against many",
         "A case in DIR is NAME.out, the expected output, with any of NAME.in, NAME.status,\n"
         "NAME.points and NAME.options. The program is FILE..., each of the --submissions, or\n"
         "else the sources in DIR. The limits are 100000000 instructions, 100000 lines and\n"
         "10 seconds.\n\n"
         "Exit status: 0 every case passed; 1 some failed; 2 misuse, a fault in the suite, or a\n"
         "case that could not be judged.\n",
         false, STATUS_TOOL_MISUSE},
    [COMMAND_DUMP] = {"s360", "dump", "s360 dump", "FILE",
                      "Describe and disassemble a deck, module, library or tape", TOOL_STATUSES,
                      true, STATUS_TOOL_MISUSE},
    {0},
};
