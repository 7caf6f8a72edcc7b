/* Counts by module and offset, since a module may be loaded at more than one address. */
#include "cli/trace/counts.h"

#include "cli/host/messages.h"
#include "cli/trace/source.h"
#include "common/disassemble.h"

#include <inttypes.h>
#include <string.h>

enum { RECENT_SLOTS = 4096, COUNT_WIDTH = 12 };

typedef struct {
    uint64_t program; /* from 1 in Counts.programs; 0 if it is in none */
    uint64_t offset;
} Key;

typedef struct {
    Key key;
    uint64_t count;
    uint8_t text[SIM_LONGEST_INSTRUCTION];
} Tally;

typedef struct {
    SimAddress address;
    Tally *tally;
} Recent;

struct Counts {
    const View *view;
    VEC(Program) programs;
    Map tallies; /* by their keys */
    Arena arena;

    Recent recent[RECENT_SLOTS]; /* true of this layout: */
    uint64_t layout;
    bool may_have_loaded;
};

static uint64_t number_of(Counts *counts, Program program) {
    for (size_t i = 0; i < counts->programs.count; i++)
        if (counts->programs.items[i].module == program.module)
            return i + 1;
    vec_push(&counts->programs, program);
    return counts->programs.count;
}

Counts *counts_new(const View *view) {
    Counts *counts = mem_alloc(sizeof *counts);
    counts->view = view;
    return counts;
}

void counts_free(Counts *counts) {
    vec_free(&counts->programs);
    map_free(&counts->tallies);
    arena_free(&counts->arena);
    free(counts);
}

static Tally *find_tally(Counts *counts, SimAddress address, const uint8_t *text, unsigned length) {
    Place place = inspect_place(&counts->view->inspector, address);
    Key key = {place.module ? number_of(counts, (Program){place.module, place.map}) : 0,
               address - place.origin};
    Tally *tally = map_get_n(&counts->tallies, &key, sizeof key);
    if (!tally) {
        tally = arena_alloc(&counts->arena, sizeof *tally);
        tally->key = key;
        memcpy(tally->text, text, length);
        map_put_n(&counts->tallies, &tally->key, sizeof key, tally);
    }
    return tally;
}

static void count_at(Counts *counts, SimAddress address, const uint8_t *text, unsigned length) {
    Recent *recent = &counts->recent[address / 2 % RECENT_SLOTS];
    if (!recent->tally || recent->address != address)
        *recent = (Recent){address, find_tally(counts, address, text, length)};
    recent->tally->count++;
}

void counts_add(Counts *counts, SimAddress address, const uint8_t *text, unsigned length) {
    if (counts->may_have_loaded && view_layout(counts->view) != counts->layout) {
        counts->layout = view_layout(counts->view);
        memset(counts->recent, 0, sizeof counts->recent);
    }
    counts->may_have_loaded = view_calls_supervisor(text[0]);
    count_at(counts, address, text, length);
    Snapshot snapshot;
    if (text[0] == opcode_table[OPCODE_EX].code &&
        view_snapshot(counts->view, address, &snapshot) && snapshot.under_execute)
        count_at(counts, snapshot.text_address, snapshot.text,
                 instruction_length(snapshot.text[0]));
}

/* The listing by lines. */

typedef struct {
    uint32_t line;
    uint64_t count;
} LineCount;

typedef VEC(LineCount) LineCounts;

static uint64_t count_of(const Counts *counts, uint64_t program, const SourceStatement *statement) {
    const SourceMap *map = counts->programs.items[program - 1].source_map;
    uint32_t offset = 0;
    if (!sourcemap_address(map, statement->section, statement->offset, &offset))
        return 0;
    const Tally *tally = map_get_n(&counts->tallies, &(Key){program, offset}, sizeof(Key));
    return tally ? tally->count : 0;
}

static int by_line(const void *one, const void *other) {
    uint32_t a = ((const LineCount *)one)->line, b = ((const LineCount *)other)->line;
    return (a > b) - (a < b);
}

/* A macro call counts as its busiest instruction: control need not enter at its first. */
static void count_lines(const Counts *counts, uint64_t program, uint32_t file, LineCounts *lines) {
    const SourceMap *map = counts->programs.items[program - 1].source_map;
    const SourceStatement *latest = NULL;
    for (size_t i = 0; i < map->statements.count; i++) {
        const SourceStatement *statement = &map->statements.items[i];
        const SourceStatement *written = sourcemap_outermost(map, statement);
        if (statement->kind != SOURCE_INSTRUCTION || written->file != file)
            continue;
        uint64_t count = count_of(counts, program, statement);
        if (written != latest)
            vec_push(lines, (LineCount){written->line, count});
        else if (count > vec_last(lines)->count)
            vec_last(lines)->count = count;
        latest = written;
    }
    vec_sort(lines, by_line);
}

