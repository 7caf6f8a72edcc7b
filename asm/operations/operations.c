/* Finds each statement's operation, and explains one that is unknown or not supported. */
#include "asm/operations/operations.h"

#include "asm/advice/advice.h"
#include "asm/operations/directives.h"
#include "asm/operations/instructions.h"
#include "asm/report.h"
#include "asm/symbols.h"

#include <string.h>

/* Keeps the label of a statement that cannot be assembled from being reported as undefined. */
static void excuse_label(Assembler *as) {
    Symbol *label = as->statement->label;
    if (label && (!label->owner || label->owner == as->statement))
        symbol_define_label(as, NULL);
}

static void refuse_goff(Assembler *as) {
    report_error(as, AT_OPERATION, "%s needs the GOFF object format, which is not supported",
                 as->statement->operation->name);
}

#define LABELLED(word, handler)                                                                    \
    { .name = (word), .assemble = (handler), .takes_label = true }
#define UNLABELLED(word, handler)                                                                  \
    { .name = (word), .assemble = (handler) }

static const Operation directives[] = {
    LABELLED("CCW", directive_ccw),       LABELLED("CNOP", directive_cnop),
    LABELLED("COM", directive_com),       LABELLED("CSECT", directive_csect),
    LABELLED("CXD", directive_cxd),       LABELLED("DC", directive_dc),
    UNLABELLED("DROP", directive_drop),   LABELLED("DS", directive_ds),
    LABELLED("DSECT", directive_dsect),   LABELLED("DXD", directive_dxd),
    UNLABELLED("EJECT", directive_eject), UNLABELLED("END", directive_end),
    UNLABELLED("ENTRY", directive_entry), LABELLED("EQU", directive_equ),
    UNLABELLED("EXTRN", directive_extrn), LABELLED("LTORG", directive_ltorg),
    LABELLED("ORG", directive_org),       UNLABELLED("POP", directive_pop),
    UNLABELLED("PRINT", directive_print), UNLABELLED("PUSH", directive_push),
    UNLABELLED("SPACE", directive_space), LABELLED("START", directive_start),
    LABELLED("TITLE", directive_title),   LABELLED("USING", directive_using),
    UNLABELLED("WXTRN", directive_wxtrn), UNLABELLED("MNOTE", directive_mnote),
    UNLABELLED("PUNCH", directive_punch), UNLABELLED("REPRO", directive_repro),
    UNLABELLED("ISEQ", directive_iseq),
};

/* Those that came after Assembler XF. */
static const Operation later_directives[] = {
    UNLABELLED("ACONTROL", directive_acontrol),
    UNLABELLED("ADATA", directive_for_exits),
    LABELLED("ALIAS", directive_alias),
    LABELLED("AMODE", directive_amode),
    LABELLED("CATTR", refuse_goff),
    LABELLED("CCW0", directive_ccw),
    LABELLED("CCW1", directive_ccw1),
    UNLABELLED("CEJECT", directive_ceject),
    UNLABELLED("EXITCTL", directive_for_exits),
    LABELLED("LOCTR", directive_loctr),
    LABELLED("RMODE", directive_rmode),
    LABELLED("RSECT", directive_rsect),
    LABELLED("XATTR", refuse_goff),
};

const Operation *operations_add(Assembler *as, Operation operation) {
    Operation *kept = arena_copy(&as->arena, &operation, sizeof operation);
    map_put(&as->operations, operation.name, kept);
    return kept;
}

static void add_instruction(Assembler *as, const char *name, const Opcode *opcode,
                            const ExtendedMnemonic *extended) {
    if (as->options.x_instructions || !(opcode->flags & OP_ASSIST))
        operations_add(
            as, (Operation){.name = name,
                            .assemble = instructions_assemble,
                            .takes_label = true,
                            .is_recent = (extended ? extended->arch : opcode->arch) > ARCH_370,
                            .opcode = opcode,
                            .extended = extended});
}

void operations_load(Assembler *as) {
    for (size_t i = 0; i < OPCODE_COUNT; i++)
        add_instruction(as, opcode_table[i].mnemonic, &opcode_table[i], NULL);
    for (size_t i = 0; i < extended_mnemonic_count; i++) {
        const ExtendedMnemonic *extended = &extended_mnemonics[i];
        add_instruction(as, extended->mnemonic, &opcode_table[extended->opcode], extended);
    }
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        operations_add(as, directives[i]);
    for (size_t i = 0; i < COUNT_OF(later_directives); i++) {
        Operation later = later_directives[i];
        later.is_recent = true;
        operations_add(as, later);
    }
}

const Operation *operations_find(const Assembler *as, const char *text, size_t length) {
    Name name;
    length = name_fold(name, text, length);
    return map_get_n(&as->operations, name, length);
}

/* IBM refuses these, but other assemblers take them, and programs branch to them. */
static void accept_stray_label(Assembler *as) {
    report_warning(as, "stray-label", AT_NAME, "%s takes no label; put it on a DS 0H of its own",
                   as->statement->operation->name);
    if (as->pass.section)
        symbol_label_here(as, 1, 'U');
}

void operations_perform(Assembler *as) {
    const Statement *statement = as->statement;
    const Operation *operation = statement->operation;
    if (!operation || advice_operation_is_misread(as)) {
        if (!statement->is_broken)
            advice_on_operation(as);
        excuse_label(as);
    } else {
        bool has_name = statement->name_length > 0 && !statement->is_broken;
        if (has_name && !operation->takes_label)
            accept_stray_label(as);
        else if (has_name && as->is_final && operation->assemble != directive_title)
            symbol_check_label(as);
        operation->assemble(as);
    }
}
