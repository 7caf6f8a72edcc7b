/* Every command, described once. Abbreviations, help and completion derive from these rows. */
#include "cli/debug/commands/commands.h"

#include "common/spelling.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { USAGE_WIDTH = 34 };

typedef struct {
    const char *name;  /* NULL in a row that heads a group of the help */
    const char *alias; /* or NULL */
    const char *operands;
    DebugCommand *obey;
    bool repeats; /* at an empty line */
    const char *summary;
    const char *details; /* or NULL */
} Row;

typedef struct {
    const Row *rows;
    size_t count;
    const char *prefix; /* of the commands that they name */
} Table;

static DebugCommand help, info, record;

#define LOCATIONS                                                                                  \
    "A location is a line (12), FILE:LINE, a label (LOOP, LOOP+4) or *ADDRESS (*X'2010').\n"
#define EXPRESSIONS                                                                                \
    "  TOTAL          a field, by its DC type; in a DSECT, through the USING in force\n"           \
    "  TABLE[2]       an element, counted from 0      TABLE@5     five elements\n"                 \
    "  LINE+4(3)      three bytes from LINE+4         FROM..TO    the bytes up to TO\n"            \
    "  8(R13)         the fullword there              0(20,R5)    twenty bytes there\n"            \
    "  R5->NAME       a DSECT or its field, at R5     A(X), L'X   address and length\n"            \
    "  R3 F0 $pc $cc  registers                       $count      instructions so far\n"           \
    "  G3 AR3 CR0     all 64 bits of R3; access and control registers\n"                           \
    "  12 X'0C' C'AB' constants                       + - * / % & |  == != < <= > >=  && || !\n"
#define FORMATS                                                                                    \
    "Formats: x hexadecimal, d signed, u unsigned, c characters, p packed, z zoned, f floating,\n" \
    "t binary, a address."

