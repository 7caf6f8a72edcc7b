/* Reads what IEBCOPY unloaded, trusting nothing in it. */
#include "common/format/cards.h"
#include "common/format/items.h"
#include "common/format/unload.h"
#include "common/format/unload_layout.h"

#include <string.h>

/* A descriptor word is a length (2) that counts the word, then for a segment these flags. */
enum { DESCRIPTOR_FLAGS_AT = 2, SEGMENT_CONTINUES = 0x01 };

/* An entry that is waiting for the member at `ttr`. */
typedef struct {
    uint32_t ttr;
    size_t entry, record_number;
    bool is_found;
} Claim;

typedef struct {
    FormatReader at;
    Pds *pds;
    uint32_t heads;
    const uint8_t *extents;
    VEC(Claim) claims;  /* by TTR, once the directory is read */
    uint32_t noted_ttr; /* in the entry of the member that is being read */
    bool directory_has_ended;
    enum { IN_DIRECTORY, BETWEEN_MEMBERS, IN_MEMBER, IN_UNNAMED_MEMBER } state;
} UnloadReader;

void pds_free(Pds *pds) {
    for (size_t i = 0; i < pds->members.count; i++)
        records_free(&pds->members.items[i].blocks);
    vec_free(&pds->members);
    vec_free(&pds->entries);
}

static bool has_mark(Bytes bytes, size_t at) {
    return bytes.size >= at + COPYR1_SIZE &&
           be_get24(bytes.data + at + COPYR1_MARK_AT) == COPYR1_MARK;
}

bool unload_is_first_record(Bytes record) {
    return has_mark(record, 0);
}

bool unload_recognize(Bytes contents) {
    return has_mark(contents, 0) || has_mark(contents, DESCRIPTOR_SIZE) ||
           has_mark(contents, 2 * DESCRIPTOR_SIZE);
}

/* Takes a descriptor word and what it covers from the front of `rest`. */
static bool take_described(const FormatReader *reader, Bytes *rest, Bytes *body, uint8_t *flags) {
    size_t size = rest->size >= DESCRIPTOR_SIZE ? be_get16(rest->data) : 0;
    if (size < DESCRIPTOR_SIZE || size > rest->size)
        return READER_REFUSE(reader, "its length is given as %zu, with %zu bytes left", size,
                             rest->size);
    *flags = rest->data[DESCRIPTOR_FLAGS_AT];
    *body = (Bytes){rest->data + DESCRIPTOR_SIZE, size - DESCRIPTOR_SIZE};
    *rest = (Bytes){rest->data + size, rest->size - size};
    return true;
}

static bool join_segments(FormatReader *reader, Records *unload, Bytes rest) {
    while (rest.size) {
        Bytes segment;
        uint8_t flags;
        if (!take_described(reader, &rest, &segment, &flags))
            return false;
        buffer_add(&unload->bytes, segment.data, segment.size);
        if (!(flags & SEGMENT_CONTINUES)) {
            records_end(unload);
            reader->number++;
        }
    }
    return true;
}

/* With no descriptor words, only the first two records need finding: blocks have their lengths.
 * Later systems add zeros to the first record, and the second never starts with one. */
static bool split_joined(FormatReader *reader, Records *unload, Bytes contents) {
    bool is_long = contents.size > COPYR1_SIZE && contents.data[COPYR1_SIZE] == 0;
    size_t first_size = is_long ? COPYR1_LONG_SIZE : COPYR1_SIZE;
    size_t blocks_at = first_size + COPYR2_SIZE;
    reader->number = 2;
    if (contents.size < blocks_at)
        return READER_REFUSE(reader, "the list of extents is cut short");
    records_add(unload, contents.data, first_size);
    records_add(unload, contents.data + first_size, COPYR2_SIZE);
    records_add(unload, contents.data + blocks_at, contents.size - blocks_at);
    return true;
}

