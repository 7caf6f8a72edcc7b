/* Reports each name that nothing defines: who refers to it, and what was probably meant. */
#include "common/spelling.h"
#include "link/linker.h"

enum {
    SHOWN_REFERENCES = 5,
    /* Advice takes a search of every name, so only the first few errors get it. */
    ADVISED_NAMES = 50,
};

typedef struct {
    const LinkFixup *shown[SHOWN_REFERENCES];
    size_t count;
} References;

typedef struct {
    Linker *linker;
    References *references;  /* by symbol id */
    uint32_t *literal_users; /* by the id of a literal's statement: the first one that uses it */
} Report;

static void find_references(Report *report) {
    const Linker *linker = report->linker;
    report->references = mem_alloc((linker->symbols.count + 1) * sizeof(References));
    for (size_t i = 0; i < linker->fixups.count; i++) {
        const LinkFixup *fixup = &linker->fixups.items[i];
        References *references = &report->references[fixup->item.target];
        if (references->count < SHOWN_REFERENCES)
            references->shown[references->count] = fixup;
        references->count++;
    }
}

static void find_literal_users(Report *report) {
    const SourceMap *sources = &report->linker->sources;
    report->literal_users = mem_alloc((sources->statements.count + 1) * sizeof(uint32_t));
    for (uint32_t id = (uint32_t)sources->statements.count; id > 0; id--) {
        for (size_t i = 0; i < SOURCE_OPERANDS; i++) {
            uint32_t operand = sources->statements.items[id - 1].operands[i];
            const SourceSymbol *symbol = sourcemap_symbol(sources, operand);
            if (symbol && symbol->name[0] == '=')
                report->literal_users[symbol->statement] = id;
        }
    }
}

/* For =V(NAME), the user wants the line that says so, and not the literal pool. */
static Position reference_position(const Report *report, const LinkFixup *fixup) {
    const SourceMap *sources = &report->linker->sources;
    const SourceStatement *holder = sourcemap_statement_at(sources, fixup->item.address);
    uint32_t user = holder ? report->literal_users[holder - sources->statements.items + 1] : 0;
    if (!user)
        return link_fixup_position(report->linker, fixup);
    return sourcemap_position(sources,
                              sourcemap_outermost(sources, sourcemap_statement(sources, user)));
}

/* Such as "MAIN+1C". The caller frees it. */
static char *describe_place(const Linker *linker, const LinkFixup *fixup) {
    const EsdItem *section = &linker->symbols.items[fixup->item.section - 1]->item;
    return mem_format("%s+%X", object_label(section).text, fixup->item.address - section->address);
}

static void report_references(const Report *report, const LinkSymbol *symbol) {
    Diagnostics *diags = report->linker->diags;
    const References *references = &report->references[symbol->id];
    ObjectLabel name = object_label(&symbol->item);
    const LinkOptions *options = &report->linker->options;
    bool is_allowed = options->no_call || options->let || symbol->is_excused;
    if (references->count == 0)
        link_complain(report->linker, is_allowed, "unresolved",
                      link_definition_position(report->linker, symbol->input, symbol->item.name),
                      "unresolved external name %s: it is declared here, but no module defines it",
                      name.text);
    for (size_t i = 0; i < references->count && i < SHOWN_REFERENCES; i++) {
        Position position = reference_position(report, references->shown[i]);
        char *place = describe_place(report->linker, references->shown[i]);
        if (i == 0)
            link_complain(report->linker, is_allowed, "unresolved", position,
                          "unresolved external name %s: %s refers to it, but no module defines it",
                          name.text, place);
        else
            diag_note(diags, position, "%s refers to it too", place);
        free(place);
    }
    if (references->count > SHOWN_REFERENCES)
        diag_note(diags, diag_file(NULL), "and %zu more", references->count - SHOWN_REFERENCES);
}

void link_suggest_name(const Linker *linker, const char *name) {
    Spelling search = spelling_start(name);
    for (size_t i = 0; i < linker->symbols.count; i++) {
        const LinkSymbol *symbol = linker->symbols.items[i];
        if (!link_is_reference(symbol) && symbol->item.type != ESD_PSEUDO && symbol->item.name[0])
            spelling_consider(&search, symbol->item.name);
    }
    const LinkSymbol *nearest = search.nearest ? map_get(&linker->names, search.nearest) : NULL;
    if (nearest)
        diag_note(linker->diags, link_definition_position(linker, nearest->input, search.nearest),
                  "did you mean %s?", object_label(&nearest->item).text);
}

/* The commonest cause: the label exists, but its module does not export it. */
static bool suggest_entry_statement(const Linker *linker, const EsdItem *item) {
    for (size_t i = 0; i < linker->inputs.count; i++) {
        const LinkInput *input = linker->inputs.items[i];
        const SourceMap *sources = input->sources;
        const SourceSymbol *label = sources ? sourcemap_symbol_named(sources, item->name, 0) : NULL;
        const SourceSection *section = label ? sourcemap_section(sources, label->section) : NULL;
        if (!section || section->kind != SOURCE_CSECT)
            continue;
        Position position = link_definition_position(linker, input, item->name);
        ObjectLabel name = object_label(item);
        if (input->bindings[input->source_ids[label->section - 1]].is_dropped)
            diag_note(linker->diags, position, "%s is a label here, but its section was left out",
                      name.text);
        else
            diag_note(linker->diags, position,
                      "%s is a label here; add ENTRY %s to make it an external name", name.text,
                      name.text);
        return true;
    }
    return false;
}

static bool suggest_member(const Linker *linker, const EsdItem *item) {
    const LinkResolver *resolver = linker->resolver;
    const char *member = resolver ? resolver->find_definer(resolver->context, item->name) : NULL;
    if (member)
        diag_note(linker->diags, diag_file(NULL),
                  "library member %s defines it, but only the names of members are searched; add "
                  "INCLUDE " LINK_CALL_LIBRARY "(%s), or give the member an alias",
                  object_name_label(member).text, object_name_label(member).text);
    return member != NULL;
}

static void advise(const Linker *linker, const LinkSymbol *symbol) {
    if (linker->options.no_call || symbol->is_excused)
        return;
    if (symbol->was_called)
        diag_note(linker->diags, diag_file(NULL),
                  "a library has a member of that name, but no section or entry in it is so named");
    if (!suggest_entry_statement(linker, &symbol->item) && !suggest_member(linker, &symbol->item))
        link_suggest_name(linker, symbol->item.name);
}

void link_report_unresolved(Linker *linker) {
    Report report = {.linker = linker};
    size_t reported = 0;
    for (size_t i = 0; i < linker->symbols.count; i++) {
        const LinkSymbol *symbol = linker->symbols.items[i];
        if (symbol->item.type != ESD_EXTERNAL)
            continue;
        if (reported++ == 0) {
            find_references(&report);
            find_literal_users(&report);
        }
        report_references(&report, symbol);
        if (reported <= ADVISED_NAMES)
            advise(linker, symbol);
    }
    free(report.references);
    free(report.literal_users);
}
