A misspelt keyword gets a warning. Real ones that mean nothing here, and a procedure's symbols, do not.
== file job.jcl
//      EXPORT SYMLIST=*
//P     PROC WHO=ME
//IN    EXEC PGM=IEFBR14,REGION=0M,TIME=(,5)
//      PEND
//ONE   EXEC P,WHO=YOU
//WORK  DD UNIT=SYSDA,SPACE=(TRK,1),VOL=SER=PUB001,BUFNO=5
//TWO   EXEC PGM=IEFBR14,PRAM=X
//OUT   DD SYOUT=*
== run s360 run job.jcl 2>&1 | grep -v '|'
== stdout
job.jcl:7: warning: EXEC has no keyword PRAM=, so it is ignored [-Wjcl]
s360: note: did you mean PARM=?
job.jcl:8: warning: DD has no keyword SYOUT=, so it is ignored [-Wjcl]
s360: note: did you mean SYSOUT=?
