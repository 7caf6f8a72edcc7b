/* The commands that show and change values. */
#include "cli/debug/commands/commands.h"

#include "cli/debug/language/format.h"
#include "cli/debug/language/value.h"
#include "cli/debug/show.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

enum { DECIMAL = 10 };

static bool take_format(Debugger *debugger, const char **text, const char *letters, char *letter) {
    *letter = 0;
    if (**text != '/')
        return true;
    const char *word = debugger_take_word(debugger, text);
    *letter = word[1];
    return (*letter && !word[2] && strchr(letters, *letter)) ||
           debugger_fail(debugger, "%s is no format; try 'help print'", word);
}

static bool print_value(Debugger *debugger, const char *text, char letter) {
    Scope scope = debugger_scope(debugger);
    Expression expression = {0};
    Value value;
    buffer_printf(&debugger->text, "%s = ", text);
    bool is_done =
        expr_parse_all(&expression, &scope, text) && expr_value(&expression, &scope, &value);
    if (is_done && value.kind == VALUE_CONSTANT)
        debugger->text.size = 0;
    is_done = is_done && format_value(&debugger->text, &scope, &value, letter);
    if (is_done)
        debugger_say_text(debugger);
    expr_free(&expression);
    return is_done;
}

bool debug_print(Debugger *debugger, const char *arguments) {
    char letter;
    return take_format(debugger, &arguments, FORMAT_LETTERS, &letter) &&
           print_value(debugger, arguments, letter);
}

bool debug_display(Debugger *debugger, const char *arguments) {
    Scope scope = debugger_scope(debugger);
    Expression expression = {0};
    char letter;
    if (!*arguments) {
        show_displays(debugger);
        return true;
    }
    bool is_valid = take_format(debugger, &arguments, FORMAT_LETTERS "i", &letter) &&
                    expr_parse_all(&expression, &scope, arguments);
    expr_free(&expression);
    if (!is_valid)
        return false;
    vec_push(&debugger->displays,
             (Display){++debugger->last_display, mem_strdup(arguments), letter});
    show_display(debugger, vec_last(&debugger->displays));
    return true;
}

/* A number of 0 is every display. Returns how many were removed. */
static size_t remove_displays(Debugger *debugger, unsigned long number) {
    size_t kept = 0, before = debugger->displays.count;
    for (size_t i = 0; i < before; i++) {
        Display display = debugger->displays.items[i];
        if (number == 0 || display.number == number)
            free(display.text);
        else
            debugger->displays.items[kept++] = display;
    }
    debugger->displays.count = kept;
    return before - kept;
}

bool debug_undisplay(Debugger *debugger, const char *arguments) {
    if (!*arguments)
        remove_displays(debugger, 0);
    while (*arguments) {
        const char *word = debugger_take_word(debugger, &arguments);
        unsigned long number = strtoul(word, NULL, DECIMAL);
        if (number == 0 || remove_displays(debugger, number) == 0)
            return debugger_fail(debugger, "there is no display number %s", word);
    }
    return true;
}

bool debug_info_display(Debugger *debugger, const char *arguments) {
    (void)arguments;
    if (debugger->displays.count == 0)
        debugger_say(debugger, "There are no displays.");
    for (size_t i = 0; i < debugger->displays.count; i++) {
        const Display *display = &debugger->displays.items[i];
        buffer_printf(&debugger->text, "%u: ", display->number);
        if (display->letter)
            buffer_printf(&debugger->text, "/%c ", display->letter);
        debugger_say(debugger, "%s", display->text);
    }
    return true;
}

static bool plan_assignment(Debugger *debugger, const char *text, ChangeList *changes) {
    Scope scope = debugger_scope(debugger);
    Expression left = {0}, right = {0};
    Value target, value;
    bool is_valid = expr_parse(&left, &scope, &text, false) &&
                    (*text == '=' || debugger_fail(debugger, "usage: set TARGET = EXPR")) &&
                    expr_parse_all(&right, &scope, text + 1) &&
                    expr_value(&left, &scope, &target) && expr_value(&right, &scope, &value) &&
                    value_assign(&scope, &target, &value, changes);
    expr_free(&left);
    expr_free(&right);
    return is_valid;
}

static bool make_changes(Debugger *debugger, const ChangeList *changes) {
    Timeline *timeline = &debugger->timeline;
    bool is_past = timeline->now < timeline->furthest;
    uint64_t written = 0;
    if (timeline_has_ended(timeline))
        return debugger_fail(debugger, "the run has ended; 'reverse-step' goes back to where it "
                                       "can be changed");
    if (!timeline_forget_future(timeline, &written))
        return debugger_fail(debugger, "the past cannot be changed here, since the program has "
                                       "later closed a file and opened another");
    if (is_past && written > 0)
        debugger_say(debugger,
                     "The run takes a new course from here. The %" PRIu64
                     " line%s written later in the old one cannot be taken back.",
                     written, written == 1 ? "" : "s");
    else if (is_past)
        debugger_say(debugger, "The run takes a new course from here.");
    timeline_change(timeline, changes);
    points_prepare(&debugger->points, timeline);
    if (timeline_has_ended(timeline))
        show_halt(debugger, HALT_END, false);
    else if (changes->items[0].kind == CHANGE_ADDRESS)
        show_position(debugger, true, false);
    return true;
}

static bool set_pending(Debugger *debugger, const char *text) {
    debugger->allows_pending = strcasecmp(text, "pending on") == 0;
    return debugger->allows_pending || strcasecmp(text, "pending off") == 0 ||
           debugger_fail(debugger, "usage: set breakpoint pending on|off");
}

/* Scripts written for gdb often turn off what is never done here. */
static bool is_needless(const char *word, const char *rest) {
    return (strcmp(word, "pagination") == 0 || strcmp(word, "confirm") == 0) &&
           strcmp(rest, "off") == 0;
}

bool debug_set(Debugger *debugger, const char *arguments) {
    const char *rest = arguments, *word = debugger_take_word(debugger, &rest);
    if (is_needless(word, rest))
        return true;
    if (*rest != '=' && strcasecmp(word, "breakpoint") == 0)
        return set_pending(debugger, rest);
    if (*rest != '=' && (strcasecmp(word, "var") == 0 || strcasecmp(word, "variable") == 0))
        arguments = rest;
    ChangeList changes = {0};
    bool is_done =
        plan_assignment(debugger, arguments, &changes) && make_changes(debugger, &changes);
    vec_free(&changes);
    return is_done;
}

/* gdb needs the \n at the end. */
bool debug_echo(Debugger *debugger, const char *arguments) {
    size_t length = strlen(arguments);
    if (length >= 2 && strcmp(arguments + length - 2, "\\n") == 0)
        length -= 2;
    debugger_say(debugger, "%.*s", (int)length, arguments);
    return true;
}

bool debug_info_symbol(Debugger *debugger, const char *arguments) {
    Scope scope = debugger_scope(debugger);
    SimAddress address = 0;
    if (!expr_address_of(&scope, arguments, &address))
        return false;
    buffer_printf(&debugger->text, "%s is ", view_digits(address).text);
    if (inspect_place(&scope.view->inspector, address).module)
        show_add_place(&debugger->text, scope.view, address);
    else
        buffer_add_text(&debugger->text, "in no program");
    debugger_say_text(debugger);
    return true;
}
