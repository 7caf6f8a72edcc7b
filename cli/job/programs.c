/* The names under which IBM's systems know their assemblers, linkage editors and utilities. */
#include "cli/job/programs.h"

#include "cli/status.h"

#include <string.h>

static int do_nothing(Step *step) {
    (void)step;
    return STATUS_DONE;
}

static const StepProgram programs[] = {
    {" IFOX00 IEUASM IETASM IEV90 ASMA90 ASMBLR ASMGASM ", step_assemble, .is_tool = true},
    {" IEWL HEWL IEWBLINK LINKEDIT HEWLKED HEWLH096 HEWLF064 IEWLF440 IEWLF880 IEWLF128 ",
     step_link, .is_tool = true, .needs_objects = true},
    {" LOADER IEWLDRGO HEWLDRGO IEWBLDGO ", step_load_and_go, .needs_objects = true},
    {" ASSIST ", .run = step_assist},
    {" IEFBR14 ", do_nothing, .is_tool = true},
    {" IEBGENER ICEGENER ", step_copy, .is_tool = true},
    {" IEBUPDTE ", step_add_members, .is_tool = true},
};

static const struct {
    const char *names, *description;
} absent[] = {
    {" IKFCBL00 IEQCBL00 IGYCRCTL ", "a COBOL compiler"},
    {" IEYFORT IEKAA00 IEJFAAA0 IGIFORT IFEAAB FORTVS FORTVS2 WATFIV ", "a FORTRAN compiler"},
    {" IEMAA IEL0AA IEL1AA IBMZPLI ", "a PL/I compiler"},
    {" CCNDRVR GCC ", "a C compiler"},
    {" ALGOL ", "an ALGOL compiler"},
    {" IESRPG ", "an RPG compiler"},
    {" SORT IERRCO00 ICEMAN ICETOOL SYNCSORT ", "a sort program"},
    {" IKJEFT01 IKJEFT1A IKJEFT1B IRXJCL ", "part of TSO"},
    {" IDCAMS IEBCOPY IEBPTPCH IEBDG IEBCOMPR IEBEDIT IEHPROGM IEHLIST IEHMOVE IEHDASDR IEHINITT "
     "AMASPZAP IMASPZAP AMBLIST ADRDSSU BPXBATCH ",
     "a system utility"},
};

static bool is_among(const char *names, const char *name) {
    char *word = mem_format(" %s ", name);
    bool found = !strchr(name, ' ') && strstr(names, word);
    free(word);
    return found;
}

const StepProgram *programs_find(const char *name) {
    static const StepProgram from_library = {.run = step_program};
    for (size_t i = 0; i < COUNT_OF(programs); i++)
        if (is_among(programs[i].names, name))
            return &programs[i];
    return &from_library;
}

const char *programs_describe_absent(const char *name) {
    for (size_t i = 0; i < COUNT_OF(absent); i++)
        if (is_among(absent[i].names, name))
            return absent[i].description;
    return NULL;
}
