/* Compares what a program wrote with what was expected, and shows where they part. */
#ifndef S360_CLI_TEST_COMPARE_H
#define S360_CLI_TEST_COMPARE_H

#include "cli/test/options.h"
#include "common/buffer.h"
#include "common/text.h"

/* Each returns true if the two agree, and else adds lines about the file called `title`.
 * Blank lines at the end of a text never count, and form feeds only if the expected one has any. */
bool compare_texts(const Text *expected, const Text *actual, Leniency ignored, const char *title,
                   Buffer *out);
bool compare_bytes(Bytes expected, Bytes actual, const char *title, Buffer *out);

#endif
