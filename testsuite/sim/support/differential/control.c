/* The supervisor's part of a case: its PSW, keys, control registers and translation tables. */
#include "testsuite/sim/support/differential/draft.h"

enum {
    CODE_BOUNDARY = 0x3000, /* code on the bare machine lies before this, or across it */
    LOW_PAGE_TABLE = 0xE400,
    HIGH_PAGE_TABLE = 0xE800,
    HIGH_FRAME = 0xC000,
    RARELY = 24,
};

/* Where the first four frames' worth of virtual storage are. */
static const uint32_t low_frames[] = {PREFIX, 0x6000, 0xA000, 0x4000};

enum {
    CR0_SSM_SUPPRESSION = 0x40000000,
    CR0_LOW_ADDRESS_PROTECTION = 0x10000000,
    CR0_PAGES_OF_4K = 0x800000,
    CR0_PAGES_OF_2K = 0x400000,
    CR0_SEGMENTS_OF_1M = 0x100000,
    CR_MONITOR = 8,
    CR_PER = 9,
    CR_PER_START = 10,
    CR_PER_END = 11,
    PER_EVENTS_SHIFT = 29,
    PER_STORE = 1,
    PER_EVENTS = 7, /* branch, fetch and store; Hercules does not record registers */
    SEGMENT_LENGTH_SHIFT = 24,
    PAGE_LENGTH_SHIFT = 28,
    FULL_LENGTH = 15,
    SEGMENT_PROTECTED = 4,
    SEGMENT_RESERVED = 0x01000000,
    PAGE_OF_2K_RESERVED = 2,
    KEY_FETCH_PROTECTION = 8,
};

typedef struct {
    uint32_t page, segment;
} Sizes;

bool control_is_installed(const Opcode *opcode) {
    static const OpcodeId lacking[] = {OPCODE_SIGP, OPCODE_CONCS, OPCODE_DISCS, OPCODE_LASP,
                                       OPCODE_RIO};
    OpcodeId id = opcode_id(opcode);
    for (size_t i = 0; i < COUNT_OF(lacking); i++)
        if (id == lacking[i])
            return false;
    return !(opcode->flags & OP_SEMIPRIVILEGED) || id == OPCODE_SPKA || id == OPCODE_IPK;
}

static uint32_t one_in(Draft *draft, unsigned chances, uint32_t bits) {
    return random_one_in(draft->random, chances) ? bits : 0;
}

static void set_register(Draft *draft, unsigned number, uint32_t value) {
    be_put32(draft->state->control.registers[number], value);
}

/* With small pages the halves of a frame change places, so that they do not stay neighbours. The
 * first is spared, as prefixing may lead it to a copy of the driver. */
static uint32_t translated(Sizes sizes, uint32_t address) {
    uint32_t frame =
        address / FRAME < COUNT_OF(low_frames) ? low_frames[address / FRAME] : HIGH_FRAME;
    return frame + (address % FRAME ^ (sizes.page == BLOCK && address >= FRAME ? BLOCK : 0));
}

static void make_page_entry(Draft *draft, Sizes sizes, uint8_t *entry, uint32_t address) {
    uint32_t real = translated(sizes, address - address % sizes.page);
    if (draft->batch->storage_size < FULL_STORAGE && random_one_in(draft->random, 4 * RARELY))
        real = draft->batch->storage_size;
    uint32_t invalid = one_in(draft, RARELY / 2, sizes.page >> 9);
    uint32_t reserved = sizes.page == BLOCK ? one_in(draft, 4 * RARELY, PAGE_OF_2K_RESERVED) : 0;
    be_put16(entry, (uint16_t)(real >> 8 | invalid | reserved | one_in(draft, 2, 1)));
}

static uint32_t table_length(Draft *draft) {
    return random_one_in(draft->random, 8) ? random_below(draft->random, FULL_LENGTH) : FULL_LENGTH;
}

/* Hercules 3.13 takes any page-table length but 0 for the greatest. */
static void make_segment_entry(Draft *draft, uint8_t *entry, uint32_t table) {
    uint32_t length = FULL_LENGTH - one_in(draft, RARELY, FULL_LENGTH);
    uint32_t bits = one_in(draft, RARELY, SEGMENT_INVALID);
    bits |= one_in(draft, RARELY, SEGMENT_PROTECTED);
    bits |= one_in(draft, 4 * RARELY, SEGMENT_RESERVED);
    be_put32(entry, length << PAGE_LENGTH_SHIFT | table | bits);
}

static void make_tables(Draft *draft, Sizes sizes) {
    Control *control = &draft->state->control;
    uint32_t high = draft->batch->storage_size - 1;
    set_register(draft, 1, table_length(draft) << SEGMENT_LENGTH_SHIFT | SEGMENT_TABLE);
    make_segment_entry(draft, control->low_segment, LOW_PAGE_TABLE);
    make_segment_entry(draft, control->high_segment, HIGH_PAGE_TABLE);
    for (uint32_t i = 0; i < LOW_PAGE_ENTRIES; i++)
        make_page_entry(draft, sizes, control->low_pages[i], i * sizes.page);
    make_page_entry(draft, sizes, control->high_page, high);
}

