/* Keeps the end of a journal in memory, and the rest in a file that has no name. */
#include "cli/replay/journal.h"

#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum { BLOCK_SIZE = 128 << 10, LONGEST_SPOOL = 256 << 20 };

/* Writing past the process's limit on file size would end it with a signal. */
static bool has_room(uint64_t size) {
    struct rlimit limit;
    return size <= LONGEST_SPOOL && getrlimit(RLIMIT_FSIZE, &limit) == 0 && size <= limit.rlim_cur;
}

static bool spill(Journal *journal) {
    Buffer *recent = &journal->recent;
    if (!has_room(journal->spooled + recent->size))
        return false;
    if (!journal->spool)
        journal->spool = tmpfile();
    if (!journal->spool ||
        write(fileno(journal->spool), recent->data, recent->size) != (ssize_t)recent->size)
        return false;
    journal->spooled += recent->size;
    recent->size = 0;
    return true;
}

void journal_add(Journal *journal, const void *data, size_t size) {
    if (!journal->is_full && journal->recent.size >= BLOCK_SIZE)
        journal->is_full = !spill(journal);
    if (!journal->is_full && size > 0)
        buffer_add(&journal->recent, data, size);
}

void journal_free(Journal *journal) {
    if (journal->spool)
        (void)fclose(journal->spool);
    buffer_free(&journal->recent);
}

static size_t at_most(uint64_t size, size_t limit) {
    return size < limit ? (size_t)size : limit;
}

static bool refill(JournalReader *reader) {
    const Journal *journal = reader->journal;
    reader->block.size = reader->used = 0;
    if (reader->offset < journal->spooled) {
        size_t size = at_most(journal->spooled - reader->offset, BLOCK_SIZE);
        uint8_t *block = buffer_fill(&reader->block, 0, size);
        if (pread(fileno(journal->spool), block, size, (off_t)reader->offset) != (ssize_t)size)
            reader->block.size = 0;
    } else if (reader->offset - journal->spooled < journal->recent.size) {
        size_t start = (size_t)(reader->offset - journal->spooled);
        buffer_add(&reader->block, journal->recent.data + start, journal->recent.size - start);
    }
    reader->offset += reader->block.size;
    return reader->block.size > 0;
}

bool journal_read(JournalReader *reader, void *data, size_t size) {
    for (uint8_t *next = data; size > 0;) {
        if (reader->used == reader->block.size && !refill(reader))
            return false;
        size_t part = at_most(size, reader->block.size - reader->used);
        memcpy(next, reader->block.data + reader->used, part);
        reader->used += part;
        next += part;
        size -= part;
    }
    return true;
}

void journal_reader_free(JournalReader *reader) {
    buffer_free(&reader->block);
}
