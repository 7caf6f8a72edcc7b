Real parsers accept each report, whatever a name holds or a program prints.
== file s/a&b.out
<ok>
== file s/a&b.points
0.1
== file s/=hidden.out
]]>
== file s/=hidden.points
0.2
== file s/=hidden.options
--hidden
== file right.asm
P        CSECT
         USING P,15
         XPRNT =C'<ok>',4
         SR    15,15
         BR    14
         END
== file bytes.asm
* Prints every byte.
P        CSECT
         USING P,15
         XPRNT ALL,80
         XPRNT ALL+80,176
         DC    H'0'
ALL      DC    256AL1(255-(*-ALL))
         END
== run mkdir class && cp right.asm 'class/=1+1' && cp right.asm 'class/007' &&
cp right.asm 'class/a;@b,"c"' && cp bytes.asm "class/$(printf 'z<&\377\357\277\277\r\n.asm')" &&
s360 test -q -s class --junit all.xml --csv all.csv s >/dev/null
== status 1
== run s360 test --gradescope - s right.asm >right.json; s360 test --gradescope - s class/z* >bytes.json
== status 1
== run s360 test --gradescope all.json -s class s
== status 2
== stderr has
--gradescope describes one submission
== requires python3
== run PYTHONUTF8=1 python3 -c '
import csv
for row in csv.reader(open("all.csv", encoding="utf-8-sig", newline=""), strict=True):
    print(*row, sep="|")'
== stdout
submission|score|possible|'=hidden|a&b|first problem
'007|0.1|0.3|0|0.1|wrong output
'=1+1|0.1|0.3|0|0.1|wrong output
a;'@b,"c"|0.1|0.3|0|0.1|wrong output
z<&<FF><U+FFFF><U+000D><U+000A>.asm|0|0.3|0|0|abend
== run PYTHONUTF8=1 python3 -c '
import xml.etree.ElementTree as xml
suites = xml.parse("all.xml").getroot()
for suite in suites:
    print(suite.get("name"), suite.get("tests"), suite.get("failures"), len(suite.findall("*/failure")))
print(suites[0][1].get("name"), suites[0][0][0].get("message"), suites[0][0][0].text.splitlines()[1])'
== stdout
007 2 1 1
=1+1 2 1 1
a;@b,"c" 2 1 1
z<&<FF><U+FFFF><U+000D><U+000A>.asm 2 2 2
a&b wrong output   expected: ]]>
== run PYTHONUTF8=1 python3 -c '
import json
for name in "right.json", "bytes.json":
    results = json.load(open(name))
    print(results["score"])
    for test in results["tests"]:
        print(*(test[key] for key in "name score max_score status visibility".split()), test["output"].splitlines()[:1])'
== stdout
0.1
=hidden 0.0 0.2 failed after_published ['wrong output']
a&b 0.1 0.1 passed visible []
0.0
=hidden 0.0 0.2 failed after_published ['abend']
a&b 0.0 0.1 failed visible ['abend']