static const Row commands[] = {
    {.summary = "Running"},
    {"run", "r", "[< FILE]", debug_run, false, "run from the start",
     "Earlier changes by 'set' are forgotten. Input that was read is read again from memory."},
    {"start", NULL, "", debug_start, false, "go to before the first instruction", NULL},
    {"continue", "c", "[N]", debug_continue, true, "run on to a breakpoint or the end",
     "With N, to the Nth stop. At the end of a job's step, go on to the next program."},
    {"step", "s", "[N]", debug_step, true, "run one statement, into calls and macros", NULL},
    {"next", "n", "[N]", debug_next, true, "run one line, over calls and macros", NULL},
    {"stepi", "si", "[N]", debug_stepi, true, "run one instruction", NULL},
    {"nexti", "ni", "[N]", debug_nexti, true, "run one instruction, over calls", NULL},
    {"finish", "fin", "", debug_finish, true, "run until this routine returns", NULL},
    {"until", "u", "[LOCATION]", debug_until, true, "run to a location, or out of a loop",
     LOCATIONS "It also stops if this routine returns."},
    {"advance", NULL, "LOCATION", debug_until, false, "the same as until", NULL},
    {.summary = "Going back"},
    {"reverse-continue", "rc", "[N]", debug_reverse_continue, true,
     "back to a breakpoint, a change or the start",
     "To find what set a bad value: 'watch FIELD', then 'reverse-continue'."},
    {"reverse-step", "rs", "[N]", debug_reverse_step, true, "back one statement", NULL},
    {"reverse-next", "rn", "[N]", debug_reverse_next, true, "back one line, over calls and macros",
     NULL},
    {"reverse-stepi", "rsi", "[N]", debug_reverse_stepi, true, "back one instruction", NULL},
    {"reverse-nexti", "rni", "[N]", debug_reverse_nexti, true, "back one instruction, over calls",
     NULL},
    {"reverse-finish", "rf", "", debug_reverse_finish, true, "back to this routine's call", NULL},
    {"goto", NULL, "COUNT", debug_goto, false, "go to when COUNT instructions had run",
     "Nothing stops it on the way. $count is the present count."},
    {"record", NULL, "[full]", record, false, "not needed: every run is recorded", NULL},
    {.summary = "Stopping"},
    {"break", "b", "[LOCATION] [if COND]", debug_break, false, "stop before an instruction",
     LOCATIONS
     "After 'set breakpoint pending on' it may be in a program that is yet to be loaded.\n"
     "Example: break LOOP if R3==5 && NAME==C'SMITH'"},
    {"tbreak", "tb", "[LOCATION] [if COND]", debug_tbreak, false, "the same, once", NULL},
    {"watch", NULL, "EXPR [if COND]", debug_watch, false, "stop when a field or register changes",
     "Examples: watch TOTAL, watch R3, watch LINE+4(10), watch FIRST..LAST"},
    {"catch", NULL, "[CLASS]...", debug_catch, false, "stop at the bare machine's interruptions",
     "The classes are program, svc, io, external, machine-check and restart; by default, all."},
    {"condition", NULL, "N [COND]", debug_condition, false, "change or remove a condition", NULL},
    {"ignore", NULL, "N COUNT", debug_ignore, false, "pass it the next COUNT times", NULL},
    {"commands", NULL, "[N]", debug_commands, false, "obey the lines up to 'end' at each stop",
     NULL},
    {"delete", "d", "[N]...", debug_delete, false, "remove these, or all", NULL},
    {"clear", NULL, "[LOCATION]", debug_clear, false, "remove the breakpoints there", NULL},
    {"disable", "dis", "[N]...", debug_disable, false, "switch these, or all, off", NULL},
    {"enable", "en", "[N]...", debug_enable, false, "and on again", NULL},
    {.summary = "Looking"},
    {"print", "p", "[/F] EXPR", debug_print, false, "show a value", EXPRESSIONS FORMATS},
    {"display", NULL, "[/F] [EXPR]", debug_display, false, "show it at each stop",
     "'display/i $pc' shows the next instruction."},
    {"undisplay", NULL, "[N]...", debug_undisplay, false, "no longer", NULL},
    {"x", NULL, "[/NFU] [ADDRESS]", debug_examine, true, "storage, in hexadecimal and EBCDIC",
     "N is a count, F a format or i for instructions, and U a unit: b, h, w or g for 1, 2, 4 or 8\n"
     "bytes. Examples: x LINE, x/72 R13, x/5dw TABLE, x/3i $pc\n" FORMATS},
    {"list", "l", "[LOCATION[,LAST]]", debug_list, true, "the source; 'list -' goes backwards",
     NULL},
    {"disassemble", NULL, "[FROM[,TO]]", debug_disassemble, false, "the instructions", NULL},
    {"backtrace", "bt", "", debug_backtrace, false, "the calls that led here", NULL},
    {"where", NULL, "", debug_backtrace, false, "the same as backtrace", NULL},
    {"frame", "f", "", debug_frame, false, "the present line", NULL},
    {"edit", "ed", "", debug_edit, false, "ED or EDMK, one pattern byte at a time",
     "It shows the edit that is about to run, or that has just run or failed."},
    {"registers", "regs", "", debug_info_registers, false, "the same as info registers", NULL},
    {"psw", NULL, "", debug_info_psw, false, "the same as info psw", NULL},
    {"info", "i", "TOPIC", info, false, "registers, breakpoints and more; see 'help info'", NULL},
    {.summary = "Other"},
    {"set", NULL, "TARGET = EXPR", debug_set, false, "change a field, a register, $pc or $cc",
     "The change is part of the history. If it is made in the past, the old future is forgotten.\n"
     "Examples: set COUNT = 0, set NAME = C'SMITH', set R3 = A(TABLE), set $pc = DONE"},
    {"echo", NULL, "[TEXT]", debug_echo, false, "print a line", NULL},
    {"source", NULL, "FILE", debug_source, false, "obey the commands in a file", NULL},
    {"help", "h", "[COMMAND]", help, false, "this list, or more about one command", NULL},
    {"quit", "q", "[STATUS]", debug_quit, false, "leave", NULL},
    {"exit", NULL, "[STATUS]", debug_quit, false, "the same as quit", NULL},
};

