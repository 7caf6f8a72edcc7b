/* Disassembles a section. A side file tells instructions from data, and names their operands.
 * Without one, both are guessed: from the bytes, and from how base registers seem to be loaded. */
#include "cli/dump/dump.h"

#include "common/disassemble.h"
#include "common/utf8.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum {
    REGISTERS = 16,
    ENTRY_REGISTER = 15,
    SHOWN_BYTES = 6,
    DATA_ROW = 8,
    TEXT_ROW = 32,
    SHORTEST_GUESSED_TEXT = 6,
    REMARK_COLUMN = 26,
};

typedef struct {
    Dump *dump;
    const LinkUnit *unit;
    const DumpSection *section;
    const DumpMark *marks, *marks_end; /* those still to come */
    uint32_t offset;

    const SourceStatement *statement; /* the latest */
    uint32_t statement_end;
    uint32_t bases[REGISTERS]; /* an offset plus 1; 0 if unknown */
    Buffer text, remark;       /* of the line in hand */
} Walk;

static const uint8_t *here(const Walk *walk) {
    return walk->section->bytes + walk->offset;
}

static uint32_t address(const Walk *walk) {
    return walk->section->item->address + walk->offset;
}

static bool is_defined(const Walk *walk, uint32_t ahead) {
    return !walk->section->is_defined || walk->section->is_defined[walk->offset + ahead];
}

static uint32_t distance_to_mark(const Walk *walk) {
    return walk->marks < walk->marks_end ? walk->marks->address - address(walk)
                                         : walk->section->item->length - walk->offset;
}

/* How far it is to the next mark, or to where text starts or stops; at most `limit`. */
static uint32_t room(const Walk *walk, uint32_t limit) {
    uint32_t most = distance_to_mark(walk), size = 1;
    while (size < most && size < limit && is_defined(walk, size) == is_defined(walk, 0))
        size++;
    return size;
}

/* Labels come from files that anyone can edit, so no control character is passed on. */
static void add_name(Buffer *out, const char *name) {
    while (*name) {
        uint32_t character = utf8_take(&name);
        buffer_add_utf8(out, unicode_is_control(character) ? '?' : character);
    }
}

static void write_line(Walk *walk, uint32_t size, bool shows_bytes) {
    Buffer *out = &walk->dump->out;
    int shown = shows_bytes ? (int)(size < SHOWN_BYTES ? size : SHOWN_BYTES) : 0;
    buffer_printf(out, "%06X  ", address(walk));
    if (shown)
        buffer_printf(out, "%0*" PRIX64, 2 * shown, be_get(here(walk), (size_t)shown));
    buffer_printf(out, "%*s  %-*s", 2 * (SHOWN_BYTES - shown), "",
                  walk->remark.size ? REMARK_COLUMN : 0, buffer_text(&walk->text));
    buffer_printf(out, "%s%s\n", walk->remark.size ? " " : "", buffer_text(&walk->remark));
    walk->text.size = walk->remark.size = 0;
    walk->offset += size;
}

static bool is_new_label(const DumpMark *first, const DumpMark *mark) {
    for (; first < mark && first->is_external; first++)
        if (first->label && strcmp(first->label, mark->label) == 0)
            return false;
    return true;
}

/* Takes in the marks up to here, and returns the first term of an address constant, or NULL. */
static const DumpMark *pass_marks(Walk *walk) {
    while (walk->marks < walk->marks_end && walk->marks->address < address(walk))
        walk->marks++;
    const DumpMark *first = walk->marks, *constant = NULL;
    for (; walk->marks < walk->marks_end && walk->marks->address == address(walk); walk->marks++) {
        const DumpMark *mark = walk->marks;
        if (mark->label && is_new_label(first, mark)) {
            add_name(&walk->dump->out, mark->label);
            buffer_add_text(&walk->dump->out, ":\n");
        }
        if (mark->is_external)
            walk->bases[ENTRY_REGISTER] = walk->offset + 1;
        if (mark->constant && !constant)
            constant = mark;
        if (mark->statement) {
            walk->statement = mark->statement;
            walk->statement_end = walk->offset + mark->statement->length;
        }
    }
    return constant;
}

