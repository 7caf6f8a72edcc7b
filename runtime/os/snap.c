/* SNAP: a dump of registers and storage, after which the program goes on. An abend's is the same.
 */
#include "runtime/os/snap.h"

#include "runtime/carriage.h"
#include "runtime/data/data.h"
#include "runtime/dump.h"
#include "runtime/files.h"
#include "runtime/guest.h"
#include "runtime/os/clock.h"
#include "runtime/os/layout.h"
#include "runtime/os/services.h"
#include "runtime/psw.h"

#include <inttypes.h>
#include <string.h>

/* | id: 1 | flags: 1 | 4 | parts: 1 | 1 | DCB: 4 | TCB: 4 | ranges: 4 | headings: 4 | */
enum { FLAGS_AT = 1, PARTS_AT = 6, DCB_AT = 8, RANGES_AT = 16, HEADINGS_AT = 20, LIST_SIZE = 24 };
enum { HAS_ID = 0x08, HAS_RANGES = 0x02, HAS_HEADINGS = 0x01 };
enum { SAVE_AREAS = 0x80, REGISTERS = 0x20, PROGRAMS = 0x08, PSW = 0x04, SUBPOOLS = 0x02 };

enum { NOT_OPEN = 4, MOST_RANGES = 4096, MOST_SAVE_AREAS = 100, WORDS_IN_LINE = 6 };

static bool print_to_dcb(const Dump *dump) {
    return data_print(dump->runtime, dump->destination);
}

static uint32_t word_at(const Dump *dump, SimAddress address) {
    return guest_peek_word(dump->runtime, sim_wrap(dump->runtime->sim, address));
}

static SimAddress address_at(const Dump *dump, SimAddress address) {
    return sim_wrap(dump->runtime->sim, word_at(dump, address) & ~HIGH_BIT);
}

static void print_title(Dump *dump, const uint8_t *list) {
    enum { HUNDREDTHS_BITS = 8, SIGN_BITS = 4, YYDDD = 0xFFFFF };
    const Runtime *runtime = dump->runtime;
    const JobStep *step = &runtime->options.step;
    Buffer id = {0};
    if (list[FLAGS_AT] & HAS_ID)
        buffer_printf(&id, "   ID = %03u", list[0]);
    dump_line(dump, "1JOB %-8s         STEP %-8s        TIME %06" PRIX32 "   DATE %05" PRIX32 "%s",
              step->job_name ? step->job_name : "", step->name ? step->name : "",
              clock_packed_time(runtime, ZONE_LOCAL) >> HUNDREDTHS_BITS,
              clock_packed_date(runtime, ZONE_LOCAL) >> SIGN_BITS & YYDDD, buffer_text(&id));
    buffer_free(&id);
}

static const char *occasion(const Dump *dump) {
    return is_running(dump->runtime) ? "SNAP" : "ABEND";
}

static void print_psw(Dump *dump) {
    const SimStop *stop = &dump->runtime->stop;
    SimPsw psw = sim_psw(dump->runtime->sim);
    uint8_t field[PSW_SIZE + WORD_SIZE];
    (psw.amode == SIM_AMODE_24 ? psw_put_basic : psw_put_extended)(field, psw, stop->length,
                                                                   stop->code);
    dump_line(dump, "0PSW AT ENTRY TO %s   %08" PRIX32 " %08" PRIX32 "   ILC %u   INTC %04X",
              occasion(dump), be_get32(field), be_get32(field + WORD_SIZE), stop->length,
              stop->code);
}

static void print_registers(Dump *dump) {
    dump_line(dump, "0REGS AT ENTRY TO %s", occasion(dump));
    dump_float_registers(dump);
    dump_registers(dump);
}

static void print_save_area(Dump *dump, SimAddress area) {
    static const char *const names[] = {"WD1", "HSA", "LSA", "RET", "EPA", "R0",
                                        "R1",  "R2",  "R3",  "R4",  "R5",  "R6",
                                        "R7",  "R8",  "R9",  "R10", "R11", "R12"};
    for (size_t first = 0; first < COUNT_OF(names); first += WORDS_IN_LINE) {
        Buffer line = {0};
        for (size_t i = first; i < first + WORDS_IN_LINE; i++)
            buffer_printf(&line, "   %-3s %08" PRIX32, names[i],
                          word_at(dump, area + i * WORD_SIZE));
        if (first == 0)
            dump_line(dump, "0SA   %0*" PRIX64 "%s", dump_address_digits(area), area,
                      buffer_text(&line));
        else
            dump_line(dump, "%12s%s", "", buffer_text(&line));
        buffer_free(&line);
    }
}

static void print_save_areas(Dump *dump) {
    dump_line(dump, "0SAVE AREA TRACE, PROCEEDING BACK VIA REG 13");
    SimAddress area = guest_address_in(dump->runtime, R_SAVE_AREA);
    for (unsigned count = 0; area >= LAYOUT_WRITABLE && count < MOST_SAVE_AREAS; count++) {
        print_save_area(dump, area);
        area = address_at(dump, area + SAVE_AREA_BACK_CHAIN);
    }
}

