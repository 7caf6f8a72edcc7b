/* Reads storage through address translation, and names what is there. */
#include "cli/trace/view.h"

#include "common/opcodes.h"
#include "common/utf8.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { OPERATION_WIDTH = 6 };

bool view_locate(const View *view, SimAddress address, SimAddress *absolute) {
    uint8_t byte;
    *absolute = sim_wrap(view->inspector.sim, address);
    return (!view->bare || bare_locate(view->bare, *absolute, absolute) == SIM_NO_EXCEPTION) &&
           sim_read(view->inspector.sim, *absolute, &byte, 1);
}

bool view_read(const View *view, SimAddress address, void *bytes, size_t size) {
    if (!view->bare)
        return sim_read(view->inspector.sim, address, bytes, size);
    for (size_t i = 0; i < size; i++) {
        SimAddress absolute;
        if (!view_locate(view, address + i, &absolute))
            return false;
        sim_read(view->inspector.sim, absolute, (uint8_t *)bytes + i, 1);
    }
    return true;
}

bool view_snapshot(const View *view, SimAddress address, Snapshot *snapshot) {
    SimAddress absolute = address;
    if (!view->bare || (view_locate(view, address, &absolute) && absolute == address))
        return inspect_snapshot(&view->inspector, address, snapshot);
    *snapshot = (Snapshot){.address = address, .text_address = address};
    inspect_registers(&view->inspector, &snapshot->registers);
    bool exists = view_read(view, address, snapshot->text, 1);
    snapshot->length = instruction_length(snapshot->text[0]);
    return exists && view_read(view, address, snapshot->text, snapshot->length);
}

uint64_t view_layout(const View *view) {
    const uint64_t prime = UINT64_C(0x100000001B3);
    uint64_t hash = 1;
    const LoadedProgram *loaded;
    for (size_t i = 0; (loaded = inspect_program(&view->inspector, i)); i++)
        hash = ((hash ^ (uintptr_t)loaded->program.module) * prime ^ loaded->address) * prime;
    return hash;
}

bool view_may_point_to(const View *view, SimAddress address) {
    Place place = inspect_place(&view->inspector, address);
    return place.module && place.origin > 0;
}

AddressDigits view_digits(SimAddress address) {
    AddressDigits digits;

    (void)snprintf(digits.text, sizeof digits.text, "%0*" PRIX64, inspect_address_digits(address),
                   address);
    return digits;
}

void view_add_address(Buffer *out, const View *view, SimAddress address) {
    buffer_printf(out, "%s", view_digits(address).text);
    if (!inspect_place(&view->inspector, address).module)
        return;
    buffer_add_text(out, " <");
    inspect_add_name(out, &view->inspector, address);
    buffer_add_byte(out, '>');
}

/* The apostrophe of L'NAME opens no string. */
static bool is_attribute(const char *operands, const char *apostrophe) {
    return apostrophe > operands && toupper((unsigned char)apostrophe[-1]) == 'L' &&
           (isalpha((unsigned char)apostrophe[1]) || strchr("*$#@_=", apostrophe[1]));
}

static size_t length_of_operands(const char *operands) {
    const char *at = operands;
    for (bool quoted = false; *at && (quoted || *at != ' '); at++)
        if (*at == '\'' && (quoted || !is_attribute(operands, at)))
            quoted = !quoted;
    return (size_t)(at - operands);
}

void view_add_operation(Buffer *out, const SourceStatement *statement) {
    const char *at = statement->text + strcspn(statement->text, " ");
    at += strspn(at, " ");
    size_t start = out->size, length = strcspn(at, " ");
    buffer_add(out, at, length);
    at += length + strspn(at + length, " ");
    if (*at)
        view_pad(out, start, OPERATION_WIDTH);
    buffer_add(out, at, length_of_operands(at));
}

void view_pad(Buffer *out, size_t start, size_t width) {
    size_t characters = 0;
    for (size_t i = start; i < out->size; i++)
        characters += !utf8_is_follower(out->data[i]);
    buffer_fill(out, ' ', characters < width ? width - characters : 1);
}