static void write_constant(Walk *walk, const DumpMark *first) {
    const RldItem *item = first->constant;
    uint32_t addend = (uint32_t)be_get(here(walk), item->length);
    if (item->type == RLD_CXD) {
        buffer_add_text(&walk->text, "CXD");
        write_line(walk, item->length, true);
        return;
    }
    buffer_printf(&walk->text, "DC    %c", "AVQ"[item->type]);
    if (item->length != sizeof addend)
        buffer_printf(&walk->text, "L%u", item->length);
    for (const DumpMark *term = first; term < walk->marks && term->constant; term++) {
        const EsdItem *target = dump_symbol(walk->unit, term->constant->target);
        const char *sign = term->constant->subtract ? "-" : term == first ? "" : "+";
        buffer_printf(&walk->text, "%s%s%s", term == first ? "(" : "", sign,
                      dump_symbol_name(walk->dump, target));
        if (target)
            addend -= term->constant->subtract ? 0U - target->address : target->address;
    }
    if (addend && item->type == RLD_A)
        buffer_printf(&walk->text, "%+" PRId32, (int32_t)addend);
    buffer_add_byte(&walk->text, ')');
    write_line(walk, item->length, true);
}

static uint32_t run_of_same(const Walk *walk) {
    uint32_t most = distance_to_mark(walk), size = 1;
    while (size < most && is_defined(walk, size) && here(walk)[size] == *here(walk))
        size++;
    return size;
}

/* A guess takes only letters, digits and blanks, since opcodes are often punctuation. */
static uint32_t run_of_text(const Walk *walk, bool is_guess) {
    const CodePage *page = walk->dump->context->options->page;
    uint32_t size = 0;
    for (uint32_t most = room(walk, TEXT_ROW); size < most; size++) {
        uint8_t character = page->to_latin1[here(walk)[size]];
        if (character < ' ' || character > '~' || character == '\'' || character == '&' ||
            (is_guess && character != ' ' && !isalnum(character)))
            break;
    }
    return size;
}

static void write_text(Walk *walk, uint32_t size) {
    buffer_add_text(&walk->text, "DC    C'");
    codepage_add_utf8(walk->dump->context->options->page, &walk->text, (Bytes){here(walk), size});
    buffer_add_byte(&walk->text, '\'');
    write_line(walk, size, true);
}

static void write_data(Walk *walk, uint32_t most) {
    uint32_t size = run_of_same(walk);
    if (size > DATA_ROW) {
        buffer_printf(&walk->text, "DC    %uX'%02X'", size, *here(walk));
    } else {
        size = room(walk, most);
        buffer_printf(&walk->text, "DC    X'%0*" PRIX64 "'", (int)(2 * size),
                      be_get(here(walk), size));
    }
    write_line(walk, size, true);
}

static void write_reserved(Walk *walk, uint32_t size) {
    buffer_printf(&walk->text, "DS    %uX", size);
    write_line(walk, size, false);
}

static void name_operands(Walk *walk) {
    for (size_t i = 0; i < SOURCE_OPERANDS; i++) {
        const SourceSymbol *symbol =
            sourcemap_symbol(&walk->unit->source_map, walk->statement->operands[i]);
        if (symbol) {
            buffer_add_text(&walk->remark, walk->remark.size ? "," : "");
            add_name(&walk->remark, symbol->name);
        }
    }
}

