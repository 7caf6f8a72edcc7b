/* The facts that go with any cause: operands, calls and branches. */
#include "cli/explain/inquiry.h"

#include "common/disassemble.h"

#include <string.h>

enum { MOST_CALLS = 8, MOST_BRANCHES = 5 };

static void show(Inquiry *inquiry, const char *name, Buffer *value) {
    Explanation *out = inquiry->out;
    for (size_t i = 0; i < out->operands.count; i++) {
        if (strcmp(out->operands.items[i].name, name) == 0) {
            buffer_free(value);
            return;
        }
    }
    vec_push(&out->operands, (ShownOperand){name, words_keep(inquiry, value)});
}

static void show_register(Inquiry *inquiry, const Act *act, unsigned number, bool is_address) {
    Buffer value = {0};
    uint64_t contents = is_address ? act_pointer(inquiry, act, number) : act_register(act, number);
    SimAddress address = sim_wrap(inquiry->view.sim, contents);
    if (is_address && contents != 0 && inspect_place(&inquiry->view, address).module)
        buffer_printf(&value, "X'%08" PRIX64 "' = A(%s)", contents, words_name(inquiry, address));
    else
        datum_add_register(&value, contents);
    show(inquiry, words(inquiry, "R%u", number), &value);
}

static void show_wide_register(Inquiry *inquiry, const Act *act, unsigned number) {
    Buffer value = {0};
    uint64_t contents = act_wide_register(act, number);
    buffer_printf(&value, "X'%016" PRIX64 "' = %" PRId64, contents, (int64_t)contents);
    show(inquiry, words(inquiry, "R%u", number), &value);
}

static void show_general(Inquiry *inquiry, const Act *act, const Operand *operand) {
    unsigned count = operand->alignment == 2 && operand->number % 2 == 0 ? 2 : 1;
    for (unsigned number = operand->number; number < operand->number + count; number++) {
        if (operand->data == DATA_WIDE)
            show_wide_register(inquiry, act, number);
        else
            show_register(inquiry, act, number, operand->data == DATA_INSTRUCTION);
    }
}

static void show_floating(Inquiry *inquiry, const Act *act, const Operand *operand) {
    Buffer value = {0};
    buffer_printf(&value, "X'%016" PRIX64 "' = %s",
                  sim_float_register(inquiry->view.sim, operand->number),
                  words_value(inquiry, 'D', operand));
    show(inquiry, words_operand(inquiry, act, operand), &value);
}

/* A field that is not valid as the instruction takes it is shown as what it seems to be. */
static char type_to_show(const Inquiry *inquiry, const Field *field, const Operand *operand) {
    char type = datum_type_of(operand->data, 'C');
    uint8_t data[WIDEST_CELL];
    Bytes bytes = {data, cell_storage(operand->address, operand->size).size};
    if (type != 'P' || !sim_read(inquiry->view.sim, operand->address, data, bytes.size) ||
        datum_packed_fault(bytes) == bytes.size)
        return type;
    return field->symbol && strchr("FH", field->symbol->type) ? 'F' : 'C';
}

static void show_storage(Inquiry *inquiry, const Act *act, const Operand *operand) {
    Field field = act_field(inquiry, act, operand);
    uint64_t size = operand->is_inexact && field.size ? field.symbol->length : operand->size;
    bool is_ours = inspect_place(&inquiry->view, operand->address).module;
    if (size == 0 || sim_probe(inquiry->view.sim, operand->address, size, SIM_FETCH) ||
        (!is_ours && (inquiry->outcome->abend.stop.has_operand || !operand->base)))
        return;
    Operand shown = *operand;
    Buffer value = {0};
    shown.size = size;
    datum_add_storage(&value, &inquiry->view, type_to_show(inquiry, &field, &shown), shown.address,
                      size);
    show(inquiry, words_operand(inquiry, act, operand), &value);
}

/* A base register that does as its USING says is not worth a line. */
static void show_address_registers(Inquiry *inquiry, const Act *act, const Operand *operand) {
    SimAddress promised = 0;
    bool is_routine =
        act_promise(act, operand->base, &promised) &&
        promised == sim_wrap(inquiry->view.sim, act_pointer(inquiry, act, operand->base));
    if (operand->index)
        show_register(inquiry, act, operand->index, !operand->base);
    if (operand->base && !is_routine)
        show_register(inquiry, act, operand->base, true);
}

static void show_operand(Inquiry *inquiry, const Act *act, const Operand *operand) {
    if (operand->class == CLASS_STORAGE)
        show_storage(inquiry, act, operand);
    if (operand->class == CLASS_FLOATING && operand->access & ACCESS_READ)
        show_floating(inquiry, act, operand);
    if (operand->class == CLASS_GENERAL && operand->access & ACCESS_READ)
        show_general(inquiry, act, operand);
    show_address_registers(inquiry, act, operand);
}

