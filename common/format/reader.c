/* Reports a fault in a binary file, at the reader's place. */
#include "common/format/reader.h"

void reader_report(const FormatReader *reader, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *cause = mem_vformat(format, arguments);
    va_end(arguments);

    Position position = diag_file(reader->file);
    if (reader->member)
        diag_error(reader->diags, position, "member %s, %s %zu: %s", reader->member, reader->unit,
                   reader->number, cause);
    else
        diag_error(reader->diags, position, "%s %zu: %s", reader->unit, reader->number, cause);
    free(cause);
}
