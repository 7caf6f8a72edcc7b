/* Keeps the host's answers in order, and each file's records by themselves. */
#include "cli/debug/history/ledger.h"

#include "cli/host/guest_files.h"

#include <string.h>

typedef struct {
    HostStatus status;
    Bytes data;
} Record;

/* What the run holds in place of a HostFile. */
typedef struct {
    OpenedFile real; /* without a file once that is closed */
    FileRequest request;
    VEC(Record) records;
    size_t records_used; /* by the entries */
    bool is_spare;       /* it was opened in a course that has been given up */
    bool awaits_close;
} Stream;

typedef enum { ENTRY_OPEN, ENTRY_READ, ENTRY_CLOSE, ENTRY_DESCRIBE, ENTRY_REMOVE, ENTRY_FIND } Kind;

typedef struct {
    Kind kind;
    HostStatus status;
    Stream *stream;
    union {
        size_t record;
        const void *answer; /* FileFacts or a FoundProgram */
    };
} Entry;

struct Ledger {
    Host host;
    InputGate gate;
    VEC(Entry) entries;
    VEC(Stream *) streams;
    size_t irrevocable; /* this many entries can no longer be taken back */
    uint64_t writes;
    bool last_write_failed;
    Arena arena;
};

Ledger *ledger_new(const Host *host, InputGate gate) {
    Ledger *ledger = mem_alloc(sizeof *ledger);
    *ledger = (Ledger){.host = *host, .gate = gate};
    return ledger;
}

static bool is_new(const LedgerCursor *cursor) {
    return !cursor->is_void && cursor->entry == cursor->ledger->entries.count;
}

static const Entry *take_entry(LedgerCursor *cursor, Kind kind) {
    static const Entry failure = {.status = HOST_FAILED};
    const Ledger *ledger = cursor->ledger;
    cursor->is_void |=
        cursor->entry >= ledger->entries.count || ledger->entries.items[cursor->entry].kind != kind;
    return cursor->is_void ? &failure : &ledger->entries.items[cursor->entry++];
}

static void close_stream(Ledger *ledger, Stream *stream) {
    if (stream->real.file)
        ledger->host.close(ledger->host.context, stream->real.file);
    stream->real.file = NULL;
    stream->awaits_close = false;
}

/* A close cannot be undone, so it is put off until the run asks for something that may depend on
 * it. That is what lets a run go on from before its abend. */
static void complete_closes(Ledger *ledger) {
    for (size_t i = 0; i < ledger->streams.count; i++) {
        if (!ledger->streams.items[i]->awaits_close)
            continue;
        close_stream(ledger, ledger->streams.items[i]);
        ledger->irrevocable = ledger->entries.count;
    }
}

static bool is_same_name(const char *one, const char *other) {
    return one && other ? strcmp(one, other) == 0 : one == other;
}

static Stream *find_spare(const Ledger *ledger, const FileRequest *request) {
    for (size_t i = 0; i < ledger->streams.count; i++) {
        Stream *stream = ledger->streams.items[i];
        if (stream->is_spare && stream->request.direction == request->direction &&
            is_same_name(stream->request.dd_name, request->dd_name) &&
            is_same_name(stream->request.member, request->member))
            return stream;
    }
    return NULL;
}

static Stream *add_stream(Ledger *ledger, const FileRequest *request, OpenedFile real) {
    Stream *stream = arena_alloc(&ledger->arena, sizeof *stream);
    *stream = (Stream){.real = real, .request = *request};
    stream->request.dd_name = arena_strdup(&ledger->arena, request->dd_name);
    if (request->member)
        stream->request.member = arena_strdup(&ledger->arena, request->member);
    vec_push(&ledger->streams, stream);
    return stream;
}

/* The runtime opens its console and printer when it first needs them, as after an abend. */
static bool is_runtimes_output(const FileRequest *request) {
    return request->direction == FILE_OUTPUT && (is_same_name(request->dd_name, DD_CONSOLE) ||
                                                 is_same_name(request->dd_name, DD_PRINTER));
}