static void show_instruction(Inquiry *inquiry, const Act *act) {
    const Snapshot *at = &act->step.at;
    bool is_generated = act->place.statement != act->place.written;
    if (act->place.statement && !is_generated && !at->under_execute)
        return;
    Buffer text = {0};
    if (at->under_execute)
        buffer_printf(&text, "EX runs %s as: ", words_line(inquiry, at->text_address));
    else
        buffer_add_text(&text, is_generated ? "the macro's instruction: " : "the instruction: ");
    disassemble(&text, &inquiry->view.opcodes, at->text);
    inquiry->out->instruction = words_keep(inquiry, &text);
}

void scene_show_operands(Inquiry *inquiry, const Act *act) {
    show_instruction(inquiry, act);
    for (size_t i = 0; i < act->decoded.count; i++)
        show_operand(inquiry, act, &act->decoded.operands[i]);
}

static const char *with_times(Inquiry *inquiry, const char *text, uint64_t times, bool is_exact) {
    if (times == 1)
        return text;
    return words(inquiry, "%s, %s%" PRIu64 " times", text, is_exact ? "" : "at least ", times);
}

static const char *describe_call(Inquiry *inquiry, const CallFrame *frame) {
    const char *site = words_line(inquiry, frame->site);
    if (!frame->entry)
        return words(inquiry, "a routine called from %s", site);
    return words(inquiry, "%s, called from %s", words_name(inquiry, frame->entry), site);
}

static void show_chain(Inquiry *inquiry, const CallChain *chain) {
    Phrases *calls = &inquiry->out->calls;
    for (size_t depth = chain->count, times = 0; depth > 0; depth -= times) {
        const CallFrame *frame = &chain->items[depth - 1];
        if (calls->count == MOST_CALLS) {
            vec_push(calls, words(inquiry, "and %zu more", depth));
            return;
        }
        for (times = 1; times < depth && chain->items[depth - 1 - times].site == frame->site;)
            times++;
        Place entry = inspect_place(&inquiry->view, frame->entry);
        if (!frame->entry || (entry.module && (!entry.statement || inspect_is_instruction(&entry))))
            vec_push(calls, with_times(inquiry, describe_call(inquiry, frame), times, true));
    }
}

/* The branches that were watched show every call, but only those made lately. */
void scene_show_calls(Inquiry *inquiry) {
    const Past *past = &inquiry->past;
    CallChain chain = {0};
    if (!past->is_whole)
        chain_from_save_areas(&inquiry->view, &chain);
    size_t watched = past->is_trusted ? past->calls.count : 0;
    for (size_t i = 0; watched > 0 && i < chain.count; i++)
        if (chain.items[i].site == past->calls.items[0].site)
            chain.count = i;
    for (size_t i = 0; i < watched; i++)
        vec_push(&chain, past->calls.items[i]);
    show_chain(inquiry, &chain);
    vec_free(&chain);
}

/* What goes on within one macro, or between the program and a service, is not the user's. */
static bool is_users(const Inquiry *inquiry, const Branch *branch, bool is_last) {
    Place from = inspect_place(&inquiry->view, branch->from);
    Place to = inspect_place(&inquiry->view, branch->to);
    bool within_macro = from.written != from.statement && from.written == to.written;
    return from.module && !within_macro &&
           (to.module || (is_last && from.written == from.statement));
}

static const char *describe_branch(Inquiry *inquiry, const Branch *branch) {
    return words(inquiry, "%s to %s", words_line(inquiry, branch->from),
                 words_label(inquiry, branch->to));
}

/* Each branch is listed once, so that a loop of any shape folds into counts. */
void scene_show_branches(Inquiry *inquiry) {
    const Past *past = &inquiry->past;
    struct {
        const Branch *branch;
        uint64_t times;
    } seen[MOST_BRANCHES];
    size_t count = 0, left = past->is_trusted ? past->branches.count : 0;
    for (; left > 0; left--) {
        const Branch *branch = &past->branches.items[left - 1];
        if (!is_users(inquiry, branch, left == past->branches.count))
            continue;
        size_t i = 0;
        while (i < count &&
               (seen[i].branch->from != branch->from || seen[i].branch->to != branch->to))
            i++;
        if (i == MOST_BRANCHES)
            break;
        if (i == count) {
            seen[count].branch = branch;
            seen[count++].times = 0;
        }
        seen[i].times++;
    }
    for (size_t i = 0; i < count; i++)
        vec_push(&inquiry->out->branches,
                 with_times(inquiry, describe_branch(inquiry, seen[i].branch), seen[i].times,
                            left == 0 && past->is_whole));
}
