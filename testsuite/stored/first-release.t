Files that the first release wrote, with side files of version 1, still run and are still explained.
Never make them again: a later format gets a case of its own. Their sources, which are absent, were:

    MAIN     CSECT
             LR    12,15
             USING MAIN,12
             L     15,=V(TWICE)
             LA    2,21
             BALR  14,15
             XDECO 2,LINE+1
             XPRNT LINE,13
             AP    TOTAL,BLANKS
    LINE     DC    CL13' '
    TOTAL    DC    PL2'0'
    BLANKS   DC    CL2' '
             END   MAIN

    TWICE    CSECT
             AR    2,2
             BR    14
             END
== file main.obj.gz.base64
H4sIAAAAAAACA2M6+uiIAxgwKAAx45WDJ6+CeUAAJEwePzt5+CiQzwTi4wEfIOAj0+Pnjx3Aahl0
QeZJnI/4cMDAUYFBlPV9kMIB2QcKB2QYeH8JHtA8oI1iAAMPNvM+Qc0zACpgAZnHQMAdBNz3menm
ZZh/OcAkEwOjDNh8ssz7wnT06hEHuJsYGNHVfXz0+dsHqJaPHz58B4URHvO+AgBnWjRikAEAAA==
== file main.obj.dbg
{"format":"s360 source map","version":1,"checksum":"53a7ab90e3148919","modules":[
{"units":0,
"files":[
["main.asm"]],
"sections":[
["MAIN",0,1,0,52,0,0,0]],
"statements":[
[0,1,0,0,1,1,1,0,0,0,"MAIN     CSECT"],
[1,1,0,2,1,2,2,0,0,0,"         LR    12,15"],
[0,0,0,0,1,3,3,0,0,0,"         USING MAIN,12"],
[1,1,2,4,1,4,4,0,2,0,"         L     15,=V(TWICE)"],
[1,1,6,4,1,5,5,0,0,0,"         LA    2,21"],
[1,1,10,2,1,6,6,0,0,0,"         BALR  14,15"],
[1,1,12,4,1,7,7,0,3,0,"         XDECO 2,LINE+1"],
[1,1,16,6,1,8,8,0,3,0,"         XPRNT LINE,13"],
[1,1,22,6,1,9,9,0,4,5,"         AP    TOTAL,BLANKS"],
[2,1,28,13,1,10,10,0,0,0,"LINE     DC    CL13' '"],
[2,1,41,2,1,11,11,0,0,0,"TOTAL    DC    PL2'0'"],
[2,1,43,2,1,12,12,0,0,0,"BLANKS   DC    CL2' '"],
[0,0,0,0,1,13,13,0,0,0,"         END   MAIN"],
[4,1,48,4,1,4,14,0,0,0,"=V(TWICE)"]],
"symbols":[
["MAIN",1,0,1,1,0,1,0,74],
["=V(TWICE)",1,48,4,1,0,14,0,86],
["LINE",1,28,13,1,0,10,0,67],
["TOTAL",1,41,2,1,0,11,0,80],
["BLANKS",1,43,2,1,0,12,0,67]],
"usings":[
[3,14,1,0,12]]}]}
== file twice.obj.gz.base64
H4sIAAAAAAACA2M6+uiIAxgwCAAx4+NnJw8fBfGAAEiwOBAJPkDAR6bHzx+DNANNYAGZJ6XE/s+B
DAA17xPT0atH8Kn7+Ojztw9QLR8/fPgOcgMe8z4DAIEsJJvwAAAA
== file twice.obj.dbg
{"format":"s360 source map","version":1,"checksum":"bb4bc512758107db","modules":[
{"units":0,
"files":[
["twice.asm"]],
"sections":[
["TWICE",0,1,0,4,0,0,0]],
"statements":[
[0,1,0,0,1,1,1,0,0,0,"TWICE    CSECT"],
[1,1,0,2,1,2,2,0,0,0,"         AR    2,2"],
[1,1,2,2,1,3,3,0,0,0,"         BR    14"],
[0,0,0,0,1,4,4,0,0,0,"         END"]],
"symbols":[
["TWICE",1,0,1,1,0,1,0,74]],
"usings":[]}]}
== file main.xmi.gz.base64
H4sIAAAAAAACA91UTUvDQBB9u60mUj9SUahSNYiCYsEgIj14WL34dSkFwbtnwT8gBE/+Dn9Jau0h
XjzYKt60gngzVVBUaJ3dTWOxCh686FsSXmZm32yG2dm88ivly6CGZTDEAeSspGTVx6fA6o8YixiP
2ASx3trLcxDUaClYs2RjbFuLPpAcs6bIZPilo+L5xZ2V0VmuD9FNLAZ0RImBRWKcA462pIA1afE4
5FJJYZydF47P/KOV9hSV8qcUoXLK0sriQ3lAK6/yjJZ5bN+FXLRLxYIteDjZ6ePyXPAgVZycnQDW
97iD0Y0FlsibHJ/RcBm+BGt5/i+GxDeOhhtRk6ERAnPlgl8RBCCWAQwVwKuAgFQ6UPWKov8uJsUP
gsIa0R/TTZmyNbc/KqRc8ze3frGkv7P0HW/uIfLmvv7h9qqLXxBhcsag303uy/khFBh2Mdb0dtJN
VkUyFZdtJsiepStvNmOoDUXqdCvwnCUbgx33edsbubK9NHpek960NyNagW4RHjwrX8PjRr31NCSa
6g0bP7LTeEnL8RTGdEmnHk1P4lfxDrohZW/wBQAA
== file main.xmi.dbg
{"format":"s360 source map","version":1,"checksum":"b6418ceb56043c2c","modules":[
{"units":2,
"files":[
["main.asm"],
["twice.asm"]],
"sections":[
["MAIN",0,1,0,52,0,0,1],
["TWICE",0,1,0,4,1,56,1]],
"statements":[
[0,1,0,0,1,1,1,0,0,0,"MAIN     CSECT"],
[1,1,0,2,1,2,2,0,0,0,"         LR    12,15"],
[0,0,0,0,1,3,3,0,0,0,"         USING MAIN,12"],
[1,1,2,4,1,4,4,0,2,0,"         L     15,=V(TWICE)"],
[1,1,6,4,1,5,5,0,0,0,"         LA    2,21"],
[1,1,10,2,1,6,6,0,0,0,"         BALR  14,15"],
[1,1,12,4,1,7,7,0,3,0,"         XDECO 2,LINE+1"],
[1,1,16,6,1,8,8,0,3,0,"         XPRNT LINE,13"],
[1,1,22,6,1,9,9,0,4,5,"         AP    TOTAL,BLANKS"],
[2,1,28,13,1,10,10,0,0,0,"LINE     DC    CL13' '"],
[2,1,41,2,1,11,11,0,0,0,"TOTAL    DC    PL2'0'"],
[2,1,43,2,1,12,12,0,0,0,"BLANKS   DC    CL2' '"],
[0,0,0,0,1,13,13,0,0,0,"         END   MAIN"],
[4,1,48,4,1,4,14,0,0,0,"=V(TWICE)"],
[0,2,0,0,2,1,1,0,0,0,"TWICE    CSECT"],
[1,2,0,2,2,2,2,0,0,0,"         AR    2,2"],
[1,2,2,2,2,3,3,0,0,0,"         BR    14"],
[0,0,0,0,2,4,4,0,0,0,"         END"]],
"symbols":[
["MAIN",1,0,1,1,0,1,0,74],
["=V(TWICE)",1,48,4,1,0,14,0,86],
["LINE",1,28,13,1,0,10,0,67],
["TOTAL",1,41,2,1,0,11,0,80],
["BLANKS",1,43,2,1,0,12,0,67],
["TWICE",2,0,1,1,0,15,1,74]],
"usings":[
[3,14,1,0,12]]}]}
== run for name in main.obj twice.obj main.xmi; do
base64 -d <$name.gz.base64 | gzip -d >$name || exit
done
== run sim360 main.xmi
== status 122
== stdout
           42
== stderr has
main.asm:9: error: abend S0C7
AP    TOTAL,BLANKS
main.asm:12:
twice.asm:3
== run s360 run main.obj twice.obj
== status 122
== stdout
           42
== stderr has
main.asm:9: error: abend S0C7
AP    TOTAL,BLANKS
main.asm:12:
twice.asm:3
== run ld360 -o again.xmi main.xmi
== run sim360 again.xmi
== status 122
== stdout
           42
== stderr has
main.asm:9: error: abend S0C7
AP    TOTAL,BLANKS
main.asm:12:
twice.asm:3
