A link step takes the binder's spellings of its options, and warns of a value that it cannot use.
== file job.jcl
//LINK EXEC ASMFCL,PARM.LKED='LIST,LET(8),REUS=RENT,AC=1,SIZE=99K'
//ASM.SYSIN DD *
P        CSECT
         DC    V(ABSENT)
         END
== run s360 run -Wno-unresolved --dd LKED.SYSLMOD=p.xmi job.jcl && s360 dump p.xmi
== stdout has
Attributes: AMODE 24, RMODE 24, AC=1, RENT, REUS
== run sed 's/LET(8)/LET=4/' job.jcl >strict.jcl && s360 run strict.jcl
== status 121
== stderr has
error: unresolved external name ABSENT
== run sed 's/AC=1/AMODE=32/' job.jcl >slip.jcl && s360 run -Wno-unresolved slip.jcl
== stderr has
slip.jcl:1: warning: the linkage editor cannot use the value in AMODE=32, and ignores it [-Wjcl]
