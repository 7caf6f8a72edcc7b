/* Merges, completes and checks record formats. */
#include "runtime/data/format.h"

#include "common/text.h"

#include <string.h>

enum { LRECL_X = 0x8000 };

static const struct {
    char letter;
    uint8_t bits, mask;
} recfm_letters[] = {
    {'F', RECFM_F, RECFM_KIND},          {'V', RECFM_V, RECFM_KIND},
    {'U', RECFM_U, RECFM_KIND},          {'B', RECFM_BLOCKED, RECFM_BLOCKED},
    {'S', RECFM_SPANNED, RECFM_SPANNED}, {'A', RECFM_ASA, RECFM_ASA},
    {'M', RECFM_MACHINE, RECFM_MACHINE},
};

uint8_t runtime_recfm_bits(const char *letters) {
    uint8_t recfm = 0;
    for (size_t i = 0; i < COUNT_OF(recfm_letters); i++)
        if (strchr(letters, recfm_letters[i].letter))
            recfm |= recfm_letters[i].bits;
    return recfm;
}

void runtime_recfm_letters(uint8_t recfm, char letters[RECFM_MOST_LETTERS + 1]) {
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(recfm_letters) && count < RECFM_MOST_LETTERS; i++)
        if ((recfm & recfm_letters[i].mask) == recfm_letters[i].bits)
            letters[count++] = recfm_letters[i].letter;
    letters[count] = '\0';
}

static FileFormat fetch_format(Runtime *runtime, const Dcb *dcb) {
    return (FileFormat){.recfm = (uint8_t)dcb_field(runtime, dcb, DCB_RECFM, 1),
                        .lrecl = dcb_field(runtime, dcb, DCB_LRECL, HALFWORD),
                        .blksize = dcb_field(runtime, dcb, DCB_BLKSIZE, HALFWORD)};
}

static void store_format(Runtime *runtime, const Dcb *dcb, FileFormat format) {
    dcb_set_field(runtime, dcb, DCB_RECFM, 1, format.recfm);
    dcb_set_field(runtime, dcb, DCB_LRECL, HALFWORD, format.lrecl);
    dcb_set_field(runtime, dcb, DCB_BLKSIZE, HALFWORD, format.blksize);
}

void format_merge(Runtime *runtime, const Dcb *dcb) {
    FileFormat own = fetch_format(runtime, dcb), given = dcb->facts.format;
    store_format(runtime, dcb,
                 (FileFormat){.recfm = own.recfm ? own.recfm : given.recfm,
                              .lrecl = own.lrecl ? own.lrecl : given.lrecl,
                              .blksize = own.blksize ? own.blksize : given.blksize});
}

void format_restore(Runtime *runtime, const Dcb *dcb) {
    store_format(runtime, dcb,
                 (FileFormat){.recfm = dcb->before[DCB_RECFM],
                              .lrecl = be_get16(dcb->before + DCB_LRECL),
                              .blksize = be_get16(dcb->before + DCB_BLKSIZE)});
}

uint32_t format_longest_data(const FileFormat *format) {
    switch (format->recfm & RECFM_KIND) {
    case RECFM_V:
        return (format->lrecl == LRECL_X ? LONGEST_LRECL : format->lrecl) - DESCRIPTOR_SIZE;
    case RECFM_U:
        return format->blksize;
    default:
        return format->lrecl;
    }
}

/* A host file has no label to give its lengths, so one that is read is taken for cards. */
static void complete_lengths(FileFormat *format) {
    unsigned kind = format->recfm & RECFM_KIND;
    uint32_t overhead = kind == RECFM_V ? DESCRIPTOR_SIZE : 0;
    bool holds_cards =
        kind == RECFM_F && format->recfm & RECFM_BLOCKED && format->blksize % CARD_COLUMNS == 0;
    if (!format->lrecl)
        format->lrecl = format->blksize > overhead && !holds_cards ? format->blksize - overhead
                                                                   : CARD_COLUMNS + overhead;
    if (!format->blksize)
        format->blksize =
            format->lrecl + overhead < LONGEST_LRECL ? format->lrecl + overhead : LONGEST_LRECL;
}

static bool check_lengths(Runtime *runtime, const Dcb *dcb, FileFormat format) {
    unsigned kind = format.recfm & RECFM_KIND;
    bool has_any_length = kind == RECFM_V && format.lrecl == LRECL_X;
    if (format.blksize > LONGEST_LRECL || (format.lrecl > LONGEST_LRECL && !has_any_length))
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "LRECL is %u and BLKSIZE is %u, but neither may be over %d", format.lrecl,
                         format.blksize, LONGEST_LRECL);
    if (kind == RECFM_V &&
        (format.lrecl <= DESCRIPTOR_SIZE || format.blksize <= 2 * DESCRIPTOR_SIZE))
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "LRECL=%u and BLKSIZE=%u leave no room for data after the descriptor "
                         "words of RECFM=V",
                         format.lrecl, format.blksize);
    if (kind == RECFM_F && format.recfm & RECFM_BLOCKED && format.blksize % format.lrecl != 0)
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "BLKSIZE=%u is not a multiple of LRECL=%u, as RECFM=FB requires",
                         format.blksize, format.lrecl);
    return true;
}

bool format_settle(Runtime *runtime, Dcb *dcb) {
    FileFormat format = fetch_format(runtime, dcb);
    bool is_new = dcb->request.direction == FILE_OUTPUT && dcb->facts.kind != FILE_DUMMY;
    if (is_new && !format.blksize && (format.recfm & RECFM_KIND) == RECFM_U)
        format.blksize = LONGEST_LRECL;
    if (is_new && !format.lrecl && !format.blksize)
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "neither the DCB nor the DD gives a record length; code LRECL=, or give "
                         "--dd %s=FILE,lrecl=N",
                         dcb->name);
    if (!(format.recfm & RECFM_KIND))
        format.recfm |= RECFM_F;
    complete_lengths(&format);
    if (!check_lengths(runtime, dcb, format))
        return false;
    store_format(runtime, dcb, format);
    dcb->request.format = format;
    return true;
}
