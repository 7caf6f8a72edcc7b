#include "sim/cache.h"

#include <stdlib.h>

#include "common/mem.h"
#include "sim/control/access.h"
#include "sim/decode.h"
#include "sim/pairs.h"

enum {
    LONGEST_IN_HALFWORDS = SIM_LONGEST_INSTRUCTION / HALFWORD,
    /* The last instruction of a page can end up to this many halfwords into the next. */
    OVERHANG = LONGEST_IN_HALFWORDS - 1,
    MOST_PAGES = 1024, /* 2 MB of code, in 32 MB of the host's memory */
};

typedef struct CachedPage {
    struct CachedPage *older, *older_mapped;
    struct CachedPage *alias; /* another page of the same frame */
    SimAddress address;
    SimAmode amode;
    SimAddress frame; /* the absolute address */
    Insn slots[CODE_PAGE_SLOTS + 1 + OVERHANG];
} CachedPage;

/* Under a tap, a page is followed by its detours, as far apart as its slots. */
_Static_assert(sizeof(CachedPage) <= SIM_DETOUR_DISTANCE && sizeof(SimDetour) <= sizeof(Insn),
               "detours must not overlap");

static SimAddress absolute_address(const Insn *in) {
    size_t offset = in->address % CODE_PAGE_SIZE;
    const char *slots = (const char *)(in - offset / HALFWORD);
    return ((const CachedPage *)(const void *)(slots - offsetof(CachedPage, slots)))->frame +
           offset;
}

static bool can_decode(const Cpu *cpu, const Insn *in) {
    if (cache_find(cpu, in->address) != in)
        return false;
    if (!cpu->bare)
        return cache_can_hold(cpu, in->address);
    SimAddress absolute = absolute_address(in);
    unsigned length = instruction_length(cpu->storage[absolute]);
    return in->address % CODE_PAGE_SIZE + length <= CODE_PAGE_SIZE &&
           !access_touches_timer(cpu->bare, absolute, length);
}

static void lay_detour(Cpu *cpu, Insn *in, const uint8_t *text) {
    SimDetour detour = cpu->tap.decoded(cpu->tap.context, in->address, text);
    *sim_detour_of(in) = (SimDetour){in->run, detour.data};
    in->run = detour.handler;
    in->bc_mask = 0; /* or the instruction before would take the branch unseen */
}

static size_t slot_of(const Insn *in) {
    return in->address % CODE_PAGE_SIZE / HALFWORD;
}

/* The instruction that ends at this one and is so long, if it may be in a pair. */
static Insn *leading_to(Insn *in, size_t halfwords) {
    if (halfwords > slot_of(in))
        return NULL;
    Insn *before = in - halfwords;
    return before->length == halfwords * HALFWORD && before->may_pair ? before : NULL;
}

static void join(Insn *first, const Insn *second) {
    Handler *pair = first ? pairs_find(first, second) : NULL;
    if (pair)
        first->run = pair;
}

static void join_neighbours(Insn *in) {
    for (size_t halfwords = 1; halfwords <= LONGEST_IN_HALFWORDS; halfwords++)
        join(leading_to(in, halfwords), in);
    join(in, in + in->length / HALFWORD);
}

static void leave_pairs(Insn *second) {
    for (size_t halfwords = 1; halfwords <= LONGEST_IN_HALFWORDS; halfwords++) {
        Insn *first = leading_to(second, halfwords);
        if (first && first->run == pairs_find(first, second))
            first->run = decoder_usual_handler(first);
    }
}

static void run_undecoded(Cpu *cpu, Insn *in, Fuel fuel) {
    uint32_t address = in->address;
    if (!can_decode(cpu, in)) {
        cpu_leave(cpu, address, fuel);
        return;
    }
    SimAddress absolute = absolute_address(in);
    *in = *decoder_decode(cpu->decoder, be_get64(cpu->storage + absolute), cpu_is_wide(cpu));
    in->address = address;
    cpu_mark_code(cpu, absolute, in->length);
    if (cpu->tap.decoded)
        lay_detour(cpu, in, cpu->storage + absolute);
    else if (in->may_pair)
        join_neighbours(in);
    cpu_dispatch(cpu, in, fuel);
}

static void run_off_page(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_jump(cpu, cpu_wrap(cpu, in->address), fuel);
}

