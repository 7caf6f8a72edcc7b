/* ASSIST's completion dump. Its wording and columns are the program's visible behaviour: courses
 * set exercises in reading it. */
#include "runtime/assist/completion.h"

#include "runtime/assist/assist.h"
#include "runtime/dump.h"
#include "runtime/ending.h"
#include "runtime/psw.h"

#include <inttypes.h>

/* Every interruption enabled, key 12, problem state. */
enum { PSW_FIRST_HALFWORD = 0xFFC5 };

static const char *const exception_titles[] = {
    [SIM_OPERATION] = "OPERATION",
    [SIM_PRIVILEGED_OPERATION] = "PRIVILEGED OPERATION",
    [SIM_EXECUTE] = "EXECUTE",
    [SIM_PROTECTION] = "PROTECTION",
    [SIM_ADDRESSING] = "ADDRESSING",
    [SIM_SPECIFICATION] = "SPECIFICATION",
    [SIM_DATA] = "DATA",
    [SIM_FIXED_OVERFLOW] = "FIXED-POINT OVERFLOW",
    [SIM_FIXED_DIVIDE] = "FIXED-POINT DIVIDE",
    [SIM_DECIMAL_OVERFLOW] = "DECIMAL OVERFLOW",
    [SIM_DECIMAL_DIVIDE] = "DECIMAL DIVIDE",
    [SIM_EXPONENT_OVERFLOW] = "EXPONENT OVERFLOW",
    [SIM_EXPONENT_UNDERFLOW] = "EXPONENT UNDERFLOW",
    [SIM_SIGNIFICANCE] = "SIGNIFICANCE",
    [SIM_FLOATING_DIVIDE] = "FLOATING-POINT DIVIDE",
};

static const char *assist_title(unsigned code) {
    switch (code) {
    case ASSIST_READ_PAST_END:
        return "ATTEMPTED READ PAST END-FILE";
    case ASSIST_INSTRUCTION_LIMIT:
        return "INSTRUCTION LIMIT EXCEEDED";
    case ASSIST_RECORD_LIMIT:
        return "RECORD LIMIT EXCEEDED";
    case ASSIST_TIME_LIMIT:
        return "TIME LIMIT EXCEEDED";
    default:
        return "BRANCH OUT OF PROGRAM AREA";
    }
}

static const unsigned limit_codes[] = {[LIMIT_INSTRUCTIONS] = ASSIST_INSTRUCTION_LIMIT,
                                       [LIMIT_LINES] = ASSIST_RECORD_LIMIT,
                                       [LIMIT_TIME] = ASSIST_TIME_LIMIT};

static void dump_psw(Dump *dump, unsigned interruption, const char *completion) {
    const Runtime *runtime = dump->runtime;
    SimPsw psw = sim_psw(runtime->sim);
    unsigned length = instruction_length(trace_last(&runtime->history.instructions)->text[0]);
    dump_line(dump, "0PSW AT ABEND %04X%04X %02X%06" PRIX64 "       COMPLETION CODE   %s",
              PSW_FIRST_HALFWORD, interruption, psw_status_byte(psw, length), psw.address,
              completion);
}

static void dump_completion_code(Dump *dump) {
    const Outcome *outcome = &dump->runtime->outcome;
    bool is_limit = outcome->kind == OUTCOME_LIMIT;
    unsigned code = is_limit ? limit_codes[outcome->limit] : outcome->abend.code;
    bool is_system = !is_limit && outcome->abend.kind == ABEND_SYSTEM;
    unsigned interruption = is_system ? code - ABEND_PROGRAM_CHECK : 0;
    if (interruption >= COUNT_OF(exception_titles)) {
        dump->failed = true; /* the printer itself could not be opened */
        return;
    }
    char *completion = is_system
                           ? mem_format("SYSTEM = %03X %s", code, exception_titles[interruption])
                           : mem_format("ASSIST = %u %s", code, assist_title(code));
    dump_psw(dump, interruption, completion);
    free(completion);
}

static void dump_entry(Dump *dump, const TraceEntry *entry, unsigned length_above,
                       const char *note) {
    Buffer halfwords = {0};
    for (unsigned i = 0; i < instruction_length(entry->text[0]); i += 2)
        buffer_printf(&halfwords, "%04X ", be_get16(entry->text + i));
    dump_line(dump, "0  %02X  %06" PRIX64 "     %-16s%s", psw_status_byte(entry->psw, length_above),
              entry->psw.address, buffer_text(&halfwords), note);
    buffer_free(&halfwords);
}

static void dump_trace(Dump *dump, const Trace *trace, const char *title, const char *last_note) {
    dump_line(dump, "%s: PSW BITS SHOWN ARE THOSE BEFORE CORRESPONDING INSTRUCTION DECODED ***",
              title);
    dump_line(dump, "0  IM LOCATION    INSTRUCTION :  IM = PSW BITS 32-39(ILC,CC,MASK) BEFORE "
                    "INSTRUCTION EXECUTED AT PROGRAM LOCATION SHOWN");
    unsigned length_above = 0;
    uint64_t first = trace->count > TRACE_SHOWN ? trace->count - TRACE_SHOWN : 0;
    for (uint64_t number = first; number + 1 < trace->count; number++) {
        const TraceEntry *entry = trace_entry(trace, number);
        dump_entry(dump, entry, length_above, "");
        length_above = instruction_length(entry->text[0]);
    }
    dump_entry(dump, trace_last(trace), length_above, last_note);
}

void completion_dump(Runtime *runtime) {
    Dump dump = {.runtime = runtime};
    dump_line(&dump, "1 ASSIST COMPLETION DUMP");
    dump_completion_code(&dump);
    dump_trace(&dump, &runtime->history.instructions,
               "0** TRACE OF INSTRUCTIONS JUST BEFORE TERMINATION",
               "<-- LAST INSTRUCTION DONE - PROBABLE CAUSE OF TERMINATION");
    dump_line(&dump, "0");
    dump_trace(&dump, &runtime->history.branches,
               "-** TRACE OF LAST 10 BRANCH INSTRUCTIONS EXECUTED", "");
    dump_registers(&dump);
    dump_float_registers(&dump);
    if (runtime->options.brief_dump)
        return;
    dump_line(&dump, "1 USER STORAGE");
    dump_storage(&dump, runtime->x.dump_range);
}
