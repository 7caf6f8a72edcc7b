/* The assembler's command. */
#include "cli/main/process.h"

int main(int argc, char **argv) {
    return process_main(COMMAND_AS, argv + (argc > 0), command_assemble);
}