static void enter_open(Ledger *ledger, const FileRequest *request) {
    Entry entry = {.kind = ENTRY_OPEN, .stream = find_spare(ledger, request)};
    if (entry.stream) {
        entry.stream->is_spare = false;
    } else {
        OpenedFile real = {0};
        if (!is_runtimes_output(request))
            complete_closes(ledger);
        entry.status = ledger->host.open(ledger->host.context, request, &real);
        entry.stream = entry.status == HOST_OK ? add_stream(ledger, request, real) : NULL;
    }
    vec_push(&ledger->entries, entry);
}

static HostStatus ledger_open(void *context, const FileRequest *request, OpenedFile *opened) {
    LedgerCursor *cursor = context;
    if (is_new(cursor))
        enter_open(cursor->ledger, request);
    const Entry *entry = take_entry(cursor, ENTRY_OPEN);
    if (entry->status == HOST_OK) {
        *opened = entry->stream->real;
        opened->file = (HostFile *)entry->stream;
    }
    return entry->status;
}

static bool fetch_record(Ledger *ledger, Stream *stream, size_t length) {
    bool is_standard = guest_file_is_standard_input(stream->real.file);
    if (is_standard && !ledger->gate.await(ledger->gate.context, stream->request.dd_name))
        return false;
    Bytes data = {0};
    Record record = {ledger->host.read(ledger->host.context, stream->real.file, length, &data),
                     {0}};
    if ((record.status == HOST_OK || record.status == HOST_BAD_RECORD) && data.size > 0)
        record.data = (Bytes){arena_copy(&ledger->arena, data.data, data.size), data.size};
    vec_push(&stream->records, record);
    if (is_standard && record.status == HOST_END)
        ledger->gate.note_end(ledger->gate.context);
    return true;
}

static void enter_read(Ledger *ledger, Stream *stream, size_t length) {
    if (stream->records_used == stream->records.count && !fetch_record(ledger, stream, length))
        return;
    size_t record = stream->records_used++;
    vec_push(&ledger->entries,
             (Entry){ENTRY_READ, stream->records.items[record].status, stream, {record}});
}

static HostStatus ledger_read(void *context, HostFile *file, size_t length, Bytes *record) {
    LedgerCursor *cursor = context;
    if (is_new(cursor))
        enter_read(cursor->ledger, (Stream *)file, length);
    const Entry *entry = take_entry(cursor, ENTRY_READ);
    *record = entry->stream ? entry->stream->records.items[entry->record].data : (Bytes){0};
    if (record->size > length) /* it was first read in another course, into a longer area */
        record->size = length;
    return entry->status;
}

static HostStatus ledger_write(void *context, HostFile *file, const OutputRecord *record) {
    LedgerCursor *cursor = context;
    Ledger *ledger = cursor->ledger;
    if (cursor->is_void)
        return HOST_FAILED;
    if (++cursor->writes > ledger->writes && !ledger->last_write_failed) {
        ledger->writes++;
        ledger->last_write_failed =
            ledger->host.write(ledger->host.context, ((Stream *)file)->real.file, record) !=
            HOST_OK;
    }
    return ledger->last_write_failed && cursor->writes >= ledger->writes ? HOST_FAILED : HOST_OK;
}

static HostStatus ledger_close(void *context, HostFile *file) {
    LedgerCursor *cursor = context;
    if (is_new(cursor)) {
        ((Stream *)file)->awaits_close = true;
        vec_push(&cursor->ledger->entries, (Entry){.kind = ENTRY_CLOSE, .stream = (Stream *)file});
    }
    return take_entry(cursor, ENTRY_CLOSE)->status;
}

static void ledger_keep(void *context, HostFile *file) {
    const LedgerCursor *cursor = context;
    const Host *host = &cursor->ledger->host;
    if (is_new(cursor))
        host->keep(host->context, ((Stream *)file)->real.file);
}

static void enter_answer(Ledger *ledger, Kind kind, HostStatus status, const void *answer,
                         size_t size) {
    vec_push(&ledger->entries, (Entry){.kind = kind,
                                       .status = status,
                                       .answer = arena_copy(&ledger->arena, answer, size)});
}

static HostStatus take_answer(LedgerCursor *cursor, Kind kind, void *answer, size_t size) {
    const Entry *entry = take_entry(cursor, kind);
    if (entry->status == HOST_OK)
        memcpy(answer, entry->answer, size);
    return entry->status;
}

