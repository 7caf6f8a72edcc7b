/* Copies a run in its course. Whatever runtime_free releases must be duplicated here. */
#include "runtime/context.h"
#include "runtime/data/dcb.h"

#include <string.h>

static void *duplicate(const void *data, size_t size) {
    return size ? memcpy(mem_alloc(size), data, size) : NULL;
}

/* These two give a container that was copied by assignment contents of its own. */

#define UNSHARE_VEC(vec)                                                                           \
    ((vec)->items = duplicate((vec)->items, (vec)->count * sizeof *(vec)->items),                  \
     (void)((vec)->capacity = (vec)->count))

static void unshare_buffer(Buffer *buffer) {
    *buffer = (Buffer){duplicate(buffer->data, buffer->size), buffer->size, buffer->size};
}

static OpenFile *counterpart(const Runtime *copy, const Runtime *original, const OpenFile *file) {
    for (size_t i = 0; i < original->files.count; i++)
        if (original->files.items[i] == file)
            return copy->files.items[i];
    return NULL;
}

static void unshare_blocks(Blocks *blocks) {
    UNSHARE_VEC(&blocks->list);
    UNSHARE_VEC(&blocks->members);
    unshare_buffer(&blocks->bytes);
    unshare_buffer(&blocks->block);
    unshare_buffer(&blocks->partial);
}

static Dcb *copy_dcb(const Runtime *copy, const Runtime *original, const Dcb *from) {
    Dcb *dcb = duplicate(from, sizeof *from);
    if (from->request.dd_name == from->name)
        dcb->request.dd_name = dcb->name;
    if (from->request.member == from->member)
        dcb->request.member = dcb->member;
    dcb->input = counterpart(copy, original, from->input);
    dcb->output = counterpart(copy, original, from->output);
    unshare_buffer(&dcb->record);
    unshare_buffer(&dcb->queue.held);
    unshare_blocks(&dcb->blocks);
    return dcb;
}

static void unshare_files(Runtime *copy, const Runtime *original) {
    UNSHARE_VEC(&copy->files);
    for (size_t i = 0; i < copy->files.count; i++)
        copy->files.items[i] = duplicate(original->files.items[i], sizeof(OpenFile));
    UNSHARE_VEC(&copy->data.dcbs);
    for (size_t i = 0; i < copy->data.dcbs.count; i++)
        copy->data.dcbs.items[i] = copy_dcb(copy, original, original->data.dcbs.items[i]);
    unshare_buffer(&copy->record);
}

static void unshare_supervisor(Runtime *copy) {
    UNSHARE_VEC(&copy->programs);
    UNSHARE_VEC(&copy->region.taken);
    UNSHARE_VEC(&copy->high_region.taken);
    UNSHARE_VEC(&copy->calls.routines);
    UNSHARE_VEC(&copy->calls.frames);
    UNSHARE_VEC(&copy->task.contents);
    UNSHARE_VEC(&copy->task.spie.extended);
    UNSHARE_VEC(&copy->task.recoveries);
    for (size_t i = 0; i < copy->task.recoveries.count; i++) {
        Recovery *recovery = &copy->task.recoveries.items[i];
        recovery->cause = recovery->cause ? mem_strdup(recovery->cause) : NULL;
    }
    UNSHARE_VEC(&copy->task.resources);
    for (size_t i = 0; i < copy->task.resources.count; i++)
        unshare_buffer(&copy->task.resources.items[i]);
}

Runtime *runtime_copy(const Runtime *original, const Host *host) {
    Runtime *copy = duplicate(original, sizeof *original);
    copy->host = *host;
    copy->gap = (Gap){0};
    copy->sim = copy->region.sim = copy->high_region.sim = runtime_create_machine(copy);
    sim_assign(copy->sim, original->sim, (size_t)original->storage.end);
    unshare_files(copy, original);
    unshare_supervisor(copy);
    runtime_observe(copy, NULL);
    return copy;
}
