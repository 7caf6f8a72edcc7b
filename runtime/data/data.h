/* OS/360's data management: what the rest of the runtime needs of it. */
#ifndef S360_RUNTIME_DATA_DATA_H
#define S360_RUNTIME_DATA_DATA_H

#include "runtime/context.h"

void svc_open(Runtime *runtime);
void svc_open_with_jfcb(Runtime *runtime);
void svc_close(Runtime *runtime);
void svc_close_temporarily(Runtime *runtime);
void svc_get(Runtime *runtime);
void svc_put(Runtime *runtime);
void svc_bldl(Runtime *runtime);
void svc_stow(Runtime *runtime);
void svc_bsp(Runtime *runtime);
void svc_devtype(Runtime *runtime);
void svc_rdjfcb(Runtime *runtime);
void svc_synadaf(Runtime *runtime);

/* NULL unless a DCB at that address is open. */
const char *data_dd_name(Runtime *runtime, SimAddress address);

/* For the system's own printing. data_print writes runtime->record, whose first byte is ASA
 * control, to a DCB that is open for output. */
bool data_is_open_for_output(Runtime *runtime, SimAddress address);
bool data_print(Runtime *runtime, SimAddress address);

/* A call through a DCB that is not open goes astray into low storage. If that is what caused the
 * program interruption, ends the run with words that say so. */
bool data_explain_stray_call(Runtime *runtime, SimException exception);

/* Forgets the DCBs whose OPEN an abend has cut short. */
void data_abandon_opening(Runtime *runtime);

/* Closes what the program left open, as the system does however a task ends. */
void data_close_all(Runtime *runtime);
void data_free(Runtime *runtime);

#endif
