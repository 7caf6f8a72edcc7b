/* The supervisor calls. A new one is a function declared here and a row in services.c. */
#ifndef S360_RUNTIME_OS_SERVICES_H
#define S360_RUNTIME_OS_SERVICES_H

#include "runtime/context.h"

enum { SVC_EXIT = 3 };

void svc_perform(Runtime *runtime, unsigned number);

/* Writes an SVC instruction into the system's storage. */
void svc_plant(Runtime *runtime, uint32_t address, uint8_t number);

/* Ends the run, saying that a service, or one form of it, is not provided. */
void svc_refuse(Runtime *runtime, const char *name);

/* task.c */
void svc_exit(Runtime *runtime);
void svc_abend(Runtime *runtime);

/* operator.c */
void svc_wto(Runtime *runtime);

#endif
