/* Finds steps and DDs by the names that statements use for them. */
#include "cli/jcl/job.h"

#include "cli/jcl/procedures.h"

#include <string.h>

JclDd *jcl_find_dd(JclDd *first, const char *name) {
    while (first && strcmp(first->name, name) != 0)
        first = first->next;
    return first;
}

static bool has_own_name(const JclStep *step, const char *name) {
    return strcmp(step->own_name, name) == 0 ||
           (step->caller && procedures_name_same_step(step->caller->program, step->own_name, name));
}

bool jcl_step_is_named(const JclStep *step, const char *name) {
    const char *period = strrchr(name, '.');
    if (!period)
        return has_own_name(step, name);
    size_t length = (size_t)(period - name);
    const char *caller = step->caller ? step->caller->own_name : "";
    return strlen(caller) == length && strncmp(caller, name, length) == 0 &&
           has_own_name(step, period + 1);
}

/* The step, or the call around it, that has this name among the statements under `caller`. */
static const JclStep *named_under(const JclStep *step, const JclStep *caller, const char *name) {
    if (strchr(name, '.'))
        return jcl_step_is_named(step, name) ? step : NULL;
    while (step && step->caller != caller)
        step = step->caller;
    return step && has_own_name(step, name) ? step : NULL;
}

static bool find_under(JclSteps *found, const JclJob *job, size_t end, const JclStep *caller,
                       const char *name) {
    while (end > 0 && !named_under(job->steps[end - 1], caller, name))
        end--;
    if (end == 0)
        return false;
    const JclStep *named = named_under(job->steps[end - 1], caller, name);
    size_t first = end - 1;
    while (first > 0 && named_under(job->steps[first - 1], caller, name) == named)
        first--;
    *found = (JclSteps){first, end};
    return true;
}

bool jcl_find_steps(JclSteps *found, const JclJob *job, size_t before, const JclStep *caller,
                    const char *name) {
    for (; caller; caller = caller->caller)
        if (find_under(found, job, before, caller, name))
            return true;
    if (find_under(found, job, before, NULL, name))
        return true;

    /* Decks often leave out the name of the call before that of a procedure's step. */
    while (before > 0 && !has_own_name(job->steps[before - 1], name))
        before--;
    if (before > 0)
        *found = (JclSteps){before - 1, before};
    return before > 0;
}
