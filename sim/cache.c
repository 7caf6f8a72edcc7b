#include "sim/cache.h"

#include <stdlib.h>

#include "common/instruction.h"
#include "common/mem.h"
#include "sim/decode.h"
#include "sim/define.h"

enum {
    /* The last instruction of a page can end up to this many halfwords into the next. */
    OVERHANG = SIM_LONGEST_INSTRUCTION / HALFWORD - 1,
    MOST_PAGES = 1024, /* 2 MB of code, in 32 MB of the host's memory */
};

_Static_assert((CODE_PAGE_SLOTS - 1) * sizeof(Insn) <= INT16_MAX, "target_distance spans a page");

typedef struct CodePage {
    struct CodePage *older;
    SimAddress address;
    Insn slots[CODE_PAGE_SLOTS + 1 + OVERHANG];
} CodePage;

static SimAddress slot_address(const Cpu *cpu, const Insn *in) {
    return cpu_wrap(cpu, cpu->page_address + (SimAddress)(in - cpu->page) * HALFWORD);
}

static Insn *slot_at(Insn *page, SimAddress address) {
    return page + address % CODE_PAGE_SIZE / HALFWORD;
}

bool cache_can_hold(const Cpu *cpu, SimAddress address) {
    const SimRange *window = &cpu->fetch_window;
    return address % HALFWORD == 0 && address >= window->start && address < window->end &&
           address + instruction_length(cpu->storage[address]) <= window->end;
}

static void run_undecoded(Cpu *cpu, Insn *in, Fuel fuel) {
    SimAddress address = slot_address(cpu, in);
    if (!cache_can_hold(cpu, address)) {
        cpu_leave(cpu, address, fuel);
        return;
    }
    *in = *decoder_decode(cpu->decoder, cpu->storage + address);
    in->next_offset = (uint16_t)(address - cpu->page_address + in->length);
    memset(cpu->code_marks + address, 1, in->length);
    cpu_dispatch(cpu, in, fuel);
}

static void run_off_page(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_jump(cpu, slot_address(cpu, in), fuel);
}

static Insn *add_page(Cpu *cpu, SimAddress address) {
    if (cpu->page_count == MOST_PAGES)
        cache_clear(cpu);
    CodePage *page = mem_alloc(sizeof *page);
    for (size_t i = 0; i < COUNT_OF(page->slots); i++)
        page->slots[i].run = i < CODE_PAGE_SLOTS ? run_undecoded : run_off_page;
    page->address = address;
    page->older = cpu->newest_page;
    cpu->newest_page = page;
    cpu->page_count++;
    return cpu->pages[address / CODE_PAGE_SIZE] = page->slots;
}

Insn *cache_enter(Cpu *cpu, SimAddress address) {
    Insn *page = cpu->pages[address / CODE_PAGE_SIZE];
    cpu->page_address = code_page_start(address);
    cpu->page = page ? page : add_page(cpu, cpu->page_address);
    return slot_at(cpu->page, address);
}

void cache_forget(Cpu *cpu, SimAddress address, size_t size) {
    if (!memchr(cpu->code_marks + address, 1, size))
        return;
    SimAddress first = address / HALFWORD > OVERHANG ? address / HALFWORD - OVERHANG : 0;
    for (SimAddress at = first * HALFWORD; at < address + size; at += HALFWORD) {
        Insn *page = cpu->pages[at / CODE_PAGE_SIZE];
        /* The other fields stay, for an instruction that is storing into itself. */
        if (page && at + slot_at(page, at)->length > address)
            slot_at(page, at)->run = run_undecoded;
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
}

void cpu_jump(Cpu *cpu, SimAddress address, Fuel fuel) {
    bool may_be_cached = address % HALFWORD == 0 && address < cpu->storage_size;
    Insn *page = may_be_cached ? cpu->pages[address / CODE_PAGE_SIZE] : NULL;
    if (UNLIKELY(!page || fuel <= 0)) {
        cpu_leave(cpu, address, fuel);
        return;
    }
    cpu->page = page;
    cpu->page_address = code_page_start(address);
    cpu_dispatch(cpu, slot_at(page, address), fuel);
}

void cpu_jump_and_remember(Cpu *cpu, Insn *in, Fuel fuel, SimAddress address) {
    bool is_cached = in != cpu->stepped.slots && in != cpu->executed.slots;
    if (code_page_start(address) == cpu->page_address && address % HALFWORD == 0 && is_cached) {
        in->target_address = (uint32_t)address;
        in->target_distance = (int16_t)((char *)slot_at(cpu->page, address) - (char *)in);
    }
    cpu_jump(cpu, address, fuel);
}
