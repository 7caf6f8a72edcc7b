/* What as360 and ld360 share: each makes a file, and a source map beside it. */
#ifndef S360_CLI_PRODUCT_H
#define S360_CLI_PRODUCT_H

#include "cli/context.h"

typedef struct {
    const char *path;
    const char *side_path;       /* NULL beside a device or a pipe */
    const char *dependency_path; /* NULL unless a rule for make is wanted */
} Product;

/* Names the product and reads the inputs. Returns a status. */
int product_prepare(Context *context, Product *product, const char *suffix);

/* Reports an error, with advice, unless the input is of this kind. */
bool product_expect(Context *context, const Input *input, InputKind kind);

/* Writes a listing or map, unless `path` is NULL. */
bool product_write_part(Context *context, const char *path, const Buffer *contents);

/* There is a map for each module, or none for no side file. Returns a status. */
int product_write(Context *context, const Product *product, const Buffer *contents,
                  const SourceMap *maps, size_t map_count);

#endif
