/* Translates, prefixes and protects each access to storage, and keeps the TLB. */
#include "sim/control/access.h"

#include "sim/cache.h"
#include "sim/control/per.h"
#include "sim/control/psw.h"
#include "sim/control/timers.h"
#include "sim/control/translate.h"
#include "sim/operand.h"

/* A TLB context:   | generation (32) | 1 | PER | translation | key (4) | 0 ... | */
enum { CONTEXT_KEY_SHIFT = 25 };
#define CONTEXT_PRESENT BIT32(0)
#define CONTEXT_PER BIT32(1)
#define CONTEXT_TRANSLATION BIT32(2)

void access_follow_psw(Bare *bare) {
    uint32_t state = CONTEXT_PRESENT | (psw_records_events(bare) ? CONTEXT_PER : 0) |
                     (psw_translates(bare) ? CONTEXT_TRANSLATION : 0) |
                     psw_key(bare) << CONTEXT_KEY_SHIFT;
    uint64_t context = bare->tlb_generation * (UINT64_C(1) << WORD_BITS) + state;
    if (context != bare->cpu->tlb.context)
        cache_unmap(bare->cpu);
    bare->cpu->tlb.context = context;
}

void access_purge(Bare *bare) {
    if (++bare->tlb_generation == 0)
        memset(&bare->cpu->tlb, 0, sizeof bare->cpu->tlb);
    access_follow_psw(bare);
}

void access_forget_tables(Bare *bare, SimAddress absolute, size_t size) {
    for (SimAddress block = absolute / BLOCK_SIZE; block * BLOCK_SIZE < absolute + size; block++) {
        if (bare->holds_tables[block]) {
            cpu_yield(bare->cpu);
            access_purge(bare);
            bare->holds_tables[block] = false;
        }
    }
}

/* Real and absolute storage. */

SimAddress access_absolute(const Bare *bare, SimAddress real) {
    SimAddress area = real - real % PREFIX_SIZE;
    return area == 0 || area == bare->prefix ? real ^ bare->prefix : real;
}

bool access_real_exists(const Bare *bare, SimAddress real) {
    return access_absolute(bare, real) < bare->cpu->storage_size;
}

bool access_touches_timer(const Bare *bare, SimAddress absolute, size_t size) {
    SimAddress timer = bare->prefix + LOW_INTERVAL_TIMER;
    return absolute < timer + WORD && timer < absolute + size;
}

static void note_reference(Bare *bare, SimAddress absolute, size_t size) {
    if (access_touches_timer(bare, absolute, size))
        timers_update(bare);
    bare->keys[absolute / BLOCK_SIZE] |= KEY_REFERENCE;
}

static void read_absolute(Bare *bare, SimAddress absolute, void *bytes, size_t size) {
    note_reference(bare, absolute, size);
    memcpy(bytes, bare->cpu->storage + absolute, size);
}

static void write_absolute(Bare *bare, SimAddress absolute, const void *bytes, size_t size) {
    if (access_touches_timer(bare, absolute, size)) {
        timers_update(bare);
        cpu_yield(bare->cpu);
    }
    bare->keys[absolute / BLOCK_SIZE] |= KEY_REFERENCE | KEY_CHANGE;
    sim_write(bare->cpu, absolute, bytes, size);
}

uint64_t access_peek_real(const Bare *bare, SimAddress real, size_t size) {
    const uint8_t *field = bare->cpu->storage + access_absolute(bare, real);
    return be_get64(field) >> (DOUBLEWORD - size) * BYTE_BITS;
}

uint64_t access_get_real(Bare *bare, SimAddress real, size_t size) {
    bare->keys[access_absolute(bare, real) / BLOCK_SIZE] |= KEY_REFERENCE;
    return access_peek_real(bare, real, size);
}

void access_put_real(Bare *bare, SimAddress real, size_t size, uint64_t value) {
    uint8_t bytes[DOUBLEWORD];
    be_put64(bytes, value);
    write_absolute(bare, access_absolute(bare, real), bytes + DOUBLEWORD - size, size);
}