bool unload_unblock(Records *unload, const char *file, Bytes contents, Diagnostics *diags) {
    FormatReader reader = {.file = file, .diags = diags, .unit = "unload record", .number = 1};
    if (has_mark(contents, 0))
        return split_joined(&reader, unload, contents);
    if (has_mark(contents, DESCRIPTOR_SIZE))
        return join_segments(&reader, unload, contents);
    while (contents.size) {
        Bytes block;
        uint8_t flags;
        if (!take_described(&reader, &contents, &block, &flags) ||
            !join_segments(&reader, unload, block))
            return false;
    }
    return true;
}

static bool read_descriptions(UnloadReader *reader, const Records *unload) {
    reader->at.number = 1;
    Bytes first = records_count(unload) ? records_get(unload, 0) : (Bytes){0};
    if (!unload_is_first_record(first))
        return READER_REFUSE(&reader->at, "it is not the header that IEBCOPY writes");
    if (first.data[0] & COPYR1_IS_PDSE)
        return READER_REFUSE(&reader->at, "the library is a PDSE, which is not supported");
    unsigned format = first.data[COPYR1_RECFM_AT] & COPYR1_RECFM_UNDEFINED;
    reader->pds->holds_cards =
        format == COPYR1_RECFM_FIXED && be_get16(first.data + COPYR1_LRECL_AT) == CARD_SIZE;
    if (format != COPYR1_RECFM_UNDEFINED && !reader->pds->holds_cards)
        return READER_REFUSE(&reader->at,
                             "the library is not RECFM=U, so it holds no load modules");
    reader->heads = be_get16(first.data + COPYR1_HEADS_AT);

    reader->at.number = 2;
    Bytes second = records_count(unload) > 1 ? records_get(unload, 1) : (Bytes){0};
    if (second.size < COPYR2_EXTENTS_AT + COPYR2_MAX_EXTENTS * EXTENT_SIZE)
        return READER_REFUSE(&reader->at, "the list of extents is cut short");
    reader->extents = second.data + COPYR2_EXTENTS_AT;
    return true;
}

static void add_entry(UnloadReader *reader, const uint8_t *at, size_t user_size) {
    PdsEntry entry = {.is_alias = at[ENTRY_FLAGS_AT] & ENTRY_IS_ALIAS,
                      .has_more_ttrs = at[ENTRY_FLAGS_AT] & ENTRY_HAS_MORE_TTRS,
                      .user_size = user_size};
    items_get_name(entry.name, at);
    memcpy(entry.user_data, at + ENTRY_USER_DATA_AT, user_size);
    vec_push(&reader->claims, (Claim){.ttr = be_get24(at + ENTRY_TTR_AT),
                                      .entry = reader->pds->entries.count,
                                      .record_number = reader->at.number});
    vec_push(&reader->pds->entries, entry);
}

static bool read_directory_block(UnloadReader *reader, Bytes block) {
    if (reader->directory_has_ended)
        return true;
    if (block.size != DIRECTORY_BLOCK_SIZE || be_get16(block.data) > block.size)
        return READER_REFUSE(&reader->at, "a directory block has the wrong length");
    size_t used = be_get16(block.data);
    for (size_t at = DIRECTORY_USED_SIZE; at < used;) {
        const uint8_t *entry = block.data + at;
        if (at + OBJECT_NAME_LENGTH <= used && be_get64(entry) == UINT64_MAX) {
            reader->directory_has_ended = true;
            break;
        }
        at += ENTRY_USER_DATA_AT;
        size_t user_size = at <= used ? 2U * (entry[ENTRY_FLAGS_AT] & ENTRY_HALFWORDS_MASK) : 0;
        at += user_size;
        if (at > used)
            return READER_REFUSE(&reader->at, "a directory entry runs past the end of its block");
        add_entry(reader, entry, user_size);
    }
    return true;
}

static uint32_t track_number(const UnloadReader *reader, const uint8_t *at) {
    return be_get16(at) * reader->heads + be_get16(at + 2);
}

/* A damaged header gives a TTR that no entry has, and is reported as a missing member. */
static uint32_t block_ttr(const UnloadReader *reader, const uint8_t *count) {
    uint32_t track = track_number(reader, count + COUNT_TRACK_AT);
    const uint8_t *extent = reader->extents;
    for (size_t i = 0; i < count[COUNT_EXTENT_AT] % COPYR2_MAX_EXTENTS; i++, extent += EXTENT_SIZE)
        track += be_get16(extent + EXTENT_TRACKS_AT);
    track -= track_number(reader, extent + EXTENT_FIRST_AT);
    return track << TTR_TRACK_SHIFT | count[COUNT_RECORD_AT];
}

