* One account. Every module that copies this sees the same layout.
ACCOUNT  DSECT
ANAME    DS    CL12
ABALANCE DS    F
APOSTS   DS    F                   How many amounts were posted
ALENGTH  EQU   *-ACCOUNT
