/* CFC and UPT, the steps of a sort by tournament. Their operands are in fixed registers, and a
 * codeword is as wide as the addressing mode makes a register. */
#include "sim/strings/operands.h"

enum { FIRST_KEY = 1, KEY_INDEX = 2, SECOND_KEY = 3, INDEX_LIMIT_BITS = 0x7FFE, DESCENDING = 1 };

/* The index goes to the left of the codeword, and the loser's bytes follow it. The registers end
 * with the winner's key first. */
static void form_codeword(Cpu *cpu, uint64_t first, uint64_t second, unsigned size,
                          bool descending) {
    bool first_wins = (first < second) != descending;
    uint64_t loser = first_wins ? second : first;
    uint64_t ones = (UINT64_C(1) << BYTE_BITS * size) - 1;
    cpu_set_modal(cpu, KEY_INDEX,
                  cpu_modal(cpu, KEY_INDEX) << BYTE_BITS * size |
                      (descending ? loser : loser ^ ones));
    if (!first_wins) {
        uint64_t key = cpu_modal(cpu, FIRST_KEY);
        cpu_set_modal(cpu, FIRST_KEY, cpu_modal(cpu, SECOND_KEY));
        cpu_set_modal(cpu, SECOND_KEY, key);
    }
    cpu_set_cc(cpu, first_wins ? 1 : 2);
}

INSTRUCTION(CFC) {
    SimAddress control = cpu_address2(cpu, in);
    unsigned size = modal_size(cpu) - HALFWORD;
    if ((cpu->gr[FIRST_KEY] | cpu->gr[KEY_INDEX] | cpu->gr[SECOND_KEY]) % HALFWORD)
        cpu_raise(cpu, SIM_SPECIFICATION);
    for (uint16_t index; (index = (uint16_t)cpu->gr[KEY_INDEX]) <= (control & INDEX_LIMIT_BITS);) {
        uint64_t first = cpu_fetch_number(cpu, cpu_address_in(cpu, FIRST_KEY) + index, size);
        uint64_t second = cpu_fetch_number(cpu, cpu_address_in(cpu, SECOND_KEY) + index, size);
        cpu_set_modal(cpu, KEY_INDEX, cpu_modal(cpu, KEY_INDEX) + size);
        cpu_charge(cpu, size);
        if (first != second) {
            form_codeword(cpu, first, second, size, control & DESCENDING);
            return;
        }
    }
    cpu_set_modal(cpu, KEY_INDEX, cpu_modal(cpu, SECOND_KEY) | modal_sign(cpu));
    cpu_set_cc(cpu, 0);
}

/* A node is a codeword and the data that goes with it. So is each of the first two pairs. */
enum { CURRENT_NODE = 0, EQUAL_NODE = 2, TREE = 4, NODE_INDEX = 5 };

static void load_node(Cpu *cpu, unsigned r, const uint8_t *node) {
    unsigned size = modal_size(cpu);
    cpu_set_modal(cpu, r, be_get(node, size));
    cpu_set_modal(cpu, r + 1, be_get(node + size, size));
}

/* Leaves the lower codeword in the tree. Returns true if the two are equal. */
static bool play_node(Cpu *cpu, SimAddress address) {
    size_t size = modal_size(cpu);
    uint8_t node[2 * DOUBLEWORD], current[2 * DOUBLEWORD];
    cpu_read_carefully(cpu, address, node, 2 * size);
    be_put(current, size, cpu_modal(cpu, CURRENT_NODE));
    be_put(current + size, size, cpu_modal(cpu, CURRENT_NODE + 1));
    int order = memcmp(current, node, size);
    if (order < 0)
        cpu_write(cpu, address, current, 2 * size);
    if (order <= 0)
        load_node(cpu, order == 0 ? EQUAL_NODE : CURRENT_NODE, node);
    return order == 0;
}

INSTRUCTION(UPT) {
    uint64_t node_size = UINT64_C(2) * modal_size(cpu);
    if ((cpu->gr[TREE] | cpu->gr[NODE_INDEX]) % node_size)
        cpu_raise(cpu, SIM_SPECIFICATION);
    for (bool ended = false; !ended;) {
        uint64_t parent = cpu_modal(cpu, NODE_INDEX) / 2 & -node_size;
        ended = true;
        if (parent == 0)
            cpu_set_cc(cpu, 1);
        else if (cpu_modal(cpu, CURRENT_NODE) & modal_sign(cpu))
            cpu_set_cc(cpu, 3);
        else if (play_node(cpu, cpu_address_in(cpu, TREE) + parent))
            cpu_set_cc(cpu, 0);
        else
            ended = false;
        cpu_set_modal(cpu, NODE_INDEX, parent);
    }
}
