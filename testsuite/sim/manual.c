/* The manual's table of instructions is what the simulator says of itself. When it is not, this
 * prints the rows to put there. */
#include <string.h>

#include "common/buffer.h"
#include "sim/sim.h"
#include "testsuite/lib/check.h"

static void add_cell(Buffer *rows, SimSupport support) {
    if (support == SIM_RUNS)
        buffer_add_text(rows, "| runs ");
    else if (support == SIM_LEFT_TO_RUNTIME)
        buffer_add_text(rows, "| runtime ");
    else if (support == SIM_NOT_IN_ARCH)
        buffer_add_text(rows, "| - ");
    else
        buffer_printf(rows, "| no: %s ", sim_unexecuted_kind(support));
}

/* Instructions of one rank share a row. */
static int rank(const Opcode *opcode) {
    int digits = 0;
    for (int arch = ARCH_WIDEST; arch >= ARCH_360; arch--)
        digits = digits * (SIM_NO_COMPRESSION + 1) + (int)sim_support(opcode, (Arch)arch);
    return digits;
}

static int in_order(const void *left, const void *right) {
    const Opcode *a = &opcode_table[*(const OpcodeId *)left],
                 *b = &opcode_table[*(const OpcodeId *)right];
    return rank(a) != rank(b) ? rank(a) - rank(b) : strcmp(a->mnemonic, b->mnemonic);
}

static void add_rows(Buffer *rows) {
    OpcodeId order[OPCODE_COUNT];
    for (unsigned id = 0; id < OPCODE_COUNT; id++)
        order[id] = (OpcodeId)id;
    qsort(order, OPCODE_COUNT, sizeof *order, in_order);
    for (size_t i = 0; i < OPCODE_COUNT; i++) {
        const Opcode *opcode = &opcode_table[order[i]];
        if (i == 0 || rank(opcode) != rank(&opcode_table[order[i - 1]])) {
            buffer_add_text(rows, i ? "|\n" : "");
            for (int arch = ARCH_360; arch <= ARCH_WIDEST; arch++)
                add_cell(rows, sim_support(opcode, (Arch)arch));
            buffer_add_text(rows, "| ");
        }
        buffer_printf(rows, "%s ", opcode->mnemonic);
    }
    buffer_add_text(rows, "|\n");
}

static void add_page(Buffer *page) {
    const char *top = getenv("TOP");
    char *path = mem_format("%s/doc/instructions.md", top ? top : ".");
    FILE *file = fopen(path, "r");
    free(path);
    if (!file)
        return;
    for (int byte = getc(file); byte != EOF; byte = getc(file))
        buffer_add_byte(page, (uint8_t)byte);
    fclose(file);
}

int main(void) {
    Buffer rows = {0}, page = {0};
    buffer_add_text(&rows, "|---|---|---|---|\n");
    add_rows(&rows);
    add_page(&page);
    const char *table = strstr(buffer_text(&page), "|---|---|---|---|\n");
    if (!check(table && strcmp(table, buffer_text(&rows)) == 0, "doc/instructions.md is current"))
        fputs(buffer_text(&rows), stdout);
    buffer_free(&rows);
    buffer_free(&page);
    return 0;
}
