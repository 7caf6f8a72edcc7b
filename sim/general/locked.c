/* PLO and CSST: a comparison that decides on several stores. With one processor they need no lock,
 * but every place is checked before the first store. */
#include "common/mem.h"
#include "sim/define.h"

enum { FUNCTION_REGISTER = 0 };

/* Where a value of some size lies: in registers from `r` on, or else in storage. */
typedef struct {
    bool is_register;
    unsigned r;
    SimAddress address;
    size_t size;
} Place;

static Place in_register(unsigned r, size_t size) {
    return (Place){.is_register = true, .r = r, .size = size};
}

static Place in_storage(Cpu *cpu, SimAddress address, size_t size) {
    cpu_require_boundary(cpu, address, (unsigned)size);
    return (Place){.address = address, .size = size};
}

typedef struct {
    uint8_t bytes[QUADWORD];
} Value;

static Value get(Cpu *cpu, Place place) {
    Value value = {0};
    if (!place.is_register)
        cpu_read_carefully(cpu, place.address, value.bytes, place.size);
    else if (place.size == WORD)
        be_put32(value.bytes, cpu->gr[place.r]);
    else
        for (unsigned i = 0; i < place.size / DOUBLEWORD; i++)
            be_put64(value.bytes + (size_t)DOUBLEWORD * i, cpu_wide(cpu, place.r + i));
    return value;
}

static void put(Cpu *cpu, Place place, Value value) {
    if (!place.is_register)
        cpu_write(cpu, place.address, value.bytes, place.size);
    else if (place.size == WORD)
        cpu->gr[place.r] = be_get32(value.bytes);
    else
        for (unsigned i = 0; i < place.size / DOUBLEWORD; i++)
            cpu_set_wide(cpu, place.r + i, be_get64(value.bytes + (size_t)DOUBLEWORD * i));
}

/* If they differ, the value that was found takes the place of the one that was expected. */
static bool matches(Cpu *cpu, Place expected, Place actual) {
    Value wanted = get(cpu, expected), found = get(cpu, actual);
    bool equal = memcmp(wanted.bytes, found.bytes, sizeof found.bytes) == 0;
    if (!equal)
        put(cpu, expected, found);
    return equal;
}

enum { MOST_MOVES = 4 };

typedef struct {
    Place to, from;
} Move;

static void move_all(Cpu *cpu, const Move *moves, size_t count) {
    Value values[MOST_MOVES];
    for (size_t i = 0; i < count; i++) {
        values[i] = get(cpu, moves[i].from);
        cpu_probe(cpu, moves[i].to.address, moves[i].to.size, SIM_STORE);
    }
    for (size_t i = 0; i < count; i++)
        put(cpu, moves[i].to, values[i]);
}

static void require(Cpu *cpu, bool condition) {
    if (!condition)
        cpu_raise(cpu, SIM_SPECIFICATION);
}

/* Register 0 has the sizes of the swap and the store, as powers of two. Register 1 points at their
 * new values. */
INSTRUCTION(CSST) {
    enum { LIST_REGISTER = 1, LARGEST_SWAP_CODE = 2, LARGEST_STORE_CODE = 4 };
    uint8_t swap_code = (uint8_t)cpu->gr[FUNCTION_REGISTER];
    uint8_t store_code = (uint8_t)(cpu->gr[FUNCTION_REGISTER] >> BYTE_BITS);
    require(cpu, swap_code <= LARGEST_SWAP_CODE && store_code <= LARGEST_STORE_CODE);
    require(cpu, swap_code < LARGEST_SWAP_CODE || in->r3 % 2 == 0);
    Place swapped = in_storage(cpu, cpu_address1(cpu, in), (size_t)WORD << swap_code);
    Place stored = in_storage(cpu, cpu_address2(cpu, in), (size_t)1 << store_code);
    SimAddress list = cpu_wide(cpu, LIST_REGISTER) & -(SimAddress)QUADWORD;
    Move moves[] = {{swapped, in_storage(cpu, list, swapped.size)},
                    {stored, in_storage(cpu, list + QUADWORD, stored.size)}};
    cpu_probe(cpu, swapped.address, swapped.size, SIM_UPDATE);
    bool equal = matches(cpu, in_register(in->r3, swapped.size), swapped);
    if (equal)
        move_all(cpu, moves, COUNT_OF(moves));
    cpu_set_cc(cpu, !equal);
}

/* PLO's function code is four times one of these, plus a Form. */
typedef enum {
    COMPARE_AND_LOAD,
    COMPARE_AND_SWAP,
    DOUBLE_COMPARE_AND_SWAP,
    SWAP_AND_STORE,
    SWAP_AND_DOUBLE_STORE,
    SWAP_AND_TRIPLE_STORE,
    OPERATION_COUNT
} Operation;