static SimException check_key(const Bare *bare, SimAddress absolute, unsigned key,
                              SimAccess access) {
    if (absolute >= bare->cpu->storage_size)
        return SIM_ADDRESSING;
    unsigned lock = bare->keys[absolute / BLOCK_SIZE];
    bool is_open = access == SIM_FETCH && !(lock & KEY_FETCH_PROTECTION);
    return key == 0 || key == lock >> KEY_SHIFT || is_open ? SIM_NO_EXCEPTION : SIM_PROTECTION;
}

/* Channels. */

static IoAccess check_channel(const Bare *bare, SimAddress absolute, unsigned key,
                              SimAccess access) {
    SimException exception = check_key(bare, absolute, key, access);
    if (!exception)
        return IO_ACCESS_DONE;
    return exception == SIM_ADDRESSING ? IO_ACCESS_NO_STORAGE : IO_ACCESS_PROTECTED;
}

static IoAccess fetch_for_channel(void *bare, unsigned key, uint32_t address, void *bytes,
                                  size_t size) {
    IoAccess result = check_channel(bare, address, key, SIM_FETCH);
    if (result == IO_ACCESS_DONE && size)
        read_absolute(bare, address, bytes, size);
    return result;
}

static IoAccess store_for_channel(void *bare, unsigned key, uint32_t address, const void *bytes,
                                  size_t size) {
    IoAccess result = check_channel(bare, address, key, SIM_STORE);
    if (result == IO_ACCESS_DONE && size)
        write_absolute(bare, address, bytes, size);
    return result;
}

IoStorage access_for_channels(Bare *bare) {
    return (IoStorage){bare, fetch_for_channel, store_for_channel};
}

/* Logical addresses. */

/* The part of an operand that lies in one block. */
typedef struct {
    SimAddress logical, absolute;
    size_t size;
    bool was_in_tlb;
    Translation translation;
} Piece;

enum { MOST_PIECES = 2 };

bool access_is_low_and_protected(const Bare *bare, SimAddress address) {
    return address < LOW_PROTECTED_SIZE && bare->cr[CR_FEATURES] & CR0_LOW_ADDRESS_PROTECTION;
}

static SimException resolve(const Bare *bare, Piece *piece, unsigned key, SimAccess access) {
    piece->translation = psw_translates(bare) ? translate(bare, piece->logical)
                                              : (Translation){.real = (uint32_t)piece->logical};
    if (piece->translation.exception)
        return piece->translation.exception;
    if (access & SIM_STORE &&
        (piece->translation.read_only || access_is_low_and_protected(bare, piece->logical)))
        return SIM_PROTECTION;
    piece->absolute = access_absolute(bare, piece->translation.real);
    return check_key(bare, piece->absolute, key, access);
}

SimException access_test(const Bare *bare, SimAddress address, unsigned key, SimAccess access) {
    return resolve(bare, &(Piece){.logical = address}, key, access);
}

SimException bare_locate(const Bare *bare, SimAddress logical, SimAddress *absolute) {
    Piece piece = {.logical = cpu_wrap(bare->cpu, logical)};
    SimException exception = resolve(bare, &piece, 0, SIM_FETCH);
    *absolute = piece.absolute;
    return exception;
}

static SimException place(Bare *bare, Piece *piece, SimAddress address, size_t size,
                          SimAccess access) {
    piece->logical = piece->absolute = address;
    piece->size = size;
    piece->was_in_tlb = !size || tlb_find(&bare->cpu->tlb, &piece->absolute, size, access);
    if (piece->was_in_tlb)
        return SIM_NO_EXCEPTION;
    SimException exception = resolve(bare, piece, psw_key(bare), access);
    if (exception)
        bare->untranslated = address - address % BLOCK_SIZE;
    return exception;
}

static SimException place_operand(Bare *bare, Piece *pieces, SimAddress address, size_t size,
                                  SimAccess access) {
    size_t room = BLOCK_SIZE - address % BLOCK_SIZE, head = size < room ? size : room;
    SimException exception = place(bare, pieces, address, head, access);
    if (exception)
        return exception;
    return place(bare, pieces + 1, cpu_wrap(bare->cpu, address + head), size - head, access);
}

static void watch_entry(Bare *bare, SimAddress real, size_t size) {
    SimAddress absolute = access_absolute(bare, real);
    bare->holds_tables[absolute / BLOCK_SIZE] = true;
    cpu_mark_code(bare->cpu, absolute, size);
}

