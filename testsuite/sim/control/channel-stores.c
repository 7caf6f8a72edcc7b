/* A channel's stores are subject to keys, and reach code that has already run. */
#include "testsuite/sim/support/bare_rig.h"

enum { READER = 0x00C, CARD_SIZE = 80 };

/* Each card starts with LA 1,16(,1). */
static IoRead read_card(void *context, size_t size, Bytes *record) {
    static const uint8_t card[CARD_SIZE] = {0x41, 0x10, 0x10, 0x10};
    (void)context;
    *record = (Bytes){card, size < sizeof card ? size : sizeof card};
    return IO_READ_DONE;
}

static const IoModel *card_reader(void) {
    size_t i = 0;
    while (io_model_at(i)->medium != IO_MEDIUM_CARDS_IN)
        i++;
    return io_model_at(i);
}

static void check_case(const char *title, const char *code, const char *before, const char *after) {
    Bare *bare = bare_rig_create(ARCH_370, code, before);
    IoFile file = {.name = "cards", .is_binary = true, .read = read_card};
    io_attach(bare_io(bare), READER, card_reader(), &file, NULL);
    bare_restart(bare);
    BareStop stop = bare_run(bare, SIM_NO_LIMIT);
    check(bare_rig_matches(bare, &stop, after), "%s", title);
    bare_free(bare);
}

int main(void) {
    check_case("a read replaces the branch of a loop that is running", "9C00000C 47F0C004 0A00",
               "@48=00002000 @2000=0200100420000004", "ia=20 r1=10");
    check_case("it does so when the loop runs at another virtual address",
               "B701DF00 AD04DF08 9C00000C 47F02010 47F02010 0A00",
               "psw=0008000000001000 r2=2000 r13=0 @F00=0080000000003000 @3000=F0003040 "
               "@3040=000000100010 @48=00004000 @4000=0200101020000004",
               "r1=10 @20=0408000000002016");
    check_case("a read under the wrong key is a protection check", "9C00000C 8200D008",
               "@48=30002000 @2000=0200300020000004 @2008=8002000000000000",
               "ia=38 @45=10 @3000=00000000");
    return 0;
}
