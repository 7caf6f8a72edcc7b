The ABEND macro gives user and system codes, and an SVC that is not provided is named.
== run sh "$HERE/support/each"
== stdin
ABEND 100,DUMP
LA 5,12; ABEND (5),,STEP
ABEND X'213',DUMP,,SYSTEM
ABEND 5000
ABEND 1,DMP
SVC 42
SVC 200
== stdout has
U0100
U0012
S213
from 0 to 4095
cannot be DMP
SF2A
ATTACH
SFC8