static void place_areas(Draft *draft, Sizes sizes) {
    Case *test = draft->test;
    uint32_t *areas = test->areas, high = draft->batch->storage_size - 1;
    areas[AREA_FIRST_HALF] = test->window;
    areas[AREA_SECOND_HALF] = test->window + WINDOW_SIZE / 2;
    areas[AREA_SPILL] = 0;
    areas[AREA_CODE] = test->start;
    areas[AREA_CODE_AGAIN] = test->start + CODE_SIZE - 1;
    if (be_get16(draft->state->control.psw) & PSW_TRANSLATION)
        for (size_t i = 0; i <= AREA_CODE_AGAIN; i++)
            areas[i] = translated(sizes, areas[i]);
    areas[AREA_CODE_AGAIN] -= CODE_SIZE - 1;
    areas[AREA_SIBLING] = areas[AREA_SECOND_HALF] ^ BLOCK;
    areas[AREA_LOW_SEGMENT] = SEGMENT_TABLE;
    areas[AREA_HIGH_SEGMENT] = SEGMENT_TABLE + 4 * (high / sizes.segment);
    areas[AREA_LOW_PAGES] = LOW_PAGE_TABLE;
    areas[AREA_HIGH_PAGE] = HIGH_PAGE_TABLE + 2 * (high % sizes.segment / sizes.page);
    areas[AREA_DETAILS] = DETAILS_ADDRESS;
}

/* Most locks fit the key. Few keep out the instruction itself. Hercules 3.13 mixes
 * the two keys of a frame in ISKE and RRB, so they start alike. */
static void make_keys(Draft *draft, unsigned key) {
    for (size_t i = 0; i < AREA_KEYED_COUNT; i++) {
        unsigned lock = random_one_in(draft->random, i < AREA_CODE ? 5 : RARELY)
                            ? random_below(draft->random, 16)
                            : key;
        unsigned recorded =
            one_in(draft, 4, KEY_REFERENCE | KEY_CHANGE) & (uint32_t)random_next(draft->random);
        draft->state->control.keys[i] =
            (uint8_t)(lock << PSW_KEY_SHIFT | one_in(draft, 2, KEY_FETCH_PROTECTION) | recorded);
    }
    draft->state->control.keys[AREA_SIBLING] = draft->state->control.keys[AREA_SECOND_HALF];
}

static uint32_t event_address(Draft *draft) {
    uint32_t in_window = draft->test->window + random_below(draft->random, WINDOW_SIZE);
    uint32_t near_code = draft->test->start + random_below(draft->random, CODE_SIZE) - 2;
    return random_one_in(draft->random, 4) ? near_code : in_window;
}

/* Hercules 3.13 loses the events of an instruction that changes the controls, and those of the
 * later words of STCTL and the last byte of XC. It finds a store in a CS that fails. */
static uint32_t comparable_events(const Draft *draft) {
    switch (opcode_id(draft->test->opcode)) {
    case OPCODE_SVC:
    case OPCODE_LPSW:
    case OPCODE_SSM:
    case OPCODE_STNSM:
    case OPCODE_LCTL:
        return 0;
    case OPCODE_STCTL:
    case OPCODE_XC:
    case OPCODE_CS:
    case OPCODE_CDS:
        return PER_EVENTS & ~PER_STORE;
    default:
        return PER_EVENTS;
    }
}

static void make_event_controls(Draft *draft) {
    set_register(draft, CR_MONITOR, (uint16_t)random_next(draft->random));
    set_register(draft, CR_PER,
                 ((uint32_t)random_next(draft->random) & comparable_events(draft))
                     << PER_EVENTS_SHIFT);
    set_register(draft, CR_PER_START, event_address(draft));
    set_register(draft, CR_PER_END, event_address(draft));
}

/* In the supervisor state, what these do is the model's own affair. */
static bool needs_problem_state(const Draft *draft) {
    return draft_is(draft, OPCODE_WRD) || draft_is(draft, OPCODE_RDD);
}

/* LCTL must not be left to fetch the next instruction through random tables. */
static unsigned choose_psw(Draft *draft, unsigned key) {
    unsigned psw = key << PSW_KEY_SHIFT | one_in(draft, 4, PSW_PROBLEM);
    if (needs_problem_state(draft))
        psw |= PSW_PROBLEM;
    if (random_one_in(draft->random, 4))
        return psw;
    psw |= PSW_EC | one_in(draft, 3, PSW_PER);
    return draft_is(draft, OPCODE_LCTL) || random_one_in(draft->random, 3) ? psw
                                                                           : psw | PSW_TRANSLATION;
}

