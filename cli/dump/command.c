/* s360 dump: tells what a file is, and has it described. */
#include "cli/commands.h"

#include "cli/dump/dump.h"
#include "cli/status.h"
#include "common/format/aws.h"

#include <errno.h>
#include <string.h>

void dump_flush(Dump *dump) {
    if (dump->out.size)
        (void)fwrite(dump->out.data, 1, dump->out.size, dump->context->output);
    dump->out.size = 0;
}

static void dump_statements(Dump *dump, const Text *text) {
    buffer_add_text(&dump->out, "Control statements\n");
    for (size_t i = 0; i < text->count; i++) {
        uint8_t card[CARD_COLUMNS];
        codepage_encode_field(codepage_default(), card, sizeof card, text->lines[i].chars);
        dump_card(dump, card);
    }
}

static void dump_units(Dump *dump, LinkUnits units) {
    for (size_t i = 0; i < units.count; i++) {
        const LinkUnit *unit = &units.items[i];
        buffer_add_text(&dump->out, i ? "\n" : "");
        if (unit->kind == UNIT_STATEMENTS) {
            dump_statements(dump, &unit->statements);
        } else {
            dump_tables(dump, unit);
            dump_sections(dump, unit);
        }
        dump_flush(dump);
    }
}

static void list_members(Dump *dump, const LinkUnitList *modules) {
    buffer_printf(&dump->out, "Library of %zu members\n\nName      Length  Entry   Alias of\n",
                  modules->count);
    for (size_t i = 0; i < modules->count; i++) {
        const LoadModule *module = &modules->items[i].module;
        const char *name = dump_name(dump, module->name);
        buffer_printf(&dump->out, "%-8s  %06zX  %06X\n", name, module->image.size, module->entry);
        for (size_t j = 0; j < module->aliases.count; j++)
            buffer_printf(&dump->out, "%-8s          %06X  %s\n",
                          dump_name(dump, module->aliases.items[j].name),
                          module->aliases.items[j].entry, name);
    }
    buffer_add_byte(&dump->out, '\n');
}

static bool refuse_member(Dump *dump, const Input *input) {
    diag_error(&dump->context->diags, diag_file(input->name), "there is no member %s",
               dump->context->options->member);
    return false;
}

static bool dump_member(Dump *dump, const LinkUnitList *units, const Input *input) {
    const LinkUnit *member = units_find_module(units, dump->context->options->member);
    if (!member)
        return refuse_member(dump, input);
    dump_units(dump, (LinkUnits){member, 1});
    return true;
}

static bool dump_card_member(Dump *dump, const Input *member) {
    buffer_printf(&dump->out, "\n%s\n", member->name);
    if (member->kind != INPUT_DECK) {
        for (size_t at = 0; at + CARD_COLUMNS <= member->contents.size; at += CARD_COLUMNS)
            dump_card(dump, member->contents.data + at);
        return true;
    }
    LinkUnitList units = {0};
    bool ok = units_add_binary(&units, member, dump->context);
    dump_units(dump, units_all(&units));
    link_units_free(&units);
    return ok;
}

static bool dump_card_library(Dump *dump, const Pds *pds, const Input *library) {
    const char *wanted = dump->context->options->member;
    size_t shown = 0;
    bool ok = true;
    buffer_printf(&dump->out, "Library of cards: %zu members\n", pds->members.count);
    for (size_t i = 0; i < pds->entries.count; i++) {
        const PdsEntry *entry = &pds->entries.items[i];
        if (wanted && strcmp(wanted, entry->name) != 0)
            continue;
        Input member = units_card_member(pds, entry, library->name, &dump->context->arena);
        ok &= dump_card_member(dump, &member);
        shown++;
    }
    return wanted && shown == 0 ? refuse_member(dump, library) : ok;
}

static bool dump_modules(Dump *dump, const Input *input) {
    LinkUnitList units = {0};
    bool ok = units_add_binary(&units, input, dump->context);
    if (ok && dump->context->options->member) {
        ok = dump_member(dump, &units, input);
    } else if (ok) {
        if (input->kind == INPUT_LIBRARY && library_is_bare_member(input->contents))
            buffer_add_text(&dump->out,
                            "A bare member: its name, entry point and attributes are guesses\n");
        else if (input->kind == INPUT_LIBRARY && units.count != 1)
            list_members(dump, &units);
        dump_units(dump, units_all(&units));
    }
    link_units_free(&units);
    return ok;
}

bool dump_linkable(Dump *dump, const Input *input) {
    Pds pds = {0};
    if (!library_read_cards(&pds, input->contents))
        return dump_modules(dump, input);
    bool ok = dump_card_library(dump, &pds, input);
    pds_free(&pds);
    return ok;
}

static bool dump_file(Dump *dump, Input *input) {
    if (library_recognize(input->contents) || deck_recognize(input->contents)) {
        input->kind = library_recognize(input->contents) ? INPUT_LIBRARY : INPUT_DECK;
        return dump_linkable(dump, input);
    }
    if (aws_recognize(input->contents))
        return dump_tape(dump, input->name, input->contents);
    diag_error(&dump->context->diags, diag_file(input->name),
               "this is not an object deck, a load module, a library or an AWS tape");
    return false;
}

int command_dump(Context *context) {
    Input input;
    context_take_warning_rules(context);
    if (!input_read_binary(&input, context->options->files.items[0], &context->arena,
                           &context->diags))
        return STATUS_TOOL_MISUSE;
    Dump *dump = mem_alloc(sizeof *dump);
    dump->context = context;
    opcode_index_build_for_reading(&dump->opcodes, context->options->arch);
    bool ok = dump_file(dump, &input);
    dump_flush(dump);
    buffer_free(&dump->out);
    free(dump);
    if (fflush(context->output) == 0 && !ferror(context->output))
        return ok ? STATUS_DONE : STATUS_BAD_INPUT;
    if (errno != EPIPE) /* a reader such as head has seen enough */
        diag_error(&context->diags, diag_file(NULL), "cannot write standard output: %s",
                   strerror(errno));
    return STATUS_TOOL_MISUSE;
}
