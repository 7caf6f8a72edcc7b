/* Whatever channel programs and instructions a guest gives, time moves on, a reset brings the
 * channel to rest, and the tape or disk that it leaves can be mounted again. */
#include "testsuite/io/support/bench.h"

#include "sim/io/device.h"

enum { DEVICE_ADDRESS = 0x180, CCWS = 12, EVENTS = 60, ARGUMENTS = 64 };

static uint8_t random_command(Random *random, const IoModel *model) {
    const DeviceCommand *commands = model->kind->commands;
    size_t count = 1;
    while (commands[count].name)
        count++;
    const DeviceCommand *command = &commands[random_below(random, count)];
    uint8_t noise = (uint8_t)random_next(random);
    return random_below(random, 20) ? command->code | (noise & command->modifiers) : noise;
}

static uint64_t random_ccw(Random *random, const IoModel *model) {
    if (random_below(random, 8) == 0)
        return CCW(TIC, PROGRAM + 8 * random_below(random, CCWS), 0, 0);
    bool is_wild = random_below(random, 8) == 0;
    return CCW(random_command(random, model),
               is_wild ? random_below(random, STORAGE_SIZE + 99) : DATA + random_below(random, 32),
               is_wild ? random_below(random, 64) << 2 : CC | SLI,
               1 + random_below(random, is_wild ? 9000 : 12));
}

/* Arguments are mostly zeros, so that seeks and searches often succeed. */
static void start_program(Bench *bench, Random *random, const IoModel *model) {
    uint64_t ccws[CCWS];
    for (size_t i = 0; i < CCWS; i++)
        ccws[i] = random_ccw(random, model);
    if (model->medium == IO_MEDIUM_DISK && random_below(random, 2)) {
        ccws[0] = CCW(0x1F, DATA - 1, CC, 1);
        ccws[1] = CCW(0x31, DATA, CC, 5);
        ccws[2] = CCW(TIC, PROGRAM + 8, 0, 0);
    }
    bench->storage[DATA - 1] = 0xC0;
    for (size_t i = 0; i < ARGUMENTS; i++)
        bench->storage[DATA + i] = random_below(random, 12) ? 0 : (uint8_t)random_next(random);
    bench_start(bench, DEVICE_ADDRESS, ccws, CCWS);
}

static bool run_a_while(Bench *bench, Random *random) {
    for (unsigned i = 0; i < EVENTS && io_next_event(bench->io) != IO_NEVER; i++) {
        if (io_next_event(bench->io) <= bench->now)
            return false;
        io_advance(bench->io, bench->now = io_next_event(bench->io));
        if (random_below(random, 30) == 0)
            bench_execute(bench, (IoOp)random_below(random, IO_CLRCH), DEVICE_ADDRESS);
    }
    bench_execute(bench, IO_CLRCH, DEVICE_ADDRESS);
    return !io_is_working(bench->io) && !io_pending(bench->io);
}

static bool survives(const IoModel *model, Random *random) {
    Bench *bench = bench_create(true);
    BenchFile *file =
        bench_attach(bench, DEVICE_ADDRESS, model->name, (IoFile){.new_cylinders = 1});
    bool is_sound = true;
    for (unsigned i = 0; is_sound && i < 20; i++) {
        bench->block_multiplexing = random_below(random, 2);
        start_program(bench, random, model);
        is_sound = run_a_while(bench, random);
    }
    io_save(bench->io);
    is_sound &= bench_attach(bench, DEVICE_ADDRESS + 1, model->name,
                             (IoFile){.image = buffer_bytes(&file->written)}) != NULL;
    bench_free(bench);
    return is_sound;
}

int main(void) {
    Random random = random_start();
    uint64_t rounds = check_setting("S360_ROUNDS", 50);
    for (size_t i = 0; io_model_at(i); i++) {
        bool is_sound = true;
        for (uint64_t round = 0; is_sound && round < rounds; round++)
            is_sound = survives(io_model_at(i), &random);
        check(is_sound, "random programs on a %s", io_model_at(i)->name);
    }
    return 0;
}
