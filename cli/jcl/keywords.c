/* Catches misspelt keywords. Most real ones mean nothing here, so without this list a slip such as
 * SYOUT=* would be passed over with them, and the DD's output lost. */
#include "cli/jcl/builder.h"
#include "common/spelling.h"

#include <string.h>

/* Those of OS/360 to z/OS. Each list ends with NULL. */
static const char *const exec_keywords[] = {
    "ABDISPCC", "ACCT",     "ADDRSPC", "CCSID",   "COND",     "DPRTY",  "DYNAMNBR",
    "MEMLIMIT", "PARM",     "PARMDD",  "PERFORM", "PGM",      "RD",     "REGION",
    "REGIONX",  "RLSTMOUT", "ROLL",    "TIME",    "TVSAMCOM", "TVSMSG", NULL};

static const char *const dd_keywords[] = {
    "ACCODE",   "AFF",      "AMP",      "AVGREC",   "BFALN",    "BFTEK",    "BLKSIZE",  "BLKSZLIM",
    "BUFIN",    "BUFL",     "BUFMAX",   "BUFND",    "BUFNI",    "BUFNO",    "BUFOFF",   "BUFOUT",
    "BUFSIZE",  "BURST",    "CCSID",    "CHARS",    "CHKPT",    "CNTL",     "COPIES",   "CPRI",
    "CYLOFL",   "DATACLAS", "DCB",      "DDNAME",   "DEN",      "DEST",     "DIAGNS",   "DISP",
    "DLM",      "DSID",     "DSKEYLBL", "DSN",      "DSNAME",   "DSNTYPE",  "DSORG",    "EATTR",
    "EROPT",    "EXPDT",    "FCB",      "FILEDATA", "FLASH",    "FREE",     "FREEVOL",  "FUNC",
    "GDGORDER", "GNCP",     "HOLD",     "INTVL",    "IPLTXID",  "KEYENCD1", "KEYENCD2", "KEYLABL1",
    "KEYLABL2", "KEYLEN",   "KEYOFF",   "LABEL",    "LGSTREAM", "LIKE",     "LIMCT",    "LRECL",
    "MAXGENS",  "MGMTCLAS", "MODE",     "MODIFY",   "MSVGP",    "NCP",      "NTM",      "NULLOVRD",
    "OPTCD",    "OUTLIM",   "OUTPUT",   "PATH",     "PATHDISP", "PATHMODE", "PATHOPTS", "PCI",
    "PROTECT",  "PRTSP",    "QNAME",    "RECFM",    "RECORG",   "REFDD",    "RESERVE",  "RETPD",
    "RKP",      "RLS",      "ROACCESS", "SECMODEL", "SEGMENT",  "SEP",      "SPACE",    "SPIN",
    "SPLIT",    "STACK",    "STORCLAS", "SUBALLOC", "SUBSYS",   "SYMBOLS",  "SYMLIST",  "SYSOUT",
    "TERM",     "THRESH",   "TRTCH",    "UCS",      "UNIT",     "VOL",      "VOLUME",   NULL};

static bool is_among(const char *const *known, const char *keyword) {
    while (*known && strcmp(*known, keyword) != 0)
        known++;
    return *known != NULL;
}

static void warn_of_unknown(const JclStatement *statement, const char *keyword,
                            const char *const *known, Diagnostics *diags) {
    Spelling spelling = spelling_start(keyword);
    for (; *known; known++)
        spelling_consider(&spelling, *known);
    diag_warning(diags, "jcl", statement->position, "%s has no keyword %s=, so it is ignored",
                 statement->operation, keyword);
    if (spelling.nearest)
        diag_note(diags, diag_file(NULL), "did you mean %s=?", spelling.nearest);
}

void jcl_check_keywords(const JclStatement *statement, Diagnostics *diags) {
    const char *const *known =
        strcmp(statement->operation, "DD") == 0 ? dd_keywords : exec_keywords;
    for (const JclParameter *given = statement->parameters; given; given = given->next)
        if (given->keyword && !is_among(known, given->keyword))
            warn_of_unknown(statement, given->keyword, known, diags);
}