typedef enum { WORDS, LISTED_DOUBLEWORDS, DOUBLEWORDS, LISTED_QUADWORDS, FORM_COUNT } Form;

enum { TEST_BIT = 0x100 };

/* The parameter list has a quadword for each of these, which holds it on the right. Two more pairs
 * of a value and an address follow the last. */
enum { FIRST_EXPECTED, FIRST_NEW, THIRD_EXPECTED, THIRD_NEW, FOURTH_ADDRESS };

typedef struct {
    Cpu *cpu;
    Operation operation;
    size_t size;
    unsigned r1, r3;
    bool first_is_listed, rest_are_listed;
    Place second;
    SimAddress list; /* or, if nothing is listed, the fourth operand's address */
} Locked;

static Place listed(const Locked *plo, unsigned slot, size_t size) {
    return (Place){.address = plo->list + (SimAddress)QUADWORD * (slot + 1) - size, .size = size};
}

static Place first_operand(const Locked *plo, unsigned slot) {
    return plo->first_is_listed ? listed(plo, slot, plo->size)
                                : in_register(plo->r1 + (slot == FIRST_NEW), plo->size);
}

static Place later_value(const Locked *plo, unsigned slot) {
    bool is_odd = plo->operation == DOUBLE_COMPARE_AND_SWAP && slot == THIRD_NEW;
    return plo->rest_are_listed ? listed(plo, slot, plo->size)
                                : in_register(plo->r3 + is_odd, plo->size);
}

static Place later_target(const Locked *plo, unsigned slot) {
    SimAddress address = plo->list;
    if (plo->rest_are_listed)
        address = be_get64(get(plo->cpu, listed(plo, slot, DOUBLEWORD)).bytes);
    return in_storage(plo->cpu, address, plo->size);
}

static Locked checked_operands(Cpu *cpu, const Insn *in, Operation operation, Form form) {
    static const size_t sizes[FORM_COUNT] = {WORD, DOUBLEWORD, DOUBLEWORD, QUADWORD};
    Locked plo = {cpu, operation, sizes[form], in->r1, in->r3, .list = cpu_address2(cpu, in)};
    plo.first_is_listed = form == LISTED_DOUBLEWORDS || form == LISTED_QUADWORDS;
    plo.rest_are_listed = plo.first_is_listed || operation > SWAP_AND_STORE;
    require(cpu, plo.first_is_listed || operation == COMPARE_AND_LOAD || in->r1 % 2 == 0);
    require(cpu, plo.rest_are_listed || operation != DOUBLE_COMPARE_AND_SWAP || in->r3 % 2 == 0);
    plo.second = in_storage(cpu, cpu_address1(cpu, in), plo.size);
    if (plo.first_is_listed || operation != COMPARE_AND_SWAP)
        cpu_require_boundary(cpu, plo.list, plo.rest_are_listed ? DOUBLEWORD : (unsigned)plo.size);
    return plo;
}

/* The second operand is stored last. */
static void swap_and_store(const Locked *plo, size_t stores) {
    Move moves[MOST_MOVES];
    for (unsigned i = 0; i < stores; i++)
        moves[i] =
            (Move){later_target(plo, FOURTH_ADDRESS + 2 * i), later_value(plo, THIRD_NEW + 2 * i)};
    moves[stores] = (Move){plo->second, first_operand(plo, FIRST_NEW)};
    move_all(plo->cpu, moves, stores + 1);
}

/* Returns the condition code. */
static unsigned perform(const Locked *plo) {
    static const size_t stores[OPERATION_COUNT] = {0, 0, 1, 1, 2, 3};
    Cpu *cpu = plo->cpu;
    if (!matches(cpu, first_operand(plo, FIRST_EXPECTED), plo->second))
        return 1;
    if (plo->operation == DOUBLE_COMPARE_AND_SWAP &&
        !matches(cpu, later_value(plo, THIRD_EXPECTED), later_target(plo, FOURTH_ADDRESS)))
        return 2;
    if (plo->operation == COMPARE_AND_LOAD)
        put(cpu, later_value(plo, THIRD_EXPECTED), get(cpu, later_target(plo, FOURTH_ADDRESS)));
    else
        swap_and_store(plo, stores[plo->operation]);
    return 0;
}

INSTRUCTION(PLO) {
    uint32_t function = cpu->gr[FUNCTION_REGISTER] & ~(uint32_t)TEST_BIT;
    bool is_installed = function < OPERATION_COUNT * FORM_COUNT;
    if (cpu->gr[FUNCTION_REGISTER] & TEST_BIT && function <= UINT8_MAX) {
        cpu_set_cc(cpu, is_installed ? 0 : 3);
        return;
    }
    require(cpu, is_installed);
    Locked plo = checked_operands(cpu, in, function / FORM_COUNT, function % FORM_COUNT);
    cpu_set_cc(cpu, perform(&plo));
}
