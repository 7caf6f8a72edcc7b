/* The addressing modes, relative operands and the linkage stack. */
#include "testsuite/sim/support/rig.h"

static const RigCase addresses[] = {
    {"LA in 24 bits", "41102001", "g1=FFFFFFFFFFFFFFFF g2=1FFFFFFFE", "g1=FFFFFFFF00FFFFFF"},
    {"LA in 31 bits", "41102001", "amode=31 g1=FFFFFFFFFFFFFFFF g2=1FFFFFFFE",
     "g1=FFFFFFFF7FFFFFFF"},
    {"LA in 64 bits", "41102002", "amode=64 g1=FFFFFFFFFFFFFFFF g2=1FFFFFFFE", "g1=200000000"},
    {"L above the line", "58102000", "amode=31 r2=81002000 @1002000=00000007", "r1=7"},
    {"L wraps at 16 MB", "58102000", "r2=1FFFFFE @FFFFFE=01020909 @0=0304", "r1=01020304"},
    {"ST wraps at 2 GB", "50102000", "amode=31 r1=01020304 r2=7FFFFFFE", "@7FFFFFFE=0102 @0=0304"},
    {"the PSW wraps at 2 GB", "", "amode=31 ia=7FFFFFFE @7FFFFFFE=4110 @0=0007", "r1=7 ia=2"},
    {"a sum wraps at 64 bits", "58102004", "amode=64 g2=FFFFFFFFFFFFFFFE @2=00000007", "r1=7"},
    {"L across the top of 64 bits", "58102000", "amode=64 g2=FFFFFFFFFFFFFFFE", "pgm=5"},
    {"L heeds the high half", "58102000", "amode=64 g2=100002000", "pgm=5 operand=100002000"},
    {"MVC heeds the high half", "D2002000D000", "amode=64 g2=100002000", "pgm=5"},
    {"AP heeds the high half", "FA00D0002000", "amode=64 g2=100002000", "pgm=5"},
    {"TRT in 31 bits", "DD00D000D000", "amode=31 r1=FFFFFFFF @2000=0107", "r1=2000 r2=7"},
    {"TRT in 64 bits", "DD00D000D000", "amode=64 g1=FFFFFFFFFFFFFFFF @2000=0107", "g1=2000"},
    {"LARL wraps", "C010FFFFF000", "amode=31", "r1=7FFFF000"},
    {"LARL reaches 4 GB", "C0107FFFFFFF", "amode=64", "g1=100000FFE"},
    {"LARL under EX counts from itself", "4400D000", "@2000=C01000000004", "r1=2008 ia=1004"},
    {"BRAS under EXRL links past the EXRL", "C60000000800", "@2000=A7E50004", "r14=1006 ia=2008"},
    {"EXRL of an EXRL", "C60000000000", "", "pgm=3 ilc=3"},
};

static const RigCase modes[] = {
    {"BALR in 31 bits", "05E0", "amode=31 cc=3", "r14=80001002"},
    {"BAL in 64 bits", "45E0D000", "amode=64 g14=FFFFFFFFFFFFFFFF", "g14=1004"},
    {"BASSM from 24 to 31", "0CEF", "r15=81000000", "r14=1002 amode=31 ia=1000000"},
    {"BASSM from 64 to 24", "0CEF", "amode=64 g15=17F003000", "g14=1003 amode=24 ia=3000"},
    {"BSM to 64", "0B1F", "amode=31 r1=5 g15=100003001", "r1=80000005 amode=64 ia=100003000"},
    {"BSM only notes the mode", "0B10", "r1=FFFFFFFF", "r1=7FFFFFFF ia=1002"},
    {"TAM", "010B", "amode=64", "cc=3"},
    {"SAM24 above the line", "0700", "amode=31 ia=1000000 @1000000=010C", "pgm=6 amode=31"},
    {"EPSW", "B98D0012", "amode=31 cc=2 mask=8", "r1=07852800 r2=80000000"},
    {"IPK", "B20B0000", "r2=FFFFFFFF", "r2=FFFFFF80"},
    {"IAC", "B2240010", "r1=FFFFFFFF cc=3", "r1=FFFF00FF cc=0"},
    {"SAC 0", "B2190000", "", "ia=1004"},
    {"SAC 512", "B2190200", "", "pgm=2"},
    {"PR with nothing stacked", "0101", "", "pgm=31 ia=1000"},
};