static int compare_claims(const void *left, const void *right) {
    return items_compare(((const Claim *)left)->ttr, ((const Claim *)right)->ttr);
}

/* Gives the next member to every entry that points at `ttr`. False if none is waiting. */
static bool settle_claims(UnloadReader *reader, uint32_t ttr) {
    Claim *first = reader->claims.items;
    size_t count = reader->claims.count;
    Claim *claim =
        count ? bsearch(&(Claim){.ttr = ttr}, first, count, sizeof *first, compare_claims) : NULL;
    if (!claim || claim->is_found)
        return false;
    reader->noted_ttr = be_get24(reader->pds->entries.items[claim->entry].user_data);
    while (claim > first && claim[-1].ttr == ttr)
        claim--;
    for (; claim < first + count && claim->ttr == ttr; claim++) {
        claim->is_found = true;
        reader->pds->entries.items[claim->entry].member = reader->pds->members.count;
    }
    vec_push(&reader->pds->members, (PdsMember){0});
    return true;
}

static void keep_block(UnloadReader *reader, const uint8_t *count, Bytes block) {
    PdsMember *member = vec_last(&reader->pds->members);
    if (block_ttr(reader, count) == reader->noted_ttr)
        member->noted_block = records_count(&member->blocks);
    records_add(&member->blocks, block.data, block.size);
}

static bool read_block(UnloadReader *reader, const uint8_t *count, Bytes block) {
    if (reader->state == IN_DIRECTORY) {
        if (block.size)
            return read_directory_block(reader, block);
        vec_sort(&reader->claims, compare_claims);
    } else if (reader->state == BETWEEN_MEMBERS) {
        bool is_named = settle_claims(reader, block_ttr(reader, count));
        reader->state = is_named ? IN_MEMBER : IN_UNNAMED_MEMBER;
    }
    if (block.size == 0)
        reader->state = BETWEEN_MEMBERS;
    else if (reader->state == IN_MEMBER)
        keep_block(reader, count, block);
    return true;
}

static bool read_blocks(UnloadReader *reader, Bytes record) {
    for (size_t at = 0; at < record.size;) {
        const uint8_t *count = record.data + at;
        if (record.size - at < UNLOAD_COUNT_SIZE)
            return READER_REFUSE(&reader->at, "a block header is cut short");
        size_t data_at = at + UNLOAD_COUNT_SIZE + count[COUNT_KEY_LENGTH_AT];
        at = data_at + be_get16(count + COUNT_DATA_LENGTH_AT);
        if (at > record.size)
            return READER_REFUSE(&reader->at, "a block runs past the end of the record");
        if (!read_block(reader, count, (Bytes){record.data + data_at, at - data_at}))
            return false;
    }
    return true;
}

static bool check_complete(UnloadReader *reader) {
    if (reader->state != BETWEEN_MEMBERS)
        return READER_REFUSE(&reader->at, "the library stops in the middle of %s",
                             reader->state == IN_DIRECTORY ? "its directory" : "a member");
    for (size_t i = 0; i < reader->claims.count; i++) {
        const Claim *claim = &reader->claims.items[i];
        reader->at.number = claim->record_number;
        if (!claim->is_found)
            return READER_REFUSE(&reader->at,
                                 "the directory puts %s at TTR %06X, where no member starts",
                                 reader->pds->entries.items[claim->entry].name, claim->ttr);
    }
    return true;
}

bool unload_read(Pds *pds, const char *file, const Records *unload, Diagnostics *diags) {
    UnloadReader reader = {.at = {.file = file, .diags = diags, .unit = "unload record"},
                           .pds = pds};
    bool ok = read_descriptions(&reader, unload);
    while (ok && reader.at.number < records_count(unload))
        ok = read_blocks(&reader, records_get(unload, reader.at.number++));
    ok = ok && check_complete(&reader);
    vec_free(&reader.claims);
    return ok;
}