static const Row topics[] = {
    {"registers", "r", "[NAME]...", debug_info_registers, false, "the general registers", NULL},
    {"float", "f", "", debug_info_float, false, "the floating-point registers", NULL},
    {"psw", NULL, "", debug_info_psw, false, "the program status word", NULL},
    {"breakpoints", "b", "", debug_info_breakpoints, false, "all that stops the run", NULL},
    {"watchpoints", NULL, "", debug_info_breakpoints, false, "the same", NULL},
    {"display", NULL, "", debug_info_display, false, "what is shown at each stop", NULL},
    {"line", NULL, "[LOCATION]", debug_info_line, false, "the address of a line", NULL},
    {"symbol", NULL, "ADDRESS", debug_info_symbol, false, "the name of an address", NULL},
    {"address", NULL, "SYMBOL", debug_info_symbol, false, "and the address of a name", NULL},
    {"using", NULL, "", debug_info_using, false, "the USINGs in force", NULL},
    {"program", "p", "", debug_info_program, false, "what is loaded, and how far it has run", NULL},
    {"control", NULL, "", debug_info_control, false, "the bare machine's control registers", NULL},
    {"keys", NULL, "[ADDRESS]", debug_info_keys, false, "and its storage keys", NULL},
};

static const Table command_rows = {commands, COUNT_OF(commands), ""};
static const Table topic_rows = {topics, COUNT_OF(topics), "info "};

static bool starts(const Row *row, const char *word) {
    return row->name && strncasecmp(row->name, word, strlen(word)) == 0;
}

static void complain_of_word(Debugger *debugger, const Table *table, const char *word) {
    Spelling spelling = spelling_start(word);
    Buffer choices = {0};
    for (const Row *row = table->rows; row < table->rows + table->count; row++) {
        if (row->name)
            spelling_consider(&spelling, row->name);
        if (*word && starts(row, word))
            buffer_printf(&choices, "%s%s", choices.size ? ", " : "", row->name);
    }
    if (choices.size > 0)
        debugger_fail(debugger, "'%s%s' could be any of %s", table->prefix, word,
                      buffer_text(&choices));
    else if (spelling.nearest)
        debugger_fail(debugger, "unknown command '%s%s'; did you mean '%s%s'?", table->prefix, word,
                      table->prefix, spelling.nearest);
    else
        debugger_fail(debugger, "unknown command '%s%s'; try 'help%s'", table->prefix, word,
                      *table->prefix ? " info" : "");
    buffer_free(&choices);
}

/* By its name, its alias, or any start that no other has. */
static const Row *find_row(Debugger *debugger, const Table *table, const char *word) {
    const Row *found = NULL;
    size_t count = 0;
    for (const Row *row = table->rows; row < table->rows + table->count; row++) {
        if ((row->name && strcasecmp(row->name, word) == 0) ||
            (row->alias && strcasecmp(row->alias, word) == 0))
            return row;
        if (starts(row, word)) {
            found = row;
            count++;
        }
    }
    if (count != 1)
        complain_of_word(debugger, table, word);
    return count == 1 ? found : NULL;
}

static void say_row(Debugger *debugger, const Table *table, const Row *row) {
    if (!row->name) {
        debugger_say(debugger, "%s:", row->summary);
        return;
    }
    buffer_printf(&debugger->text, "  %s%s%s%s %s", table->prefix, row->name,
                  row->alias ? ", " : "", row->alias ? row->alias : "", row->operands);
    view_pad(&debugger->text, 0, USAGE_WIDTH);
    debugger_say(debugger, "%s", row->summary);
}

static bool say_table(Debugger *debugger, const Table *table) {
    for (size_t i = 0; i < table->count; i++)
        say_row(debugger, table, &table->rows[i]);
    return true;
}

