The sample's macros refuse the wrong calls that its comments speak of.
== run sed 's/(5,V),(4,IV)/(4,IV),(5,V)/; s/SAY   NUMBER,/SAY   VALUE,/' "$TOP/samples/macros/macros.asm" >p.asm
as360 p.asm
== status 1
== stderr has
VALUE is not a character field or a fullword
the values must fall, but 5 follows 4
