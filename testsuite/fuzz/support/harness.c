/* The list of harnesses. */
#include "testsuite/fuzz/support/harness.h"

#include "testsuite/fuzz/support/languages.h"
#include "testsuite/fuzz/support/machines.h"
#include "testsuite/fuzz/support/objects.h"

static const Harness *const harnesses[] = {
    &harness_text, &harness_source,   &harness_macro,     &harness_program,
    &harness_jcl,  &harness_debugger, &harness_options,   &harness_control,
    &harness_deck, &harness_module,   &harness_side_file, &harness_xmit,
    &harness_aws,  &harness_ckd,      &harness_cpu,       &harness_bare,
};

const Harness *harness_at(size_t index) {
    return index < COUNT_OF(harnesses) ? harnesses[index] : NULL;
}
