/* Arranges JCL statements into jobs and steps. */
#include "cli/jcl/builder.h"

#include "common/spelling.h"

#include <ctype.h>
#include <string.h>

/* &SYSUID, where the JOB statement has no USER=. */
static const char DEFAULT_USER[] = "USER";

static void set_symbol(JclBuilder *builder, const char *name, const char *value) {
    JclReader *reader = builder->scope->reader;
    JclSymbol symbol = {name, value, reader->symbols};
    reader->symbols = arena_copy(builder->arena, &symbol, sizeof symbol);
}

void jcl_set_symbols(JclBuilder *builder, const JclParameter *values) {
    for (; values; values = values->next)
        if (values->keyword)
            set_symbol(builder, values->keyword, values->text);
}

static void finish_job(JclBuilder *builder) {
    if (!builder->job)
        return;
    if (builder->branch && !builder->is_abandoned)
        diag_error(builder->diags, builder->branch->position, "this IF has no ENDIF");
    if (!builder->is_abandoned)
        jcl_resolve(builder->job, builder->arena, builder->diags);
    builder->job->has_errors = builder->diags->errors > builder->earlier_errors;
    *builder->scope = (JclScope){.reader = builder->scope->reader};
    builder->scope->reader->symbols = NULL;
    *builder = (JclBuilder){.arena = builder->arena,
                            .diags = builder->diags,
                            .libraries = builder->libraries,
                            .next_job = builder->next_job,
                            .scope = builder->scope,
                            .earlier_errors = builder->diags->errors};
}

static void start_job(JclBuilder *builder, const JclStatement *statement) {
    finish_job(builder);
    JclJob *job = arena_alloc(builder->arena, sizeof *job);
    job->statement = *statement;
    job->steps = arena_alloc(builder->arena, JCL_MOST_STEPS * sizeof(JclStep *));
    builder->job = *builder->next_job = job;
    builder->next_job = &job->next;
    const JclParameter *user = jcl_find_keyword(statement->parameters, "USER");
    set_symbol(builder, "SYSUID", user ? user->text : DEFAULT_USER);
}

