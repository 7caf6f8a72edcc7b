/* A store into an instruction or a literal. */
#include "cli/check/state.h"

#include <inttypes.h>

enum { LOAN_REACH = 24 }; /* bytes of code from saving a field to storing into it */

/* Programs patch a length, a mask or an address on purpose. They either change just an
 * instruction's second byte, or name the instruction. */
static bool is_patch(const Checker *checker, const SourceSymbol *named, SimRange range) {
    for (SimAddress address = range.start; address < range.end; address++)
        if (checker->shadow.marks[address] != MARK_OPERANDS)
            return false;
    bool is_second_byte = range.start > 0 && range.end == range.start + 1 &&
                          checker->shadow.marks[range.start - 1] == MARK_OPCODE;
    return is_second_byte || (named && named->type != 'J');
}

static bool copies_out(const Checker *checker, const Site *site, SimRange range) {
    const Reference *source = site ? &site->plan.references[1] : NULL;
    return source && site->plan.rule == RULE_MOVE && source->size == range.end - range.start &&
           !source->symbol && check_address(checker, source) == range.start;
}

/* A routine may borrow the bytes before a record for a prefix: it saves them, and puts them back.
 */
static bool is_borrowed(Checker *checker, const Site *site, SimRange range) {
    Deed *loan = &checker->loans[range.start % LOANS_KEPT];
    if (loan->range.start == range.start && loan->range.end == range.end) {
        *loan = (Deed){0};
        return true;
    }
    for (uint32_t back = 2; back <= LOAN_REACH && back <= site->address; back += 2) {
        if (copies_out(checker, plan_site_at(checker, site->address - back), range)) {
            *loan = (Deed){range, site};
            return true;
        }
    }
    return false;
}

static void report(Checker *checker, Site *site, SimRange range, SimAddress hit) {
    bool is_literal = checker->shadow.marks[hit] == MARK_LITERAL;
    FindingKind kind = is_literal ? FINDING_STORE_INTO_LITERAL : FINDING_STORE_INTO_CODE;
    if (!finding_is_new(checker, kind, site))
        return;
    Place place = inspect_place(&checker->inspector, hit);
    const char *victim = finding_name(checker, inspect_statement_address(&place));
    const char *actor = finding_actor(checker, site);
    const char *what = is_literal ? "the literal" : "the instruction at";
    uint64_t size = range.end - range.start;
    if (hit == range.start)
        finding_warn(checker, kind, site, "%s stores %" PRIu64 " byte%s into %s %s", actor, size,
                     size == 1 ? "" : "s", what, victim);
    else
        finding_warn(checker, kind, site,
                     "%s stores %" PRIu64 " bytes at %s, which run on into %s %s", actor, size,
                     finding_name(checker, range.start), what, victim);
    finding_note(checker, hit, "%s",
                 is_literal ? "every use of this literal gets the changed value"
                            : "this is the instruction that is overwritten");
    finding_end(checker);
}

void stores_check(Checker *checker, Site *site, const SourceSymbol *named, SimRange range) {
    SimAddress hit = shadow_first(checker->shadow.marks, range);
    if (hit < range.end && !is_patch(checker, named, range) && !is_borrowed(checker, site, range))
        report(checker, site, range, hit);
}