static HostStatus ledger_describe(void *context, const FileRequest *request, FileFacts *facts) {
    Ledger *ledger = ((LedgerCursor *)context)->ledger;
    if (is_new(context)) {
        complete_closes(ledger);
        HostStatus status = ledger->host.describe(ledger->host.context, request, facts);
        enter_answer(ledger, ENTRY_DESCRIBE, status, facts, sizeof *facts);
    }
    return take_answer(context, ENTRY_DESCRIBE, facts, sizeof *facts);
}

static HostStatus ledger_find(void *context, const char *name, const char *dd_name,
                              FoundProgram *found) {
    Ledger *ledger = ((LedgerCursor *)context)->ledger;
    const Libraries *libraries = &ledger->host.libraries;
    if (is_new(context)) {
        complete_closes(ledger);
        HostStatus status = libraries->find(libraries->context, name, dd_name, found);
        enter_answer(ledger, ENTRY_FIND, status, found, sizeof *found);
    }
    return take_answer(context, ENTRY_FIND, found, sizeof *found);
}

static HostStatus ledger_remove(void *context, const FileRequest *request) {
    Ledger *ledger = ((LedgerCursor *)context)->ledger;
    if (is_new(context)) {
        complete_closes(ledger);
        HostStatus status = ledger->host.remove(ledger->host.context, request);
        vec_push(&ledger->entries, (Entry){.kind = ENTRY_REMOVE, .status = status});
        ledger->irrevocable = ledger->entries.count;
    }
    return take_entry(context, ENTRY_REMOVE)->status;
}

Host ledger_host(LedgerCursor *cursor) {
    return (Host){.context = cursor,
                  .open = ledger_open,
                  .read = ledger_read,
                  .write = ledger_write,
                  .close = ledger_close,
                  .describe = ledger_describe,
                  .keep = ledger_keep,
                  .remove = ledger_remove,
                  .libraries = {cursor, ledger_find}};
}

/* The host leads back to a cursor, which goes by the order of the requests alone. */
static void recite_entry(const Entry *entry, const Host *host) {
    static const FileRequest request = {.dd_name = ""};
    switch (entry->kind) {
    case ENTRY_OPEN:
        host->open(host->context, &request, &(OpenedFile){0});
        break;
    case ENTRY_READ:
        host->read(host->context, (HostFile *)entry->stream, SIZE_MAX, &(Bytes){0});
        break;
    case ENTRY_CLOSE:
        host->close(host->context, (HostFile *)entry->stream);
        break;
    case ENTRY_DESCRIBE:
        host->describe(host->context, &request, &(FileFacts){0});
        break;
    case ENTRY_REMOVE:
        host->remove(host->context, &request);
        break;
    case ENTRY_FIND:
        host->libraries.find(host->libraries.context, "", NULL, &(FoundProgram){0});
        break;
    }
}

void ledger_recite(const Ledger *ledger, const Host *host) {
    for (size_t i = 0; i < ledger->entries.count; i++)
        recite_entry(&ledger->entries.items[i], host);
}

bool ledger_can_rewind(const LedgerCursor *cursor) {
    return cursor->entry >= cursor->ledger->irrevocable && !cursor->ledger->last_write_failed;
}

static void take_back(const Entry *entry) {
    if (!entry->stream)
        return;
    if (entry->kind == ENTRY_OPEN)
        entry->stream->is_spare = true;
    else if (entry->kind == ENTRY_READ)
        entry->stream->records_used--;
    else
        entry->stream->awaits_close = false;
}

uint64_t ledger_rewind(const LedgerCursor *cursor) {
    Ledger *ledger = cursor->ledger;
    while (ledger->entries.count > cursor->entry)
        take_back(&ledger->entries.items[--ledger->entries.count]);
    uint64_t written = ledger->writes - cursor->writes;
    ledger->writes = cursor->writes;
    return written;
}

void ledger_free(Ledger *ledger) {
    for (size_t i = 0; i < ledger->streams.count; i++) {
        close_stream(ledger, ledger->streams.items[i]);
        vec_free(&ledger->streams.items[i]->records);
    }
    vec_free(&ledger->streams);
    vec_free(&ledger->entries);
    arena_free(&ledger->arena);
    free(ledger);
}
