/* Reads the parameters of a finished job, and follows its references to earlier statements. */
#include "cli/jcl/builder.h"

#include <string.h>
#include <strings.h>

typedef struct {
    JclPlace place;
    const JclStep *step; /* NULL for the job's own DDs */
    size_t unnamed;      /* data sets so far that have no DSN */
} Resolver;

/* In upper case. NULL if the keyword is absent, or is cancelled by having no value. */
static const char *value_of(const Resolver *resolver, const JclDd *dd, const char *keyword) {
    const JclParameter *found = jcl_find_keyword(dd->statement.parameters, keyword);
    if (!found || !*found->text)
        return NULL;
    return arena_upper(resolver->place.arena, found->text, strlen(found->text));
}

static bool is_reference(const char *text) {
    return strncmp(text, "*.", 2) == 0;
}

/* Follows *.DD, *.STEP.DD or *.STEP.PROCSTEP.DD. `from` is NULL for PGM=. */
static const JclDd *follow(Resolver *resolver, const char *reference, const JclDd *from,
                           const JclStep **step) {
    const JclPlace *place = &resolver->place;
    const char *path = reference + 2, *period = strrchr(path, '.');
    const JclDd *found = NULL;
    const char *step_name =
        period ? arena_strndup(place->arena, path, (size_t)(period - path)) : NULL;
    JclSteps steps = {0};
    if (step_name)
        jcl_find_steps(&steps, place->job, place->steps_before, place->caller, step_name);
    for (size_t i = steps.end; i > steps.first && !found; i--) {
        *step = place->job->steps[i - 1];
        found = jcl_find_dd((*step)->dds, period + 1);
    }
    if (!found && from && resolver->step &&
        (!period || jcl_step_is_named(resolver->step, step_name)))
        found = jcl_find_dd(resolver->step->dds, period ? period + 1 : path);
    if (found && found->is_resolved)
        return found;
    diag_error(place->diags, place->position, "%s refers to no earlier DD", reference);
    return NULL;
}

static void copy_referred(Resolver *resolver, JclDd *dd, const char *reference) {
    const JclStep *step = NULL;
    const JclDd *other = follow(resolver, reference, dd, &step);
    dd->kind = other ? other->kind : JCL_DUMMY;
    if (dd->kind == JCL_DATA_SET || dd->kind == JCL_TEMPORARY) {
        dd->data_set = other->data_set;
        dd->member = other->member;
    } else if (dd->kind != JCL_DUMMY) {
        diag_error(resolver->place.diags, dd->statement.position,
                   "%s is in-stream data or SYSOUT, which has no data set name", reference);
    }
}

/* One ampersand makes a name temporary too, if no symbol has that name. */
static void read_name(Resolver *resolver, JclDd *dd, const char *name) {
    Arena *arena = resolver->place.arena;
    size_t marks = strspn(name, "&"), length = strcspn(name, "("), whole = strlen(name);
    if (name[length] && name[whole - 1] == ')')
        dd->member = arena_strndup(arena, name + length + 1, whole - length - 2);
    else
        length = whole;
    dd->kind = marks > 0 ? JCL_TEMPORARY : JCL_DATA_SET;
    dd->data_set =
        arena_format(arena, "%s%.*s", marks > 0 ? "&&" : "", (int)(length - marks), name + marks);
    const char *symbol = marks == 1 && strchr(name, '.') ? name : strchr(name + marks, '&');
    if (symbol)
        diag_error(resolver->place.diags, dd->statement.position,
                   "the symbol %.*s has no value; give it one with SET",
                   (int)strcspn(symbol, ".()"), symbol);
}

static void read_location(Resolver *resolver, JclDd *dd) {
    const char *name = value_of(resolver, dd, "DSN");
    if (!name)
        name = value_of(resolver, dd, "DSNAME");
    if (dd->statement.has_data) {
        dd->kind = JCL_IN_STREAM;
    } else if (jcl_has_positional(dd->statement.parameters, "DUMMY") ||
               value_of(resolver, dd, "DDNAME") || (name && strcmp(name, "NULLFILE") == 0)) {
        dd->kind = JCL_DUMMY;
    } else if (jcl_find_keyword(dd->statement.parameters, "SYSOUT")) {
        dd->kind = JCL_SYSOUT;
    } else if (!name) {
        dd->kind = JCL_TEMPORARY;
        dd->status = JCL_NEW; /* with OLD, such a DD only asks for a volume */
        dd->data_set =
            arena_format(resolver->place.arena, "&&%s.%zu", dd->name, ++resolver->unnamed);
    } else if (is_reference(name)) {
        copy_referred(resolver, dd, name);
    } else {
        read_name(resolver, dd, name);
    }
}

static void refuse_unsupported(Resolver *resolver, const JclDd *dd) {
    if (value_of(resolver, dd, "SYMBOLS"))
        diag_error(resolver->place.diags, dd->statement.position,
                   "SYMBOLS= is not supported; in-stream data is read as it stands");
    if (value_of(resolver, dd, "PATH"))
        diag_error(resolver->place.diags, dd->statement.position,
                   "a job cannot name a host file; use DSN=, and bind it with --dd %s=FILE",
                   dd->name);
}

typedef struct {
    const char *word;
    int meaning;
} Choice;

static const Choice statuses[] = {{"NEW", JCL_NEW},   {"OLD", JCL_OLD}, {"SHR", JCL_OLD},
                                  {"SHARE", JCL_OLD}, {"MOD", JCL_MOD}, {0}};
static const Choice disposals[] = {{"KEEP", JCL_KEEP},     {"CATLG", JCL_KEEP},
                                   {"UNCATLG", JCL_KEEP},  {"PASS", JCL_PASS},
                                   {"DELETE", JCL_DELETE}, {0}};

