/* Big-endian numbers in byte strings, the same on every host. */
#ifndef S360_COMMON_BYTES_H
#define S360_COMMON_BYTES_H

#include <stddef.h>
#include <stdint.h>

/* Bytes that someone else owns. */
typedef struct {
    const uint8_t *data;
    size_t size;
} Bytes;

static inline uint16_t be_get16(const uint8_t *at) {
    return (uint16_t)(at[0] << 8 | at[1]);
}

static inline uint32_t be_get24(const uint8_t *at) {
    return (uint32_t)at[0] << 16 | (uint32_t)at[1] << 8 | at[2];
}

static inline uint32_t be_get32(const uint8_t *at) {
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

static inline uint64_t be_get64(const uint8_t *at) {
    return (uint64_t)be_get32(at) << 32 | be_get32(at + 4);
}

static inline uint64_t be_get(const uint8_t *at, size_t size) {
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | at[i];
    return value;
}

static inline void be_put16(uint8_t *at, uint16_t value) {
    at[0] = (uint8_t)(value >> 8);
    at[1] = (uint8_t)value;
}

static inline void be_put24(uint8_t *at, uint32_t value) {
    at[0] = (uint8_t)(value >> 16);
    be_put16(at + 1, (uint16_t)value);
}

static inline void be_put32(uint8_t *at, uint32_t value) {
    at[0] = (uint8_t)(value >> 24);
    at[1] = (uint8_t)(value >> 16);
    at[2] = (uint8_t)(value >> 8);
    at[3] = (uint8_t)value;
}

static inline void be_put64(uint8_t *at, uint64_t value) {
    be_put32(at, (uint32_t)(value >> 32));
    be_put32(at + 4, (uint32_t)value);
}

/* Stores the low `size` bytes of `value`. */
static inline void be_put(uint8_t *at, size_t size, uint64_t value) {
    for (; size > 0; value >>= 8)
        at[--size] = (uint8_t)value;
}

/* The headers of tape and disk images are little-endian. */
static inline uint16_t le_get16(const uint8_t *at) {
    return (uint16_t)(at[1] << 8 | at[0]);
}

static inline uint32_t le_get32(const uint8_t *at) {
    return (uint32_t)le_get16(at + 2) << 16 | le_get16(at);
}

static inline void le_put16(uint8_t *at, uint16_t value) {
    at[0] = (uint8_t)value;
    at[1] = (uint8_t)(value >> 8);
}

static inline uint64_t lesser(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

/* `boundary` is a power of two. */
static inline uint64_t align_up(uint64_t value, uint64_t boundary) {
    return (value + boundary - 1) & ~(boundary - 1);
}

#endif
