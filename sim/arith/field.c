/* Decimal operands that cannot be used in place. */
#include "sim/arith/field.h"

Wide field_fetch_carefully(Cpu *cpu, Field field) {
    uint8_t bytes[PACKED_MAX_SIZE] = {0};
    cpu_read_carefully(cpu, field.address, bytes + PACKED_MAX_SIZE - field.size, field.size);
    return field_get(bytes, PACKED_MAX_SIZE);
}

void field_store_carefully(Cpu *cpu, Field field, Wide value) {
    uint8_t bytes[PACKED_MAX_SIZE];
    field_put(bytes, PACKED_MAX_SIZE, value);
    cpu_write_carefully(cpu, field.address, bytes + PACKED_MAX_SIZE - field.size, field.size);
}
