/* An instruction takes a microsecond, which is X'1000' on the clocks. The interval timer loses
 * X'100' each 1/300 second: at 3,334 microseconds (X'D06'), 6,667, 10,000 (X'2710') and so on. */
#include "testsuite/sim/support/bare_rig.h"

static const RigCase cases[] = {
    {"the interval timer interrupts on passing zero, not on reaching it", "47F0C000",
     "psw=0100000000001000 @50=00000200", "@18=0100008000001000 @50=FFFFFF00 count=2710"},
    {"an hour's wait takes no instructions", "", "psw=0102000000001000 @50=107ABF00",
     "ia=18 time=D693A400 count=0"},
    {"a program sees the timer go down", "58100050 5910D000 4770C000 0A00",
     "@50=00000300 @2000=00000100", "ia=20 time=1A11"},
    {"a store beside the timer does not hide it", "50100054 58100054 58100050 4620C000 0A00",
     "r2=400 @50=00000300", "r1=200"},
    {"a store into the timer brings its interruption forward", "50100050 47F0C004",
     "psw=0100000000001000 @50=7FFFFF00", "ia=18 count=D06"},
    {"a masked timer stays pending, though it is set again", "4610C000 50200050 8000D000",
     "r1=1000 r2=7FFFFF00 @2000=01", "@18=010000800000100C"},
    {"the clock runs on from where it was set", "B204D000 0700 B205D008 0A00",
     "@2000=1234567800000000", "@2008=1234567800002000"},
    {"the comparator interrupts once the clock is past it", "B700D000 B206D008 8200D010",
     "@2000=00000800 @2008=0000000000100000 @2010=0102000000003000",
     "@18=0102100400003000 time=101"},
    {"the CPU timer interrupts once it is negative", "B700D000 B208D008 8000D004 47F0C00C",
     "@2000=0000040001 @2008=0000000002000000", "@18=010010050000100C count=2002"},
    {"the CPU timer runs in a wait", "B208D008 8200D010 B209D018 0A00",
     "@2008=0000000001000000 @2010=0102000000000000 @58=0000000000001008 key=100",
     "@2018=0000000000F00000"},
    {"the comparator comes before the CPU timer", "B700D000 8000D004", "@2000=00000C0001",
     "@18=0100100400001008"},
    {"a comparator of all ones never interrupts", "B700D000 B206D008 8200D010",
     "@2000=00000800 @2008=FFFFFFFFFFFFFFFF @2010=0102000000003000", "end=endless"},
    {"the comparator's request lasts, so an enabled new PSW is a loop", "B700D000 8000D004",
     "@2000=0000080001 @58=0100000000003000", "end=loop"},
};

int main(void) {
    BARE_RIG_CHECK(ARCH_370, cases);
    return 0;
}
