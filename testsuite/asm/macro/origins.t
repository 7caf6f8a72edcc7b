The listing marks generated statements, and an abend in one names the user's call.
== file p.asm
         MACRO
&L       HALVE &R
.*       NOT GENERATED
&L       DR    &R,0                divide
         MNOTE *,'HALVED &R'
         MEND
P        CSECT
         SR    0,0
FIRST    HALVE 2
         PRINT NOGEN
         HALVE 4
         END
== run as360 -l - p.asm | grep '[0-9]+'
== stdout
000002 1D20                          10+FIRST    DR    2,0                 divide
                                     11+*,HALVED 2
                                     15+*,HALVED 4
== run s360 run p.asm
== status 122
== stderr has
p.asm:9:
S0C9
== file spaced.asm
         MACRO
         NOTHING
         ASPACE 2
         MEND
         NOTHING
         END
== run as360 -l - spaced.asm | grep -m1 -A3 NOTHING
== stdout
                                      2          NOTHING


                                      4          MEND
