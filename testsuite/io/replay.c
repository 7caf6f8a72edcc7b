/* A run that is started over gets the same input from a pipe, and writes nothing twice. */
#include "cli/bare/panel.h"
#include "testsuite/lib/check.h"

#include <string.h>
#include <unistd.h>

/* SIO to the console and a disabled wait; the channel reads a line and types it, twice. */
static void write_program(const char *path) {
    static const uint64_t words[] = {
        [0] = 0x0000000000000100,         [0x48 / 8] = 0x0000011000000000,
        [0x100 / 8] = 0x9C00000982000108, [0x108 / 8] = 0x0002000000000000,
        [0x110 / 8] = 0x0A00020040000003, [0x118 / 8] = 0x0900020040000003,
        [0x120 / 8] = 0x0A00020340000003, [0x128 / 8] = 0x0900020000000006};
    Buffer image = {0};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        buffer_add_be(&image, sizeof *words, words[i]);
    FILE *file = fopen(path, "wb");
    CHECK(file && fwrite(image.data, image.size, 1, file) == 1 && fclose(file) == 0);
    buffer_free(&image);
}

static bool ends_with_both_lines(Panel *panel) {
    uint8_t lines[6];
    return panel_run(panel, SIM_NO_LIMIT).stop.reason == BARE_STOP_DISABLED_WAIT &&
           sim_read(bare_sim(panel_machine(panel)), 0x200, lines, sizeof lines) &&
           memcmp(lines, "\xC1\xC2\xC3\xC4\xC5\xC6", sizeof lines) == 0;
}

int main(void) {
    static const char typed[] = "ABC\nDEF\n";
    int ends[2];
    if (!CHECK(pipe(ends) == 0 && write(ends[1], typed, strlen(typed)) > 0 && close(ends[1]) == 0))
        return 0;
    write_program("core");
    char *printed = NULL;
    size_t size = 0;
    Options options;
    Context context = {.options = &options,
                       .messages = messages_on_stderr("replay"),
                       .input = ends[0],
                       .output = open_memstream(&printed, &size)};
    options_parse(&options, COMMAND_SIM,
                  (char *[]){"--load=core@0", "--restart", "--attach=009=3215", NULL},
                  &context.diags);
    Panel *panel = panel_open(&context, true);
    CHECK(ends_with_both_lines(panel));
    panel_start_over(panel);
    CHECK(sim_instruction_count(bare_sim(panel_machine(panel))) == 0);
    CHECK(ends_with_both_lines(panel));
    CHECK(panel_close(panel, NULL) == 0);
    CHECK(fclose(context.output) == 0 && strcmp(printed, "ABC\nABCDEF\n") == 0);
    context_finish(&context);
    options_free(&options);
    free(printed);
    return 0;
}
