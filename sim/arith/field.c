/* Decimal operands outside the direct ranges, as all are on the bare machine. */
#include "sim/arith/field.h"

Wide field_fetch_carefully(Cpu *cpu, Field field) {
    if (cpu_locate_mapped(cpu, &field.address, field.size, SIM_FETCH))
        return field_get(cpu->storage + field.address, field.size);
    uint8_t bytes[PACKED_MAX_SIZE] = {0};
    cpu_read_carefully(cpu, field.address, bytes + PACKED_MAX_SIZE - field.size, field.size);
    return field_get(bytes, PACKED_MAX_SIZE);
}

void field_store_carefully(Cpu *cpu, Field field, Wide value) {
    if (cpu_locate_mapped(cpu, &field.address, field.size, SIM_STORE)) {
        field_put(cpu->storage + field.address, field.size, value);
        return;
    }
    uint8_t bytes[PACKED_MAX_SIZE];
    field_put(bytes, PACKED_MAX_SIZE, value);
    cpu_write_carefully(cpu, field.address, bytes + PACKED_MAX_SIZE - field.size, field.size);
}
