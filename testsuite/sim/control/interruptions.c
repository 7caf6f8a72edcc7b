/* Old PSWs, codes, masks and the order of interruptions; and the ways in which a run ends. */
#include "testsuite/sim/support/bare_rig.h"

static const RigCase both[] = {
    {"SVC stores its number, ILC, code and mask", "0A2A", "psw=0000000029001000",
     "ia=20 @20=0000002A69001002"},
    {"SVC under EX has EX's length", "4410D000", "r1=7 @2000=0A10", "@20=0000001780001004"},
    {"the problem state may not load a PSW", "8200D000", "psw=0001000000001000",
     "ia=28 @28=0001000280001004"},
    {"LPSW needs a doubleword boundary", "8200D004", "", "@28=0000000680001004"},
    {"LPSW of a disabled wait ends the run", "8200D000", "@2000=0002000000ABCDEF",
     "psw=0002000000ABCDEF count=1"},
    {"SSM replaces the system mask", "8000D000 0A00", "@2000=A4", "@20=A400000040001006"},
    {"an operand beyond storage", "58102000", "r2=10000", "@28=0000000580001004"},
    {"an instruction beyond storage", "07F2", "r2=10000", "@28=0000000580010004"},
    {"an odd instruction address", "07F2", "r2=1001", "@28=0000000680001005"},
    {"DIAGNOSE has no functions", "83000000", "", "@28=0000000680001004"},
    {"direct control reads zeros and writes to nothing", "8400D001 8500D000 0A00", "@2000=FFFF",
     "ia=20 @2000=00FF"},
    {"a device that is not there", "9C00000E 0A00", "", "@20=0000000070001006"},
    {"the interrupt key ends a wait", "", "psw=0102000000001000 @50=7FFFFF00 key=1F4",
     "ia=18 @18=0102004000001000 time=1F4"},
    {"a masked key stays pending", "4610C000 8000D000", "r1=1000 @2000=01 @50=7FFFFF00 key=5",
     "@18=0100004000001008"},
    {"the key and the timer share one interruption", "4610C000 8000D000", "r1=1000 @2000=01 key=5",
     "@18=010000C000001008"},
    {"an external interruption stacks on the SVC that enables it", "4610C000 0A01",
     "r1=10 key=5 @60=0100000000003000", "ia=18 @20=0000000140001006 @18=0100004000003000"},
    {"a machine check waits for its mask, and comes before an external", "4610C000 8200D000",
     "r1=10 key=5 check=1 @2000=0104000000003000 @70=0100000000004000",
     "ia=18 @30=0104000000003000 @18=0100004000004000"},
    {"a wait for I/O that nobody started", "", "psw=FE02000000001000", "end=endless"},
    {"a wait that only the timer's wrap would end", "", "psw=0102000000001000 @50=FFFFFF00",
     "end=endless"},
    {"a program new PSW that leads to a bad opcode", "1D00", "@68=0000000000003000",
     "end=loop first=0000000940001002 @28=0000000140003002"},
    {"an SVC handler that starts with an SVC", "0A01", "@60=0000000000001000", "end=loop"},
    {"a handler that gets somewhere is no loop", "4610C008 0A00 0000 0000",
     "r1=10 @68=0000000000001000", "ia=20 r1=0"},
    {"nor is one whose overflow changes a register", "1A11 0A00",
     "r1=55555555 psw=0000000008001000 @68=0000000008001000", "ia=20"},
};

static const RigCase system_360[] = {
    {"System/360 has no control registers", "B700D000", "", "@28=0000000180001004"},
    {"System/360 checks boundaries", "5810D001", "", "@28=0000000680001004"},
    {"System/360's restart stores no PSW", "0A00", "@8=1122334455667788", "@8=1122334455667788"},
    {"the ASCII bit gives signs A and B", "4E10D000 FA00D008D009 0A00",
     "psw=0008000000001000 r1=C @2008=1C3D", "@2000=000000000000012A2B @20=0008000050"},
    {"the ASCII bit gives zone 5", "F321D000D004 DE03D008D004 0A00",
     "psw=0008000000001000 @2004=123A @2008=40202020", "@2000=5152A3 @2008=40515253"},
};

static const RigCase system_370[] = {
    {"EC mode stores an SVC's code apart", "0A2A", "psw=0008290000001000",
     "@20=0008290000001002 @88=0002002A"},
    {"EC mode stores a program code apart", "5D00D000", "psw=0008000000001000",
     "@28=0008000000001004 @8C=00040009"},
    {"EC mode stores an external code apart", "", "psw=010A000000001000 @50=7FFFFF00 key=1",
     "@18=010A000000001000 @84=00000040"},
    {"an invalid PSW is loaded, and then interrupts with ILC 0", "8200D000",
     "@2000=000A000001003000", "@28=000A000001003000 @8C=00000006"},
    {"an invalid program new PSW is a loop", "0000", "@68=8008000000001000", "end=loop"},
    {"control register 0 can suppress SSM", "B700D000 8000D000", "@2000=40000000",
     "@28=0000001380001008"},
    {"control register 0 can mask the key", "B700D000 8200D008",
     "@2008=0102000000001000 @50=7FFFFF00 key=100", "end=endless"},
    {"control registers after a reset", "B60FD000 0A00", "",
     "@2000=000000E000000000FFFFFFFF @2038=C200000000000200"},
    {"a monitor call of an enabled class", "B788D000 AF04D123 AF05D456", "@2000=00000400",
     "@28=000000408000100C @94=0005 @9C=00002456"},
    {"a machine check saves the registers", "", "psw=000C000000001000 check=1 r1=12345678",
     "ia=30 @E8=04 @184=12345678 @1C8=FFFFFFFF"},
    {"prefixing swaps low storage with the prefix area", "B210D000 92110300 92222300 0A07",
     "r2=4000 @2000=00004000 @4060=0002000000000777", "ia=777 @4300=11 @300=22 @4020=00000007"},
    {"multiprocessing is not installed", "AE000000", "", "@28=0000000180001004"},
    {"nor is dual address space, even for the problem state", "B2180000", "psw=0001000000001000",
     "@28=0001000180001004"},
};

int main(void) {
    BARE_RIG_CHECK(ARCH_360, both);
    BARE_RIG_CHECK(ARCH_370, both);
    BARE_RIG_CHECK(ARCH_360, system_360);
    BARE_RIG_CHECK(ARCH_370, system_370);
    return 0;
}
