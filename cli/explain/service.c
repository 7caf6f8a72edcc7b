/* Abends that a service or ASSIST gives. The runtime has said why; this adds names and history. */
#include "cli/explain/inquiry.h"

#include <ctype.h>
#include <string.h>

enum { ADDRESS_DIGITS = 6, HEXADECIMAL = 16, NO_EODAD = 0x337, ABEND_PRIVILEGED = 0x0C2 };

static const struct {
    unsigned code;
    const char *hint;
} hints[] = {
    {NO_EODAD, "add EODAD=label to the DCB; GET goes to that label when no record is left"},

    {0x804, "check the length, and that a loop does not obtain storage without freeing it"},
    {0x80A, "check the length, and that a loop does not obtain storage without freeing it"},
    {0x878, "look for a program that links to itself without end"},
    {0xA05, "free each area once, with the address and the length that GETMAIN gave it"},
    {0xA0A, "free each area once, with the address and the length that GETMAIN gave it"},
    {0x905, "free an area by the very address that GETMAIN returned"},
    {0x90A, "free an area by the very address that GETMAIN returned"},
};

static bool is_address_at(const char *start, const char *at) {
    return at > start && at[-1] == ' ' && strspn(at, "0123456789ABCDEF") == ADDRESS_DIGITS &&
           !isalnum((unsigned char)at[ADDRESS_DIGITS]) && at[0] == '0';
}

/* The runtime knows no symbols, and writes an address as six hexadecimal digits. */
static void name_addresses(Inquiry *inquiry) {
    const char *cause = inquiry->out->cause;
    Buffer text = {0};
    for (const char *at = cause; *at;) {
        SimAddress address = is_address_at(cause, at) ? strtoull(at, NULL, HEXADECIMAL) : 0;
        Field field = inspect_field_at(&inquiry->view, address);
        size_t length = address ? ADDRESS_DIGITS : 1;
        buffer_add(&text, at, length);
        if (address && field.symbol)
            buffer_printf(&text, " (%s)", words_name(inquiry, address));
        at += length;
    }
    inquiry->out->cause = words_keep(inquiry, &text);
}

static bool tests_condition(const Act *act) {
    return act_is_conditional(act) && act->decoded.operands[0].class == CLASS_MASK;
}

/* Says what became of the condition code that the XREAD `back` steps ago set. */
static void follow_end_of_file(Inquiry *inquiry, uint64_t back) {
    enum { MASK_FOR_CODE_1 = 4 };
    Act act;
    while (back-- > 1) {
        act_from_step(inquiry, past_step(&inquiry->past, back), &act);
        if (tests_condition(&act)) {
            bool sees_it = act.decoded.operands[0].number & MASK_FOR_CODE_1;
            say_note(inquiry, act.step.at.address,
                     "this tested it and %s, but the program read again",
                     sees_it ? "branched" : "did not branch");
            if (sees_it)
                say_hint(inquiry, "once the input has ended, no path may lead to another XREAD");
            return;
        }
        if (act.decoded.opcode && act.decoded.opcode->flags & OP_SETS_CC) {
            say_note(inquiry, act.step.at.address,
                     "this %s replaced the condition code before any branch had tested it",
                     act.decoded.opcode->mnemonic);
            return;
        }
    }
}

static void explain_read_past_end(Inquiry *inquiry) {
    const Step *step;
    Act act;
    for (uint64_t back = 1; (step = past_step(&inquiry->past, back)); back++) {
        act_from_step(inquiry, step, &act);
        if (act_is(&act, OPCODE_XREAD)) {
            say_note(inquiry, step->at.address,
                     "this XREAD met the end of the input, and set condition code 1");
            follow_end_of_file(inquiry, back);
            break;
        }
    }
    say_hint(inquiry, "put BC B'0100',label (or BM) straight after each XREAD, to leave the loop");
}

/* The last branch that the user wrote tells why the program came to its ABEND. */
static void explain_request(Inquiry *inquiry) {
    const Step *step;
    Act act;
    for (uint64_t back = 1; (step = past_step(&inquiry->past, back)); back++) {
        act_from_step(inquiry, step, &act);
        if (act.place.statement == act.place.written && tests_condition(&act)) {
            say_note(inquiry, step->at.address, "the last decision before that: this branch was %s",
                     step_branched(step) ? "taken" : "not taken");
            return;
        }
    }
}

/* A program that writes its own SVC must also set up the register that points to its list. */
static void explain_bare_call(Inquiry *inquiry) {
    enum { FIRST_UNKNOWN_SVC_CODE = 0xF00, SVC_WITH_LENGTH_IN_R0 = 10 };
    const Act *act = &inquiry->failed;
    const Abend *abend = &inquiry->outcome->abend;
    if (act_is(act, OPCODE_SVC) && act->place.statement &&
        act->place.statement == act->place.written && abend->kind == ABEND_SYSTEM &&
        abend->code < FIRST_UNKNOWN_SVC_CODE && abend->code != ABEND_PRIVILEGED &&
        act->decoded.operands[0].number != SVC_WITH_LENGTH_IN_R0)
        trail_register(inquiry, act, 1, WANTED_ADDRESS);
}

void explain_service(Inquiry *inquiry) {
    const Abend *abend = &inquiry->outcome->abend;
    const Step *last = past_step(&inquiry->past, 0);
    if (!inquiry->out->position.file && last)
        say_position(inquiry, step_site(inquiry, last));
    if (inquiry->out->cause)
        name_addresses(inquiry);
    if (abend->kind == ABEND_ASSIST && act_is(&inquiry->failed, OPCODE_XREAD))
        explain_read_past_end(inquiry);
    explain_bare_call(inquiry);
    if (abend->kind == ABEND_USER)
        explain_request(inquiry);
    for (size_t i = 0; i < COUNT_OF(hints) && abend->kind == ABEND_SYSTEM; i++)
        if (hints[i].code == abend->code &&
            (abend->code != NO_EODAD || strstr(abend->cause, "EODAD=")))
            say_hint(inquiry, "%s", hints[i].hint);
}
