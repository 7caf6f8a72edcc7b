/* A procedure's name is a family, which gives the names of its steps, and then letters for the
 * steps that it has: ASMF and CLG. Its cards are put together from those. */
#include "cli/jcl/procedures.h"

#include "common/spelling.h"

#include <string.h>

typedef struct {
    const char *assemble, *link, *go;
    const char *object_dd, *object_set;
} StepNames;

static const StepNames long_names = {"ASM", "LKED", "GO", "SYSGO", "&&OBJSET"};
static const StepNames short_names = {"C", "L", "G", "SYSLIN", "&&OBJ"};

typedef struct {
    const char *name;
    const StepNames *names;
    bool assembles, links, goes;
} Procedure;

#define FAMILY(prefix, names)                                                                      \
    {prefix "C", names, true, false, false}, {prefix "CL", names, true, true, false},              \
        {prefix "CLG", names, true, true, true}, {                                                 \
        prefix "CG", names, true, false, true                                                      \
    }

static const Procedure procedures[] = {
    FAMILY("ASM", &long_names),
    FAMILY("ASME", &long_names),
    FAMILY("ASMF", &long_names),
    FAMILY("ASMG", &long_names),
    FAMILY("ASMH", &short_names),
    FAMILY("ASMA", &short_names),
    FAMILY("HLASM", &short_names),
    {"LKED", &long_names, false, true, false},
    {"LKEDG", &long_names, false, true, true},
};

static const Procedure *find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(procedures); i++)
        if (strcmp(procedures[i].name, name) == 0)
            return &procedures[i];
    return NULL;
}

static const char DEFAULTS[] = "// PROC MAC=SYS1.MACLIB,MAC1=SYS1.MACLIB,MAC2=SYS1.MACLIB,\n"
                               "//  MAC3=SYS1.MACLIB\n";

/* ASMFC and its kin only punch a deck. */
static void write_assembly(const Procedure *procedure, Buffer *cards) {
    const StepNames *names = procedure->names;
    buffer_printf(cards,
                  "//%s EXEC PGM=ASMA90\n"
                  "//SYSLIB DD DSN=&MAC,DISP=SHR\n"
                  "// DD DSN=&MAC1,DISP=SHR\n"
                  "// DD DSN=&MAC2,DISP=SHR\n"
                  "// DD DSN=&MAC3,DISP=SHR\n"
                  "//SYSPUNCH DD SYSOUT=B\n",
                  names->assemble);
    if (procedure->links || procedure->goes || names == &short_names)
        buffer_printf(cards, "//%s DD DSN=%s,DISP=(MOD,PASS)\n", names->object_dd,
                      names->object_set);
}

/* The start of a step that reads what the assembly wrote, wherever an override has sent that.
 * It deletes the usual data set, so that the next procedure in the job starts afresh. */
static void write_object_reader(const StepNames *names, const char *step, const char *program,
                                Buffer *cards) {
    buffer_printf(cards,
                  "//%s EXEC PGM=%s,PARM=LET,COND=(4,LT,%s)\n"
                  "//SCRATCH DD DSN=%s,DISP=(MOD,DELETE)\n"
                  "//SYSLIN DD DSN=*.%s.%s,DISP=(OLD,PASS)\n",
                  step, program, names->assemble, names->object_set, names->assemble,
                  names->object_dd);
}

static void write_link(const Procedure *procedure, Buffer *cards) {
    if (procedure->assembles)
        write_object_reader(procedure->names, procedure->names->link, "IEWL", cards);
    else
        buffer_printf(cards, "//%s EXEC PGM=IEWL,PARM=LET\n", procedure->names->link);
    buffer_printf(cards,
                  "//%s DD DDNAME=SYSIN\n"
                  "//SYSLMOD DD DSN=&&GOSET(GO),DISP=(MOD,PASS)\n",
                  procedure->assembles ? "" : "SYSLIN");
}

static void write_go(const Procedure *procedure, Buffer *cards) {
    const StepNames *names = procedure->names;
    if (!procedure->links) {
        write_object_reader(names, names->go, "LOADER", cards);
        return;
    }
    buffer_printf(cards, "//%s EXEC PGM=*.%s.SYSLMOD,COND=((4,LT,%s)", names->go, names->link,
                  names->link);
    if (procedure->assembles)
        buffer_printf(cards, ",(4,LT,%s)", names->assemble);
    buffer_add_text(cards, ")\n");
}

bool procedures_write(const char *name, Buffer *cards) {
    const Procedure *procedure = find(name);
    if (!procedure)
        return false;
    buffer_add_text(cards, DEFAULTS);
    if (procedure->assembles)
        write_assembly(procedure, cards);
    if (procedure->links)
        write_link(procedure, cards);
    if (procedure->goes)
        write_go(procedure, cards);
    return true;
}

static bool are_pair(const char *step, const char *other, const char *one, const char *two) {
    return (strcmp(step, one) == 0 && strcmp(other, two) == 0) ||
           (strcmp(step, two) == 0 && strcmp(other, one) == 0);
}

bool procedures_name_same_step(const char *procedure, const char *step, const char *other) {
    return (are_pair(step, other, long_names.assemble, short_names.assemble) ||
            are_pair(step, other, long_names.link, short_names.link) ||
            are_pair(step, other, long_names.link, "IEWL") ||
            are_pair(step, other, long_names.go, short_names.go)) &&
           find(procedure);
}

const char *procedures_nearest(const char *name) {
    Spelling spelling = spelling_start(name);
    for (size_t i = 0; i < COUNT_OF(procedures); i++)
        spelling_consider(&spelling, procedures[i].name);
    return spelling.nearest;
}