static const RigCase programs[] = {
    {"One routine in three modes",
     "A7E5000DB9040031010DA7E50008B9040041010EA7E500030A034110200007FE", "g2=1FFFFFFFF",
     "svc=3 g3=FFFFFF g4=7FFFFFFF g1=1FFFFFFFF"},
    {"A branch forgets its target when a high half changes", "47F0C004CCC800000001A7F4FFFB",
     "amode=64", "outside=1 ia=100001004"},
    {"A return heeds the high half", "A7E500030A03CCE80000000107FE", "amode=64",
     "outside=1 ia=100001004"},
    {"Code runs on across the line", "0700", "amode=31 ia=FFFFFC @FFFFFC=0700A71800050A03",
     "svc=3 r1=5"},
    {"A loop of CHI and BRC", "A71A0001A71E1388A744FFFC0A03", "amode=64", "r1=1388 count=3A99"},
    {"PR restores 2 to 14 and the mode", "B24000050A03010EA7190001A7290002A7F9000FB24E00210101",
     "g2=700000007 r5=1006 a2=9", "svc=3 g1=1 g2=700000007 g15=F a2=9 amode=24 depth=0"},
    {"BAKR 14,0 returns by register 14", "B24000E0A7E800000101", "r14=81000000 @1000000=0A03",
     "svc=3 amode=31 ia=1000002"},
    {"EREG leaves the high halves", "B24000E0A719FFFFB24900010A03", "g1=500000006",
     "g1=FFFFFFFF00000006 depth=1"},
    {"ESTA reads the PSW and what MSTA wrote",
     "B24000E0B2470020A7180003B24A0041A7180001B24A00610A03", "r2=A r3=B r14=80003000",
     "r4=A r5=B r6=078D0000 r7=80003000"},
    {"The stack fills", "B240000C", "", "pgm=30 depth=60"},
};

static SimStop stop_at(Arch arch, const char *code, unsigned *used) {
    Sim *sim = rig_create((SimConfig){.arch = arch}, code, "");
    SimStop stop = sim_run(sim, 1);
    *used = sim_registers_used(sim);
    sim_free(sim);
    return stop;
}

static void check_reports(void) {
    static const struct {
        const char *title, *code;
        Arch arch;
        SimException exception;
        SimSupport support;
        unsigned used;
    } reports[] = {
        {"LHI", "A7180001", ARCH_Z, SIM_NO_EXCEPTION, SIM_RUNS, 0},
        {"LHI on System/370", "A7180001", ARCH_370, SIM_OPERATION, SIM_RUNS, 0},
        {"LGHI", "A7190001", ARCH_Z, SIM_NO_EXCEPTION, SIM_RUNS, SIM_USED_HIGH_HALVES},
        {"SAM64", "010E", ARCH_Z, SIM_NO_EXCEPTION, SIM_RUNS, SIM_USED_HIGH_HALVES},
        {"EAR", "B24F0011", ARCH_Z, SIM_NO_EXCEPTION, SIM_RUNS, SIM_USED_ACCESS_REGISTERS},
        {"LDR 1,9", "2819", ARCH_Z, SIM_NO_EXCEPTION, SIM_RUNS, SIM_USED_MORE_FLOATING},
        {"LDR 1,9 on System/370", "2819", ARCH_370, SIM_SPECIFICATION, SIM_RUNS, 0},
        {"ADBR", "B31A0002", ARCH_Z, SIM_OPERATION, SIM_NO_BINARY_FLOATING, 0},
        {"KM", "B92E0024", ARCH_Z, SIM_OPERATION, SIM_NO_CRYPTOGRAPHY, 0},
        {"LPSWE", "B2B20000", ARCH_Z, SIM_PRIVILEGED_OPERATION, SIM_NO_CONTROL, 0},
        {"XDUMP is no PKU", "E16000000000", ARCH_Z, SIM_OPERATION, SIM_RUNS, 0},
    };
    for (size_t i = 0; i < COUNT_OF(reports); i++) {
        unsigned used = 0;
        SimStop stop = stop_at(reports[i].arch, reports[i].code, &used);
        check(stop.code == reports[i].exception && stop.support == reports[i].support &&
                  used == reports[i].used,
              "what is reported of %s", reports[i].title);
    }
}

int main(void) {
    rig_check(RIG_Z, addresses, COUNT_OF(addresses), 1);
    rig_check(RIG_Z, modes, COUNT_OF(modes), 1);
    RIG_CHECK_PROGRAMS(RIG_Z, programs);
    check_reports();
    return 0;
}
