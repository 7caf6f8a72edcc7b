/* Finds the value of a SET symbol, a parameter or a system variable, and substitutes it. */
#include "asm/macro/references.h"

#include "asm/macro/call.h"
#include "asm/macro/evaluate.h"
#include "asm/macro/system.h"
#include "asm/macro/variables.h"
#include "common/spelling.h"

/* Room for the longest statement that cards can hold. */
enum { MAX_FIELD_LENGTH = 65535 };

static bool starts_reference(char after_ampersand) {
    return name_is_letter(after_ampersand) || after_ampersand == '(';
}

bool references_in(Chars text) {
    for (size_t at = 0; at + 1 < text.length; at++)
        if (text.text[at] == '&' && starts_reference(text.text[++at]))
            return true;
    return false;
}

static Chars read_created_name(Scan *scan) {
    Buffer *strings = &scan->ex->strings;
    size_t start = strings->size;
    if (!scan_descend(scan))
        return (Chars){"", 0};
    for (char c = scan_peek(scan, 0); c == '&' || name_is_part(c); c = scan_peek(scan, 0)) {
        if (c == '&')
            references_expand(scan);
        else
            buffer_add_byte(strings, (uint8_t)scan->field.text[scan->at++]);
    }
    scan->depth--;
    scan_expect(scan, ')');
    Chars name = term_text(scan, term_since(scan, start));
    strings->size = start;
    return name;
}

Chars references_read_name(Scan *scan, Name name) {
    if (!scan_accept(scan, '&'))
        scan_expect(scan, '&');
    bool is_created = scan_accept(scan, '(');
    Chars written = is_created ? read_created_name(scan) : scan_peek_name(scan);
    if (!is_created)
        scan->at += written.length;
    if (written.length == 0 || written.length > NAME_MAX_LENGTH ||
        (is_created && !chars_is_name(written)))
        scan_fail(scan, "&%.*s is not a valid variable symbol", CHARS_SHOWN(written));
    return (Chars){name, name_fold(name, written.text, written.length)};
}

size_t references_read_subscript(Scan *scan, int32_t least) {
    int32_t number = evaluate_number(scan);
    if (number >= least && number <= MAX_SUBSCRIPT)
        return (size_t)number;
    scan_fail(scan, "a subscript must be from %d to %d, not %d", least, MAX_SUBSCRIPT, number);
    return 1;
}

/* Follows subscripts into nested sublists, up to the closing parenthesis. */
static Chars read_entries(Scan *scan, Chars operand) {
    do {
        expander_charge_work(scan->ex, operand.length);
        operand = sublist_entry(operand, references_read_subscript(scan, 1));
    } while (scan_accept(scan, ','));
    scan_expect(scan, ')');
    return operand;
}

static Chars read_syslist(Scan *scan) {
    if (!scan_accept(scan, '('))
        scan_fail(scan, "&SYSLIST needs a subscript");
    Chars operand = call_positional(scan->ex, references_read_subscript(scan, 0));
    if (scan_accept(scan, ','))
        return read_entries(scan, operand);
    scan_expect(scan, ')');
    return operand;
}

static bool is_syslist(const Expander *ex, Chars name) {
    return expander_in_macro(ex) && name_equals(name.text, name.length, "SYSLIST");
}

/* False if the name is not that of a parameter or of &SYSLIST. */
static bool read_operand(Scan *scan, Chars name, Chars *operand) {
    const Macro *macro = scan->ex->frame->feed.macro;
    const Parameter *parameter =
        macro ? map_get_n(&macro->parameters_by_name, name.text, name.length) : NULL;
    if (parameter) {
        *operand = call_parameter(scan->ex, parameter);
        if (scan_accept(scan, '('))
            *operand = read_entries(scan, *operand);
    } else if (is_syslist(scan->ex, name)) {
        *operand = read_syslist(scan);
    } else {
        return false;
    }
    return true;
}

static Term unquoted(Term term) {
    term.kind = TERM_UNQUOTED;
    return term;
}

static Term read_element(Scan *scan, const Variable *variable) {
    size_t subscript = 1;
    if (variable->is_array) {
        if (!scan_accept(scan, '('))
            scan_fail(scan, "&%s has a dimension, so it needs a subscript", variable->name);
        subscript = references_read_subscript(scan, 1);
        scan_expect(scan, ')');
    }
    Element element = variable_get(variable, subscript);
    if (variable->type == SET_CHARACTER)
        return unquoted(term_of_text(scan, (Chars){element.text, element.length}));
    return variable->type == SET_BINARY ? term_of_truth(scan, element.number)
                                        : term_of_number(scan, element.number);
}

static void consider_keys(Expander *ex, Spelling *search, const Map *map) {
    for (size_t i = 0; i < map->capacity; i++)
        if (map->slots[i].key)
            spelling_consider(search, map->slots[i].key);
    expander_charge_work(ex, map->capacity * sizeof(Name));
}

