/* Reads the terms of an expression, and binds its names. */
#include "cli/debug/language/node.h"
#include "cli/debug/language/value.h"
#include "common/spelling.h"
#include "common/strings.h"
#include "common/utf8.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <strings.h>

enum { BINARY = 2, DECIMAL = 10, HEXADECIMAL = 16, BYTE_BITS = 8, LAST_LATIN1 = 0xFF };

bool expr_is_name_character(char character) {
    return isalnum((unsigned char)character) || (character && strchr("$#@_", character));
}

static const Node *value_node(Parser *parser, Value value) {
    Node *node = node_new(parser, NODE_VALUE, NULL, NULL);
    node->value = value;
    return node;
}

static const Node *constant_node(Parser *parser, char type, Buffer *bytes) {
    const Node *node = NULL;
    if (bytes->size == 0 || bytes->size > LONGEST_CONSTANT)
        scope_fail(parser->scope, "a constant has from 1 to %d bytes", LONGEST_CONSTANT);
    else
        node = value_node(
            parser,
            (Value){.kind = VALUE_CONSTANT,
                    .type = type,
                    .bytes = {arena_copy(parser->arena, bytes->data, bytes->size), bytes->size}});
    buffer_free(bytes);
    return node;
}

/* Binary or hexadecimal digits, padded on the left to whole bytes. */
static const Node *digits_node(Parser *parser, const char *digits, size_t count, unsigned radix) {
    unsigned bits = radix == BINARY ? 1 : 4;
    if (strspn(digits, radix == BINARY ? "01" : "0123456789ABCDEFabcdef") < count) {
        scope_fail(parser->scope, "'%.*s' is not %s", (int)count, digits,
                   radix == BINARY ? "binary" : "hexadecimal");
        return NULL;
    }
    Buffer bytes = {0};
    buffer_fill(&bytes, 0, (count * bits + BYTE_BITS - 1) / BYTE_BITS);
    for (size_t i = 0; i < count; i++) {
        size_t shift = (count - 1 - i) * bits;
        unsigned long digit = strtoul((char[]){digits[i], 0}, NULL, HEXADECIMAL);
        bytes.data[bytes.size - 1 - shift / BYTE_BITS] |= (uint8_t)(digit << shift % BYTE_BITS);
    }
    return constant_node(parser, 'X', &bytes);
}

static const Node *decimal_node(Parser *parser, const char *text, const char **end) {
    char *after_whole, *after_real;
    errno = 0;
    int64_t whole = strtoll(text, &after_whole, DECIMAL);
    bool is_too_large = errno == ERANGE;
    double real = strtod(text, &after_real);
    bool is_real = after_real > after_whole && strncmp(after_whole, "..", 2) != 0;
    *end = is_real ? after_real : after_whole;
    if (is_real)
        return value_node(parser, (Value){.kind = VALUE_REAL, .real = real});
    if (!is_too_large)
        return value_node(parser, (Value){.number = whole});
    scope_fail(parser->scope, "%.*s is too large", (int)(*end - text), text);
    return NULL;
}

static size_t name_length(const char *text) {
    size_t length = 0;
    while (expr_is_name_character(text[length]))
        length++;
    return length;
}

static const Node *parse_number(Parser *parser) {
    const char *start = parser->at;
    if (strncasecmp(start, "0x", 2) == 0) {
        size_t count = strspn(start + 2, "0123456789ABCDEFabcdef");
        parser->at += 2 + count;
        return digits_node(parser, start + 2, count, HEXADECIMAL);
    }
    const Node *node = decimal_node(parser, start, &parser->at);
    if (!node || !isalpha((unsigned char)*parser->at))
        return node;
    int length = (int)name_length(start);
    scope_fail(parser->scope, "%.*s is not decimal; write a hexadecimal number as X'%.*s'", length,
               start, length, start);
    return NULL;
}

/* Gives the text between the quotes, with each doubled quote made single. */
static const char *take_quoted(Parser *parser) {
    char quote = *parser->at++;
    char *text = arena_alloc(parser->arena, strlen(parser->at) + 1), *next = text;
    for (; *parser->at; *next++ = *parser->at++)
        if (*parser->at == quote && *++parser->at != quote)
            return text;
    scope_fail(parser->scope, "the closing %c is missing", quote);
    return NULL;
}

