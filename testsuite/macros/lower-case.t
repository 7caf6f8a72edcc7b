The built-in macros take their operands in either case, but quoted text stays as it is written.
== file p.asm
p        csect
         save  (14,12)
         lr    12,15
         using p,12
         open  (out,(output))
         if    (cli,text+l'text-1,eq,c'x'),and,(clc,text,ne,=c'MAX')
         put   out,text
         endif
         wto   'Mixed Case'
         return (14,12),t,rc=0
text     dc    c'Max'
out      dcb   ddname=sysprint,macrf=pm,recfm=fb,lrecl=3,dsorg=ps
         end
== run s360 run p.asm
== stdout
Max
Mixed Case
