/* EXEC statements, and the procedures that they call. */
#include "cli/jcl/builder.h"

#include "cli/jcl/procedures.h"

#include <string.h>

/* PARM=(A,'B C') passes A,B C. */
static const char *parm_text(const JclParameter *parm, Arena *arena) {
    if (!parm || !parm->items)
        return parm ? parm->text : NULL;
    Buffer text = {0};
    for (const JclParameter *item = parm->items; item; item = item->next) {
        if (item->keyword)
            buffer_printf(&text, "%s=", item->keyword);
        buffer_printf(&text, "%s%s", item->text, item->next ? "," : "");
    }
    const char *copy = arena_strdup(arena, buffer_text(&text));
    buffer_free(&text);
    return copy;
}

static const char *upper_text(const JclParameter *parameter, Arena *arena) {
    return arena_upper(arena, parameter->text, strlen(parameter->text));
}

static bool read_from_library(JclBuilder *builder, const char *member, Text *cards) {
    const JclLibraries *libraries = builder->libraries;
    for (const JclParameter *item = builder->library_order; libraries && item; item = item->next)
        if (libraries->read(libraries->context, upper_text(item, builder->arena), member, cards))
            return true;
    return false;
}

static bool read_from_deck(const JclBuilder *builder, const char *name, Text *cards) {
    for (const JclProcedure *known = builder->procedures; known; known = known->next) {
        if (strcmp(known->name, name) == 0) {
            *cards = known->cards;
            return true;
        }
    }
    return false;
}

static bool read_built_in(JclBuilder *builder, const char *name, Text *cards) {
    Buffer text = {0};
    bool found = procedures_write(name, &text) &&
                 text_decode(cards, name, buffer_bytes(&text), codepage_default(), builder->arena,
                             builder->diags);
    buffer_free(&text);
    return found;
}

static bool may_expand(JclBuilder *builder, Position position) {
    if (builder->depth == JCL_DEEPEST_NESTING) {
        diag_error(builder->diags, position, "procedures and INCLUDEs are nested more than %d deep",
                   JCL_DEEPEST_NESTING);
        builder->is_abandoned = true;
    }
    return !builder->is_abandoned;
}

static void add_nested(JclBuilder *builder) {
    builder->depth++;
    jcl_add_statements(builder);
    builder->depth--;
}

static void expand(JclBuilder *builder, const JclStep *call, const Text *cards, bool is_built_in) {
    JclScope *outer = builder->scope;
    JclReader reader = *outer->reader;
    reader.deck = cards;
    reader.next = 0;
    JclScope scope = {
        .reader = &reader, .caller = call, .is_built_in = is_built_in, .branch = builder->branch};
    builder->scope = &scope;
    jcl_set_symbols(builder, call->statement.parameters);
    add_nested(builder);
    if (builder->branch != scope.branch && !builder->is_abandoned)
        diag_error(builder->diags, builder->branch->position, "this IF has no ENDIF");
    builder->branch = scope.branch;
    builder->scope = outer;
}

JclStep *jcl_called_step(JclBuilder *builder, const char *name, Position position) {
    JclSteps called = builder->scope->called;
    Buffer names = {0};
    JclStep *found = NULL;
    for (size_t i = called.first; i < called.end && !found; i++) {
        JclStep *step = builder->job->steps[i];
        buffer_printf(&names, " %s", step->own_name);
        if (jcl_step_is_named(step, name))
            found = step;
    }
    if (!found)
        diag_error(builder->diags, position, "the procedure has no step %s; it has%s", name,
                   buffer_text(&names));
    buffer_free(&names);
    return found;
}

/* A plain PARM goes to the first step and cancels the others'. A plain COND goes to every step. */
static void override_all(JclBuilder *builder, const JclParameter *parameters) {
    JclSteps called = builder->scope->called;
    const JclParameter *parm = jcl_find_keyword(parameters, "PARM");
    const JclParameter *cond = jcl_find_keyword(parameters, "COND");
    for (size_t i = called.first; i < called.end; i++) {
        JclStep *step = builder->job->steps[i];
        if (parm)
            step->parm = i == called.first ? parm_text(parm, builder->arena) : NULL;
        if (cond)
            step->cond = cond;
    }
}

/* The step that a keyword such as PARM.GO is for, if it starts with `prefix`; else NULL. */
static JclStep *step_for(JclBuilder *builder, const JclParameter *parameter, const char *prefix,
                         Position position) {
    size_t length = strlen(prefix);
    if (!parameter->keyword || strncmp(parameter->keyword, prefix, length) != 0)
        return NULL;
    return jcl_called_step(builder, parameter->keyword + length, position);
}

