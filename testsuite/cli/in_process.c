/* One process can run many programs, each with its own input, output and messages. */
#include "cli/commands.h"
#include "cli/status.h"
#include "testsuite/lib/check.h"

#include <string.h>

static const char SOURCE[] = "P        CSECT\n"
                             "         USING P,15\n"
                             "         XREAD CARD,8\n"
                             "         XPRNT CARD,8\n"
                             "         XDECI 2,CARD\n"
                             "         LA    5,12\n"
                             "         SR    4,4\n"
                             "         DR    4,2\n"
                             "         LR    15,5\n"
                             "         BR    14\n"
                             "CARD     DS    CL8\n"
                             "         END\n";

static FILE *file_holding(const char *path, const char *text) {
    FILE *file = fopen(path, "w+");
    if (!file || fputs(text, file) < 0 || fseek(file, 0, SEEK_SET) != 0)
        abort();
    return file;
}

static void check_run(const char *card, int expected_status, const char *expected_message) {
    char *arguments[] = {"divide.asm", NULL};
    char *printed = NULL, *said = NULL;
    size_t printed_size = 0, said_size = 0;
    FILE *input = file_holding("card", card);
    Options options;
    Context context = {.options = &options,
                       .messages = {open_memstream(&said, &said_size), "s360", false},
                       .input = fileno(input),
                       .output = open_memstream(&printed, &printed_size)};
    CHECK(options_parse(&options, COMMAND_RUN, arguments, &context.diags));
    CHECK(command_run(&context) == expected_status);
    context_finish(&context);
    options_free(&options);
    fclose(input);
    fclose(context.output);
    fclose(context.messages.stream);
    CHECK(strcmp(printed, card) == 0);
    CHECK(expected_message ? strstr(said, expected_message) != NULL : said_size == 0);
    free(printed);
    free(said);
}

int main(void) {
    fclose(file_holding("divide.asm", SOURCE));
    check_run(" 4\n", 3, NULL);
    check_run(" 0\n", STATUS_ABEND, "divide.asm:8: error: abend S0C9");
    check_run(" 2\n", 6, NULL);
    return 0;
}
