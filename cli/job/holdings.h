/* The data sets that the jobs of a run have named, from allocation to disposal.
 *
 * What a job writes is held in memory, and reaches the --data folder only if its DISP keeps it.
 * Without that folder a kept data set lasts to the end of the run. */
#ifndef S360_CLI_JOB_HOLDINGS_H
#define S360_CLI_JOB_HOLDINGS_H

#include "cli/context.h"
#include "cli/jcl/job.h"
#include "common/map.h"

/* Set the context and zero the rest. */
typedef struct {
    Context *context;
    Map by_name;
    DataSpace space;
    VEC(struct Holding *) all;
} Holdings;

/* The data set or member of a JCL_DATA_SET or JCL_TEMPORARY statement. NULL after an error. */
DataSet *holdings_allocate(Holdings *holdings, const JclDd *dd);

/* NULL if no job has named it. */
DataSet *holdings_find(const Holdings *holdings, const char *name);

/* At the end of the step. False after an error. */
bool holdings_dispose(Holdings *holdings, const JclDd *dd, bool has_abended);

/* Drops temporary data sets, and new ones that no step kept. */
void holdings_end_job(Holdings *holdings);

void holdings_free(Holdings *holdings);

#endif
