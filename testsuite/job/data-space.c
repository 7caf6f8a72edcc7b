/* Data sets in memory share one bound, and give their room back. */
#include "cli/host/data_set.h"
#include "testsuite/lib/check.h"

int main(void) {
    enum { RECORD_SIZE = 1000, ROOM = 2500 };
    static const uint8_t bytes[RECORD_SIZE];
    const Bytes record = {bytes, sizeof bytes};
    const size_t taken = ((size_t)DATA_SPACE_MEGABYTES << 20) - ROOM;
    DataSpace space = {taken};
    DataSet *one = data_set_new("ONE", &space), *library = data_set_new("LIB", &space);
    DataSet *member = data_set_member(library, "M", true);

    check(data_set_add(one, record) && data_set_add(member, record), "two records fit");
    check(!data_set_add(one, record) && !data_set_add(member, record), "a third fits in neither");
    data_set_erase(library);
    check(data_set_add(one, record), "an erased library makes room");
    data_set_take_records(member, one);
    check(member->ends.count == 2 && one->ends.count == 0, "records can change hands");
    data_set_free(one);
    data_set_free(library);
    check(space.used == taken, "all the room comes back");
    return 0;
}