/* The interval timer is brought up to date only on the careful path, so it is kept out. */
static uint32_t lowest_in_place(const Bare *bare, const Piece *piece, SimAccess access) {
    uint32_t start = (uint32_t)(piece->logical - piece->logical % BLOCK_SIZE);
    if (access == SIM_STORE && access_is_low_and_protected(bare, start))
        return LOW_PROTECTED_SIZE;
    return start + (piece->translation.real < BLOCK_SIZE ? LOW_INTERVAL_TIMER + WORD : 0);
}

/* The caller sets the reference or change bit, which later accesses in place will not. */
static void remember(Bare *bare, const Piece *piece, SimAccess access) {
    Tlb *tlb = &bare->cpu->tlb;
    if (piece->was_in_tlb)
        return;
    if (psw_translates(bare)) {
        watch_entry(bare, piece->translation.segment_entry, SEGMENT_ENTRY_SIZE);
        watch_entry(bare, piece->translation.page_entry, PAGE_ENTRY_SIZE);
    }
    if (bare->cpu->observer.access || (access == SIM_STORE && psw_records_events(bare)))
        return;
    TlbEntry *entries = access == SIM_FETCH ? tlb->fetch : tlb->store;
    entries[piece->logical / BLOCK_SIZE % TLB_ENTRIES] = (TlbEntry){
        .tag = tlb_tag(tlb, piece->logical),
        .lowest = lowest_in_place(bare, piece, access),
        .offset = (uint32_t)(piece->absolute - piece->logical),
    };
}

SimException access_probe(Bare *bare, SimAddress address, size_t size, SimAccess access) {
    Piece pieces[MOST_PIECES];
    return place_operand(bare, pieces, address, size, access);
}

static void read_pieces(Bare *bare, const Piece *pieces, uint8_t *bytes) {
    for (size_t i = 0; i < MOST_PIECES && pieces[i].size; bytes += pieces[i++].size) {
        remember(bare, &pieces[i], SIM_FETCH);
        read_absolute(bare, pieces[i].absolute, bytes, pieces[i].size);
    }
}

SimException access_fetch(Bare *bare, SimAddress address, uint8_t *bytes, size_t size) {
    Piece pieces[MOST_PIECES];
    SimException exception = place_operand(bare, pieces, address, size, SIM_FETCH);
    if (exception)
        return exception;
    cpu_report(bare->cpu, SIM_FETCH, address, size);
    read_pieces(bare, pieces, bytes);
    return SIM_NO_EXCEPTION;
}

SimException access_store(Bare *bare, SimAddress address, const uint8_t *bytes, size_t size) {
    Piece pieces[MOST_PIECES];
    SimException exception = place_operand(bare, pieces, address, size, SIM_STORE);
    if (exception)
        return exception;
    cpu_report(bare->cpu, SIM_STORE, address, size);
    per_note_store(bare, address, size);
    /* Both are remembered first, as a store into the tables must be able to undo that. */
    for (size_t i = 0; i < MOST_PIECES; i++)
        remember(bare, &pieces[i], SIM_STORE);
    for (size_t i = 0; i < MOST_PIECES && pieces[i].size; bytes += pieces[i++].size)
        write_absolute(bare, pieces[i].absolute, bytes, pieces[i].size);
    return SIM_NO_EXCEPTION;
}

SimException access_locate_code(Bare *bare, SimAddress address, SimAddress *absolute) {
    Piece piece;
    SimException exception = place(bare, &piece, address, HALFWORD, SIM_FETCH);
    if (exception)
        return exception;
    remember(bare, &piece, SIM_FETCH);
    note_reference(bare, piece.absolute, HALFWORD);
    *absolute = piece.absolute;
    return SIM_NO_EXCEPTION;
}

SimException access_fetch_instruction(Bare *bare, SimAddress address, uint8_t *text) {
    Piece pieces[MOST_PIECES];
    SimAddress absolute;
    SimException exception = access_locate_code(bare, address, &absolute);
    if (exception)
        return exception;
    unsigned length = instruction_length(bare->cpu->storage[absolute]);
    exception = place_operand(bare, pieces, address, length, SIM_FETCH);
    if (!exception)
        read_pieces(bare, pieces, text);
    return exception;
}
