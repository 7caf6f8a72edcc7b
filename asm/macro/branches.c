/* The flow of control: AIF, AGO, ACTR, MEXIT, ANOP and MHELP. */
#include "asm/macro/call.h"
#include "asm/macro/evaluate.h"
#include "asm/macro/instructions.h"
#include "asm/macro/lookahead.h"

static Chars read_target(Scan *scan) {
    Chars name = scan_accept(scan, '.') ? scan_peek_name(scan) : (Chars){"", 0};
    scan->at += name.length;
    if (name.length == 0)
        scan_fail(scan, "expected a sequence symbol here, such as .NEXT");
    return name;
}

/* Only a backward branch can loop, so others count only if the source has set a limit itself. */
static void count_branch(Expander *ex, bool is_backward) {
    Frame *frame = ex->frame;
    if (frame->branches_left > 0 || !(is_backward || frame->has_actr)) {
        frame->branches_left -= is_backward || frame->has_actr;
        return;
    }
    expander_fail(ex, AT_OPERATION,
                  "too many AIF and AGO branches; if this loop does end, allow more with ACTR");
    if (expander_in_macro(ex))
        call_end_all(ex);
    else
        expander_abandon(ex);
}

static bool move_to(Expander *ex, Chars name) {
    Feed *feed = &ex->frame->feed;
    bool is_backward;
    if (feed->macro) {
        const size_t *index = names_get(&feed->macro->targets, name);
        if (!index)
            return false;
        is_backward = *index < feed->next;
        feed->next = *index;
    } else {
        const Cursor *place = lookahead_find_target(ex, name);
        if (!place)
            return false;
        is_backward = place->cards_read < feed->cursor.cards_read;
        feed->cursor = *place;
    }
    count_branch(ex, is_backward);
    return true;
}

/* A macro whose branch is in error ends, since it would go astray or loop. ASSIST goes on. */
static void branch(Expander *ex, Chars name) {
    if (!ex->has_failed && name.length > 0) {
        uint32_t at = (uint32_t)(name.text - 1 - ex->statement->operands);
        if (!move_to(ex, name) && !expander_is_spent(ex))
            expander_fail(ex, at, "undefined sequence symbol .%.*s", CHARS_SHOWN(name));
    }
    if (ex->has_failed && expander_in_macro(ex) && !ex->as->options.assist)
        call_end(ex);
}

void obey_aif(Expander *ex) {
    Scan scan = scan_operands(ex);
    Chars target;
    bool is_true;
    do {
        if (!scan_accept(&scan, '('))
            scan_fail(&scan, "the form is AIF (condition).TARGET");
        is_true = evaluate_truth(&scan);
        scan_expect(&scan, ')');
        target = read_target(&scan);
    } while (!is_true && scan_accept(&scan, ',') && scan_peek(&scan, 0));
    if (scan_peek(&scan, 0) != ',')
        scan_expect_end(&scan);
    branch(ex, is_true ? target : (Chars){"", 0});
}

void obey_ago(Expander *ex) {
    Scan scan = scan_operands(ex);
    int64_t choice = 1;
    if (scan_accept(&scan, '(')) {
        choice = evaluate_number(&scan);
        scan_expect(&scan, ')');
    }
    Chars chosen = {"", 0};
    do {
        Chars target = read_target(&scan);
        if (--choice == 0)
            chosen = target;
    } while (scan_accept(&scan, ',') && scan_peek(&scan, 0));
    scan_expect_end(&scan);
    branch(ex, chosen);
}

void obey_actr(Expander *ex) {
    Scan scan = scan_operands(ex);
    int32_t limit = evaluate_number(&scan);
    scan_expect_end(&scan);
    if (!ex->has_failed)
        ex->frame->branches_left = limit;
    ex->frame->has_actr = true;
}

void obey_mexit(Expander *ex) {
    if (expander_in_macro(ex))
        call_end(ex);
    else
        expander_fail(ex, AT_OPERATION, "%s stands outside any macro definition",
                      ex->statement->operation->name);
}

void obey_mhelp(Expander *ex) {
    expander_warn(ex, "mhelp", AT_OPERATION,
                  "MHELP's traces are not supported; MNOTE *,'&NAME' lists a value");
}

void obey_nothing(Expander *ex) {
    (void)ex;
}
