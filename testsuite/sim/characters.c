/* Logical operations, and moves, comparisons and translation of fields. */
#include "testsuite/sim/support/rig.h"

static const RigCase bits[] = {
    {"NR", "1412", "r1=F0F0F0F0 r2=8F000000", "r1=80000000 cc=1"},
    {"N", "5410D000", "r1=F0 @2000=0000000F cc=3", "r1=0 cc=0"},
    {"OR", "1612", "r1=3 r2=6", "r1=7 cc=1"},
    {"O", "5610D000", "r1=3 @2000=00000006", "r1=7 cc=1"},
    {"XR", "1711", "r1=3 cc=3", "r1=0 cc=0"},
    {"X", "5710D000", "r1=3 @2000=00000006", "r1=5 cc=1"},
    {"NI", "940FD000", "@2000=F0 cc=3", "@2000=00 cc=0"},
    {"OI", "96F0D000", "@2000=C7", "@2000=F7 cc=1"},
    {"XI", "97FFD000", "@2000=0F", "@2000=F0 cc=1"},
    {"MVI", "925CD001", "cc=2", "@2000=005C00 cc=2"},
    {"CLI is unsigned", "957FD000", "@2000=80", "cc=2"},
    {"TM, ones", "91C0D000", "@2000=C1", "cc=3"},
    {"TM, mixed", "91C2D000", "@2000=C1", "cc=1"},
    {"TM with no mask", "9100D000", "@2000=FF cc=3", "cc=0"},
    {"TS", "9300D000", "@2000=7F cc=3", "@2000=FF cc=0"},
    {"TS of a byte that is set", "9300D000", "@2000=80", "@2000=FF cc=1"},
};

static const RigCase fields[] = {
    {"MVC spreads a byte", "D203D001D000", "@2000=40", "@2000=404040404000"},
    {"MVC spreads a pair", "D204D002D000", "@2000=C1C2", "@2000=C1C2C1C2C1C2C100"},
    {"MVC shifts left", "D202D000D001", "@2000=01020304", "@2000=02030404"},
    {"MVC wraps", "D2031000D000", "r1=FFFFFE @2000=01020304", "@FFFFFE=0102 @0=0304"},
    {"MVC spreads across the wrap", "D20200001000", "r1=FFFFFF @FFFFFF=5C", "@0=5C5C5C00"},
    {"MVN", "D101D000D002", "@2000=F1F2C3C4", "@2000=F3F4"},
    {"MVZ", "D301D000D002", "@2000=F1F2C3C4", "@2000=C1C2"},
    {"XC clears", "D701D000D000", "@2000=010203 cc=3", "@2000=000003 cc=0"},
    {"CLC, low in the last byte", "D501D000D002", "@2000=017F0180", "cc=1"},
    {"MVCIN", "E802D000D006", "@2004=C1C2C3", "@2000=C3C2C100"},
    {"TR", "DC01D000D100", "@2000=FF01 @2101=C1 @21FF=C2", "@2000=C2C1"},
    {"TR sees its own results", "DC02D000D000", "@2000=020007", "@2000=070700"},
    {"TR needs only the bytes selected", "DC00D000D010", "window=1000-2012 @2000=01 @2011=C1",
     "@2000=C1"},
    {"TR changes nothing on an exception", "DC01D000D010", "window=1000-2012 @2000=0102 @2011=C1",
     "pgm=4 @2000=0102"},
    {"TRT stops early", "DD02D000D100", "@2001=05 @2105=04 r1=AAFFFFFF r2=11223344",
     "r1=AA002001 r2=11223304 cc=1"},
    {"TRT stops at the end", "DD01D000D100", "@2001=05 @2105=04", "r1=2001 r2=4 cc=2"},
    {"TRT finds nothing", "DD01D000D100", "r1=1 r2=2 cc=3", "r1=1 r2=2 cc=0"},
    {"TRT needs nothing past its find", "DDFFD000C100", "window=1000-2001 @1100=04",
     "r1=2000 cc=1"},
};

static const RigCase long_fields[] = {
    {"MVCL pads", "0E24", "r2=FF002000 r3=AA000004 r4=FF002100 r5=40000002 @2100=C1C2",
     "@2000=C1C2404000 r2=2004 r3=AA000000 r4=2102 r5=40000000 cc=2"},
    {"MVCL truncates", "0E24", "r2=2000 r3=1 r4=2100 r5=3 @2100=C1C2",
     "@2000=C100 r4=2101 r5=2 cc=1"},
    {"MVCL of many pieces", "0E24", "r2=10000 r3=1001 r4=20000 r5=1001 @21000=C1C2 cc=3",
     "@11000=C100 r2=11001 r4=21001 cc=0"},
    {"MVCL refuses destructive overlap", "0E24", "r2=2001 r3=2 r4=2000 r5=2 @2000=C1",
     "@2000=C10000 r3=2 cc=3"},
    {"MVCL allows harmless overlap", "0E24", "r2=2001 r3=2 r4=2000 r5=1 @2000=C1",
     "@2000=C1C100 cc=2"},
    {"MVCL says how far it came", "0E24", "window=1000-2003 r2=2000 r3=8 r5=5C000000",
     "pgm=4 @2000=5C5C5C00 r2=2003 r3=5 operand=2003"},
    {"CLCL, equal with padding", "0F24",
     "r2=2000 r3=3 r4=2100 r5=40000001 @2000=C14040 @2100=C1 cc=3",
     "r2=2003 r3=0 r4=2101 r5=40000000 cc=0"},
    {"CLCL points at the difference", "0F24", "r2=2000 r3=400 r4=3000 r5=400 @3301=80",
     "r2=2301 r3=FF r4=3301 r5=FF cc=1"},
    {"CLCL needs nothing past the difference", "0F24", "window=1000-2002 r2=2000 r3=100 @2001=01",
     "r2=2001 cc=2"},
};

int main(void) {
    RIG_CHECK_INSTRUCTIONS(bits);
    RIG_CHECK_INSTRUCTIONS(fields);
    RIG_CHECK_INSTRUCTIONS(long_fields);
    return 0;
}
