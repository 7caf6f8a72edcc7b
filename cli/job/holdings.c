/* What DISP does to a data set. */
#include "cli/job/holdings.h"

#include "cli/job/save.h"

#include <string.h>

typedef struct Holding {
    DataSet *set;
    bool exists; /* as far as this run has made it */
    bool is_new; /* no step has kept it yet */
    Position position;
} Holding;

static Holding *holding_for(Holdings *holdings, const char *name) {
    Holding *holding = map_get(&holdings->by_name, name);
    if (holding)
        return holding;
    holding = mem_alloc(sizeof *holding);
    holding->set = data_set_new(name, &holdings->space);
    map_put(&holdings->by_name, holding->set->name, holding);
    vec_push(&holdings->all, holding);
    return holding;
}

DataSet *holdings_find(const Holdings *holdings, const char *name) {
    const Holding *holding = map_get(&holdings->by_name, name);
    return holding ? holding->set : NULL;
}

static void erase(Holding *holding) {
    data_set_erase(holding->set);
    holding->exists = holding->is_new = false;
}

/* A DD with no DISP is new too. If the data set is there all the same, it is used. */
static bool creates(const Holdings *holdings, const Holding *holding, const JclDd *dd) {
    if (dd->status == JCL_NEW || dd->status == JCL_OLD)
        return dd->status == JCL_NEW;
    return !holding->exists &&
           (dd->kind == JCL_TEMPORARY || !save_is_present(holdings->context, dd->data_set));
}

DataSet *holdings_allocate(Holdings *holdings, const JclDd *dd) {
    Holding *holding = holding_for(holdings, dd->data_set);
    if (dd->kind == JCL_TEMPORARY && dd->status == JCL_OLD && !holding->exists) {
        diag_error(&holdings->context->diags, dd->statement.position,
                   "no earlier step has passed on the temporary data set %s", dd->data_set);
        return NULL;
    }
    if (creates(holdings, holding, dd)) {
        if (!dd->member)
            erase(holding);
        holding->exists = holding->is_new = true;
        holding->position = dd->statement.position;
        bool may_be_input = dd->kind == JCL_DATA_SET && dd->status == JCL_NO_STATUS;
        if (!dd->is_library && !may_be_input)
            data_set_start_output(holding->set, false);
    }
    return dd->member ? data_set_member(holding->set, dd->member, true) : holding->set;
}

static bool keep(Holdings *holdings, Holding *holding, Position position) {
    holding->is_new = false;
    holding->exists |= data_set_has_contents(holding->set);
    return save_changes(holdings->context, holding->set, position);
}

/* Losing output is what the deck asks for, but seldom what its writer meant. */
static void drop_unkept(Holdings *holdings, Holding *holding) {
    Context *context = holdings->context;
    if (context->options->data_folder && data_set_has_contents(holding->set))
        diag_warning(&context->diags, "jcl", holding->position,
                     "%s is not saved, since no DISP keeps it; write DISP=(NEW,CATLG)",
                     holding->set->name);
    erase(holding);
}

static JclDisposal disposal_of(const JclDd *dd, const Holding *holding, bool has_abended) {
    JclDisposal disposal = has_abended && dd->abnormal ? dd->abnormal : dd->normal;
    if (disposal == JCL_DELETE)
        return disposal;
    if (dd->kind == JCL_TEMPORARY)
        return JCL_PASS;
    /* DISP=MOD by itself is how a log is kept, whether or not the log is there yet. */
    bool keeps = disposal == JCL_KEEP || (!disposal && dd->status == JCL_MOD);
    return keeps || !holding->is_new ? JCL_KEEP : JCL_PASS;
}

bool holdings_dispose(Holdings *holdings, const JclDd *dd, bool has_abended) {
    Holding *holding = holding_for(holdings, dd->data_set);
    JclDisposal disposal = disposal_of(dd, holding, has_abended);
    if (disposal == JCL_KEEP)
        return keep(holdings, holding, dd->statement.position);
    if (disposal == JCL_PASS)
        return true;
    bool was_catalogued = dd->kind == JCL_DATA_SET && !holding->is_new;
    erase(holding);
    return !was_catalogued || save_remove(holdings->context, dd->data_set, dd->statement.position);
}

void holdings_end_job(Holdings *holdings) {
    for (size_t i = 0; i < holdings->all.count; i++) {
        Holding *holding = holdings->all.items[i];
        if (*holding->set->name == '&')
            erase(holding);
        else if (holding->is_new)
            drop_unkept(holdings, holding);
    }
}

void holdings_free(Holdings *holdings) {
    for (size_t i = 0; i < holdings->all.count; i++) {
        data_set_free(holdings->all.items[i]->set);
        free(holdings->all.items[i]);
    }
    vec_free(&holdings->all);
    map_free(&holdings->by_name);
}