static void print_programs(Dump *dump) {
    for (size_t i = 0; i < dump->runtime->programs.count; i++) {
        const LoadedProgram *loaded = &dump->runtime->programs.items[i];
        dump_line(dump, "0LOAD MODULE   %s", loaded->program.module->name);
        dump_rows(dump, (SimRange){loaded->address, loaded->address + loaded->size});
    }
}

static void print_region(Dump *dump, const Region *region) {
    /* Printing may take storage for buffers, so the extents are looked up afresh. */
    for (size_t i = 0; i < region->taken.count && !dump->failed; i++) {
        Extent extent = region->taken.items[i];
        if (extent.subpool >= SUBPOOL_SYSTEM)
            continue;
        dump_line(dump, "0SP %03u", extent.subpool);
        dump_rows(dump, (SimRange){extent.start, extent.end});
    }
}

static void print_subpools(Dump *dump) {
    print_region(dump, &dump->runtime->region);
    print_region(dump, &dump->runtime->high_region);
}

/* A heading is a length byte and then text. */
static void print_heading(Dump *dump, SimAddress address) {
    uint8_t text[UINT8_MAX], length = 0;
    char latin1[UINT8_MAX + 1] = "STORAGE";
    const Sim *sim = dump->runtime->sim;
    if (address && sim_read(sim, address, &length, 1) && sim_read(sim, address + 1, text, length))
        codepage_decode_field(dump->runtime->options.codepage, latin1, text, length);
    dump_line(dump, "0%s", latin1);
}

/* Each range is its first and its last address. The last word of each list has its top bit set. */
static void print_ranges(Dump *dump, SimAddress ranges, SimAddress headings) {
    for (unsigned count = 0; count < MOST_RANGES && !dump->failed; count++) {
        SimRange range = {address_at(dump, ranges), address_at(dump, ranges + WORD_SIZE) + 1};
        print_heading(dump, headings ? address_at(dump, headings) : 0);
        if (range.start < range.end)
            dump_rows(dump, range);
        if (word_at(dump, ranges + WORD_SIZE) & HIGH_BIT)
            return;
        ranges += 2 * (SimAddress)WORD_SIZE;
        headings = headings && !(word_at(dump, headings) & HIGH_BIT) ? headings + WORD_SIZE : 0;
    }
}

static void print_dump(Dump *dump, const uint8_t *list) {
    static const struct {
        unsigned bit;
        void (*print)(Dump *dump);
    } parts[] = {{PSW, print_psw},
                 {SAVE_AREAS, print_save_areas},
                 {REGISTERS, print_registers},
                 {PROGRAMS, print_programs},
                 {SUBPOOLS, print_subpools}};
    const Abend *abend = &dump->runtime->outcome.abend;
    print_title(dump, list);
    if (!is_running(dump->runtime))
        dump_line(dump,
                  abend->kind == ABEND_SYSTEM ? "0COMPLETION CODE      SYSTEM = %03X"
                                              : "0COMPLETION CODE        USER = %04u",
                  abend->code);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (list[PARTS_AT] & parts[i].bit)
            parts[i].print(dump);
    if (list[FLAGS_AT] & HAS_RANGES)
        print_ranges(dump, be_get32(list + RANGES_AT),
                     list[FLAGS_AT] & HAS_HEADINGS ? be_get32(list + HEADINGS_AT) : 0);
    dump_line(dump, "0END OF DUMP");
}

void svc_snap(Runtime *runtime) {
    uint8_t list[LIST_SIZE];
    if (!guest_fetch(runtime, guest_address_in(runtime, R_PARAMETER), list, sizeof list))
        return;
    SimAddress dcb = sim_wrap(runtime->sim, be_get32(list + DCB_AT));
    Dump dump = {.runtime = runtime, .print = dcb ? print_to_dcb : NULL, .destination = dcb};
    bool can_print = !dcb || data_is_open_for_output(runtime, dcb);
    if (can_print)
        print_dump(&dump, list);
    svc_return(runtime, can_print ? 0 : NOT_OPEN);
}

/* The first of these that is bound, or NULL. */
static const char *dump_dd_name(const Runtime *runtime) {
    static const char *const names[] = {"SYSUDUMP", "SYSABEND"};
    const JobStep *step = &runtime->options.step;
    for (size_t i = 0; i < step->dd_count; i++)
        for (size_t j = 0; j < COUNT_OF(names); j++)
            if (strcmp(step->dd_names[i], names[j]) == 0)
                return names[j];
    return NULL;
}

static bool print_to_dd(const Dump *dump) {
    Runtime *runtime = dump->runtime;
    return files_write_to(runtime, dump_dd_name(runtime),
                          carriage_is_rendered(runtime->options.carriage, true));
}

void snap_after_abend(Runtime *runtime) {
    static const uint8_t list[LIST_SIZE] = {[PARTS_AT] =
                                                PSW | SAVE_AREAS | REGISTERS | PROGRAMS | SUBPOOLS};
    if (runtime->outcome.kind == OUTCOME_ABEND && !runtime->task.declines_dump &&
        !runtime->options.brief_dump && dump_dd_name(runtime))
        print_dump(&(Dump){.runtime = runtime, .print = print_to_dd}, list);
}