static const Node *characters_node(Parser *parser, const char *text) {
    Buffer bytes = {0};
    for (Bytes rest = {(const uint8_t *)text, strlen(text)}; rest.size > 0;) {
        uint32_t character = 0;
        size_t size = utf8_decode(rest.data, rest.size, &character);
        if (size == 0 || character > LAST_LATIN1) {
            buffer_free(&bytes);
            scope_fail(parser->scope, "'%s' has a character that EBCDIC lacks", text);
            return NULL;
        }
        buffer_add_byte(&bytes, parser->scope->view->inspector.page->to_ebcdic[character]);
        rest = (Bytes){rest.data + size, rest.size - size};
    }
    return constant_node(parser, 'C', &bytes);
}

static const Node *parse_constant(Parser *parser, char type) {
    const char *text = take_quoted(parser), *end = text;
    if (!text)
        return NULL;
    if (type == 'C')
        return characters_node(parser, text);
    if (type == 'X' || type == 'B')
        return digits_node(parser, text, strlen(text), type == 'B' ? BINARY : HEXADECIMAL);
    const Node *node = decimal_node(parser, text, &end);
    if (!node || (end > text && !*end))
        return node;
    scope_fail(parser->scope, "%c'%s' is not a decimal number", type, text);
    return NULL;
}

static bool is_numbered(const char *name, const char *prefix, int64_t *number) {
    size_t length = strlen(prefix);
    if (strncasecmp(name, prefix, length) != 0 || !isdigit((unsigned char)name[length]))
        return false;
    char *end;
    *number = strtol(name + length, &end, DECIMAL);
    return !*end && *number < SIM_REGISTERS;
}

static bool find_register(const char *name, Value *value) {
    static const struct {
        const char *name;
        RegisterKind kind;
        bool has_number;
    } registers[] = {{"R", REGISTER_GENERAL, true},
                     {"F", REGISTER_FLOATING, true},
                     {"G", REGISTER_WIDE, true},
                     {"AR", REGISTER_ACCESS, true},
                     {"CR", REGISTER_CONTROL, true},
                     {"PC", REGISTER_ADDRESS, false},
                     {"CC", REGISTER_CONDITION_CODE, false},
                     {"COUNT", REGISTER_COUNT, false}};
    bool has_dollar = *name == '$';
    name += has_dollar;
    for (size_t i = 0; i < COUNT_OF(registers); i++) {
        *value = (Value){.kind = VALUE_REGISTER, .register_kind = registers[i].kind};
        if (registers[i].has_number ? is_numbered(name, registers[i].name, &value->number)
                                    : (has_dollar || registers[i].kind != REGISTER_COUNT) &&
                                          strcasecmp(name, registers[i].name) == 0)
            return true;
    }
    return false;
}

static const SourceMap *map_with(const Inspector *inspector, const SourceSymbol *symbol) {
    const LoadedProgram *loaded;
    for (size_t i = 0; (loaded = inspect_program(inspector, i)); i++) {
        const SourceMap *map = loaded->program.source_map;
        if (map &&
            (uintptr_t)symbol - (uintptr_t)map->symbols.items < map->symbols.count * sizeof *symbol)
            return map;
    }
    return NULL;
}

static void complain_of_name(const Scope *scope, const char *name) {
    Spelling spelling = spelling_start(name);
    size_t known = 0;
    const LoadedProgram *loaded;
    for (size_t i = 0; (loaded = inspect_program(&scope->view->inspector, i)); i++) {
        const SourceMap *map = loaded->program.source_map;
        for (size_t j = 0; map && j < map->symbols.count; j++, known++)
            spelling_consider(&spelling, map->symbols.items[j].name);
    }
    if (spelling.nearest)
        scope_fail(scope, "there is no symbol %s; did you mean %s?", name, spelling.nearest);
    else if (known > 0)
        scope_fail(scope, "there is no symbol %s", name);
    else
        scope_fail(scope, "there is no symbol %s; %s", name,
                   scope->view->bare ? "--symbols names the program's source"
                                     : "the module has no " SOURCEMAP_SUFFIX " file beside it");
}

