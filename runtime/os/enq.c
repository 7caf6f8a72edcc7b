/* ENQ and DEQ. With one task nothing ever waits, but misuse is caught as the system catches it. */
#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/services.h"

#include <string.h>

/* R1 points to a list of these:
 *
 *     | last: 1 | length of minor name: 1 | flags: 1 | return code: 1 | major: 4 | minor: 4 | */
enum { LENGTH_AT = 1, FLAGS_AT = 2, CODE_AT = 3, MAJOR_AT = 4, MINOR_AT = 8, ELEMENT_SIZE = 12 };
enum { IS_LAST = 0x80, SCOPE_MASK = 0x48, RET_MASK = 0x07, MAJOR_SIZE = 8 };

typedef enum { RET_NONE = 0, RET_CHNG = 2, RET_TEST = 7 } Ret;

enum { NOT_AS_ASKED = 8, MOST_RESOURCES = 4096 };

static const AbendCode not_held = {ABEND_SYSTEM, 0x130, "invalid DEQ"},
                       held_already = {ABEND_SYSTEM, 0x138, "invalid ENQ"},
                       too_many = {ABEND_SYSTEM, 0x538, "too many resources"};

/* These act on the resource named in runtime->record, and give the element's return code. */
typedef uint8_t Action(Runtime *runtime, unsigned ret);

static bool read_resource(Runtime *runtime, const uint8_t *element) {
    SimAddress minor = be_get32(element + MINOR_AT);
    uint8_t length = element[LENGTH_AT];
    if (length == 0 && !guest_fetch(runtime, minor++, &length, sizeof length))
        return false;
    runtime->record.size = 0;
    buffer_add_byte(&runtime->record, element[FLAGS_AT] & SCOPE_MASK);
    return guest_fetch_record(runtime, be_get32(element + MAJOR_AT), MAJOR_SIZE) &&
           guest_fetch_record(runtime, minor, length);
}

static Buffer *find_held(const Runtime *runtime) {
    const Buffer *wanted = &runtime->record;
    for (size_t i = 0; i < runtime->task.resources.count; i++) {
        Buffer *held = &runtime->task.resources.items[i];
        if (held->size == wanted->size && memcmp(held->data, wanted->data, held->size) == 0)
            return held;
    }
    return NULL;
}

static uint8_t refuse(Runtime *runtime, unsigned ret, AbendCode code, const char *verb) {
    char major[MAJOR_SIZE + 1];
    if (ret == RET_NONE) {
        guest_decode_name(runtime, major, runtime->record.data + 1, MAJOR_SIZE);
        end_with_abend(runtime, code, "the program %s this resource, whose major name is %s", verb,
                       major);
    }
    return NOT_AS_ASKED;
}

static uint8_t enqueue(Runtime *runtime, unsigned ret) {
    bool is_held = find_held(runtime) != NULL;
    if (ret == RET_CHNG)
        return is_held ? 0 : NOT_AS_ASKED;
    if (is_held)
        return refuse(runtime, ret, held_already, "already holds");
    if (runtime->task.resources.count == MOST_RESOURCES) {
        end_with_abend(runtime, too_many, "the program holds %d resources", MOST_RESOURCES);
    } else if (ret != RET_TEST) {
        vec_push(&runtime->task.resources, (Buffer){0});
        buffer_add(vec_last(&runtime->task.resources), runtime->record.data, runtime->record.size);
    }
    return 0;
}

static uint8_t dequeue(Runtime *runtime, unsigned ret) {
    Buffer *held = find_held(runtime);
    if (!held)
        return refuse(runtime, ret, not_held, "does not hold");
    buffer_free(held);
    *held = runtime->task.resources.items[--runtime->task.resources.count];
    return 0;
}

/* R15 comes back as zero if every return code is, and otherwise points to the list. */
static void act_on_list(Runtime *runtime, Action *act) {
    SimAddress list = guest_address_in(runtime, R_PARAMETER);
    uint8_t element[ELEMENT_SIZE] = {0};
    bool all_zero = true;
    for (SimAddress at = list; !(element[0] & IS_LAST) && is_running(runtime); at += ELEMENT_SIZE) {
        if (!guest_fetch(runtime, at, element, sizeof element) || !read_resource(runtime, element))
            return;
        unsigned ret = element[FLAGS_AT] & RET_MASK;
        uint8_t code = act(runtime, ret);
        if (ret != RET_NONE)
            guest_store(runtime, at + CODE_AT, &code, sizeof code);
        all_zero &= code == 0;
    }
    svc_return(runtime, all_zero ? 0 : (uint32_t)list);
}

void svc_enq(Runtime *runtime) {
    act_on_list(runtime, enqueue);
}

void svc_deq(Runtime *runtime) {
    act_on_list(runtime, dequeue);
}
