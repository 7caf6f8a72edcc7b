/* A link of decks that a test builds in memory. */
#ifndef S360_TESTSUITE_LINK_JOB_H
#define S360_TESTSUITE_LINK_JOB_H

#include "link/link.h"
#include "testsuite/common/support/objects.h"

enum { JOB_DECKS = 3 };

/* A zeroed Job is ready. Decks that stay empty add nothing to the link. */
typedef struct {
    Deck decks[JOB_DECKS];
    LinkOptions options;
    LoadModule module;
    Diagnostics diags;
} Job;

static inline bool job_link(Job *job) {
    static const char *const files[JOB_DECKS] = {"a.obj", "b.obj", "c.obj"};
    module_free(&job->module);
    diag_clear(&job->diags);
    LinkUnit units[JOB_DECKS];
    for (size_t i = 0; i < JOB_DECKS; i++)
        units[i] = (LinkUnit){.file = files[i], .deck = job->decks[i]};
    LinkResult result = {0};
    bool linked =
        link_run(&result, (LinkUnits){units, JOB_DECKS}, &job->options, NULL, &job->diags);
    if (linked) {
        job->module = result.modules.items[0].module;
        result.modules.items[0].module = (LoadModule){0};
    }
    link_result_free(&result);
    return linked;
}

/* Whether the module's whole image is this. */
static inline bool job_made(const Job *job, const char *hex) {
    Buffer wanted = {0};
    add_hex(&wanted, hex);
    bool same = same_bytes(buffer_bytes(&job->module.image), buffer_bytes(&wanted));
    buffer_free(&wanted);
    return same;
}

static inline void job_free(Job *job) {
    for (size_t i = 0; i < JOB_DECKS; i++)
        deck_free(&job->decks[i]);
    module_free(&job->module);
    diag_free(&job->diags);
}

/* Adds a section that its text fills, and returns the id. */
static inline uint32_t add_section(Deck *deck, const char *name, uint32_t address,
                                   const char *hex) {
    uint32_t id = add_symbol(deck, *name ? ESD_SECTION : ESD_PRIVATE, name, address, 0);
    add_text(deck, id, address, hex);
    deck_symbol(deck, id)->length = vec_last(&deck->texts)->length;
    return id;
}

#endif
