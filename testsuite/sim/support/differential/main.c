/* compare-with-hercules [MNEMONIC]...
 * Runs random cases of those instructions, or of all, on both machines. S360_COUNT and S360_SEED in
 * the environment say how many and which. See doc/verification.md. */
#include "common/mem.h"
#include "sim/sim.h"
#include "testsuite/sim/support/differential/generate.h"
#include "testsuite/sim/support/differential/guest.h"
#include "testsuite/sim/support/differential/hercules.h"
#include "testsuite/sim/support/differential/machine.h"
#include "testsuite/sim/support/differential/qemu.h"
#include "testsuite/sim/support/differential/report.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

/* Batches take these forms in turn. */
static const Batch forms[] = {
    {.arch = ARCH_Z, .storage_size = Z_STORAGE},
    {.arch = ARCH_Z, .storage_size = Z_STORAGE, .reference = BY_QEMU},
    {.arch = ARCH_370, .storage_size = FULL_STORAGE},
    {.arch = ARCH_Z, .storage_size = Z_STORAGE},
    {.arch = ARCH_370, .storage_size = SHORT_STORAGE, .is_bare = true},
    {.arch = ARCH_370, .storage_size = FULL_STORAGE, .is_bare = true, .prefix = PREFIX},
    {.arch = ARCH_Z, .storage_size = Z_STORAGE},
    {.arch = ARCH_370, .storage_size = SHORT_STORAGE},
    {.arch = ARCH_Z, .storage_size = Z_STORAGE},
    {.arch = ARCH_370, .storage_size = FULL_STORAGE, .is_bare = true},
    {.arch = ARCH_370, .storage_size = SHORT_STORAGE, .is_bare = true, .prefix = PREFIX},
};

enum { DEFAULT_COUNT = COUNT_OF(forms) * GUEST_MAX_CASES, EXIT_TROUBLE = 2 };

/* Where a privileged instruction can only be refused, it gets one turn for this many of another. */
enum { PRIVILEGED_RARITY = 16 };

typedef struct {
    Random random;
    const Opcode *rows[OPCODE_COUNT];
    size_t row_count;
    uint64_t done, faults;
    uint64_t cases_by_row[OPCODE_COUNT], faults_by_row[OPCODE_COUNT];
    bool tried_in_z[OPCODE_COUNT][SIM_AMODE_64 + 1];
    uint64_t by_exception[SIM_PROGRAM_EVENT + 1];
    uint64_t *by_allowance;
} Run;

static _Noreturn void give_up(const char *problem, const char *subject) {
    fprintf(stderr, "compare-with-hercules: %s %s\n", problem, subject);
    exit(EXIT_TROUBLE);
}

static bool is_covered(const Opcode *row) {
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        if (generate_covers(row, &forms[i]))
            return true;
    return false;
}

static const Opcode *row_named(const char *mnemonic) {
    for (const Opcode *row = opcode_table; row < opcode_table + OPCODE_COUNT; row++)
        if (strcasecmp(row->mnemonic, mnemonic) == 0 && is_covered(row))
            return row;
    give_up("there are no cases for", mnemonic);
}

static void choose_rows(Run *run, char **mnemonics) {
    for (; *mnemonics && run->row_count < OPCODE_COUNT; mnemonics++)
        run->rows[run->row_count++] = row_named(*mnemonics);
    if (run->row_count > 0)
        return;
    for (const Opcode *row = opcode_table; row < opcode_table + OPCODE_COUNT; row++)
        if (is_covered(row))
            run->rows[run->row_count++] = row;
}

static bool has_rows_for(const Run *run, const Batch *batch) {
    for (size_t i = 0; i < run->row_count; i++)
        if (generate_covers(run->rows[i], batch))
            return true;
    return false;
}

static const Opcode *draw_row(Run *run, const Batch *batch) {
    for (;;) {
        const Opcode *row = run->rows[random_below(&run->random, run->row_count)];
        bool is_rare = row->flags & OP_PRIVILEGED && !batch->is_bare;
        if (generate_covers(row, batch) &&
            (!is_rare || random_one_in(&run->random, PRIVILEGED_RARITY)))
            return row;
    }
}

/* Only the first fault of each instruction is shown. */
static void judge(Run *run, Trial trial, uint64_t number) {
    if (compare_agree(trial, run->by_allowance))
        return;
    run->faults++;
    if (run->faults_by_row[opcode_id(trial.test->opcode)]++ == 0)
        report_fault(trial, number);
}