static void add_line(Buffer *out, SourceLine line, bool has_code, uint64_t count) {
    if (count)
        buffer_printf(out, "%*" PRIu64, COUNT_WIDTH, count);
    else
        buffer_printf(out, "%*s", COUNT_WIDTH, has_code ? "#####" : "-");
    buffer_printf(out, " %5" PRIu32 "%s", line.number, *line.text ? "  " : "");
    messages_add_safely(out, line.text);
    buffer_add_byte(out, '\n');
}

static void list_lines(Buffer *out, const SourceLines *lines, const LineCounts *counted) {
    size_t next = 0, with_code = 0, reached = 0;
    for (size_t i = 0; i < lines->count; i++) {
        size_t first = next;
        uint64_t count = 0;
        while (next < counted->count && counted->items[next].line <= lines->items[i].number)
            count += counted->items[next++].count;
        add_line(out, lines->items[i], next > first, count);
        with_code += next > first;
        reached += count > 0;
    }
    buffer_printf(out, "%zu of %zu lines with instructions ran\n\n", reached, with_code);
}

static void list_file(Counts *counts, const Context *context, uint64_t program, uint32_t file,
                      Buffer *out) {
    const SourceMap *map = counts->programs.items[program - 1].source_map;
    LineCounts counted = {0};
    SourceLines lines = {0};
    count_lines(counts, program, file, &counted);
    if (counted.count > 0) {
        source_read(&lines, context, map, file, &counts->arena);
        buffer_printf(out, "%*s  line  ", COUNT_WIDTH, "count");
        messages_add_safely(out, sourcemap_file(map, file));
        buffer_add_byte(out, '\n');
        list_lines(out, &lines, &counted);
    }
    vec_free(&counted);
    vec_free(&lines);
}

/* The listing of what has no source. */

static int by_key(const void *one, const void *other) {
    const Key *a = &((const Tally *)one)->key, *b = &((const Tally *)other)->key;
    if (a->program != b->program)
        return a->program > b->program ? 1 : -1;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

/* The runtime's own few instructions are left out. */
static bool lacks_source(const Counts *counts, const Tally *tally) {
    if (tally->key.program == 0)
        return counts->view->bare;
    const SourceMap *map = counts->programs.items[tally->key.program - 1].source_map;
    const SourceStatement *statement =
        map ? sourcemap_statement_at(map, (uint32_t)tally->key.offset) : NULL;
    return !statement || statement->kind != SOURCE_INSTRUCTION;
}

static void add_heading(Buffer *out, const Counts *counts, uint64_t program) {
    buffer_printf(out, "%*s %s", COUNT_WIDTH, "count", program ? "offset  in " : "address");
    for (const char *name = program ? counts->programs.items[program - 1].module->name : ""; *name;
         name++)
        buffer_add_byte(out, *name > ' ' && *name <= '~' ? (uint8_t)*name : '?');
    buffer_add_byte(out, '\n');
}

static void list_disassembly(const Counts *counts, Buffer *out) {
    VEC(Tally) tallies = {0};
    for (size_t i = 0; i < counts->tallies.capacity; i++) {
        const MapSlot *slot = &counts->tallies.slots[i];
        if (slot->key && lacks_source(counts, slot->value))
            vec_push(&tallies, *(const Tally *)slot->value);
    }
    vec_sort(&tallies, by_key);
    for (size_t i = 0; i < tallies.count; i++) {
        const Tally *tally = &tallies.items[i];
        if (i == 0 || tally->key.program != tally[-1].key.program)
            add_heading(out, counts, tally->key.program);
        buffer_printf(out, "%*" PRIu64 " %06" PRIX64 "  ", COUNT_WIDTH, tally->count,
                      tally->key.offset);
        disassemble(out, &counts->view->inspector.opcodes, tally->text);
        buffer_add_byte(out, '\n');
    }
    vec_free(&tallies);
}

void counts_write(Counts *counts, const Context *context, Buffer *out) {
    for (size_t program = 1; program <= counts->programs.count; program++) {
        const SourceMap *map = counts->programs.items[program - 1].source_map;
        for (uint32_t file = 1; map && file <= map->files.count; file++)
            list_file(counts, context, program, file, out);
    }
    list_disassembly(counts, out);
}
