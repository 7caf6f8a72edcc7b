/* GETMAIN and FREEMAIN, in their register and list forms. */
#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/layout.h"
#include "runtime/os/services.h"
#include "runtime/os/storage.h"

#include <inttypes.h>

enum { HIGHEST_USER_SUBPOOL = 127, REFUSED = 4, LONGEST_LIST = 4096 };

/* An abend code is one of these plus the number of the SVC. */
typedef enum {
    FAULT_WRONG_SUBPOOL = 0x300,
    FAULT_SUBPOOL_ZERO = 0x400,
    FAULT_BAD_LIST = 0x700,
    FAULT_NO_ROOM = 0x800,
    FAULT_OFF_BOUNDARY = 0x900,
    FAULT_ALREADY_FREE = 0xA00,
    FAULT_SYSTEM_SUBPOOL = 0xB00
} Fault;

typedef struct {
    unsigned subpool;
    bool is_conditional, is_on_page;
    Place place;
} Request;

typedef struct {
    uint32_t address, length;
} Area;

static AbendCode code_of(const Runtime *runtime, Fault fault) {
    const char *name = fault == FAULT_NO_ROOM ? "out of storage" : "invalid storage request";
    return (AbendCode){ABEND_SYSTEM, fault + runtime->stop.code, name};
}

static bool check_subpool(Runtime *runtime, Request request) {
    if (request.subpool > HIGHEST_USER_SUBPOOL)
        end_with_abend(runtime, code_of(runtime, FAULT_SYSTEM_SUBPOOL),
                       "subpool %u is the system's; a program may use 0 to %d", request.subpool,
                       HIGHEST_USER_SUBPOOL);
    return is_running(runtime);
}

static bool obtain(Runtime *runtime, Request request, Area *area) {
    area->address = 0;
    if (area->length == 0)
        return true;
    area->address =
        storage_obtain(runtime, area->length, request.subpool,
                       request.is_on_page ? OBJECT_PAGE_SIZE : REGION_UNIT, request.place);
    if (!area->address && !request.is_conditional)
        end_with_abend(runtime, code_of(runtime, FAULT_NO_ROOM),
                       "GETMAIN asks for %" PRIu32 " bytes, and the largest free area has %" PRIu32,
                       area->length, storage_largest_free(runtime, request.place));
    area->length = (uint32_t)align_up(area->length, REGION_UNIT);
    if (area->address)
        runtime_notify(runtime, EVENT_OBTAINED, area->address, area->length);
    return area->address != 0;
}

/* As much as there is, up to area->length. */
static bool obtain_at_least(Runtime *runtime, Request request, uint32_t least, Area *area) {
    uint32_t room = storage_largest_free(runtime, request.place);
    if (request.is_on_page)
        room = room > OBJECT_PAGE_SIZE ? room - OBJECT_PAGE_SIZE : 0;
    if (area->length > room)
        area->length = room;
    if (area->length < least)
        area->length = least;
    return obtain(runtime, request, area);
}

static void explain_release(Runtime *runtime, Request request, Area area) {
    const Extent *extent = region_extent_at(storage_region(runtime, area.address), area.address);
    Fault fault = FAULT_ALREADY_FREE;
    char *reason = NULL;
    if (area.address % REGION_UNIT != 0) {
        fault = FAULT_OFF_BOUNDARY;
        reason = mem_strdup("that is not a doubleword boundary");
    } else if (!extent && area.address >= runtime->region.start) {
        reason = mem_strdup("that storage was never obtained, or has been freed already");
    } else if (!extent || extent->subpool >= SUBPOOL_SYSTEM) {
        fault = FAULT_WRONG_SUBPOOL;
        reason = mem_strdup("that storage did not come from GETMAIN");
    } else if (extent->subpool != request.subpool) {
        fault = FAULT_WRONG_SUBPOOL;
        reason = mem_format("that is in subpool %u, not %u", extent->subpool, request.subpool);
    } else {
        reason = mem_format("only %" PRIu32 " are held there", extent->end - area.address);
    }
    end_with_abend(runtime, code_of(runtime, fault),
                   "FREEMAIN gives back %" PRIu32 " bytes at %06" PRIX32 ", but %s", area.length,
                   area.address, reason);
    free(reason);
}

