/* The layout of object cards. Offsets count from 0. */
#ifndef S360_COMMON_FORMAT_CARDS_H
#define S360_COMMON_FORMAT_CARDS_H

enum {
    CARD_MARK = 0x02,
    CARD_KIND_AT = 1,
    CARD_KIND_SIZE = 3,
    CARD_ADDRESS_AT = 5,
    CARD_COUNT_AT = 10,
    CARD_ID_AT = 14,
    CARD_DATA_AT = 16,
    CARD_DATA_SIZE = 56,
    CARD_ESD_DATA_SIZE = 48,
    CARD_END_LENGTH_AT = 28,
    CARD_END_PRODUCER_AT = 32,
    CARD_SEQUENCE_AT = 72,
    CARD_SIZE = 80,
};

/* The three letters in EBCDIC, as a number. */
typedef enum {
    CARD_ESD = 0xC5E2C4,
    CARD_TXT = 0xE3E7E3,
    CARD_RLD = 0xD9D3C4,
    CARD_END = 0xC5D5C4,
    CARD_SYM = 0xE2E8D4,
    CARD_REP = 0xD9C5D7,
    CARD_XSD = 0xE7E2C4,
} CardKind;

#endif
