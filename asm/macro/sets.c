/* LCL, GBL and SET, each in its three types. */
#include "asm/macro/sets.h"

#include "asm/macro/evaluate.h"
#include "asm/macro/instructions.h"
#include "asm/macro/references.h"

enum { TYPE_LETTER_AT = 3 }; /* in SETA, LCLA and GBLA */

static SetType type_of_operation(const Expander *ex) {
    return (SetType)ex->statement->operation->name[TYPE_LETTER_AT];
}

/* High Level Assembler lets a declaration leave out the ampersand. */
static Chars read_declared_name(Scan *scan, Name name) {
    Chars bare = scan_peek_name(scan);
    if (!chars_is_name(bare))
        return references_read_name(scan, name);
    scan->at += bare.length;
    return bare;
}

/* The dimension is no limit: an array grows as it is set. */
static void declare(Expander *ex, bool is_global) {
    Scan scan = scan_operands(ex);
    do {
        uint32_t at = scan_place(&scan);
        Name text;
        Chars name = read_declared_name(&scan, text);
        Variable wanted = {.type = type_of_operation(ex),
                           .is_array = scan_accept(&scan, '('),
                           .is_global = is_global};
        if (wanted.is_array) {
            references_read_subscript(&scan, 1);
            scan_expect(&scan, ')');
        }
        if (chars_is_name(name))
            variables_declare(ex, name, wanted, at);
    } while (scan_accept(&scan, ',') && scan.at < scan.field.length);
    scan_expect_end(&scan);
}

void obey_local(Expander *ex) {
    declare(ex, false);
}

void obey_global(Expander *ex) {
    declare(ex, true);
}

static bool check_target(Expander *ex, const Variable *variable, Variable wanted) {
    if (variable->type != wanted.type)
        return expander_fail(ex, AT_NAME, "&%s is a SET%c symbol, so %s cannot set it",
                             variable->name, variable->type, ex->statement->operation->name);
    return variable->is_array == wanted.is_array ||
           expander_fail(ex, AT_NAME, "&%s has %s", variable->name,
                         variable->is_array ? "a dimension, so it needs a subscript"
                                            : "no dimension, so it takes no subscript");
}

Variable *sets_target(Expander *ex, SetType type, size_t *subscript) {
    Scan scan = {.ex = ex, .field = statement_name_field(ex->statement), .place = AT_NAME};
    if (scan_peek(&scan, 0) != '&')
        scan_fail(&scan, "%s needs a variable symbol, such as &N, starting in column 1",
                  ex->statement->operation->name);
    Name text;
    Chars name = references_read_name(&scan, text);
    Variable wanted = {.type = type, .is_array = scan_accept(&scan, '(')};
    *subscript = wanted.is_array ? references_read_subscript(&scan, 1) : 1;
    if (wanted.is_array)
        scan_expect(&scan, ')');
    scan_expect_end(&scan);
    if (ex->has_failed)
        return NULL;
    Variable *variable = map_get_n(&ex->frame->variables, name.text, name.length);
    if (!variable)
        return variables_declare(ex, name, wanted, AT_NAME);
    return check_target(ex, variable, wanted) ? variable : NULL;
}

static void assign(Scan *scan, Variable *variable, size_t subscript) {
    Expander *ex = scan->ex;
    if (subscript > MAX_SUBSCRIPT) {
        scan_fail(scan, "an array can have at most %d elements", MAX_SUBSCRIPT);
    } else if (variable->type == SET_CHARACTER) {
        Term value = evaluate_string(scan);
        if (!ex->has_failed)
            variable_set_text(ex, variable, subscript, term_text(scan, value));
        ex->strings.size = value.start;
    } else {
        int32_t value = variable->type == SET_BINARY ? evaluate_truth(scan) : evaluate_number(scan);
        if (!ex->has_failed)
            variable_set_number(ex, variable, subscript, value);
    }
}

/* Further operands set the elements that follow; one left out leaves its element alone. */
void obey_set(Expander *ex) {
    size_t subscript;
    Variable *variable = sets_target(ex, type_of_operation(ex), &subscript);
    if (!variable)
        return;
    Scan scan = scan_operands(ex);
    if (!variable->is_array || scan_peek(&scan, 0) != ',')
        assign(&scan, variable, subscript);
    while (variable->is_array && scan_accept(&scan, ',')) {
        subscript++;
        if (scan_peek(&scan, 0) && scan_peek(&scan, 0) != ',')
            assign(&scan, variable, subscript);
    }
    scan_expect_end(&scan);
}

void obey_external_set(Expander *ex) {
    size_t subscript;
    sets_target(ex, type_of_operation(ex), &subscript);
    expander_fail(ex, AT_OPERATION, "%s calls an external function, which is not supported",
                  ex->statement->operation->name);
}
