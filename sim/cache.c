#include "sim/cache.h"

#include <stdlib.h>

#include "common/mem.h"
#include "sim/decode.h"
#include "sim/define.h"

enum {
    /* The last instruction of a page can end up to this many halfwords into the next. */
    OVERHANG = SIM_LONGEST_INSTRUCTION / HALFWORD - 1,
    MOST_PAGES = 1024, /* 2 MB of code, in 32 MB of the host's memory */
};

typedef struct CodePage {
    struct CodePage *older;
    SimAddress address;
    Insn slots[CODE_PAGE_SLOTS + 1 + OVERHANG];
} CodePage;

static void run_undecoded(Cpu *cpu, Insn *in, Fuel fuel) {
    uint32_t address = in->address;
    if (!cache_can_hold(cpu, address)) {
        cpu_leave(cpu, address, fuel);
        return;
    }
    *in = *decoder_decode(cpu->decoder, be_get64(cpu->storage + address));
    in->address = address;
    memset(cpu->code_marks + address, 1, in->length);
    cpu_dispatch(cpu, in, fuel);
}

static void run_off_page(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_jump(cpu, cpu_wrap(cpu, in->address), fuel);
}

static void add_page(Cpu *cpu, SimAddress address) {
    if (cpu->page_count == MOST_PAGES)
        cache_clear(cpu);
    CodePage *page = mem_alloc(sizeof *page);
    for (size_t i = 0; i < COUNT_OF(page->slots); i++) {
        page->slots[i].run = i < CODE_PAGE_SLOTS ? run_undecoded : run_off_page;
        page->slots[i].address = (uint32_t)(address + i * HALFWORD);
    }
    page->address = address;
    page->older = cpu->newest_page;
    cpu->newest_page = page;
    cpu->page_count++;
    cpu->pages[address / CODE_PAGE_SIZE] = page->slots;
}

Insn *cache_enter(Cpu *cpu, SimAddress address) {
    if (!cache_find(cpu, address))
        add_page(cpu, address - address % CODE_PAGE_SIZE);
    return cache_find(cpu, address);
}

/* The operands stay, for an instruction that is storing into itself. */
static void forget(Insn *in) {
    in->run = run_undecoded;
    in->bc_mask = 0;
}

void cache_forget(Cpu *cpu, SimAddress address, size_t size) {
    if (!memchr(cpu->code_marks + address, 1, size))
        return;
    SimAddress first = address / HALFWORD > OVERHANG ? address / HALFWORD - OVERHANG : 0;
    for (SimAddress at = first * HALFWORD; at < address + size; at += HALFWORD) {
        Insn *in = cache_find(cpu, cpu_wrap(cpu, at));
        if (in && at + in->length > address)
            forget(in);
    }
    memset(cpu->code_marks + address, 0, size);
}

void cache_clear(Cpu *cpu) {
    while (cpu->newest_page) {
        CodePage *page = cpu->newest_page;
        cpu->newest_page = page->older;
        cpu->pages[page->address / CODE_PAGE_SIZE] = NULL;
        free(page);
    }
    /* Marks that stay behind only send the next store there down the careful path. */
    cpu->page_count = 0;
    memset(cpu->returns, 0, sizeof cpu->returns);
}