static bool release_subpool(Runtime *runtime, Request request) {
    if (request.subpool != 0) {
        region_release_subpool(&runtime->region, request.subpool);
        region_release_subpool(&runtime->high_region, request.subpool);
        return true;
    }
    if (!request.is_conditional)
        end_with_abend(runtime, code_of(runtime, FAULT_SUBPOOL_ZERO),
                       "a length of zero asks to free a whole subpool, and 0 cannot be freed");
    return false;
}

/* SVC 120 takes 31-bit addresses in any mode, so a 24-bit program can free what it cannot reach. */
static uint32_t address_to_free(Runtime *runtime, uint32_t word) {
    enum { SVC_MAIN_RU = 120 };
    uint32_t wide = word & ~HIGH_BIT;
    bool is_high =
        runtime->stop.code == SVC_MAIN_RU && region_extent_at(&runtime->high_region, wide);
    return is_high ? wide : (uint32_t)sim_wrap(runtime->sim, word);
}

static bool release(Runtime *runtime, Request request, Area area) {
    area.address = address_to_free(runtime, area.address);
    if (area.length == 0)
        return area.address != 0 || release_subpool(runtime, request);
    if (region_release(storage_region(runtime, area.address), area.address, area.length,
                       request.subpool))
        return true;
    if (!request.is_conditional)
        explain_release(runtime, request, area);
    return false;
}

static void answer(Runtime *runtime, bool succeeded) {
    svc_return(runtime, succeeded ? 0 : REFUSED);
}

/* R0 is | subpool: 8 | length: 24 |. R1 is negative to obtain, or else the address to free. */
void svc_main_r(Runtime *runtime) {
    uint32_t r0 = sim_register(runtime->sim, R_ZERO);
    Request request = {.subpool = high_byte(r0)};
    Area area = {sim_register(runtime->sim, R_PARAMETER), r0 & ADDRESS_MASK_24};
    if (!check_subpool(runtime, request))
        return;
    if (!(area.address & HIGH_BIT))
        release(runtime, request, area);
    else if (obtain(runtime, request, &area))
        sim_set_register(runtime->sim, R_PARAMETER, area.address);
    answer(runtime, true);
}

/* Two bits of the mode are LOC=. With neither, the storage is on the caller's side of the line. */
static Place place_asked(const Runtime *runtime, uint32_t mode) {
    enum { LOCATION = 0x30, BELOW = 0x10 };
    bool is_below =
        mode & LOCATION ? (mode & LOCATION) == BELOW : runtime->stop.address < LAYOUT_LINE;
    return is_below ? PLACE_BELOW : PLACE_ANYWHERE;
}

/* R0 is the length and R1 the address, or the least length. R15 ends | subpool: 8 | mode: 8 |. */
void svc_main_ru(Runtime *runtime) {
    enum { FREES = 0x01, UNCONDITIONAL = 0x02, ON_PAGE = 0x04, VARIABLE = 0x08, MODE_BITS = 8 };
    uint32_t mode = sim_register(runtime->sim, R_ENTRY);
    uint32_t r1 = sim_register(runtime->sim, R_PARAMETER);
    Request request = {.subpool = (uint8_t)(mode >> MODE_BITS),
                       .is_conditional = !(mode & UNCONDITIONAL),
                       .is_on_page = mode & ON_PAGE,
                       .place = place_asked(runtime, mode)};
    Area area = {r1, sim_register(runtime->sim, R_ZERO)};
    if (!check_subpool(runtime, request))
        return;
    if (mode & FREES) {
        answer(runtime, release(runtime, request, area));
        return;
    }
    bool obtained = mode & VARIABLE ? obtain_at_least(runtime, request, r1, &area)
                                    : obtain(runtime, request, &area);
    if (obtained) {
        sim_set_register(runtime->sim, R_ZERO, area.length);
        guest_set_address(runtime, R_PARAMETER, area.address);
    }
    answer(runtime, obtained);
}

/* | length, or address of lengths: 4 | address of addresses: 4 | mode: 1 | subpool: 1 | */
enum { ADDRESSES_AT = 4, MODE_AT = 8, SUBPOOL_AT = 9, LIST_SIZE = 10 };
enum { MODE_SEVERAL = 0x80, MODE_VARIABLE = 0x40, MODE_CONDITIONAL = 0x20, MODE_ON_PAGE = 0x10 };

