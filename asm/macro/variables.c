/* Keeps the values of SET symbols. An array takes storage only as its elements are set. */
#include "asm/macro/variables.h"

#include <string.h>

enum { VARIABLE_MEMORY = sizeof(Variable) + sizeof(Name) + 2 * sizeof(MapSlot) };

Variable *variables_find(const Expander *ex, Chars name) {
    return names_get(&ex->frame->variables, name);
}

static Variable *create(Expander *ex, Map *map, Chars name, Variable wanted, Arena *arena) {
    Variable *variable = arena_copy(arena, &wanted, sizeof wanted);
    variable->name = names_put(map, name, variable, arena);
    expander_charge_memory(ex, VARIABLE_MEMORY);
    return variable;
}

static bool check_agreement(Expander *ex, const Variable *known, Variable wanted, uint32_t at) {
    if (known->type == wanted.type && known->is_array == wanted.is_array &&
        known->is_global == wanted.is_global)
        return true;
    return expander_fail(ex, at, "&%s is already declared otherwise: by %s%c, %s a dimension",
                         known->name, known->is_global ? "GBL" : "LCL", known->type,
                         known->is_array ? "with" : "without");
}

static Variable *declare_global(Expander *ex, Chars name, Variable wanted, uint32_t at) {
    Variable *variable = names_get(&ex->globals, name);
    if (!variable) {
        variable = create(ex, &ex->globals, name, wanted, &ex->as->arena);
        vec_push(&ex->global_list, variable);
    } else if (!check_agreement(ex, variable, wanted, at)) {
        return NULL;
    }
    map_put(&ex->frame->variables, variable->name, variable);
    return variable;
}

/* A declaration may be met again, in a loop or a second COPY, and then does nothing. */
Variable *variables_declare(Expander *ex, Chars name, Variable wanted, uint32_t at) {
    Frame *frame = ex->frame;
    if (frame->feed.macro && names_get(&frame->feed.macro->parameters_by_name, name)) {
        expander_fail(ex, at, "&%.*s is a parameter, so it cannot be a SET symbol too",
                      CHARS_SHOWN(name));
        return NULL;
    }
    Variable *variable = variables_find(ex, name);
    if (variable)
        return check_agreement(ex, variable, wanted, at) ? variable : NULL;
    if (wanted.is_global)
        return declare_global(ex, name, wanted, at);
    variable = create(ex, &frame->variables, name, wanted, &frame->arena);
    vec_push(&frame->locals, variable);
    return variable;
}

Element variable_get(const Variable *variable, size_t subscript) {
    if (!variable->is_array)
        return variable->scalar;
    return subscript <= variable->elements.count ? variable->elements.items[subscript - 1]
                                                 : (Element){0};
}

static Element *element_to_set(Expander *ex, Variable *variable, size_t subscript) {
    if (!variable->is_array)
        return &variable->scalar;
    if (subscript > variable->elements.count) {
        size_t added = subscript - variable->elements.count;
        vec_reserve(&variable->elements, added);
        memset(variable->elements.items + variable->elements.count, 0, added * sizeof(Element));
        variable->elements.count = subscript;
        expander_charge_memory(ex, added * sizeof(Element));
        expander_charge_work(ex, added * sizeof(int32_t));
    }
    return &variable->elements.items[subscript - 1];
}

void variable_set_number(Expander *ex, Variable *variable, size_t subscript, int32_t number) {
    element_to_set(ex, variable, subscript)->number = number;
}

static void clear(Expander *ex, Element *element) {
    expander_refund_memory(ex, element->length);
    free(element->text);
}

void variable_set_text(Expander *ex, Variable *variable, size_t subscript, Chars text) {
    Element *element = element_to_set(ex, variable, subscript);
    clear(ex, element);
    element->text = memcpy(mem_resize(NULL, text.length, 1), text.text, text.length);
    element->length = (uint32_t)text.length;
    expander_charge_memory(ex, text.length);
}

static void release(Expander *ex, Variable *variable) {
    clear(ex, &variable->scalar);
    for (size_t i = 0; i < variable->elements.count; i++)
        clear(ex, &variable->elements.items[i]);
    expander_refund_memory(ex, VARIABLE_MEMORY + variable->elements.count * sizeof(Element));
    vec_free(&variable->elements);
}

void variables_forget_locals(Expander *ex, Frame *frame) {
    for (size_t i = 0; i < frame->locals.count; i++)
        release(ex, frame->locals.items[i]);
    frame->locals.count = 0;
    map_clear(&frame->variables);
}

void variables_free_globals(Expander *ex) {
    for (size_t i = 0; i < ex->global_list.count; i++)
        release(ex, ex->global_list.items[i]);
    vec_free(&ex->global_list);
    map_free(&ex->globals);
}
