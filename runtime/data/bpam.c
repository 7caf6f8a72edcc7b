/* BLDL, FIND and STOW.
 *
 * A member is read whole when it is first looked up, and its blocks follow those of the members
 * before it. So a block's address holds for as long as the DCB is open, whatever member it is in.
 */
#include "runtime/data/bpam.h"

#include "runtime/data/data.h"
#include "runtime/data/stream.h"
#include "runtime/files.h"
#include "runtime/guest.h"
#include "runtime/os/contents.h"
#include "runtime/os/services.h"

#include <stdio.h>
#include <string.h>

/* A BLDL list: | entries: 2 | entry length: 2 |, and then for each
 *              | name: 8 | TTR: 3 | concatenation: 1 | library: 1 | user data length: 1 | ... */
enum { LIST_HEADER_SIZE = 4, ENTRY_TTR = 8, ENTRY_FILLED = 14, SHORTEST_ENTRY = 12 };
enum { RC_DONE = 0, RC_NOT_FOUND = 4, RC_EXISTS = 4, RC_NO_SUCH_MEMBER = 8, RC_FAILED = 16 };

static Member *loaded_member(const Dcb *dcb, const char *name) {
    for (size_t i = 0; *name && i < dcb->blocks.members.count; i++)
        if (strcmp(dcb->blocks.members.items[i].name, name) == 0)
            return &dcb->blocks.members.items[i];
    return NULL;
}

/* Returns its place, from 1. */
static uint32_t add_member(Dcb *dcb, const char *name, size_t first) {
    Member member = {.first = first};
    (void)snprintf(member.name, sizeof member.name, "%s", name);
    vec_push(&dcb->blocks.members, member);
    return (uint32_t)dcb->blocks.members.count;
}

/* NULL if the library lacks it. The pointer holds until another is added. */
static Member *find_member(Runtime *runtime, Dcb *dcb, const char *name) {
    Member *known = loaded_member(dcb, name);
    if (known || stream_open(runtime, dcb, FILE_INPUT, name) != HOST_OK)
        return known;
    uint32_t place = add_member(dcb, name, blocks_end(&dcb->blocks));
    HostStatus status = HOST_OK;
    while (status == HOST_OK)
        status = blocks_load(runtime, dcb, place);
    stream_close(runtime, &dcb->input);
    bool is_whole = status == HOST_END && blocks_add(runtime, dcb, (Bytes){0}, place, false);
    return is_whole ? vec_last(&dcb->blocks.members) : NULL;
}

static bool save_member(Runtime *runtime, Dcb *dcb, const char *name, size_t first,
                        uint32_t place) {
    if (stream_open(runtime, dcb, FILE_OUTPUT, name) != HOST_OK)
        return false;
    bool is_saved = blocks_save(runtime, dcb, first, place);
    if (is_saved)
        files_keep(runtime, dcb->output);
    stream_close(runtime, &dcb->output);
    return is_saved;
}

static uint32_t place_of(const Dcb *dcb, const Member *member) {
    return (uint32_t)(member - dcb->blocks.members.items) + 1;
}

static void forget_member(const Dcb *dcb, const char *name) {
    Member *member = loaded_member(dcb, name);
    if (member)
        *member = (Member){0};
}

static Dcb *require_library(Runtime *runtime, SimAddress address, const char *macro) {
    Dcb *dcb = dcb_require(runtime, address, macro);
    if (!dcb || dcb->is_library)
        return dcb;
    dcb_abend(runtime, dcb, abend_io_error, "%s needs a DCB with DSORG=PO", macro);
    return NULL;
}

/* These SVCs tell their forms apart by which addresses have been negated. */
static bool is_negated(const Runtime *runtime, unsigned number) {
    return guest_is_negated(runtime, sim_register(runtime->sim, number));
}

static unsigned find(Runtime *runtime, Dcb *dcb, const char *name) {
    const Member *member = find_member(runtime, dcb, name);
    if (member)
        dcb->blocks.position = member->first;
    return member ? RC_DONE : RC_NOT_FOUND;
}

/* With no DCB the entry is for LOAD or LINK, which need only the name in it. */
static uint32_t look_up(Runtime *runtime, Dcb *dcb, const char *name) {
    if (!dcb)
        return contents_can_fetch(runtime, name) ? blocks_address(0) : 0;
    const Member *member = find_member(runtime, dcb, name);
    return member ? blocks_address(member->first) : 0;
}

static bool fill_entry(Runtime *runtime, Dcb *dcb, SimAddress entry, size_t size) {
    ObjectName name;
    uint32_t address = guest_fetch_name(runtime, entry, name) ? look_up(runtime, dcb, name) : 0;
    uint8_t fields[ENTRY_FILLED - ENTRY_TTR] = {0};
    be_put32(fields, address);
    guest_store(runtime, entry + ENTRY_TTR, fields,
                (size < ENTRY_FILLED ? size : ENTRY_FILLED) - ENTRY_TTR);
    return address != 0;
}