static CachedPage *add_page(Cpu *cpu, SimAddress address, SimAddress frame) {
    if (cpu->page_count == MOST_PAGES)
        cache_clear(cpu);
    CachedPage *page = mem_alloc(sizeof *page + (cpu->tap.decoded ? SIM_DETOUR_DISTANCE : 0));
    for (size_t i = 0; i < COUNT_OF(page->slots); i++) {
        page->slots[i].run = i < CODE_PAGE_SLOTS ? run_undecoded : run_off_page;
        page->slots[i].address = (uint32_t)(address + i * HALFWORD);
    }
    page->address = address;
    page->amode = cpu->amode;
    page->frame = frame;
    page->older = cpu->newest_page;
    page->alias = cpu->frames[frame / CODE_PAGE_SIZE];
    cpu->newest_page = cpu->frames[frame / CODE_PAGE_SIZE] = page;
    cpu->page_count++;
    return page;
}

static void map_page(Cpu *cpu, SimAddress address, SimAddress frame) {
    CachedPage *page = cpu->frames[frame / CODE_PAGE_SIZE];
    while (page && (page->address != address || page->amode != cpu->amode))
        page = page->alias;
    if (!page)
        page = add_page(cpu, address, frame);
    page->older_mapped = cpu->newest_mapped;
    cpu->newest_mapped = page;
    cpu->pages[address / CODE_PAGE_SIZE] = page->slots;
}

static bool find_frame(Cpu *cpu, SimAddress address, SimAddress *absolute) {
    *absolute = address;
    if (!cpu->bare)
        return cache_can_hold(cpu, address);
    return address % HALFWORD == 0 && !access_locate_code(cpu->bare, address, absolute);
}

Insn *cache_enter(Cpu *cpu, SimAddress address) {
    if (!cache_find(cpu, address)) {
        SimAddress absolute, offset = address % CODE_PAGE_SIZE;
        if (!find_frame(cpu, address, &absolute))
            return NULL;
        map_page(cpu, address - offset, absolute - offset);
    }
    Insn *in = cache_find(cpu, address);
    return in->run != run_undecoded || can_decode(cpu, in) ? in : NULL;
}

/* The operands stay, for an instruction that is storing into itself. */
static void forget(Insn *in) {
    if (in->may_pair)
        leave_pairs(in);
    in->run = run_undecoded;
    in->may_pair = false;
    in->bc_mask = 0;
}

void cache_forget(Cpu *cpu, SimAddress address, size_t size) {
    if (!memchr(cpu->code_marks + address, 1, size))
        return;
    SimAddress first = address / HALFWORD > OVERHANG ? address / HALFWORD - OVERHANG : 0;
    for (SimAddress at = first * HALFWORD; at < address + size; at += HALFWORD) {
        for (CachedPage *page = cpu->frames[at / CODE_PAGE_SIZE]; page; page = page->alias) {
            Insn *in = &page->slots[at % CODE_PAGE_SIZE / HALFWORD];
            if (at + in->length > address)
                forget(in);
        }
    }
    memset(cpu->code_marks + address, 0, size);
    if (cpu->bare)
        access_forget_tables(cpu->bare, address, size);
}

void cache_unmap(Cpu *cpu) {
    if (!cpu->newest_mapped)
        return;
    for (const CachedPage *page = cpu->newest_mapped; page; page = page->older_mapped)
        cpu->pages[page->address / CODE_PAGE_SIZE] = NULL;
    cpu->newest_mapped = NULL;
    memset(cpu->returns, 0, sizeof cpu->returns);
}

void cache_unmap_from_handler(Cpu *cpu) {
    Insn *next = cache_find(cpu, cpu_next_address(cpu, cpu->current));
    if (next)
        forget(next);
    cache_unmap(cpu);
}

void cache_clear(Cpu *cpu) {
    cache_unmap(cpu);
    while (cpu->newest_page) {
        CachedPage *page = cpu->newest_page;
        cpu->newest_page = page->older;
        cpu->frames[page->frame / CODE_PAGE_SIZE] = NULL;
        free(page);
    }
    /* Marks that stay behind only send the next store there down the careful path. */
    cpu->page_count = 0;
    cpu->current = cpu->stepped;
}
