/* Keeps records and members in memory. */
#include "cli/host/data_set.h"

#include <string.h>

DataSet *data_set_new(const char *name, DataSpace *space) {
    DataSet *set = mem_alloc(sizeof *set);
    set->name = mem_strdup(name);
    set->space = space;
    return set;
}

static size_t space_for(size_t bytes, size_t records) {
    return bytes + records * sizeof(size_t);
}

static void drop_records(DataSet *set) {
    if (set->space)
        set->space->used -= space_for(set->bytes.size, set->ends.count);
    vec_free(&set->ends);
    buffer_free(&set->bytes);
    buffer_free(&set->side_file);
}

void data_set_free(DataSet *set) {
    if (!set)
        return;
    for (size_t i = 0; i < set->members.count; i++)
        data_set_free(set->members.items[i]);
    vec_free(&set->members);
    drop_records(set);
    free(set->member);
    free(set->name);
    free(set);
}

DataSet *data_set_member(DataSet *library, const char *name, bool may_create) {
    for (size_t i = 0; i < library->members.count; i++) {
        DataSet *member = library->members.items[i];
        if (strcmp(member->member, name) == 0)
            return member->is_written || may_create ? member : NULL;
    }
    if (!may_create)
        return NULL;
    DataSet *member = mem_alloc(sizeof *member);
    member->name = mem_format("%s(%s)", library->name, name);
    member->space = library->space;
    member->member = mem_strdup(name);
    member->library = library;
    member->format = library->format;
    vec_push(&library->members, member);
    return member;
}

void data_set_start_output(DataSet *set, bool append) {
    set->is_written = set->is_changed = true;
    if (!append)
        drop_records(set);
}

void data_set_take_records(DataSet *set, DataSet *from) {
    drop_records(set);
    DataSet empty = *set;
    set->bytes = from->bytes;
    set->ends = from->ends;
    from->bytes = empty.bytes;
    from->ends = empty.ends;
}

void data_set_erase(DataSet *set) {
    data_set_start_output(set, false);
    set->is_written = set->is_changed = false;
    set->format = (DataFormat){0};
    for (size_t i = 0; i < set->members.count; i++)
        data_set_erase(set->members.items[i]);
}

bool data_set_has_contents(const DataSet *set) {
    for (size_t i = 0; i < set->members.count; i++)
        if (data_set_has_contents(set->members.items[i]))
            return true;
    return set->ends.count > 0;
}

bool data_set_add(DataSet *set, Bytes record) {
    if (set->space) {
        size_t used = set->space->used + space_for(record.size, 1);
        if (used > (size_t)DATA_SPACE_MEGABYTES << 20)
            return false;
        set->space->used = used;
    }
    buffer_add(&set->bytes, record.data, record.size);
    vec_push(&set->ends, set->bytes.size);
    return true;
}

Bytes data_set_record(const DataSet *set, size_t index) {
    size_t start = index > 0 ? set->ends.items[index - 1] : 0;
    size_t size = set->ends.items[index] - start;
    return (Bytes){size > 0 ? set->bytes.data + start : NULL, size};
}

void data_format_complete(DataFormat *format, const DataFormat *defaults) {
    if (!*format->recfm)
        memcpy(format->recfm, defaults->recfm, sizeof format->recfm);
    if (!format->lrecl)
        format->lrecl = defaults->lrecl;
    if (!format->blksize)
        format->blksize = defaults->blksize;
}