static unsigned build_list(Runtime *runtime, Dcb *dcb, SimAddress list) {
    uint32_t header = 0;
    guest_fetch_word(runtime, list, &header);
    size_t count = header >> 16, size = (uint16_t)header;
    if (size < SHORTEST_ENTRY)
        end_with_abend(runtime, abend_io_error,
                       "the BLDL list gives its entries a length of %zu, and the least is %d", size,
                       SHORTEST_ENTRY);
    unsigned result = RC_DONE;
    for (size_t i = 0; i < count && is_running(runtime); i++)
        if (!fill_entry(runtime, dcb, list + LIST_HEADER_SIZE + i * size, size))
            result = RC_NOT_FOUND;
    return result;
}

void svc_bldl(Runtime *runtime) {
    SimAddress address = guest_unnegated_address_in(runtime, R_PARAMETER);
    SimAddress operand = guest_address_in(runtime, R_ZERO);
    if (is_negated(runtime, R_PARAMETER)) {
        Dcb *dcb = require_library(runtime, address, "FIND");
        ObjectName name;
        if (dcb && guest_fetch_name(runtime, operand, name))
            svc_return(runtime, find(runtime, dcb, name));
    } else {
        Dcb *dcb = address ? require_library(runtime, address, "BLDL") : NULL;
        svc_return(runtime, build_list(runtime, dcb, operand));
    }
}

static bool exists(Runtime *runtime, Dcb *dcb, const char *name) {
    bool is_there = stream_open(runtime, dcb, FILE_INPUT, name) == HOST_OK;
    stream_close(runtime, &dcb->input);
    return is_there;
}

/* Makes a member of the blocks written since the last. */
static bool stow_blocks(Runtime *runtime, Dcb *dcb, const char *name) {
    Blocks *blocks = &dcb->blocks;
    size_t first = blocks->first_unsaved;
    forget_member(dcb, name);
    bool is_saved =
        save_member(runtime, dcb, name, first, 0) && blocks_add(runtime, dcb, (Bytes){0}, 0, false);
    blocks->position = blocks->first_unsaved = blocks_end(blocks);
    blocks->were_changed = false;
    return is_saved;
}

static unsigned add_or_replace(Runtime *runtime, Dcb *dcb, const char *name, bool replaces) {
    bool is_there = exists(runtime, dcb, name);
    if (is_there && !replaces)
        return RC_EXISTS;
    if (dcb->mode != MODE_UPDAT && !stow_blocks(runtime, dcb, name))
        return RC_FAILED;
    return replaces && !is_there ? RC_NO_SUCH_MEMBER : RC_DONE;
}

static unsigned remove_member(Runtime *runtime, const Dcb *dcb, const char *name) {
    FileRequest request = dcb->request;
    request.member = name;
    forget_member(dcb, name);
    return files_remove(runtime, &request) == HOST_OK ? RC_DONE : RC_NO_SUCH_MEMBER;
}

static unsigned rename_member(Runtime *runtime, Dcb *dcb, const char *name, SimAddress new_field) {
    ObjectName new_name;
    if (!guest_fetch_name(runtime, new_field, new_name) || exists(runtime, dcb, new_name))
        return RC_EXISTS;
    const Member *member = find_member(runtime, dcb, name);
    if (!member)
        return RC_NO_SUCH_MEMBER;
    if (!save_member(runtime, dcb, new_name, member->first, place_of(dcb, member)))
        return RC_FAILED;
    return remove_member(runtime, dcb, name);
}

static unsigned stow(Runtime *runtime, Dcb *dcb, SimAddress list) {
    ObjectName name;
    if (!guest_fetch_name(runtime, list, name))
        return RC_FAILED;
    if (!is_negated(runtime, R_ZERO))
        return add_or_replace(runtime, dcb, name, is_negated(runtime, R_PARAMETER));
    return is_negated(runtime, R_PARAMETER)
               ? rename_member(runtime, dcb, name, list + MEMBER_NAME_LENGTH)
               : remove_member(runtime, dcb, name);
}

void svc_stow(Runtime *runtime) {
    Dcb *dcb = require_library(runtime, guest_unnegated_address_in(runtime, R_PARAMETER), "STOW");
    if (dcb && !dcb_may_write(dcb))
        dcb_abend(runtime, dcb, abend_io_error, "STOW was issued, but the DCB is open for INPUT");
    else if (dcb)
        svc_return(runtime, stow(runtime, dcb, guest_unnegated_address_in(runtime, R_ZERO)));
}

static const char *named_member(const Dcb *dcb) {
    return dcb->request.member ? dcb->request.member : dcb->facts.member;
}

bool bpam_start(Runtime *runtime, Dcb *dcb) {
    const char *name = named_member(dcb);
    if (!*name || dcb->request.direction == FILE_OUTPUT || find(runtime, dcb, name) == RC_DONE)
        return true;
    return dcb_abend(runtime, dcb, abend_bad_open, "the library has no member %s", name);
}

void bpam_finish(Runtime *runtime, Dcb *dcb) {
    for (size_t i = 0; i < dcb->blocks.members.count; i++) {
        const Member *member = &dcb->blocks.members.items[i];
        if (member->was_updated)
            save_member(runtime, dcb, member->name, member->first, place_of(dcb, member));
    }
    if (dcb->mode != MODE_UPDAT && dcb->blocks.were_changed && *named_member(dcb))
        stow_blocks(runtime, dcb, named_member(dcb));
}