static void override_each(JclBuilder *builder, const JclStatement *call) {
    for (const JclParameter *given = call->parameters; given; given = given->next) {
        JclStep *step = step_for(builder, given, "PARM.", call->position);
        if (step)
            step->parm = parm_text(given, builder->arena);
        step = step_for(builder, given, "COND.", call->position);
        if (step)
            step->cond = given;
    }
}

/* `call` is the job's last step, and gives way to the steps of its procedure if that is found. */
static void call_procedure(JclBuilder *builder, JclStep *call) {
    Position position = call->statement.position;
    Text cards;
    bool is_own = read_from_deck(builder, call->program, &cards) ||
                  read_from_library(builder, call->program, &cards);
    if (!is_own && !read_built_in(builder, call->program, &cards))
        return;
    if (!may_expand(builder, position))
        return;
    JclJob *job = builder->job;
    job->step_count--;
    expand(builder, call, &cards, !is_own);
    if (builder->is_abandoned)
        return;
    if (job->step_count == call->number) {
        diag_error(builder->diags, position, "the procedure %s has no steps", call->program);
        return;
    }
    builder->scope->called = (JclSteps){call->number, job->step_count};
    builder->scope->step = job->steps[call->number];
    override_all(builder, call->statement.parameters);
    override_each(builder, &call->statement);
}

static const JclParameter *find_procedure(const JclParameter *first) {
    return first && !first->keyword ? first : jcl_find_keyword(first, "PROC");
}

void jcl_add_exec(JclBuilder *builder, const JclStatement *statement) {
    const JclParameter *parameters = statement->parameters;
    JclStep *step = jcl_start_step(builder, statement);
    const JclParameter *program = jcl_find_keyword(parameters, "PGM");
    const JclParameter *called = program ? program : find_procedure(parameters);
    if (!called || !*called->text) {
        diag_error(builder->diags, statement->position,
                   "EXEC needs PGM= or the name of a procedure");
        return;
    }
    if (jcl_find_keyword(parameters, "PARMDD"))
        diag_error(builder->diags, statement->position, "PARMDD= is not supported; use PARM=");
    step->program = upper_text(called, builder->arena);
    step->is_procedure = !program;
    step->parm = parm_text(jcl_find_keyword(parameters, "PARM"), builder->arena);
    step->cond = jcl_find_keyword(parameters, "COND");
    if (step->is_procedure)
        call_procedure(builder, step);
    else
        jcl_check_keywords(statement, builder->diags);
}

/* Passes over the procedure's cards, whose faults are reported when it is called. */
static void define_procedure(JclBuilder *builder, const JclStatement *statement) {
    JclReader *reader = builder->scope->reader;
    Diagnostics unheard = {0};
    reader->diags = &unheard;
    JclStatement inner;
    bool has_end = false;
    while (!has_end && jcl_read_statement(reader, &inner))
        has_end = strcmp(inner.operation, "PEND") == 0;
    reader->diags = builder->diags;
    diag_free(&unheard);
    if (!has_end)
        diag_error(
            builder->diags, statement->position,
            "this PROC has no PEND; a procedure in a file of its own is called through JCLLIB");
    else if (!*statement->name)
        diag_error(builder->diags, statement->position, "PROC needs a name in column 3");
    JclProcedure procedure = {statement->name,
                              text_slice(reader->deck, statement->first_card, reader->next),
                              builder->procedures};
    builder->procedures = arena_copy(builder->arena, &procedure, sizeof procedure);
}

/* In a procedure that has been called, PROC gives the values that the call leaves out. */
void jcl_add_proc(JclBuilder *builder, const JclStatement *statement) {
    const JclStep *call = builder->scope->caller;
    if (!call) {
        define_procedure(builder, statement);
        return;
    }
    jcl_set_symbols(builder, statement->parameters);
    jcl_set_symbols(builder, call->statement.parameters);
}

void jcl_add_include(JclBuilder *builder, const JclStatement *statement) {
    const JclParameter *member = jcl_find_keyword(statement->parameters, "MEMBER");
    Text cards;
    if (!member || !read_from_library(builder, upper_text(member, builder->arena), &cards)) {
        diag_error(builder->diags, statement->position,
                   "INCLUDE needs the MEMBER= of a JCLLIB library that is in the --data folder");
        return;
    }
    if (!may_expand(builder, statement->position))
        return;
    JclReader *reader = builder->scope->reader, outer = *reader;
    reader->deck = &cards;
    reader->next = 0;
    add_nested(builder);
    reader->deck = outer.deck;
    reader->next = outer.next;
}