/* An observer must change nothing. A case that shows otherwise is judged as it ran observed. */
static void judge_case(Run *run, Trial trial, const Outcome *observed) {
    run->cases_by_row[opcode_id(trial.test->opcode)]++;
    run->tried_in_z[opcode_id(trial.test->opcode)][trial.test->before.amode] |=
        trial.test->arch == ARCH_Z;
    if (!trial.theirs->supervisor_call) {
        run->by_exception[trial.theirs->code % SIM_PROGRAM_EVENT]++;
        run->by_exception[SIM_PROGRAM_EVENT] += trial.theirs->code >= SIM_PROGRAM_EVENT;
    }
    judge(run, trial, run->done);
    if (!compare_outcomes(trial.ours, observed))
        judge(run, (Trial){trial.test, observed, trial.theirs}, run->done);
    run->done++;
}

static bool run_batch(Run *run, size_t count, Batch batch) {
    batch.count = count;
    batch.cases = mem_alloc(count * sizeof(Case));
    Outcome *theirs = mem_alloc(3 * count * sizeof(Outcome));
    Outcome *ours = theirs + count, *observed = ours + count;
    for (size_t i = 0; i < count; i++)
        generate_case(&run->random, draw_row(run, &batch), &batch, &batch.cases[i]);
    size_t finished = (batch.reference == BY_QEMU ? qemu_run : hercules_run)(&batch, theirs);
    if (finished == count) {
        machine_run(&batch, false, ours);
        machine_run(&batch, true, observed);
        for (size_t i = 0; i < count; i++)
            judge_case(run, (Trial){&batch.cases[i], &ours[i], &theirs[i]}, &observed[i]);
    } else {
        report_case(&batch.cases[finished], run->done + finished);
    }
    free(batch.cases);
    free(theirs);
    return finished == count;
}

/* A whole round must try all that we execute in z/Architecture, in each addressing mode. */
static void require_coverage(Run *run) {
    for (size_t i = 0; i < OPCODE_COUNT; i++) {
        const bool *tried = run->tried_in_z[i];
        if (sim_support(&opcode_table[i], ARCH_Z) != SIM_RUNS ||
            (tried[SIM_AMODE_24] && tried[SIM_AMODE_31] && tried[SIM_AMODE_64]))
            continue;
        printf("%s: not compared in every addressing mode\n", opcode_table[i].mnemonic);
        run->faults++;
    }
}

static void summarize(const Run *run) {
    size_t rows = 0;
    for (size_t i = 0; i < OPCODE_COUNT; i++) {
        rows += run->cases_by_row[i] > 0;
        if (run->faults_by_row[i])
            printf("%s: %" PRIu64 " faults in %" PRIu64 " cases\n", opcode_table[i].mnemonic,
                   run->faults_by_row[i], run->cases_by_row[i]);
    }
    printf("interruption codes:");
    for (size_t code = 0; code < COUNT_OF(run->by_exception); code++)
        if (run->by_exception[code])
            printf(" %zX=%" PRIu64, code, run->by_exception[code]);
    putchar('\n');
    for (size_t i = 0; i < compare_allowance_count; i++)
        printf("allowed %" PRIu64 ": %s\n", run->by_allowance[i], compare_allowances[i].name);
    printf("%" PRIu64 " cases of %zu instructions; faults: %" PRIu64 "\n", run->done, rows,
           run->faults);
}

int main(int argc, char **argv) {
    Run run = {.random = random_start()};
    uint64_t count = check_setting("S360_COUNT", DEFAULT_COUNT);
    if (count == 0)
        give_up("a positive number is needed in", "S360_COUNT");
    choose_rows(&run, argv + (argc > 0));
    run.by_allowance = mem_alloc(compare_allowance_count * sizeof *run.by_allowance);
    for (size_t i = 0; run.done < count; i = (i + 1) % COUNT_OF(forms)) {
        uint64_t left = count - run.done;
        if (has_rows_for(&run, &forms[i]) &&
            !run_batch(&run, left < GUEST_MAX_CASES ? (size_t)left : GUEST_MAX_CASES, forms[i]))
            give_up("the reference did not get past that case; see",
                    forms[i].reference == BY_QEMU ? "qemu.log" : "hercules.log");
    }
    if (argc < 2 && count >= DEFAULT_COUNT)
        require_coverage(&run);
    summarize(&run);
    free(run.by_allowance);
    return run.faults ? EXIT_FAILURE : EXIT_SUCCESS;
}
