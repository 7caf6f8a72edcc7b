/* Works out the value of a parsed expression. */
#include "cli/debug/language/node.h"
#include "cli/debug/language/value.h"

#include <inttypes.h>

/* What a symbol stands for. */
typedef enum { AS_CONTENTS, AS_ADDRESS } Mode;

static bool evaluate(const Scope *scope, const Node *node, Mode mode, Value *value);

static bool whole_of(const Scope *scope, const Node *node, int64_t *number) {
    Value value = {0};
    return evaluate(scope, node, AS_CONTENTS, &value) && value_whole(scope, value, number);
}

static SimAddress wrap(const Scope *scope, uint64_t address) {
    return sim_wrap(scope->view->inspector.sim, address);
}

static Value storage_at(SimAddress address, char type, uint64_t length) {
    return (Value){
        .kind = VALUE_STORAGE, .type = type, .address = address, .length = length, .count = 1};
}

static bool address_in(const Scope *scope, const Value *value, SimAddress *address) {
    int64_t number = (int64_t)value->address;
    if (value->kind != VALUE_STORAGE && !value_whole(scope, *value, &number))
        return false;
    *address = wrap(scope, (uint64_t)number);
    return true;
}

static bool address_of(const Scope *scope, const Node *node, SimAddress *address) {
    Value value = {0};
    return evaluate(scope, node, AS_ADDRESS, &value) && address_in(scope, &value, address);
}

/* A number is taken as the address of a fullword. */
static bool storage_of(const Scope *scope, const Node *node, Value *value) {
    SimAddress address = 0;
    if (!evaluate(scope, node, AS_ADDRESS, value) || !address_in(scope, value, &address))
        return false;
    if (value->kind != VALUE_STORAGE)
        *value = storage_at(address, 'F', FULLWORD);
    return true;
}

static bool locate_symbol(const Scope *scope, const Node *node, Value *value) {
    const Inspector *inspector = &scope->view->inspector;
    const SourceSymbol *symbol = node->value.symbol;
    *value = node->value;
    if (!node->is_dummy)
        return true;
    Registers registers;
    Field field;
    inspect_registers(inspector, &registers);
    if (!node->at || !inspect_locate(inspector, node->at, &registers, symbol, &field))
        return scope_fail(scope, "no USING covers %s here; name a register, as in R1->%s",
                          symbol->name, symbol->name);
    value->address = field.address;
    return true;
}

/* What is left of a field, from so many bytes into it. */
static Value displaced(const Scope *scope, Value field, int64_t offset) {
    if (offset == 0)
        return field;
    if (value_is_label(&field))
        field.type = 'I';
    else if (field.length == 1 && field.type == 'C')
        field.length = field.count;
    if ((field.type == 'C' || field.type == 'X') && offset > 0 && (uint64_t)offset < field.length)
        field.length -= (uint64_t)offset;
    if (field.type == 'J')
        field.type = 'X';
    return storage_at(wrap(scope, field.address + (uint64_t)offset), field.type, field.length);
}

static bool pointed(const Scope *scope, const Node *node, Value *value) {
    int64_t base = 0;
    if (node->right->kind != NODE_SYMBOL || !node->right->is_dummy)
        return scope_fail(scope, "-> must be followed by a DSECT or one of its fields");
    *value = node->right->value;
    if (!whole_of(scope, node->left, &base))
        return false;
    value->address = wrap(scope, (uint64_t)base + (uint64_t)value->symbol->value);
    return true;
}

static bool is_register(const Node *node) {
    return node && node->kind == NODE_VALUE && node->value.kind == VALUE_REGISTER;
}

/* Adds the register that a node names or numbers. As in an instruction, the number 0 is none. */
static bool add_register(const Scope *scope, const Node *node, SimAddress *address) {
    int64_t number = 0;
    if (!whole_of(scope, node, &number))
        return false;
    if (!is_register(node) && (number < 0 || number >= SIM_REGISTERS))
        return scope_fail(scope,
                          "there is no register %" PRId64 "; for a length, write (%" PRId64 ",0)",
                          number, number);
    if (!is_register(node) && number != 0)
        number = (int64_t)sim_wide_register(scope->view->inspector.sim, (unsigned)number);
    *address = wrap(scope, *address + (uint64_t)number);
    return true;
}

static bool extent_of(const Scope *scope, const Node *node, const char *what, uint64_t *extent) {
    int64_t number = 0;
    if (!whole_of(scope, node, &number))
        return false;
    *extent = (uint64_t)number;
    return (number > 0 && number <= LONGEST_VALUE) ||
           scope_fail(scope, "%" PRId64 " cannot be a %s", number, what);
}

