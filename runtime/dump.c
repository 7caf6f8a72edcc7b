/* Prints registers and storage in ASSIST's layout. */
#include "runtime/dump.h"

#include "runtime/carriage.h"
#include "runtime/files.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { LINE_WIDTH = 121, REGISTERS_PER_LINE = 8, ROW_SIZE = 32 };

void dump_line(Dump *dump, const char *format, ...) {
    if (dump->failed)
        return;
    char text[LINE_WIDTH + 1];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    Runtime *runtime = dump->runtime;
    runtime->record.size = 0;
    uint8_t *record = buffer_fill(&runtime->record, 0, LINE_WIDTH);
    codepage_encode_field(runtime->options.codepage, record, LINE_WIDTH, text);
    bool is_spacing = carriage_is_rendered(runtime->options.carriage, true);
    dump->failed =
        !(dump->print ? dump->print(dump) : files_write_to(runtime, DD_PRINTER, is_spacing));
}

static uint32_t register_half(const Dump *dump, unsigned number, unsigned shift) {
    return (uint32_t)(sim_wide_register(dump->runtime->sim, number) >> shift);
}

static void dump_register_line(Dump *dump, const char *label, unsigned first, unsigned shift) {
    Buffer values = {0};
    for (unsigned number = first; number < first + REGISTERS_PER_LINE; number++)
        buffer_printf(&values, "    %08" PRIX32, register_half(dump, number, shift));
    dump_line(dump, "%-12s%s", label, buffer_text(&values));
    buffer_free(&values);
}

void dump_registers(Dump *dump) {
    enum { HIGH_HALF = 32 };
    dump_register_line(dump, "0 REGS 0-7", 0, 0);
    dump_register_line(dump, "  REGS 8-15", REGISTERS_PER_LINE, 0);
    if (!(sim_registers_used(dump->runtime->sim) & SIM_USED_HIGH_HALVES))
        return;
    dump_register_line(dump, "0 HIGH 0-7", 0, HIGH_HALF);
    dump_register_line(dump, "  HIGH 8-15", REGISTERS_PER_LINE, HIGH_HALF);
}

void dump_float_registers(Dump *dump) {
    enum { FLOAT_REGISTERS = 4 };
    Buffer values = {0};
    for (unsigned i = 0; i < FLOAT_REGISTERS; i++)
        buffer_printf(&values, "%016" PRIX64 "        ",
                      sim_float_register(dump->runtime->sim, 2 * i));
    dump_line(dump, "0 FLTR 0-6      %s", buffer_text(&values));
    buffer_free(&values);
}

int dump_address_digits(SimAddress address) {
    enum { SHORT = 6, LONG = 8 };
    return address > ADDRESS_MASK_24 ? LONG : SHORT;
}

typedef struct {
    uint8_t bytes[ROW_SIZE];
} Row;

static Row row_at(const Dump *dump, SimAddress address) {
    Row row = {0};
    sim_read(dump->runtime->sim, address, row.bytes, sizeof row.bytes);
    return row;
}

static char shown_as(const CodePage *page, uint8_t byte) {
    uint8_t latin1 = page->to_latin1[byte];
    if (latin1 == ' ' || (latin1 >= 'A' && latin1 <= 'Z') || (latin1 >= '0' && latin1 <= '9'))
        return (char)latin1;
    return '.';
}

static void dump_row(Dump *dump, SimAddress address, const Row *row) {
    Buffer words = {0};
    char text[ROW_SIZE + 1] = {0};
    for (size_t i = 0; i < ROW_SIZE; i += WORD_SIZE)
        buffer_printf(&words, "%s %08" PRIX32, i == ROW_SIZE / 2 ? "   " : "",
                      be_get32(row->bytes + i));
    for (size_t i = 0; i < ROW_SIZE; i++)
        text[i] = shown_as(dump->runtime->options.codepage, row->bytes[i]);
    dump_line(dump, " %0*" PRIX64 "  %s   *%s*", dump_address_digits(address), address,
              buffer_text(&words), text);
    buffer_free(&words);
}

/* Returns the address of the first row from `first` on that differs from `row`, or `end`. */
static SimAddress dump_repeats(Dump *dump, const Row *row, SimAddress first, SimAddress end) {
    SimAddress address = first;
    for (; address < end; address += ROW_SIZE) {
        Row next = row_at(dump, address);
        if (memcmp(next.bytes, row->bytes, ROW_SIZE) != 0)
            break;
    }
    int digits = dump_address_digits(address - ROW_SIZE);
    if (address > first)
        dump_line(dump, "   LINES    %0*" PRIX64 "-%0*" PRIX64 "    SAME AS ABOVE", digits, first,
                  digits, address - ROW_SIZE);
    return address;
}

void dump_rows(Dump *dump, SimRange range) {
    /* ASSIST stops a row short of the end of storage, so as not to read beyond it. */
    SimAddress highest = dump->runtime->storage.end - (under_assist(dump->runtime) ? ROW_SIZE : 0);
    SimAddress address = range.start - range.start % ROW_SIZE;
    SimAddress end = align_up(range.end < highest ? range.end : highest, ROW_SIZE);
    if (address > highest)
        return;
    do {
        Row row = row_at(dump, address);
        dump_row(dump, address, &row);
        address = dump_repeats(dump, &row, address + ROW_SIZE, end);
    } while (address < end && !dump->failed);
}

void dump_storage(Dump *dump, SimRange range) {
    SimAddress end = sim_wrap(dump->runtime->sim, range.end);
    dump_line(dump, "0%29sCORE ADDRESSES SPECIFIED-     %0*" PRIX64 " TO %0*" PRIX64, "",
              dump_address_digits(range.start), range.start, dump_address_digits(end), end);
    dump_rows(dump, range);
    dump_line(dump, "0");
}