/* Takes the next item of a list. Zero if it is left out. */
static int take_choice(Resolver *resolver, const JclParameter **item, const Choice *choices) {
    const char *word = *item ? (*item)->text : "";
    *item = *item ? (*item)->next : NULL;
    for (; choices->word; choices++)
        if (strcasecmp(word, choices->word) == 0)
            return choices->meaning;
    if (*word)
        diag_error(resolver->place.diags, resolver->place.position,
                   "DISP= takes NEW, OLD, SHR or MOD, and then KEEP, CATLG, PASS or DELETE; not %s "
                   "in that place",
                   word);
    return 0;
}

static void read_disposition(Resolver *resolver, JclDd *dd) {
    const JclParameter *item =
        jcl_items(jcl_find_keyword(dd->statement.parameters, "DISP"), resolver->place.arena);
    bool has_status = item && item->next;
    dd->status = (JclStatus)take_choice(resolver, &item, statuses);
    dd->normal = (JclDisposal)take_choice(resolver, &item, disposals);
    dd->abnormal = (JclDisposal)take_choice(resolver, &item, disposals);
    if (has_status && dd->status == JCL_NO_STATUS)
        dd->status = JCL_NEW;
}

/* The third quantity of SPACE=(TRK,(1,1,5)) is for a directory. */
static bool asks_for_directory(Resolver *resolver, const JclDd *dd) {
    const JclParameter *space = jcl_find_keyword(dd->statement.parameters, "SPACE");
    const JclParameter *amounts = space && space->items ? space->items->next : NULL;
    const JclParameter *first = amounts ? amounts->items : NULL;
    const char *type = value_of(resolver, dd, "DSNTYPE");
    const char *organization = jcl_dcb_value(dd, "DSORG", resolver->place.arena);
    return (first && first->next && first->next->next) ||
           (type && (strcmp(type, "PDS") == 0 || strstr(type, "LIBRARY"))) ||
           (organization && strcasecmp(organization, "PO") == 0);
}

static void read_pattern(Resolver *resolver, JclDd *dd) {
    Arena *arena = resolver->place.arena;
    const JclParameter *first = jcl_items(jcl_find_keyword(dd->statement.parameters, "DCB"), arena);
    const char *reference = value_of(resolver, dd, "REFDD");
    if (first && is_reference(first->text))
        reference = arena_upper(arena, first->text, strlen(first->text));
    const JclStep *step = NULL;
    if (reference && is_reference(reference))
        dd->pattern = follow(resolver, reference, dd, &step);
}

const char *jcl_dcb_value(const JclDd *dd, const char *keyword, Arena *arena) {
    for (const JclParameter *given = dd->statement.parameters; given; given = given->next) {
        if (!given->keyword)
            continue;
        const JclParameter *found = strcmp(given->keyword, keyword) == 0 ? given : NULL;
        if (strcmp(given->keyword, "DCB") == 0)
            found = jcl_find_keyword(jcl_items(given, arena), keyword);
        if (found)
            return *found->text ? found->text : NULL;
    }
    return NULL;
}

/* DDNAME=X stands for the later DD named X, with its concatenation, or else for DUMMY. */
static void take_postponed(Resolver *resolver, JclDd *named, JclDd *dd) {
    const char *name = value_of(resolver, dd, "DDNAME");
    JclDd **link = &named->next;
    while (name && *link && strcmp((*link)->name, name) != 0)
        link = &(*link)->next;
    if (!name || !*link)
        return;
    JclDd *later = *link, *rest = dd->concatenated;
    *link = later->next;
    dd->statement = later->statement;
    for (dd->concatenated = later->concatenated; dd->concatenated; dd = dd->concatenated)
        dd->concatenated->name = named->name;
    dd->concatenated = rest;
}

static void resolve_dds(Resolver *resolver, JclDd *first) {
    for (JclDd *named = first; named; named = named->next) {
        for (JclDd *dd = named; dd; dd = dd->concatenated) {
            take_postponed(resolver, named, dd);
            resolver->place.position = dd->statement.position;
            read_disposition(resolver, dd);
            read_location(resolver, dd);
            read_pattern(resolver, dd);
            refuse_unsupported(resolver, dd);
            dd->is_library = dd->member || asks_for_directory(resolver, dd);
            dd->is_resolved = true;
        }
    }
}

static void resolve_step(Resolver *resolver, JclStep *step) {
    resolver->step = step;
    resolver->place.steps_before = step->number;
    resolver->place.caller = step->caller;
    resolver->place.position = step->statement.position;
    step->bypass = jcl_parse_cond(step->cond, &step->abend_rule, &resolver->place);
    if (step->program && is_reference(step->program))
        step->program_dd = follow(resolver, step->program, NULL, &step->program_step);
    resolve_dds(resolver, step->dds);
}

void jcl_resolve(JclJob *job, Arena *arena, Diagnostics *diags) {
    Resolver resolver = {
        .place = {.job = job, .position = job->statement.position, .arena = arena, .diags = diags}};
    JclAbendRule unused = JCL_UNLESS_ABEND;
    if (strcmp(job->statement.operation, "JOB") == 0)
        job->stop = jcl_parse_cond(jcl_find_keyword(job->statement.parameters, "COND"), &unused,
                                   &resolver.place);
    resolve_dds(&resolver, job->dds);

    /* What follows a procedure that was not found may refer to anything in it. */
    for (size_t i = 0; i < job->step_count && (i == 0 || !job->steps[i - 1]->is_procedure); i++)
        if (!job->steps[i]->is_procedure)
            resolve_step(&resolver, job->steps[i]);
}