static bool set_length(const Scope *scope, const Node *node, bool keeps_type, Value *value) {
    if (!keeps_type || value_is_label(value) || value_is_dsect(value))
        value->type = 'X';
    *value = storage_at(value->address, value->type, 0);
    return extent_of(scope, node, "length", &value->length);
}

/* A field of a DSECT that is given a register needs no USING. */
static bool operand(const Scope *scope, const Node *node, Value *value) {
    const Node *left = node->left;
    if (left->kind == NODE_SYMBOL && left->is_dummy && (node->base || is_register(node->right))) {
        *value = left->value;
        value->address = (SimAddress)value->symbol->value;
    } else if (!evaluate(scope, left, AS_ADDRESS, value)) {
        return false;
    }
    bool is_field = value->kind == VALUE_STORAGE;
    bool is_address = is_field || is_register(left) || value->is_address;
    SimAddress address = 0;
    if (!address_in(scope, value, &address))
        return false;
    if (!is_field)
        *value = storage_at(address, 'F', FULLWORD);
    if (node->base && !add_register(scope, node->base, &value->address))
        return false;
    if (!node->right)
        return true;
    if (!is_register(node->right) && (is_address || node->base))
        return set_length(scope, node->right, is_field, value);
    value->count = 1;
    return add_register(scope, node->right, &value->address);
}

static bool subscript(const Scope *scope, const Node *node, Value *value) {
    int64_t index = 0;
    if (!storage_of(scope, node->left, value) || !whole_of(scope, node->right, &index))
        return false;
    uint64_t stride = value_stride(value);
    value->address = wrap(scope, value->address + (uint64_t)index * stride);
    value->count = 1;
    return true;
}

static bool range(const Scope *scope, const Node *node, Value *value) {
    SimAddress start = 0, end = 0;
    if (!address_of(scope, node->left, &start) || !address_of(scope, node->right, &end))
        return false;
    *value = storage_at(start, 'X', end - start);
    return end > start || scope_fail(scope, "the range ends before it starts");
}

static bool indirect(const Scope *scope, const Node *node, Value *value) {
    int64_t number = 0;
    if (!whole_of(scope, node->left, &number))
        return false;
    *value = storage_at(wrap(scope, (uint64_t)number), 'F', FULLWORD);
    return true;
}

/* Arithmetic. */

static bool real_arithmetic(const Scope *scope, NodeKind kind, double a, double b, Value *value) {
    if (kind > NODE_DIVIDE)
        return scope_fail(scope, "%%, & and | take whole numbers");
    *value = (Value){.kind = VALUE_REAL,
                     .real = kind == NODE_ADD        ? a + b
                             : kind == NODE_SUBTRACT ? a - b
                             : kind == NODE_MULTIPLY ? a * b
                                                     : a / b};
    return true;
}

static bool overflows(NodeKind kind, int64_t a, int64_t b, int64_t *result) {
    switch (kind) {
    case NODE_ADD:
        return __builtin_add_overflow(a, b, result);
    case NODE_SUBTRACT:
        return __builtin_sub_overflow(a, b, result);
    case NODE_MULTIPLY:
        return __builtin_mul_overflow(a, b, result);
    case NODE_BIT_AND:
    case NODE_BIT_OR:
        *result = kind == NODE_BIT_AND ? a & b : a | b;
        return false;
    default:
        if (a == INT64_MIN && b == -1)
            return true;
        *result = kind == NODE_DIVIDE ? a / b : a % b;
        return false;
    }
}

static bool arithmetic(const Scope *scope, NodeKind kind, Value a, Value b, Value *value) {
    if (!value_make_numeric(scope, &a) || !value_make_numeric(scope, &b))
        return false;
    if ((kind == NODE_DIVIDE || kind == NODE_REMAINDER) && value_real(&b) == 0)
        return scope_fail(scope, "division by zero");
    if (a.kind == VALUE_REAL || b.kind == VALUE_REAL)
        return real_arithmetic(scope, kind, value_real(&a), value_real(&b), value);
    *value = (Value){.is_address = kind <= NODE_SUBTRACT && a.is_address != b.is_address};
    return !overflows(kind, a.number, b.number, &value->number) ||
           scope_fail(scope, "the result is too large");
}

/* Characters make no sum, so LINE+4 can only be an address. */
static bool is_displaceable(const Value *value, Mode mode) {
    return value->kind == VALUE_STORAGE &&
           (mode == AS_ADDRESS || value->type == 'C' || value_is_dsect(value));
}

static Value as_number(Value value, Mode mode) {
    return is_displaceable(&value, mode)
               ? (Value){.number = (int64_t)value.address, .is_address = true}
               : value;
}

