/* The supervisor calls. A new one is a function declared here and a row in services.c. */
#ifndef S360_RUNTIME_OS_SERVICES_H
#define S360_RUNTIME_OS_SERVICES_H

#include "runtime/ending.h"

enum { SVC_EXIT = 3, SVC_Z390_GET = 151 };

/* Where the older services take flags, above a 24-bit address or length. */
static inline unsigned high_byte(uint32_t word) {
    return word / (ADDRESS_MASK_24 + 1U);
}

void svc_perform(Runtime *runtime, unsigned number);

/* Writes an SVC instruction into the system's storage. */
void svc_plant(Runtime *runtime, uint32_t address, uint8_t number);

/* Sets R15, unless the run has ended and the registers are evidence. */
void svc_return(Runtime *runtime, uint32_t code);

/* An abend as a completion code, and back again. The code's top bit asks for a dump. */
uint32_t task_completion(const Runtime *runtime, const Abend *abend);
AbendCode task_take_completion(Runtime *runtime, uint32_t completion);

void svc_exit(Runtime *runtime); /* task.c */
void svc_abend(Runtime *runtime);
void svc_wto(Runtime *runtime); /* operator.c */
void svc_terminal(Runtime *runtime);
void svc_wait(Runtime *runtime); /* events.c */
void svc_post(Runtime *runtime);
void svc_getmain(Runtime *runtime); /* getmain.c */
void svc_freemain(Runtime *runtime);
void svc_main_r(Runtime *runtime);
void svc_main_ru(Runtime *runtime);
void svc_time(Runtime *runtime);   /* clock.c */
void svc_stimer(Runtime *runtime); /* timer.c */
void svc_ttimer(Runtime *runtime);
void svc_link(Runtime *runtime); /* programs.c */
void svc_xctl(Runtime *runtime);
void svc_load(Runtime *runtime);
void svc_delete(Runtime *runtime);
void svc_identify(Runtime *runtime);
void svc_spie(Runtime *runtime);    /* spie.c */
void svc_espie(Runtime *runtime);   /* espie.c */
void svc_estae(Runtime *runtime);   /* recovery.c */
void svc_snap(Runtime *runtime);    /* snap.c */
void svc_extract(Runtime *runtime); /* control_blocks.c */
void svc_enq(Runtime *runtime);     /* enq.c */
void svc_deq(Runtime *runtime);

#endif
