/* Finds each statement's operation, and explains one that is unknown or not supported. */
#include "asm/operations/operations.h"

#include "asm/advice/advice.h"
#include "asm/operations/directives.h"
#include "asm/operations/instructions.h"
#include "asm/report.h"
#include "asm/symbols.h"
#include "common/spelling.h"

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

/* Stands in the table for a name whose meaning OPSYN has taken away. */
static const Operation removed;

void operations_rename(Assembler *as, const char *text, size_t length, const Operation *operation) {
    Name name;
    length = name_fold(name, text, length);
    map_put(&as->operations, arena_strndup(&as->arena, name, length),
            (void *)(operation ? operation : &removed));
}

void operations_load(Assembler *as) {
    mnemonic_index_build(&as->mnemonics);
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        operations_add(as, directives[i]);
    for (size_t i = 0; i < COUNT_OF(later_directives); i++) {
        Operation later = later_directives[i];
        later.is_recent = true;
        operations_add(as, later);
    }
}

static bool is_offered(const Assembler *as, const Mnemonic *mnemonic) {
    return as->options.x_instructions || !(mnemonic->opcode->flags & OP_ASSIST);
}

/* An instruction enters the table when it is first sought. */
const Operation *operations_find(Assembler *as, const char *text, size_t length) {
    const Operation *known = name_look_up(&as->operations, text, length);
    if (known)
        return known == &removed ? NULL : known;
    Name name;
    name_fold(name, text, length);
    Mnemonic mnemonic;
    if (!mnemonic_find(&as->mnemonics, name, &mnemonic) || !is_offered(as, &mnemonic))
        return NULL;
    return operations_add(as, (Operation){.name = mnemonic.name,
                                          .assemble = instructions_assemble,
                                          .takes_label = true,
                                          .is_recent = mnemonic.arch > ARCH_370,
                                          .opcode = mnemonic.opcode,
                                          .extended = mnemonic.extended});
}

/* Most programs use no instruction after System/370, so one of those must be strictly nearer. */
const char *operations_nearest(const Assembler *as, const char *name) {
    Spelling usual = spelling_start(name);
    Spelling recent = usual;
    for (size_t i = 0; i < as->operations.capacity; i++) {
        const Operation *operation = as->operations.slots[i].value;
        if (operation && operation != &removed && !(operation->opcode && operation->is_recent))
            spelling_consider(&usual, as->operations.slots[i].key);
    }
    for (size_t row = 0; row < mnemonic_count(); row++) {
        Mnemonic mnemonic = mnemonic_at(row);
        if (is_offered(as, &mnemonic) && mnemonic.arch <= as->options.arch &&
            map_get(&as->operations, mnemonic.name) != &removed)
            spelling_consider(mnemonic.arch > ARCH_370 ? &recent : &usual, mnemonic.name);
    }
    bool prefers_recent = !usual.nearest || (recent.nearest && recent.distance < usual.distance);
    return prefers_recent ? recent.nearest : usual.nearest;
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