static bool help(Debugger *debugger, const char *arguments) {
    if (!*arguments) {
        say_table(debugger, &command_rows);
        debugger_say(debugger, "An empty line repeats a step. 'help print' describes expressions.");
        return true;
    }
    const Row *row = find_row(debugger, &command_rows, debugger_take_word(debugger, &arguments));
    if (!row || row->obey == info)
        return row && say_table(debugger, &topic_rows);
    say_row(debugger, &command_rows, row);
    if (row->details)
        debugger_say(debugger, "%s", row->details);
    return true;
}

static bool record(Debugger *debugger, const char *arguments) {
    return !*arguments || strcmp(arguments, "full") == 0 ||
           debugger_fail(debugger, "every run is recorded, and that cannot be changed");
}

static bool obey_row(Debugger *debugger, const Table *table, const Row *row,
                     const char *arguments) {
    if (*arguments && !*row->operands)
        return debugger_fail(debugger, "nothing may follow '%s%s'", table->prefix, row->name);
    if (!*arguments && *row->operands && !strchr("].", row->operands[strlen(row->operands) - 1]))
        return debugger_fail(debugger, "usage: %s%s %s", table->prefix, row->name, row->operands);
    return row->obey(debugger, arguments);
}

static bool info(Debugger *debugger, const char *arguments) {
    const Row *row = find_row(debugger, &topic_rows, debugger_take_word(debugger, &arguments));
    return row && obey_row(debugger, &topic_rows, row, arguments);
}

static const char *take_command_name(Debugger *debugger, const char **text) {
    size_t length = 0;
    while (isalpha((unsigned char)(*text)[length]) || (length > 1 && (*text)[length] == '-'))
        length++;
    if (length == 0)
        return debugger_take_word(debugger, text);
    const char *name = arena_strndup(&debugger->arena, *text, length);
    *text += length + strspn(*text + length, " \t");
    return name;
}

static const char *trimmed(Debugger *debugger, const char *line) {
    line += strspn(line, " \t");
    size_t length = strlen(line);
    while (length > 0 && isspace((unsigned char)line[length - 1]))
        length--;
    return arena_strndup(&debugger->arena, line, length);
}

/* A command may put something else in `repeat`, so as to go on from where it has come. */
bool debugger_obey(Debugger *debugger, const char *line) {
    arena_free(&debugger->arena);
    debugger->complaint.size = 0;
    line = trimmed(debugger, line);
    if (!*line && debugger->script.was_typed)
        line = trimmed(debugger, buffer_text(&debugger->repeat));
    if (!*line || *line == '#')
        return true;
    const char *arguments = line;
    const Row *row = find_row(debugger, &command_rows, take_command_name(debugger, &arguments));
    debugger->repeat.size = 0;
    if (row && row->repeats)
        buffer_add_text(&debugger->repeat, line);
    return row && obey_row(debugger, &command_rows, row, arguments);
}

static void list_names(const Table *table, WordList *words) {
    for (size_t i = 0; i < table->count; i++)
        if (table->rows[i].name)
            vec_push(words, table->rows[i].name);
}

static void list_symbols(const Inspector *inspector, WordList *words) {
    const LoadedProgram *loaded;
    for (size_t i = 0; (loaded = inspect_program(inspector, i)); i++) {
        const SourceMap *map = loaded->program.source_map;
        for (size_t j = 0; map && j < map->symbols.count; j++)
            if (expr_is_name_character(*map->symbols.items[j].name))
                vec_push(words, map->symbols.items[j].name);
    }
}

void debugger_list_words(void *context, const char *before, WordList *words) {
    Debugger *debugger = context;
    const char *rest = trimmed(debugger, before);
    const Row *row =
        *rest ? find_row(debugger, &command_rows, take_command_name(debugger, &rest)) : NULL;
    if (!row || row->obey == help)
        list_names(&command_rows, words);
    else if (row->obey == info && !*rest)
        list_names(&topic_rows, words);
    else
        list_symbols(&debugger_view(debugger)->inspector, words);
}