static void make_features(Draft *draft, Sizes sizes) {
    uint32_t features = sizes.page == BLOCK ? CR0_PAGES_OF_2K : CR0_PAGES_OF_4K;
    features |= sizes.segment == 1 << 20 ? CR0_SEGMENTS_OF_1M : 0;
    features |= one_in(draft, 8 * RARELY, CR0_PAGES_OF_2K | CR0_PAGES_OF_4K);
    features |= one_in(draft, 4, CR0_LOW_ADDRESS_PROTECTION);
    set_register(draft, 0, features | one_in(draft, 8, CR0_SSM_SUPPRESSION));
}

void control_surroundings(Draft *draft) {
    Random *random = draft->random;
    Sizes sizes = {random_one_in(random, 2) ? BLOCK : FRAME, 0};
    sizes.segment = random_one_in(random, 2) ? 1 << 16 : 1 << 20;
    draft->test->start = CODE_ADDRESS;
    be_put16(draft->state->control.psw, PSW_PROBLEM);
    if (draft->batch->is_bare) {
        /* Hercules 3.13 applies the key to IPTE's store, which the architecture exempts. */
        unsigned key =
            draft_is(draft, OPCODE_IPTE) || random_one_in(random, 4) ? 0 : random_below(random, 16);
        draft->test->start = CODE_BOUNDARY - 2 * (1 + random_below(random, CODE_SIZE));
        be_put16(draft->state->control.psw, (uint16_t)choose_psw(draft, key));
        make_features(draft, sizes);
        make_tables(draft, sizes);
        make_keys(draft, key);
        make_event_controls(draft);
    }
    place_areas(draft, sizes);
}

/* Operands of privileged instructions. */

static uint32_t logical_address(Draft *draft) {
    uint32_t addresses[] = {draft->test->window + random_below(draft->random, draft->room),
                            random_below(draft->random, COUNT_OF(low_frames) * FRAME)};
    return RANDOM_PICK(draft->random, addresses);
}

/* The frame of the window's second half is one that the driver can spare. */
static uint32_t real_address(Draft *draft) {
    uint32_t storage_size = draft->batch->storage_size;
    if (storage_size < FULL_STORAGE && random_one_in(draft->random, 8))
        return storage_size;
    return draft->test->areas[AREA_SECOND_HALF] + one_in(draft, 8, 4);
}

static void set_operand_register(Draft *draft, size_t operand, uint32_t value) {
    unsigned r = (unsigned)draft->instruction.operands[operand].value;
    draft->state->general[r] = value;
    draft->pinned |= 1u << r;
}

/* It leads to zeros, and does not wait. Now and then it has a bit that EC mode forbids. */
static void make_new_psw(Draft *draft) {
    const uint64_t forbidden = UINT64_C(0xB80040FFFF000000), wait = (uint64_t)PSW_WAIT << 48;
    uint64_t psw = random_next(draft->random) & ~(wait | ADDRESS_MASK);
    if (psw >> 48 & PSW_EC) {
        const uint64_t secondary_space = UINT64_C(1) << 47; /* which Hercules has */
        psw &= ~secondary_space & ~(random_one_in(draft->random, 4) ? 0 : forbidden);
    }
    be_put64(draft_bytes(draft, 0), psw | LANDING_ADDRESS);
}

void control_operands(Draft *draft) {
    const uint8_t forbidden_in_mask = 0xB8;
    Instruction *instruction = &draft->instruction;
    uint32_t noise = (uint32_t)random_next(draft->random);
    switch (opcode_id(instruction->opcode)) {
    case OPCODE_LPSW:
        make_new_psw(draft);
        break;
    case OPCODE_SSM:
        *draft_bytes(draft, 0) = (uint8_t)(noise & ~one_in(draft, 2, forbidden_in_mask));
        break;
    case OPCODE_STOSM:
        instruction->operands[1].value &= ~one_in(draft, 2, forbidden_in_mask);
        break;
    case OPCODE_SPX:
        be_put32(draft_bytes(draft, 0), noise % FRAME | draft->batch->prefix);
        break;
    case OPCODE_SSK:
    case OPCODE_ISK:
    case OPCODE_SSKE:
    case OPCODE_ISKE:
    case OPCODE_RRBE:
    case OPCODE_TB:
        set_operand_register(draft, 1, real_address(draft));
        break;
    case OPCODE_RRB:
        draft_address(draft, instruction, 0, real_address(draft));
        break;
    case OPCODE_IPTE:
        set_operand_register(draft, 1, noise % (COUNT_OF(low_frames) * FRAME));
        set_operand_register(draft, 0, be_get32(draft->state->control.low_segment));
        break;
    case OPCODE_LRA:
        draft_address(draft, instruction, 1, logical_address(draft));
        break;
    case OPCODE_TPROT:
        draft_address(draft, instruction, 0, logical_address(draft));
        break;
    default:
        /* No channel from 1 to 15 has a device on either machine. */
        if (instruction->opcode->format == FORMAT_S_IO || draft_is(draft, OPCODE_STIDC))
            draft_address(draft, instruction, 0, 0x100 + noise % 0xF00);
        break;
    }
}
