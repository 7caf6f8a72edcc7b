/* Arranges JCL statements into jobs, steps and data definitions. */
#include "cli/jcl/job.h"

#include "common/spelling.h"

#include <string.h>

/* Where the next statement of each kind is to be linked in. */
typedef struct {
    JclReader reader;
    JclJob **next_job;
    JclStep **next_step; /* NULL before the first job */
    JclDd **next_dd;     /* NULL before a job's first step */
    JclDd *last_dd;      /* which an unnamed DD extends; NULL before a step's first */
} Builder;

static void add_job(Builder *builder, const JclStatement *statement) {
    JclJob *job = arena_alloc(builder->reader.arena, sizeof *job);
    job->statement = *statement;
    *builder->next_job = job;
    builder->next_job = &job->next;
    builder->next_step = &job->steps;
    builder->next_dd = NULL;
    builder->last_dd = NULL;
}

static JclStep *start_step(Builder *builder, const JclStatement *statement) {
    if (!builder->next_step)
        add_job(builder, statement);
    JclStep *step = arena_alloc(builder->reader.arena, sizeof *step);
    step->statement = *statement;
    *builder->next_step = step;
    builder->next_step = &step->next;
    builder->next_dd = &step->dds;
    builder->last_dd = NULL;
    return step;
}

/* PARM=(A,'B C') passes A,B C. */
static const char *parm_text(const JclParameter *parm, Arena *arena) {
    if (!parm->items)
        return parm->text;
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

static const JclParameter *find_procedure(const JclParameter *first) {
    return first && !first->keyword ? first : jcl_find_keyword(first, "PROC");
}

static void add_step(Builder *builder, const JclStatement *statement) {
    Arena *arena = builder->reader.arena;
    JclStep *step = start_step(builder, statement);
    const JclParameter *program = jcl_find_keyword(statement->parameters, "PGM");
    const JclParameter *called = program ? program : find_procedure(statement->parameters);
    if (!called || !*called->text) {
        diag_error(builder->reader.diags, statement->position,
                   "EXEC needs PGM= or the name of a procedure");
        return;
    }
    step->program = jcl_upper_copy(arena, called->text, strlen(called->text));
    step->is_procedure = !program;
    const JclParameter *parm = jcl_find_keyword(statement->parameters, "PARM");
    step->parm = parm ? parm_text(parm, arena) : NULL;
}

static const char *data_set_name(const JclStatement *statement, Arena *arena) {
    const JclParameter *name = jcl_find_keyword(statement->parameters, "DSN");
    if (!name)
        name = jcl_find_keyword(statement->parameters, "DSNAME");
    return name ? jcl_upper_copy(arena, name->text, strlen(name->text)) : NULL;
}

static JclDdKind kind_of(const JclDd *dd) {
    const JclParameter *parameters = dd->statement.parameters;
    if (dd->statement.has_data)
        return JCL_IN_STREAM;
    if (jcl_has_positional(parameters, "DUMMY") ||
        (dd->data_set && strcmp(dd->data_set, "NULLFILE") == 0))
        return JCL_DUMMY;
    if (jcl_find_keyword(parameters, "SYSOUT"))
        return JCL_SYSOUT;
    return dd->data_set && strncmp(dd->data_set, "&&", 2) != 0 ? JCL_DATA_SET : JCL_TEMPORARY;
}

static void add_dd(Builder *builder, const JclStatement *statement) {
    JclDd *dd = arena_alloc(builder->reader.arena, sizeof *dd);
    const char *period = strrchr(statement->name, '.');
    dd->name = period ? period + 1 : statement->name;
    dd->statement = *statement;
    dd->data_set = data_set_name(statement, builder->reader.arena);
    dd->kind = kind_of(dd);
    if (*dd->name) {
        if (!builder->next_dd)
            start_step(builder, statement);
        *builder->next_dd = dd;
        builder->next_dd = &dd->next;
        builder->last_dd = dd;
    } else if (builder->last_dd) {
        dd->name = builder->last_dd->name;
        builder->last_dd->concatenated = dd;
        builder->last_dd = dd;
    } else {
        diag_error(builder->reader.diags, statement->position,
                   "this DD has no name in column 3, and follows no DD that it could extend");
    }
}

static void end_job(Builder *builder) {
    const TextLine *ignored = jcl_skip_to_job(&builder->reader);
    if (ignored)
        diag_warning(builder->reader.diags, "jcl",
                     text_position(builder->reader.deck->name, ignored, 0),
                     "the job ended at the // card above, so cards from here on are ignored");
}

static void ignore(Builder *builder, const JclStatement *statement) {
    (void)builder;
    (void)statement;
}

static void refuse(Builder *builder, const JclStatement *statement) {
    diag_error(builder->reader.diags, statement->position, "the JCL statement %s is not supported",
               statement->operation);
}

static const struct {
    const char *name;
    void (*add)(Builder *builder, const JclStatement *statement);
} operations[] = {
    {"JOB", add_job},   {"EXEC", add_step}, {"DD", add_dd},    {"OUTPUT", ignore},
    {"JCLLIB", ignore}, {"PROC", refuse},   {"PEND", refuse},  {"SET", refuse},
    {"IF", refuse},     {"ELSE", refuse},   {"ENDIF", refuse}, {"INCLUDE", refuse},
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

static void add_statement(Builder *builder, const JclStatement *statement) {
    if (!*statement->name && !*statement->operation) {
        end_job(builder);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(operations); i++) {
        if (strcmp(statement->operation, operations[i].name) == 0) {
            operations[i].add(builder, statement);
            return;
        }
    }
    report_unknown(builder->reader.diags, statement);
}

bool jcl_parse(JclJob **jobs, const Text *deck, Arena *arena, Diagnostics *diags) {
    size_t earlier_errors = diags->errors;
    *jobs = NULL;
    Builder builder = {.reader = {.deck = deck, .arena = arena, .diags = diags}, .next_job = jobs};
    JclStatement statement;
    while (jcl_read_statement(&builder.reader, &statement))
        add_statement(&builder, &statement);
    return diags->errors == earlier_errors;
}

bool jcl_is_job_deck(const Text *text) {
    for (size_t i = 0; i < text->count; i++)
        if (text->lines[i].length > 0)
            return jcl_is_control_card(&text->lines[i]);
    return false;
}

const JclDd *jcl_find_dd(const JclStep *step, const char *name) {
    for (const JclDd *dd = step->dds; dd; dd = dd->next)
        if (strcmp(dd->name, name) == 0)
            return dd;
    return NULL;
}
