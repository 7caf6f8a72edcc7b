/* Keys, translation and program events, where they take more than one instruction to show: what was
 * cached must not outlive what it came from. */
#include "testsuite/sim/support/bare_rig.h"

/* Pages of 4 KB. Virtual 0 to 4FFF is real, 5000 leads to 1000 as well, 6000 to 7000, and 7000 is
 * invalid. The page table is at 3040, and register 11 points there. */
#define TABLES                                                                                     \
    "psw=0008000000001000 r11=3040 @2F00=0080000000003000 @3000=F0003040 "                         \
    "@3040=00000010002000300040001000700008 "

/* LCTL 0,1 and STOSM: eight bytes that turn translation on. */
#define TRANSLATE "B701DF00 AD04DF08 "

static const RigCase keys[] = {
    {"a key that differs may fetch but not store",
     "081D 8200C010 0000 5820D000 5020D004 0030000000001008", "r1=50 @2000=11223344",
     "r2=11223344 @28=0030000480001010 @2004=00000000"},
    {"fetch protection", "081D 8200C010 0000 5820D000 00000000 0030000000001008",
     "r1=58 @2000=11223344", "r2=0 @28=003000048000100C"},
    {"a matching key may store", "081D 8200C010 0000 5010D000 0A000000 0030000000001008", "r1=38",
     "ia=20 @2000=00000038"},
    {"a new storage key stops a store that worked before",
     "081D 8200C018 0000 5010D000 082D 5020D000 000000000000 0030000000001008", "r1=30 r2=40",
     "@2000=00000030 @28=0030000480001012"},
    {"an operand that runs into a protected block is not stored",
     "081D 8200C010 0000 5020D7FE 00000000 0030000000001008", "r1=30 r2=11223344",
     "ia=28 @27FE=00000000"},
    {"code that has run can become fetch-protected",
     "8200C010 0000 0000 081C 47F0C008 0000 0030000000001008", "r1=58", "@28=003000048000100E"},
};

static const RigCase system_370[] = {
    {"a store after RRB sets the reference bit again", "5000D000 B213D000 091D 5000D000 092D 0A00",
     "psw=0008000000001000", "r1=02 r2=06"},
    {"a fetch sets only the reference bit", "5800D000 091D 5000D000 092D 0A00",
     "psw=0008000000001000", "r1=04 r2=06"},
    {"low-address protection ends at 512", "500001FC B700D000 50100200 501001FC",
     "r1=11223344 @2000=10000000", "@1FC=0000000011223344 @28=0000000480001010"},
    {"an operand spans two pages that are far apart", TRANSLATE "50102FFE 0A00",
     TABLES "r1=11223344 r2=5000", "@1FFE=1122 @7000=3344"},
    {"a page fault nullifies, and tells the page", TRANSLATE "50102FFE",
     TABLES "r1=11223344 r2=6000", "@28=0408000000001008 @8C=0004001100007000 @7FFE=0000"},
    {"a page table's length counts sixteenths", TRANSLATE "58102000 58103000",
     TABLES "@3000=50 r2=5FFC r3=6000", "@28=040800000000100C @8C=0004001100006000"},
    {"an instruction spans two pages that are far apart", TRANSLATE "07F2",
     TABLES "r2=5FFE @1FFE=4110 @7000=01230A00", "r1=123 @20=0408000000006004"},
    {"MVCL goes on after the page is brought in", TRANSLATE "0E24 0A00 D201B00EC020 82000028",
     TABLES "r2=6FFE r3=4 r4=2000 r5=4 @2000=11223344 @1020=0080 @68=000800000000100C",
     "ia=20 @7FFE=11223344 r3=0"},
    {"a store through another virtual address changes the next instruction",
     TRANSLATE "4230200F 41100000 1A41 4630C008 0A00", TABLES "r2=5000 r3=5", "r4=F"},
    {"code that has run at two addresses is changed at both",
     TRANSLATE "4DE0C020 4DE02020 9207C023 4DE0C020 4DE02020 0A000000 41101001 07FE",
     TABLES "r2=5000", "r1=10"},
    {"a page that is remapped runs its new code", TRANSLATE "0DE2 9280B00D 0DE2 0A00",
     TABLES "r2=6000 @7000=4110100107FE @8000=4110101007FE", "r1=11"},
    {"a page that remaps itself goes on in the new frame", TRANSLATE "07F2",
     TABLES "r2=6000 @7000=9280B00D0A01 @8004=0A02", "@88=00020002"},
    {"IPTE stops a fetch that worked before", TRANSLATE "58102000 B22100B2 58102000",
     TABLES "r2=6000", "@28=0408000000001010 @8C=00040011 @304C=0078"},
    {"IPTE needs no key", "B701DF00 B20A0030 B22100B2 0A00", TABLES "r2=6000", "ia=20 @304C=0078"},
    {"another segment table leads elsewhere", TRANSLATE "58102000 B711D000 58302000 0A00",
     TABLES "r2=6000 @2000=00003100 @3100=F0003140 @3140=0000001000200030004000500080 "
            "@7000=11111111 @8000=22222222",
     "r1=11111111 r3=22222222"},
    {"turning translation off changes the next instruction's frame", TRANSLATE "07F2",
     TABLES "r2=6000 @7000=ACFBD0000A01 @6004=0A02", "@88=00020002"},
};

