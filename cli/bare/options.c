/* Reads the arguments of the bare machine's options, and checks them against one another. */
#include "cli/bare/options.h"

#include "cli/host/output.h"
#include "cli/options/argument.h"
#include "sim/bare.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { KILOBYTE = 1024, MICROSECONDS_PER_MILLISECOND = 1000 };

static const char *read_address(IoAddress *address, const char *text) {
    uint32_t value;
    if (!argument_is_hex(&value, text, IO_HIGHEST_ADDRESS))
        return "a device address from 000 to FFF";
    *address = (IoAddress)value;
    return NULL;
}

static const char *list_models(Arena *arena) {
    Buffer text = {0};
    buffer_add_text(&text, "one of the device types");
    for (size_t i = 0; io_model_at(i); i++)
        buffer_printf(&text, " %s", io_model_at(i)->name);
    const char *list = arena_strdup(arena, buffer_text(&text));
    buffer_free(&text);
    return list;
}

/* The two halves of a 2540 are by custom at 00C and 00D. */
static const IoModel *find_model(const char *name, IoAddress address) {
    if (strcmp(name, "2540") == 0)
        name = address % 2 ? "2540P" : "2540R";
    return io_model_named(name);
}

static const char *read_cylinders(Attachment *attachment, const char *text) {
    uint64_t count;
    if (argument_count(&count, text) || count == 0 || count > UINT16_MAX)
        return "a number of cylinders after new=";
    attachment->new_cylinders = (unsigned)count;
    return NULL;
}

static const char *read_attribute(Attachment *attachment, char *text) {
    IoMedium medium = attachment->model->medium;
    const char *value = argument_cut_at(text, '=');
    if (value && strcasecmp(text, "new") == 0 && medium == IO_MEDIUM_DISK)
        return read_cylinders(attachment, value);
    if (!value && strcasecmp(text, "binary") == 0 && medium != IO_MEDIUM_PAPER &&
        medium != IO_MEDIUM_CONSOLE)
        attachment->is_binary = true;
    else if (!value && strcasecmp(text, "readonly") == 0 && bare_is_image(medium))
        attachment->is_read_only = true;
    else if (!value && strcasecmp(text, "overflow") == 0 && medium == IO_MEDIUM_PAPER)
        attachment->senses_overflow = true;
    else
        return ",binary for cards, ,overflow for a printer, ,readonly for a tape or disk, or "
               ",new=CYLINDERS for a disk (write ,, for a comma in the path)";
    return NULL;
}

static const char *read_file(Attachment *attachment, char *path) {
    char *attribute = path ? argument_split_path(path) : NULL;
    attachment->path = path && *path ? path : "-";
    if (bare_is_image(attachment->model->medium) && strcmp(attachment->path, "-") == 0)
        return "the name of an image file for a tape or disk";
    const char *expected = NULL;
    while (attribute && !expected) {
        char *next = argument_cut_at(attribute, ',');
        expected = read_attribute(attachment, attribute);
        attribute = next;
    }
    return expected;
}

static const Attachment *find_attachment(const BareOptions *options, IoAddress address) {
    for (size_t i = 0; i < options->attachments.count; i++)
        if (options->attachments.items[i].address == address)
            return &options->attachments.items[i];
    return NULL;
}

const char *bare_options_attach(BareOptions *options, const char *text, Arena *arena) {
    char *address = arena_strdup(arena, text);
    char *type = argument_cut_at(address, '=');
    if (!type)
        return "CUU=TYPE:FILE, such as 00E=1403:out.txt";
    char *path = argument_cut_at(type, ':');
    Attachment attachment = {0};
    const char *expected = read_address(&attachment.address, address);
    if (expected)
        return expected;
    if (find_attachment(options, attachment.address))
        return "an address that no other device has";
    attachment.model = find_model(type, attachment.address);
    expected = attachment.model ? read_file(&attachment, path) : list_models(arena);
    if (!expected)
        vec_push(&options->attachments, attachment);
    return expected;
}

const char *bare_options_load(BareOptions *options, const char *text, Arena *arena) {
    const char *mark = strrchr(text, '@');
    uint32_t address;
    if (!mark || mark == text || !argument_is_hex(&address, mark + 1, BARE_MOST_STORAGE - 1))
        return "FILE@HEXADDRESS, such as core.bin@0";
    vec_push(&options->preloads,
             (Preload){arena_strndup(arena, text, (size_t)(mark - text)), address});
    return NULL;
}

