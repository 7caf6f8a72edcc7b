#include "testsuite/io/support/bench.h"

#include <inttypes.h>
#include <string.h>

enum { SENSE_AREA = 0x300, DEVICE_END = 0x04000000, CHANNEL_END = 0x08000000 };

static IoAccess check_key(unsigned key, uint32_t address, bool stores) {
    if (address >= STORAGE_SIZE)
        return IO_ACCESS_NO_STORAGE;
    bool matches = key == 0 || key == (address >= PRIVATE ? 2U : 1U);
    return matches || (!stores && address < PRIVATE) ? IO_ACCESS_DONE : IO_ACCESS_PROTECTED;
}

static IoAccess fetch(void *context, unsigned key, uint32_t address, void *bytes, size_t size) {
    IoAccess access = check_key(key, address, false);
    if (access == IO_ACCESS_DONE)
        memcpy(bytes, ((Bench *)context)->storage + address, size);
    return access;
}

static IoAccess store(void *context, unsigned key, uint32_t address, const void *bytes,
                      size_t size) {
    IoAccess access = check_key(key, address, true);
    if (address % IO_BLOCK_SIZE + size > IO_BLOCK_SIZE)
        check(false, "a store keeps within a block");
    else if (access == IO_ACCESS_DONE)
        memcpy(((Bench *)context)->storage + address, bytes, size);
    return access;
}

Bench *bench_create(bool is_system_370) {
    Bench *bench = mem_alloc(sizeof *bench);
    bench->io = io_create(&(IoStorage){bench, fetch, store}, is_system_370);
    return bench;
}

void bench_free(Bench *bench) {
    io_free(bench->io);
    for (size_t i = 0; i < bench->file_count; i++) {
        buffer_free(&bench->files[i].record);
        buffer_free(&bench->files[i].written);
    }
    diag_free(&bench->diags);
    free(bench);
}

static IoRead read_record(void *context, size_t size, Bytes *record) {
    BenchFile *file = context;
    if (file->next == file->records)
        return IO_READ_END;
    file->next++;
    file->record.size = 0;
    for (size_t i = 0; i < size; i++)
        buffer_add_byte(&file->record, (uint8_t)(file->next + i));
    *record = buffer_bytes(&file->record);
    return IO_READ_DONE;
}

static bool write_bytes(void *context, Bytes bytes) {
    buffer_add(&((BenchFile *)context)->written, bytes.data, bytes.size);
    return true;
}

BenchFile *bench_attach(Bench *bench, IoAddress address, const char *model, IoFile file) {
    BenchFile *own = &bench->files[bench->file_count++];
    own->records = 100;
    file.name = "image";
    file.page = codepage_default();
    file.context = own;
    file.read = read_record;
    file.write = write_bytes;
    return io_attach(bench->io, address, io_model_named(model), &file, &bench->diags) ? own : NULL;
}

IoResult bench_execute(Bench *bench, IoOp op, IoAddress address) {
    return io_execute(bench->io, &(IoRequest){op, address, bench->key << 28 | PROGRAM,
                                              bench->block_multiplexing, bench->now});
}

IoResult bench_start(Bench *bench, IoAddress address, const uint64_t *ccws, size_t count) {
    for (size_t i = 0; i < count; i++)
        be_put64(bench->storage + PROGRAM + 8 * i, ccws[i]);
    return bench_execute(bench, IO_SIO, address);
}

uint64_t bench_wait(Bench *bench) {
    IoInterruption interruption;
    while (!io_take_interruption(bench->io, UINT32_MAX, &interruption)) {
        if (io_next_event(bench->io) == IO_NEVER)
            return 0;
        bench->now = io_next_event(bench->io);
        io_advance(bench->io, bench->now);
    }
    return interruption.csw;
}

uint64_t bench_run(Bench *bench, IoAddress address, const uint64_t *ccws, size_t count) {
    IoResult result = bench_start(bench, address, ccws, count);
    uint64_t csw = result.cc == 0 ? bench_wait(bench) : result.csw;
    return csw & CHANNEL_END && !(csw & DEVICE_END) ? csw | bench_wait(bench) : csw;
}

unsigned bench_sense(Bench *bench, IoAddress address) {
    bench_put(bench, SENSE_AREA, "0000");
    RUN(bench, address, CCW(0x04, SENSE_AREA, SLI, 24));
    return be_get16(bench->storage + SENSE_AREA);
}

static Buffer from_hex(const char *hex) {
    Buffer bytes = {0};
    for (hex += strspn(hex, " "); *hex; hex += 2 + strspn(hex + 2, " "))
        buffer_add_byte(&bytes, (uint8_t)strtoul((char[]){hex[0], hex[1], '\0'}, NULL, 16));
    return bytes;
}

void bench_put(Bench *bench, uint32_t address, const char *hex) {
    Buffer bytes = from_hex(hex);
    memcpy(bench->storage + address, buffer_text(&bytes), bytes.size);
    buffer_free(&bytes);
}

bool bench_holds(const Bench *bench, uint32_t address, const char *hex) {
    Buffer bytes = from_hex(hex);
    bool holds = memcmp(bench->storage + address, buffer_text(&bytes), bytes.size) == 0;
    buffer_free(&bytes);
    return holds;
}

bool bench_expect(uint64_t actual, uint64_t expected, const char *what) {
    if (check(actual == expected, "%s", what))
        return true;
    printf("  got %016" PRIX64 ", not %016" PRIX64 "\n", actual, expected);
    return false;
}
