/* Adds DD statements to their steps, or lays them over those of a procedure. */
#include "cli/jcl/builder.h"

#include <string.h>

/* Whether the parameter says where the data is. One such replaces any other. */
static bool is_locating(const JclParameter *parameter) {
    static const char *const keywords[] = {"DSN", "DSNAME", "SYSOUT", "DDNAME"};
    if (!parameter->keyword)
        return *parameter->text != '\0';
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (strcmp(parameter->keyword, keywords[i]) == 0)
            return true;
    return false;
}

static bool locates(const JclStatement *statement) {
    for (const JclParameter *given = statement->parameters; given; given = given->next)
        if (is_locating(given))
            return true;
    return statement->has_data;
}

static const JclParameter **append(const JclParameter **end, const JclParameter *parameter,
                                   Arena *arena) {
    JclParameter *copy = arena_copy(arena, parameter, sizeof *copy);
    copy->next = NULL;
    *end = copy;
    return &copy->next;
}

/* The override's parameters come first, and so hide the procedure's. */
static void override(JclDd *dd, const JclStatement *statement, Arena *arena) {
    bool relocates = locates(statement);
    const JclParameter *merged = NULL, **end = &merged;
    for (const JclParameter *given = statement->parameters; given; given = given->next)
        end = append(end, given, arena);
    for (const JclParameter *old = dd->statement.parameters; old; old = old->next)
        if (!relocates || !is_locating(old))
            end = append(end, old, arena);
    if (relocates)
        dd->statement = *statement;
    dd->statement.parameters = merged;
    dd->is_from_procedure = false;
}

/* Overrides the DD in that place, or puts a new one there. */
static void place_dd(JclBuilder *builder, JclDd **place, const char *name,
                     const JclStatement *statement) {
    if (*place) {
        override(*place, statement, builder->arena);
    } else {
        *place = arena_alloc(builder->arena, sizeof **place);
        **place = (JclDd){.name = name, .statement = *statement};
    }
    (*place)->is_from_procedure = builder->scope->caller != NULL;
    builder->scope->last_dd = *place;
}

/* Of two DDs with one name, the first is used. */
static void add_named(JclBuilder *builder, JclDd **place, const char *name,
                      const JclStatement *statement) {
    bool overrides = builder->scope->called.end > 0;
    for (; *place; place = &(*place)->next) {
        if (strcmp((*place)->name, name) != 0)
            continue;
        if (overrides && (*place)->is_from_procedure)
            break;
        if (statement->has_data && statement->data.count > 0)
            diag_warning(builder->diags, "jcl", statement->position,
                         "the step already has a DD named %s, so this data is never read", name);
    }
    place_dd(builder, place, name, statement);
}

/* A name such as GO.SYSIN chooses the step, for this DD and those after it. */
static const char *choose_step(JclBuilder *builder, const JclStatement *statement) {
    const char *name = statement->name, *period = strrchr(name, '.');
    if (!period)
        return name;
    if (builder->scope->called.end > 0) {
        const char *step_name = arena_strndup(builder->arena, name, (size_t)(period - name));
        JclStep *step = jcl_called_step(builder, step_name, statement->position);
        if (step)
            builder->scope->step = step;
    }
    return period + 1;
}

void jcl_add_dd(JclBuilder *builder, const JclStatement *statement) {
    JclScope *scope = builder->scope;
    jcl_check_keywords(statement, builder->diags);
    const char *name = choose_step(builder, statement);
    if (*name && !scope->step && statement->has_data)
        jcl_start_step(builder, statement);
    if (*name)
        add_named(builder, scope->step ? &scope->step->dds : &builder->job->dds, name, statement);
    else if (scope->last_dd)
        place_dd(builder, &scope->last_dd->concatenated, scope->last_dd->name, statement);
    else
        diag_error(builder->diags, statement->position,
                   "this DD has no name in column 3, and follows no DD that it could extend");
}
