/* Puts PSWs and interruptions into words. */
#ifndef S360_CLI_BARE_WORDS_H
#define S360_CLI_BARE_WORDS_H

#include "sim/bare.h"

/* As two words of hexadecimal digits. */
void bare_words_add_psw(Buffer *out, uint64_t psw);

/* Such as "program interruption 0001 (operation) at 000400". */
void bare_words_add_interruption(Buffer *out, const BareInterruption *interruption);

const char *bare_words_class_name(BareClass class);
unsigned bare_words_new_psw_location(BareClass class);

#endif
