* The linkage editor makes one area of all the commons of this name.
         COPY  ACCOUNT
CAPACITY EQU   50
BOOKS    COM
COUNT    DS    F                   Accounts in use
TABLE    DS    (CAPACITY)CL(ALENGTH)