static void warn_of_unheeded(JclBuilder *builder, const JclStatement *statement) {
    static const char *const keywords[] = {"RESTART", "TYPRUN"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (jcl_find_keyword(statement->parameters, keywords[i]))
            diag_warning(builder->diags, "jcl", statement->position,
                         "%s= is not supported, so the whole job is run", keywords[i]);
}

static void add_job(JclBuilder *builder, const JclStatement *statement) {
    if (builder->depth > 0)
        diag_error(builder->diags, statement->position, "a job cannot start inside a procedure");
    else
        start_job(builder, statement);
    warn_of_unheeded(builder, statement);
}

static void abandon(JclBuilder *builder, Position position, int limit, const char *things) {
    diag_error(builder->diags, position, "a job has at most %d %s", limit, things);
    builder->is_abandoned = true;
}

JclStep *jcl_start_step(JclBuilder *builder, const JclStatement *statement) {
    JclScope *scope = builder->scope;
    JclStep *step = arena_alloc(builder->arena, sizeof *step);
    *step = (JclStep){.number = builder->job->step_count,
                      .name = statement->name,
                      .own_name = statement->name,
                      .caller = scope->caller,
                      .statement = *statement,
                      .branch = builder->branch};
    if (scope->caller && *scope->caller->name)
        step->name = arena_format(builder->arena, "%s.%s", scope->caller->name, statement->name);
    if (builder->job->step_count < JCL_MOST_STEPS)
        builder->job->steps[builder->job->step_count++] = step;
    else
        abandon(builder, statement->position, JCL_MOST_STEPS, "steps");
    scope->step = step;
    scope->called = (JclSteps){0};
    scope->last_dd = NULL;
    return step;
}

static void add_set(JclBuilder *builder, const JclStatement *statement) {
    const JclParameter *values = statement->parameters;
    if (!values || !values->keyword)
        diag_error(builder->diags, statement->position, "SET takes NAME=VALUE");
    jcl_set_symbols(builder, values);
}

static void add_jcllib(JclBuilder *builder, const JclStatement *statement) {
    builder->library_order =
        jcl_items(jcl_find_keyword(statement->parameters, "ORDER"), builder->arena);
}

static void add_if(JclBuilder *builder, const JclStatement *statement) {
    JclPlace place = {builder->job,        builder->job->step_count, builder->scope->caller,
                      statement->position, builder->arena,           builder->diags};
    JclBranch branch = {.condition =
                            *statement->operands ? jcl_parse_if(statement->operands, &place) : NULL,
                        .position = statement->position,
                        .steps_before = place.steps_before,
                        .outer = builder->branch};
    builder->branch = arena_copy(builder->arena, &branch, sizeof branch);
}

static bool is_inside_if(JclBuilder *builder, const JclStatement *statement) {
    bool is_inside = builder->branch != builder->scope->branch;
    if (!is_inside)
        diag_error(builder->diags, statement->position, "this %s has no IF", statement->operation);
    return is_inside;
}

static void add_else(JclBuilder *builder, const JclStatement *statement) {
    if (!is_inside_if(builder, statement))
        return;
    if (builder->branch->is_else)
        diag_error(builder->diags, statement->position, "an IF has only one ELSE");
    JclBranch *other = arena_copy(builder->arena, builder->branch, sizeof *other);
    other->is_else = true;
    builder->branch = other;
}

static void add_endif(JclBuilder *builder, const JclStatement *statement) {
    if (is_inside_if(builder, statement))
        builder->branch = builder->branch->outer;
}

static void add_pend(JclBuilder *builder, const JclStatement *statement) {
    if (!builder->scope->caller)
        diag_error(builder->diags, statement->position, "this PEND has no PROC");
}

static void end_job(JclBuilder *builder) {
    JclReader *reader = builder->scope->reader;
    const TextLine *ignored = jcl_skip_to_job(reader);
    if (ignored)
        diag_warning(builder->diags, "jcl", text_position(reader->deck->name, ignored, 0),
                     "the job ended at the // card above, so cards from here on are ignored");
}

static void ignore(JclBuilder *builder, const JclStatement *statement) {
    (void)builder;
    (void)statement;
}

static const struct {
    const char *name;
    void (*add)(JclBuilder *builder, const JclStatement *statement);
} operations[] = {
    {"JOB", add_job},       {"EXEC", jcl_add_exec}, {"DD", jcl_add_dd},
    {"PROC", jcl_add_proc}, {"PEND", add_pend},     {"SET", add_set},
    {"IF", add_if},         {"ELSE", add_else},     {"ENDIF", add_endif},
    {"OUTPUT", ignore},     {"JCLLIB", add_jcllib}, {"INCLUDE", jcl_add_include},
    {"EXPORT", ignore},
};

static void report_unknown(Diagnostics *diags, const JclStatement *statement) {
    Spelling spelling = spelling_start(statement->operation);
    for (size_t i = 0; i < COUNT_OF(operations); i++) {
        if (strcmp(statement->name, operations[i].name) == 0) {
            diag_error(diags, statement->position,
                       "%s in column 3 is taken for a name; put a blank before it",
                       statement->name);
            return;
        }
        spelling_consider(&spelling, operations[i].name);
    }
    if (spelling.nearest)
        diag_error(diags, statement->position, "unknown JCL statement %s; did you mean %s?",
                   statement->operation, spelling.nearest);
    else
        diag_error(diags, statement->position, "expected JOB, EXEC or DD after the name %s",
                   *statement->name ? statement->name : "field");
}

/* Operands on a card of their own, after a JOB statement that lacks a comma. */
static bool is_stray_job_operand(const JclBuilder *builder, const JclStatement *statement) {
    return !*statement->name && strchr(statement->operation, '=') && !builder->scope->step &&
           !builder->job->dds && strcmp(builder->job->statement.operation, "JOB") == 0;
}

static void report_misplaced(JclBuilder *builder, const JclStatement *statement) {
    static const char fault[] = "these operands continue nothing: the card above needs a comma";
    if (is_stray_job_operand(builder, statement))
        diag_warning(builder->diags, "jcl", statement->position, fault);
    else if (!*statement->name && strchr(statement->operation, '='))
        diag_error(builder->diags, statement->position, fault);
    else
        report_unknown(builder->diags, statement);
}

/* A stray mark on the card, with no word, makes it no other statement. */
static bool is_null_statement(const JclStatement *statement) {
    const char *operation = statement->operation;
    return !*statement->name && !*statement->operands &&
           (!*operation || (!operation[1] && ispunct((unsigned char)*operation)));
}

static void add_statement(JclBuilder *builder, const JclStatement *statement) {
    if (is_null_statement(statement)) {
        end_job(builder);
        return;
    }
    if (!builder->job && strcmp(statement->operation, "JOB") != 0)
        start_job(builder, statement);
    for (size_t i = 0; i < COUNT_OF(operations); i++) {
        if (strcmp(statement->operation, operations[i].name) == 0) {
            operations[i].add(builder, statement);
            return;
        }
    }
    report_misplaced(builder, statement);
}

void jcl_add_statements(JclBuilder *builder) {
    const JclScope *scope = builder->scope;
    JclStatement statement;
    while (jcl_read_statement(scope->reader, &statement)) {
        if (scope->is_built_in)
            statement.position = scope->caller->statement.position;
        add_statement(builder, &statement);
        if (!builder->is_abandoned && ++builder->statements > JCL_MOST_STATEMENTS)
            abandon(builder, statement.position, JCL_MOST_STATEMENTS, "statements");
        if (builder->is_abandoned && builder->depth > 0)
            return;
        if (builder->is_abandoned)
            jcl_skip_to_job(scope->reader);
    }
}

bool jcl_parse(JclJob **jobs, const Text *deck, const JclLibraries *libraries, Arena *arena,
               Diagnostics *diags) {
    size_t earlier_errors = diags->errors;
    *jobs = NULL;
    JclReader reader = {.deck = deck, .arena = arena, .diags = diags};
    JclScope scope = {.reader = &reader};
    JclBuilder builder = {.arena = arena,
                          .diags = diags,
                          .libraries = libraries,
                          .next_job = jobs,
                          .scope = &scope,
                          .earlier_errors = earlier_errors};
    jcl_add_statements(&builder);
    finish_job(&builder);
    return diags->errors == earlier_errors;
}

bool jcl_is_job_deck(const Text *text) {
    for (size_t i = 0; i < text->count; i++)
        if (text->lines[i].length > 0)
            return jcl_is_control_card(&text->lines[i]);
    return false;
}