static void guess_operands(Walk *walk, const Instruction *instruction) {
    const EsdItem *section = walk->section->item;
    for (size_t i = 0; i < opcode_operand_count(instruction->opcode); i++) {
        const InstructionOperand *operand = &instruction->operands[i];
        bool is_address = opcode_format(instruction->opcode)->slots[i].syntax != SYNTAX_VALUE;
        uint32_t base = is_address && operand->base ? walk->bases[operand->base] : 0;
        int64_t offset = (int64_t)base - 1 + operand->value;
        if (base && offset >= 0 && offset < section->length)
            buffer_printf(&walk->remark, "%s%s+X'%" PRIX64 "'", walk->remark.size ? "," : "",
                          dump_symbol_name(walk->dump, section), (uint64_t)offset);
    }
}

/* LM is passed over: it mostly comes just before a return, and the code after that keeps its base.
 */
static void track_bases(Walk *walk, const Instruction *instruction, unsigned length) {
    const Opcode *opcode = instruction->opcode;
    const OperandKind *kind = opcode_kind(opcode, 0);
    if (kind->class != CLASS_GENERAL || kind->access == ACCESS_READ ||
        opcode->flags & OP_REGISTER_RANGE)
        return;
    uint32_t *base = &walk->bases[instruction->operands[0].value];
    int64_t second = instruction->operands[1].value;
    if (opcode_id(opcode) == OPCODE_LR)
        *base = walk->bases[second];
    else if (opcode->flags & OP_LINKS && length == 2 && second == 0)
        *base = walk->offset + length + 1;
    else
        *base = 0;
}

static void write_instruction(Walk *walk, bool is_guess) {
    unsigned length = disassemble(&walk->text, &walk->dump->opcodes, here(walk));
    const Opcode *opcode = opcode_index_find(&walk->dump->opcodes, here(walk));
    if (!is_guess) {
        name_operands(walk);
    } else if (opcode) {
        Instruction instruction;
        instruction_decode(&instruction, opcode, here(walk));
        guess_operands(walk, &instruction);
        track_bases(walk, &instruction, length);
    }
    write_line(walk, length, true);
}

static void write_statement(Walk *walk) {
    uint32_t length = instruction_length(*here(walk)), left = walk->statement_end - walk->offset;
    uint32_t text = run_of_text(walk, false);
    if (walk->statement->kind == SOURCE_INSTRUCTION && left == length &&
        length <= walk->section->item->length - walk->offset)
        write_instruction(walk, false);
    else if (walk->statement->kind == SOURCE_RESERVED)
        write_reserved(walk, room(walk, left));
    else if ((text > DATA_ROW || text >= left) && run_of_same(walk) <= TEXT_ROW)
        write_text(walk, text < left ? text : left);
    else
        write_data(walk, left < DATA_ROW ? left : DATA_ROW);
}

static void write_guess(Walk *walk) {
    uint32_t length = instruction_length(*here(walk)), text = run_of_text(walk, true);
    if (text >= SHORTEST_GUESSED_TEXT && run_of_same(walk) <= TEXT_ROW)
        write_text(walk, text);
    else if (address(walk) % 2 == 0 && room(walk, length) == length &&
             run_of_same(walk) <= DATA_ROW && opcode_index_find(&walk->dump->opcodes, here(walk)))
        write_instruction(walk, true);
    else
        write_data(walk, 2 - address(walk) % 2);
}

void dump_code(Dump *dump, const LinkUnit *unit, const DumpSection *section, const DumpMark *marks,
               size_t mark_count) {
    Walk walk = {dump, unit, section, marks, .marks_end = marks ? marks + mark_count : NULL};
    uint32_t length = section->item->length;
    while (walk.offset < length) {
        const DumpMark *constant = pass_marks(&walk);
        if (constant && constant->constant->length <= length - walk.offset)
            write_constant(&walk, constant);
        else if (!is_defined(&walk, 0))
            write_reserved(&walk, room(&walk, UINT32_MAX));
        else if (walk.statement && walk.offset < walk.statement_end)
            write_statement(&walk);
        else if (walk.statement)
            write_data(&walk, DATA_ROW);
        else
            write_guess(&walk);
    }
    buffer_free(&walk.text);
    buffer_free(&walk.remark);
}