typedef struct {
    Request request;
    uint32_t lengths, addresses;
    unsigned mode;
} List;

typedef VEC(Area) Areas;

static bool read_list(Runtime *runtime, List *list) {
    uint8_t bytes[LIST_SIZE];
    if (!guest_fetch(runtime, guest_address_in(runtime, R_PARAMETER), bytes, sizeof bytes))
        return false;
    *list = (List){.request = {.subpool = bytes[SUBPOOL_AT],
                               .is_conditional = bytes[MODE_AT] & MODE_CONDITIONAL,
                               .is_on_page = bytes[MODE_AT] & MODE_ON_PAGE},
                   .lengths = be_get32(bytes),
                   .addresses = be_get32(bytes + ADDRESSES_AT),
                   .mode = bytes[MODE_AT]};
    return check_subpool(runtime, list->request);
}

static bool read_lengths(Runtime *runtime, const List *list, Areas *areas) {
    if (!(list->mode & MODE_SEVERAL)) {
        vec_push(areas, (Area){.length = list->lengths});
        return true;
    }
    for (uint32_t word = 0; !(word & HIGH_BIT);) {
        if (areas->count == LONGEST_LIST) {
            end_with_abend(runtime, code_of(runtime, FAULT_BAD_LIST),
                           "the list of lengths has no end: the last must have its top bit set");
            return false;
        }
        if (!guest_fetch_word(runtime, list->lengths + areas->count * WORD_SIZE, &word))
            return false;
        vec_push(areas, (Area){.length = word & ~HIGH_BIT});
    }
    return true;
}

/* All or none. */
static bool obtain_each(Runtime *runtime, const List *list, Areas *areas) {
    for (size_t i = 0; i < areas->count; i++) {
        if (obtain(runtime, list->request, &areas->items[i]))
            continue;
        while (i-- > 0)
            region_release(&runtime->region, areas->items[i].address, areas->items[i].length,
                           list->request.subpool);
        return false;
    }
    for (size_t i = 0; i < areas->count; i++)
        if (!guest_store_word(runtime, list->addresses + i * WORD_SIZE, areas->items[i].address))
            return false;
    return true;
}

static bool obtain_variable(Runtime *runtime, const List *list) {
    uint32_t least = 0;
    Area area = {0};
    return guest_fetch_word(runtime, list->lengths, &least) &&
           guest_fetch_word(runtime, list->lengths + WORD_SIZE, &area.length) &&
           obtain_at_least(runtime, list->request, least, &area) &&
           guest_store_word(runtime, list->addresses, area.address) &&
           guest_store_word(runtime, list->addresses + WORD_SIZE, area.length);
}

void svc_getmain(Runtime *runtime) {
    List list;
    Areas areas = {0};
    if (!read_list(runtime, &list))
        return;
    answer(runtime, list.mode & MODE_VARIABLE ? obtain_variable(runtime, &list)
                                              : read_lengths(runtime, &list, &areas) &&
                                                    obtain_each(runtime, &list, &areas));
    vec_free(&areas);
}

static bool release_each(Runtime *runtime, const List *list, const Areas *areas) {
    for (size_t i = 0; i < areas->count; i++) {
        Area area = areas->items[i];
        if (list->addresses &&
            !guest_fetch_word(runtime, list->addresses + i * WORD_SIZE, &area.address))
            return false;
        if (!release(runtime, list->request, area))
            return false;
    }
    return true;
}

static bool release_variable(Runtime *runtime, const List *list) {
    Area area = {0};
    return guest_fetch_word(runtime, list->addresses, &area.address) &&
           guest_fetch_word(runtime, list->addresses + WORD_SIZE, &area.length) &&
           release(runtime, list->request, area);
}

void svc_freemain(Runtime *runtime) {
    List list;
    Areas areas = {0};
    if (!read_list(runtime, &list))
        return;
    answer(runtime, list.mode & MODE_VARIABLE ? release_variable(runtime, &list)
                                              : read_lengths(runtime, &list, &areas) &&
                                                    release_each(runtime, &list, &areas));
    vec_free(&areas);
}