/* LCTL 9,11 and STOSM turn recording on. */
#define RECORD "B79BDF00 AD40DF10 "
#define EC "psw=0008000000001000 "

static const RigCase events[] = {
    {"a register that is loaded with its own value is altered", RECORD "1822 1811",
     EC "@2F00=10004000", "@28=400800000000100C @8C=00020080 @96=10000000100A"},
    {"LM alters each register of its range", RECORD "98E1D000", EC "@2F00=10008000", "@96=10"},
    {"a comparison alters none", RECORD "1911 BF10D000 BA12D000 0A00", EC "@2F00=1000FFFF",
     "ia=20"},
    {"a branch to the next instruction is an event, and one not taken is not",
     RECORD "4700C00C 47F0C010", EC "@2F00=80000000", "@28=4008000000001010 @96=80000000100C"},
    {"a store is an event though the block was in use before",
     "5000D000" RECORD "5000D000 5000D001", EC "@2F00=200000000000200400002004",
     "@96=200000001010"},
    {"an instruction that turns recording off is still recorded", RECORD "8200D000",
     EC "@2F00=400000000000100800001008 @2000=0008000000003000",
     "@28=0008000000003000 @8C=00040080"},
    {"any byte that STCTL stores is an event", RECORD "B601D000",
     EC "@2F00=200000000000200700002007", "@96=200000001008"},
    {"SSM that turns recording off is still recorded", RECORD "8000D000",
     EC "@2F00=400000000000100800001008", "@28=000800000000100C @8C=00040080 @96=400000001008"},
    {"so is the store of such an STNSM", RECORD "ACBFD000", EC "@2F00=200000000000200000002000",
     "@28=000800000000100C @8C=00040080 @96=200000001008 @2000=40"},
    {"the STOSM that turns it on is not", RECORD "0A00", EC "@2F00=400000000000100400001004",
     "ia=20"},
    {"LCTL that masks its own event is still recorded", RECORD "B799D000",
     EC "@2F00=400000000000100800001008", "@28=400800000000100C @96=400000001008"},
    {"LCTL that enables an event is not, but the next instruction is", RECORD "B799D000 0700",
     EC "@2F00=80000000000010080000100C @2000=40000000", "@28=400800000000100E @96=40000000100C"},
    {"XC that changes nothing is a store", RECORD "D703D000D010",
     EC "@2F00=200000000000200300002003", "@8C=00060080 @96=200000001008"},
    {"so is XC of a field with itself", RECORD "D7FFD000D000", EC "@2F00=20000000000020FF000020FF",
     "@8C=00060080 @96=200000001008"},
    {"XC's second operand is not", RECORD "D703D000D010 0A00", EC "@2F00=200000000000201000002013",
     "ia=20"},
    {"CS stores only if it finds equality", RECORD "BA12D000 BA12D000",
     EC "r2=5 @2000=00000007 @2F00=200000000000200300002003", "@96=20000000100C @2000=00000005"},
    {"and so does CDS", RECORD "BB24D000 BB24D000",
     EC "r5=5 @2004=00000007 @2F00=200000000000200700002007", "@96=20000000100C @2004=00000005"},
    {"CS that finds a difference alters its register", RECORD "BA12D000",
     EC "@2000=00000007 @2F00=30004000000020000000200F", "r1=7 @96=100000001008"},
    {"an event follows the SVC interruption of its instruction", RECORD "0A05",
     EC "@2F00=400000000000100800001008", "@20=400800000000100A @28=0002008040000020 @96=40"},
};

int main(void) {
    BARE_RIG_CHECK(ARCH_360, keys);
    BARE_RIG_CHECK(ARCH_370, keys);
    BARE_RIG_CHECK(ARCH_370, system_370);
    BARE_RIG_CHECK(ARCH_370, events);
    return 0;
}
