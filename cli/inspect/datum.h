/* Writes the contents of storage and registers as a programmer would. */
#ifndef S360_CLI_INSPECT_DATUM_H
#define S360_CLI_INSPECT_DATUM_H

#include "cli/inspect/inspect.h"

/* X'C1C2' */
void datum_add_hex(Buffer *out, Bytes bytes);

/* C'AB', with a full stop for each byte that is no printable character. */
void datum_add_characters(Buffer *out, const CodePage *page, Bytes bytes);

/* Whether every byte is a printable character. */
bool datum_is_text(const CodePage *page, Bytes bytes);

/* The index of the first byte that keeps these from being a packed number; or their count. */
size_t datum_packed_fault(Bytes bytes);

/* Of a signed binary number of one to eight bytes. */
int64_t datum_fixed(Bytes bytes);

/* Of a hexadecimal floating-point number, to a double's precision. */
double datum_floating(Bytes bytes);

/* Appends what the bytes mean as one element of a DC type: -12, 1.5, C'AB', an address's name.
 * Returns false, having added nothing, if they are not valid for it or it has only hexadecimal. */
bool datum_add_meaning(Buffer *out, const Inspector *inspector, char type, Bytes bytes);

/* Appends storage in hexadecimal and by its type, X'012C' = 12, cut short if it is long. */
void datum_add_storage(Buffer *out, const Inspector *inspector, char type, SimAddress address,
                       uint64_t size);

/* X'0000000C' = 12 */
void datum_add_register(Buffer *out, uint64_t value);

/* The DC type in which an instruction takes an operand; `otherwise` if it takes any. */
char datum_type_of(OperandData data, char otherwise);

#endif
