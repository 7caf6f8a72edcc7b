/* The source map ties statements, symbols, literals and USINGs together. */
#include "testsuite/asm/support/cases.h"

static const char source[] = "P CSECT\n"
                             " USING P,12\n"
                             " AP SUM,=P'1'\n"
                             " DROP 12\n"
                             "SUM DC 2PL3'1.5'\n"
                             " EXTRN X\n"
                             " END\n";

int main(void) {
    Assembly made = assemble_with(source, (AsmOptions){.want_source_map = true});
    const SourceMap *map = &made.result.source_map;
    if (CHECK(made.ok && map->statements.count == 8 && map->usings.count == 1)) {
        const SourceStatement *add = sourcemap_statement(map, 3);
        CHECK(add->kind == SOURCE_INSTRUCTION && add->line == 3 && add->length == 6);

        const SourceSymbol *sum = sourcemap_symbol(map, add->operands[0]);
        CHECK(strcmp(sum->name, "SUM") == 0 && sum->value == 6 && sum->statement == 5);
        CHECK(sum->type == 'P' && sum->length == 3 && sum->count == 2 && sum->scale == 1);

        const SourceSymbol *one = sourcemap_symbol(map, add->operands[1]);
        const SourceStatement *pooled = sourcemap_statement(map, one->statement);
        CHECK(pooled->kind == SOURCE_LITERAL && pooled->offset == 16 && pooled->line == 3);

        const SourceSymbol *external = sourcemap_symbol_named(map, "X", 0);
        CHECK(external && external->type == 'T' && external->statement == 6);

        const SourceUsing *using = map->usings.items;
        CHECK(using->first == 2 && using->last == 4 && using->base_register == 12);
    }
    assembly_free(&made);
    return 0;
}