const char *bare_options_press(BareOptions *options, const char *text) {
    static const char *const keys[] = {[IO_KEY_INTERRUPT] = "interrupt@",
                                       [IO_KEY_REQUEST] = "request@",
                                       [IO_KEY_MACHINE_CHECK] = "machine-check@"};
    for (IoKey key = 0; key < COUNT_OF(keys); key++) {
        size_t length = strlen(keys[key]);
        uint64_t milliseconds;
        if (strncasecmp(text, keys[key], length) == 0 &&
            !argument_seconds(&milliseconds, text + length)) {
            vec_push(&options->presses, (Press){key, milliseconds * MICROSECONDS_PER_MILLISECOND});
            return NULL;
        }
    }
    return "interrupt@SECONDS, request@SECONDS or machine-check@SECONDS";
}

const char *bare_options_ipl(BareOptions *options, const char *text) {
    options->has_ipl = true;
    return read_address(&options->ipl, text);
}

const char *bare_options_storage(BareOptions *options, const char *text) {
    char *unit = NULL;
    uint64_t size = isdigit((unsigned char)*text) ? strtoull(text, &unit, 10) : 0;
    if (size > 0 && size <= BARE_MOST_STORAGE && *unit)
        size *= strcasecmp(unit, "K") == 0   ? KILOBYTE
                : strcasecmp(unit, "M") == 0 ? KILOBYTE * KILOBYTE
                                             : 0;
    if (size < BARE_LEAST_STORAGE || size > BARE_MOST_STORAGE || size % BARE_STORAGE_UNIT != 0)
        return "a multiple of 2K from 8K to 16M";
    options->storage_size = (size_t)size;
    return NULL;
}

static bool check_start(const BareOptions *options, Diagnostics *diags) {
    const Attachment *device = find_attachment(options, options->ipl);
    Position nowhere = diag_file(NULL);
    if (options->has_ipl == options->restarts)
        diag_error(diags, nowhere, "the bare machine starts with either --ipl=CUU or --restart");
    else if (options->restarts && options->preloads.count == 0)
        diag_error(diags, nowhere, "--restart needs a program: --load=FILE@HEXADDRESS");
    else if (options->has_ipl && !device)
        diag_error(diags, nowhere, "--ipl: nothing is attached at %03X", options->ipl);
    else if (options->has_ipl && device->model->medium != IO_MEDIUM_CARDS_IN &&
             !bare_is_image(device->model->medium))
        diag_error(diags, nowhere, "--ipl needs a reader, tape or disk, but %03X is a %s",
                   options->ipl, device->model->name);
    else
        return true;
    return false;
}

typedef struct {
    const char *path;
    bool is_written;
} FileUse;

static FileUse use_of(const Attachment *attachment) {
    IoMedium medium = attachment->model->medium;
    bool is_input = medium == IO_MEDIUM_CARDS_IN || medium == IO_MEDIUM_CONSOLE;
    return (FileUse){attachment->path, !is_input && !attachment->is_read_only};
}

static bool go_together(FileUse a, FileUse b, Diagnostics *diags) {
    if (!a.is_written && !b.is_written && strcmp(a.path, "-") == 0 && strcmp(b.path, "-") == 0)
        diag_error(diags, diag_file(NULL), "only one device can read standard input");
    else if ((a.is_written || b.is_written) && output_is_regular(a.path) &&
             output_would_replace(a.path, b.path))
        diag_error(diags, diag_file(NULL), "%s is named twice, and could be written", a.path);
    else
        return true;
    return false;
}

static bool check_files(const BareOptions *options, Diagnostics *diags) {
    VEC(FileUse) uses = {0};
    for (size_t i = 0; i < options->attachments.count; i++)
        vec_push(&uses, use_of(&options->attachments.items[i]));
    for (size_t i = 0; i < options->preloads.count; i++)
        vec_push(&uses, (FileUse){options->preloads.items[i].path, false});
    if (options->saved_storage)
        vec_push(&uses, (FileUse){options->saved_storage, true});
    bool agree = true;
    for (size_t i = 0; i < uses.count; i++)
        for (size_t earlier = 0; agree && earlier < i; earlier++)
            agree = go_together(uses.items[earlier], uses.items[i], diags);
    vec_free(&uses);
    return agree;
}

bool bare_options_check(const BareOptions *options, Diagnostics *diags) {
    return check_start(options, diags) && check_files(options, diags);
}

void bare_options_free(BareOptions *options) {
    vec_free(&options->attachments);
    vec_free(&options->preloads);
    vec_free(&options->presses);
}
