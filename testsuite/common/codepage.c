/* The code pages agree with the C library's iconv, in both directions. */
#include "common/codepage.h"
#include "testsuite/lib/check.h"

#include <iconv.h>
#include <string.h>

static void compare_with_iconv(const char *name, const char *iconv_name) {
    iconv_t converter = iconv_open("ISO-8859-1", iconv_name);
    if ((intptr_t)converter == -1) {
        printf("UNSUPPORTED: iconv lacks %s\n", iconv_name);
        return;
    }
    const CodePage *page = codepage_named(name);
    unsigned wrong = 0;
    for (unsigned code = 0; code < 256; code++) {
        uint8_t ebcdic = (uint8_t)code;
        uint8_t latin1 = 0;
        char *in = (char *)&ebcdic;
        char *out = (char *)&latin1;
        size_t in_left = 1;
        size_t out_left = 1;
        iconv(converter, &in, &in_left, &out, &out_left);
        wrong += page->to_latin1[code] != latin1 || page->to_ebcdic[latin1] != code;
    }
    iconv_close(converter);
    check(wrong == 0, "code page %s", name);
}

int main(void) {
    compare_with_iconv("037", "IBM037");
    compare_with_iconv("1047", "IBM1047");
    compare_with_iconv("500", "IBM500");
    uint8_t field[5];
    codepage_encode_field(codepage_default(), field, sizeof field, "[]!");
    CHECK(memcmp(field, "\xBA\xBB\x5A\x40\x40", sizeof field) == 0);
    CHECK(codepage_named("437") == NULL);
    return 0;
}
