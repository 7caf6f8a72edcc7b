/* Abends that a service or ASSIST gives. The runtime has said why; this adds names and history. */
#include "cli/explain/inquiry.h"

#include <ctype.h>
#include <string.h>

enum { ADDRESS_DIGITS = 6, MOST_ADDRESS_DIGITS = 8, HEXADECIMAL = 16 };
enum { NO_EODAD = 0x337, ABEND_PRIVILEGED = 0x0C2, SVC_NUMBER_MASK = 0xFF };
enum { SVC_GETMAIN = 4, SVC_FREEMAIN = 5, SVC_MAIN_R = 10, SVC_ABEND = 13, SVC_MAIN_RU = 120 };

typedef struct {
    unsigned code;
    const char *text;
} Hint;

static const Hint hints[] = {
    {0x106, "DELETE programs and free storage that are no longer needed"},
    {0x10E, "write the SPIE macro, which builds the PICA and puts its address in R1"},
    {NO_EODAD, "add EODAD=label to the DCB; GET goes to that label when no record is left"},
    {0x406, "LOAD it and CALL its entry point, or link it again without OL"},
    {0x46D, "keep the token that ESPIE SET returns in R1, and give it to one ESPIE RESET"},
    {0x706, "link it again, and mend the errors that the linkage editor reports"},
    {0x878, "look for a program that links to itself without end"},
    {0xB37, "look for a loop that writes without end"},
};

/* The code of a fault in GETMAIN, FREEMAIN or STORAGE is one of these plus the SVC's number. */
static const Hint storage_hints[] = {
    {0x300, "free only what was obtained, and name the same subpool both times"},
    {0x400, "give the length that was obtained; in the register form it goes in R0"},
    {0x800, "check the length, and that a loop does not obtain storage without freeing it"},
    {0x900, "free an area by the very address that GETMAIN returned"},
    {0xA00, "free each area once, with the address and the length that GETMAIN gave it"},
    {0xB00, "leave SP= out; in the register form, the subpool is the top byte of R0"},
};

/* The number of its digits, or 0. Above 16 MB only the word before tells one from a length. */
static size_t address_length(const char *start, const char *at) {
    static const char before[] = " at ";
    size_t digits = strspn(at, "0123456789ABCDEF"), lead = sizeof before - 1;
    if (at == start || at[-1] != ' ' || isalnum((unsigned char)at[digits]) ||
        digits < ADDRESS_DIGITS || digits > MOST_ADDRESS_DIGITS)
        return 0;
    bool is_announced = (size_t)(at - start) >= lead && memcmp(at - lead, before, lead) == 0;
    return at[0] == '0' || is_announced ? digits : 0;
}

/* The runtime knows no symbols, and writes an address in hexadecimal. */
static void name_addresses(Inquiry *inquiry) {
    const char *cause = inquiry->out->cause;
    Buffer text = {0};
    for (const char *at = cause; *at;) {
        size_t digits = address_length(cause, at);
        SimAddress address = digits ? strtoull(at, NULL, HEXADECIMAL) : 0;
        Field field = inspect_field_at(&inquiry->view, address);
        size_t length = address ? digits : 1;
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
    enum { FIRST_UNKNOWN_SVC_CODE = 0xF00 };
    const Act *act = &inquiry->failed;
    const Abend *abend = &inquiry->outcome->abend;
    if (act_is(act, OPCODE_SVC) && act->place.statement &&
        act->place.statement == act->place.written && abend->kind == ABEND_SYSTEM &&
        abend->code < FIRST_UNKNOWN_SVC_CODE && abend->code != ABEND_PRIVILEGED &&
        act->decoded.operands[0].number != SVC_MAIN_R)
        trail_register(inquiry, act, 1, WANTED_ADDRESS);
}

static bool is_from_svc(const Abend *abend, unsigned number) {
    return abend->stop.reason == SIM_STOP_SVC && abend->stop.code == number;
}

static bool is_by_request(const Abend *abend) {
    return abend->kind == ABEND_USER || is_from_svc(abend, SVC_ABEND);
}

static void suggest_from(Inquiry *inquiry, const Hint *table, size_t count, unsigned code) {
    for (size_t i = 0; i < count; i++)
        if (table[i].code == code)
            say_hint(inquiry, "%s", table[i].text);
}

static void suggest_for_code(Inquiry *inquiry, const Abend *abend) {
    unsigned svc = abend->code & SVC_NUMBER_MASK;
    bool is_for_storage = svc == SVC_GETMAIN || svc == SVC_FREEMAIN || svc == SVC_MAIN_R ||
                          (svc == SVC_MAIN_RU && is_from_svc(abend, svc));
    if (is_for_storage)
        suggest_from(inquiry, storage_hints, COUNT_OF(storage_hints), abend->code - svc);
    else if (abend->code != NO_EODAD || strstr(abend->cause, "EODAD="))
        suggest_from(inquiry, hints, COUNT_OF(hints), abend->code);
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
    if (is_by_request(abend))
        explain_request(inquiry);
    else if (abend->kind == ABEND_SYSTEM)
        suggest_for_code(inquiry, abend);
}