static void fail_undefined(Scan *scan, const char *name) {
    Expander *ex = scan->ex;
    const Variable *global = map_get(&ex->globals, name);
    Spelling search = spelling_start(name);
    consider_keys(ex, &search, &ex->frame->variables);
    if (expander_in_macro(ex))
        consider_keys(ex, &search, &ex->frame->feed.macro->parameters_by_name);
    if (global)
        scan_fail(scan, "undefined variable symbol &%s; to use the global one here, add GBL%c &%s",
                  name, global->type, name);
    else if (search.nearest)
        scan_fail(scan, "undefined variable symbol &%s; did you mean &%s?", name, search.nearest);
    else
        scan_fail(scan, "undefined variable symbol &%s; for an ampersand itself, write &&", name);
}

static Term read_named_value(Scan *scan, Chars name, size_t start) {
    const Variable *variable = map_get_n(&scan->ex->frame->variables, name.text, name.length);
    if (variable)
        return read_element(scan, variable);
    Chars operand;
    if (read_operand(scan, name, &operand))
        return unquoted(term_of_text(scan, operand));
    size_t top = scan->ex->strings.size;
    if (!system_push_variable(scan, name.text) && !scan->ex->has_failed) {
        scan->at = start;
        fail_undefined(scan, name.text);
    }
    return unquoted(term_since(scan, top));
}

static bool is_defined(const Expander *ex, const char *name) {
    const Macro *macro = ex->frame->feed.macro;
    return map_get(&ex->frame->variables, name) ||
           (macro && map_get(&macro->parameters_by_name, name)) || system_has_variable(name);
}

/* XF's names have no underscore, so its sources write &A_&B for what is now &A._&B. */
static void end_name_at_underscore(Scan *scan, Name text, Chars *name) {
    char *underscore = memchr(text, '_', name->length);
    if (!underscore || is_defined(scan->ex, text) || scan->ex->has_failed ||
        scan->field.text[scan->at - 1] == ')')
        return;
    *underscore = '\0';
    if (is_defined(scan->ex, text)) {
        scan->at -= name->length - strlen(text);
        name->length = strlen(text);
    } else {
        *underscore = '_';
    }
}

Term references_read_value(Scan *scan) {
    size_t start = scan->at;
    Name text;
    Chars name = references_read_name(scan, text);
    end_name_at_underscore(scan, text, &name);
    return read_named_value(scan, name, start);
}

Term references_read_count(Scan *scan) {
    Expander *ex = scan->ex;
    size_t start = scan->at;
    Name text;
    Chars name = references_read_name(scan, text);
    const Variable *variable = variables_find(ex, name);
    if (scan_peek(scan, 0) != '(' && variable)
        return term_of_number(scan, (int32_t)variable->elements.count);
    if (scan_peek(scan, 0) != '(' && is_syslist(ex, name))
        return term_of_number(scan, (int32_t)ex->frame->syslist.count - 1);
    Term value = term_as_string(scan, read_named_value(scan, name, start));
    size_t count = sublist_count(term_text(scan, value));
    ex->strings.size = value.start;
    return term_of_number(scan, (int32_t)count);
}

void references_expand(Scan *scan) {
    char next = scan_peek(scan, 1);
    if (starts_reference(next)) {
        term_as_string(scan, references_read_value(scan));
        scan_accept(scan, '.');
    } else {
        size_t length = next == '&' ? 2 : 1;
        buffer_add(&scan->ex->strings, "&&", length);
        scan->at += length;
    }
}

Chars references_substitute(Expander *ex, Chars field, uint32_t place) {
    Scan scan = {.ex = ex, .field = field, .place = place};
    size_t start = ex->strings.size;
    while (scan.at < field.length) {
        Chars rest = chars_from(field, scan.at);
        const char *ampersand = memchr(rest.text, '&', rest.length);
        size_t plain = ampersand ? (size_t)(ampersand - rest.text) : rest.length;
        buffer_add(&ex->strings, rest.text, plain);
        scan.at += plain;
        if (ampersand)
            references_expand(&scan);
        if (ex->strings.size - start > MAX_FIELD_LENGTH) {
            scan_fail(&scan, "substitution makes this longer than %d characters", MAX_FIELD_LENGTH);
            ex->strings.size = start;
        }
    }
    return (Chars){buffer_text(&ex->strings) + start, ex->strings.size - start};
}

Chars references_substitute_word(Expander *ex, Chars field, uint32_t place) {
    size_t start = ex->strings.size;
    Chars word = references_substitute(ex, field, place);
    word = chars_from(word, strspn(word.text, " "));
    while (word.length > 0 && word.text[word.length - 1] == ' ')
        word.length--;
    word.text = memmove(ex->strings.data + start, word.text, word.length);
    ex->strings.size = start + word.length;
    return word;
}