/* Without a source map, a module still knows its sections. */
static bool find_section(const Inspector *inspector, const char *name, Value *value) {
    const LoadedProgram *loaded;
    for (size_t i = 0; (loaded = inspect_program(inspector, i)); i++) {
        const LoadModule *module = loaded->program.module;
        for (size_t j = 0; j < module->symbols.count; j++) {
            const EsdItem *item = &module->symbols.items[j];
            *value = (Value){.number = loaded->address + item->address, .is_address = true};
            if (strcasecmp(item->name, name) == 0 && module_section_at(module, item->address))
                return true;
        }
    }
    return false;
}

static const Node *symbol_node(Parser *parser, const Field *field) {
    const Inspector *inspector = &parser->scope->view->inspector;
    const SourceMap *map = map_with(inspector, field->symbol);
    Place at = inspect_place(inspector, parser->scope->address);
    Node *node = node_new(parser, NODE_SYMBOL, NULL, NULL);
    node->value = value_of_symbol(map, field->symbol, field->address);
    node->is_dummy = sourcemap_section(map, field->symbol->section)->kind == SOURCE_DSECT;
    node->at = at.map == map ? arena_copy(parser->arena, &at, sizeof at) : NULL;
    return node;
}

static char *take_name(Parser *parser) {
    size_t length = name_length(parser->at);
    char *name = arena_upper(parser->arena, parser->at, length);
    parser->at += length;
    return name;
}

static Lookup look_up(const Parser *parser, const char *name, Field *field) {
    return inspect_lookup(&parser->scope->view->inspector, parser->scope->address, name, field);
}

/* A name may hold an @, so in TABLE@5 the count is left only if that is no name. */
static Lookup take_symbol(Parser *parser, char **name, Field *field) {
    *name = take_name(parser);
    Lookup found = look_up(parser, *name, field);
    char *repeat = strrchr(*name, '@');
    if (found != LOOKUP_UNKNOWN || !repeat || repeat == *name)
        return found;
    parser->at -= strlen(repeat);
    *repeat = '\0';
    return look_up(parser, *name, field);
}

/* R3 is the register even where the program equates it to 3, but not where it names a field. */
static const Node *parse_name(Parser *parser) {
    char *name;
    Field field = {0};
    Value value;
    Lookup found = take_symbol(parser, &name, &field);
    if (found == LOOKUP_FOUND || found == LOOKUP_NO_USING)
        return symbol_node(parser, &field);
    if (find_register(name, &value) &&
        (found == LOOKUP_UNKNOWN || field.symbol->value == value.number))
        return value_node(parser, value);
    if (found == LOOKUP_ABSOLUTE)
        return value_node(parser, (Value){.number = field.symbol->value});
    if (find_section(&parser->scope->view->inspector, name, &value))
        return value_node(parser, value);
    complain_of_name(parser->scope, name);
    return NULL;
}

static const Node *parse_length(Parser *parser) {
    Field field = {0};
    const char *name = take_name(parser);
    if (look_up(parser, name, &field) != LOOKUP_UNKNOWN)
        return value_node(parser, (Value){.number = field.symbol->length});
    complain_of_name(parser->scope, name);
    return NULL;
}

const Node *term_parse(Parser *parser) {
    const char *at = parser->at;
    char letter = (char)toupper((unsigned char)*at);
    if (isdigit((unsigned char)*at))
        return parse_number(parser);
    if (*at == '"' || *at == '\'')
        return parse_constant(parser, 'C');
    if (*at && at[1] == '\'' && strchr("BCDEFHLPXZ", letter)) {
        parser->at += letter == 'L' ? 2 : 1;
        return letter == 'L' ? parse_length(parser) : parse_constant(parser, letter);
    }
    if (expr_is_name_character(*at))
        return parse_name(parser);
    if (*at)
        scope_fail(parser->scope, "expected a name or a number at '%s'", at);
    else
        scope_fail(parser->scope, "the expression is incomplete");
    return NULL;
}