static bool calculation(const Scope *scope, const Node *node, Mode mode, Value *value) {
    Value a = {0}, b = {0};
    int64_t offset = 0;
    if (!evaluate(scope, node->left, mode, &a) || !evaluate(scope, node->right, mode, &b))
        return false;
    if (node->kind > NODE_SUBTRACT)
        return arithmetic(scope, node->kind, a, b, value);
    if (!is_displaceable(&a, mode) || is_displaceable(&b, mode))
        return arithmetic(scope, node->kind, as_number(a, mode), as_number(b, mode), value);
    if (!value_whole(scope, b, &offset))
        return false;
    *value = displaced(scope, a, node->kind == NODE_ADD ? offset : (int64_t)(0 - (uint64_t)offset));
    return true;
}

/* Conditions. */

static bool truth_of(const Scope *scope, const Node *node, bool *truth) {
    Value value = {0};
    if (!evaluate(scope, node, AS_CONTENTS, &value) || !value_make_numeric(scope, &value))
        return false;
    *truth = value_real(&value) != 0;
    return true;
}

static bool comparison(const Scope *scope, const Node *node, Value *value) {
    Value a = {0}, b = {0};
    int order = 0;
    if (!evaluate(scope, node->left, AS_CONTENTS, &a) ||
        !evaluate(scope, node->right, AS_CONTENTS, &b) || !value_compare(scope, &a, &b, &order))
        return false;
    NodeKind kind = node->kind;
    *value = (Value){
        .number = order < 0 ? kind == NODE_UNEQUAL || kind == NODE_LESS || kind == NODE_AT_MOST
                  : order > 0
                      ? kind == NODE_UNEQUAL || kind == NODE_GREATER || kind == NODE_AT_LEAST
                      : kind == NODE_EQUAL || kind == NODE_AT_MOST || kind == NODE_AT_LEAST};
    return true;
}

static bool logic(const Scope *scope, const Node *node, Value *value) {
    bool truth = false;
    if (!truth_of(scope, node->left, &truth))
        return false;
    if (node->kind == NODE_NOT)
        truth = !truth;
    else if (truth == (node->kind == NODE_AND) && !truth_of(scope, node->right, &truth))
        return false;
    *value = (Value){.number = truth};
    return true;
}

static bool address_constant(const Scope *scope, const Node *node, Value *value) {
    SimAddress address = 0;
    if (!address_of(scope, node->left, &address))
        return false;
    *value = (Value){.number = (int64_t)address, .is_address = true};
    return true;
}

static bool evaluate(const Scope *scope, const Node *node, Mode mode, Value *value) {
    switch (node->kind) {
    case NODE_VALUE:
        *value = node->value;
        return true;
    case NODE_SYMBOL:
        return locate_symbol(scope, node, value);
    case NODE_NEGATE:
        return evaluate(scope, node->left, AS_CONTENTS, value) &&
               arithmetic(scope, NODE_SUBTRACT, (Value){0}, *value, value);
    case NODE_ADDRESS:
        return address_constant(scope, node, value);
    case NODE_INDIRECT:
        return indirect(scope, node, value);
    case NODE_OPERAND:
        return operand(scope, node, value);
    case NODE_SUBSCRIPT:
        return subscript(scope, node, value);
    case NODE_POINTED:
        return pointed(scope, node, value);
    case NODE_REPEAT:
        return storage_of(scope, node->left, value) &&
               extent_of(scope, node->right, "count", &value->count);
    case NODE_RANGE:
        return range(scope, node, value);
    case NODE_NOT:
    case NODE_AND:
    case NODE_OR:
        return logic(scope, node, value);
    default:
        return node->kind >= NODE_EQUAL ? comparison(scope, node, value)
                                        : calculation(scope, node, mode, value);
    }
}

bool expr_value(const Expression *expression, const Scope *scope, Value *value) {
    return evaluate(scope, expression->root, AS_CONTENTS, value);
}

bool expr_address(const Expression *expression, const Scope *scope, SimAddress *address) {
    return address_of(scope, expression->root, address);
}

bool expr_truth(const Expression *expression, const Scope *scope, bool *truth) {
    return truth_of(scope, expression->root, truth);
}

bool expr_number_of(const Scope *scope, const char *text, int64_t *number) {
    Expression expression = {0};
    bool is_done =
        expr_parse_all(&expression, scope, text) && whole_of(scope, expression.root, number);
    expr_free(&expression);
    return is_done;
}

bool expr_address_of(const Scope *scope, const char *text, SimAddress *address) {
    Expression expression = {0};
    bool is_done =
        expr_parse_all(&expression, scope, text) && address_of(scope, expression.root, address);
    expr_free(&expression);
    return is_done;
}
