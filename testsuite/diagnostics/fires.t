Each warning about an instruction fires at its operand, with the cause and the fix.
== file p.asm
P        CSECT
         USING P,15
         L     3,100
         L     3,MSG
         L     2,TABLE
         A     3,0(,2)
         L     13,SAVE
         A     3,1
         A     3,R4
         AP    SUM,5
         MVC   OUT(1),C'A'
         L     3,(2)
         MVC   OUT,=C'ABC'
         XPRNT =C' HI',10
         A     3,=H'1'
         LH    3,WORD
         A     3,SUM
         AP    SUM,DIGITS
         AP    SUM,=F'1'
         ZAP   SUM,ZONED
         PACK  SUM,FIVE
         MVC   OUT(4),=X'40202120'
         ED    OUT(4),SUM
         MVC   OUT(8),MASK
         LA    1,OUT+7
         EDMK  OUT(8),SUM
         A     3,COUNT
         L     3,WORD+2
         ST    3,=F'1'
         MR    3,5
         LER   1,2
         DP    SUM,FIVE
         L     3,WORD +4
         L     3,0 (2)
         RETURN (14,12), RC=0
         B     14
R4       EQU   4
SAVE     DS    18F
TABLE    DC    F'1,2,3'
WORD     DC    F'1' F'2'
COUNT    DS    F'1'
MSG      DC    C'MESSAGE.'
SUM      DC    PL3'0'
FIVE     DC    PL3'5'
DIGITS   DS    CL3
ZONED    DC    Z'12'
OUT      DS    CL10
MASK     DC    X'40',5X'20',X'2120'
         END
== run as360 p.asm
== stderr has
p.asm:3:18: warning: L fetches the word stored at address 100; for the number 100, use LA, or the literal =F'100' [-Wl-for-la]
p.asm:4:18: warning: L fetches the first 4 bytes of MSG; for its address, use LA [-Wl-for-la]
p.asm:5:18: warning: L fetches the first 4 bytes of TABLE
p.asm:7:19: warning: L fetches the first 4 bytes of SAVE
p.asm:8:18: warning: A takes an address here, so 1 means storage location 1; for that value, write the literal =F'1' [-Wnumber-as-address]
p.asm:9:18: warning: A takes an address here, so R4 means storage location 4; for a register, use AR
p.asm:10:20: warning: AP takes an address here, so 5 means storage location 5; for that value, write the literal =P'5'
p.asm:11:23: warning: MVC takes an address here, so C'A' means storage location 193; for that value, write the literal =C'A'
p.asm:12:18: warning: L takes an address here, so (2) means storage location 2; for the address in a register, write 0(2)
p.asm:13:20: warning: MVC takes 10 bytes, but this literal has 3, so it takes whatever follows too; pad it with =CL10'...', or give the length 3 [-Wshort-literal]
p.asm:14:16: warning: XPRNT takes 10 bytes, but this literal has 3
p.asm:15:18: warning: A uses 4 bytes, but =H'1' is a halfword; use a halfword instruction, or type F [-Wbinary-type]
p.asm:16:18: warning: LH uses only the left half of the fullword WORD
p.asm:17:18: warning: A needs a binary number, but SUM holds packed decimal
p.asm:18:20: warning: AP needs packed decimal, but DIGITS holds characters (type C), which gives abend 0C7; PACK it first, or define it with type P [-Wdecimal-type]
p.asm:19:20: warning: AP needs packed decimal, but =F'1' holds a binary number
p.asm:20:20: warning: ZAP needs packed decimal, but ZONED holds zoned decimal
p.asm:21:20: warning: PACK needs zoned digits, but FIVE is packed already
p.asm:26:16: warning: this pattern has 7 digit selectors, but SUM has 5 digits, so the edit runs past its end; make the count of X'20' and X'21' bytes 5 [-Wedit-pattern]
p.asm:27:18: warning: nothing gives COUNT a value
p.asm:41:10: note: write DC here
p.asm:28:18: warning: this operand is at
but L expects an address that is a multiple of 4; check the offset, or put DS 0F before its definition [-Walignment]
p.asm:29:18: warning: ST changes this literal
p.asm:30:16: warning: MR works on an even-odd pair of registers, so 3 can only give abend 0C6; name the even one, such as 2 [-Wodd-register]
p.asm:32:20: warning: with lengths 3 and 3, DP can only give abend 0C6
p.asm:33:22: warning: this blank ends the operands, so +4 is only a remark; take it out [-Wblank-in-operands]
p.asm:34:19: warning: this blank ends the operands, so (2) is only a remark
p.asm:35:25: warning: this blank ends the operands, so RC=0 is only a remark
p.asm:36:16: warning: B takes an address here, so 14 means storage location 14; for a register, use BR
p.asm:40:20: warning: this blank ends the operands, so F'2' is only a remark; put a comma in its place
== run as360 --arch=370 p.asm 2>&1 | grep floating
== stdout
p.asm:31:16: warning: LER needs floating-point register 0, 2, 4 or 6 here, so 1 can only give abend 0C6 [-Wfloating-register]
== note Without the DP, SUM has no quotient in its left part, and a short pattern is a fault.
== run sed 's/^  *DP .*/*/' p.asm >q.asm && as360 q.asm
== stderr has
q.asm:23:16: warning: this pattern has 3 digit selectors, but SUM has 5 digits, so the last are left out
== file decimal.asm
P        CSECT
         USING P,15
         CVB   2,SHORT
         ED    0(4,1),TEXT
         TP    DOUBTFUL
SHORT    DC    PL3'1'
TEXT     DC    C'123'
DOUBTFUL DS    CL3
         END
== run as360 --arch=z decimal.asm 2>&1 | grep warning:
== stdout
decimal.asm:3:18: warning: CVB uses 8 bytes, but SHORT has 3; go through a field of 8 bytes, with ZAP [-Wdecimal-type]
decimal.asm:4:23: warning: ED needs packed decimal, but TEXT holds characters (type C), which gives abend 0C7; PACK it first, or define it with type P [-Wdecimal-type]
== file columns.asm
P        CSECT
         LR    1,2           THIS REMARK GOES ON FOR A BIT TOO LONG, UNFORTUNATELY
         LR    3,4
         END
== run as360 columns.asm
== stderr has
columns.asm:2:72: warning: this remark strays into column 72, which marks a continued statement; shorten it [-Wcolumn-72]
== run printf 'P\tCSECT\n\tLR\t1,2\t\t\t\t\t\ta remark behind tabs\n\tEND\n' >tabs.asm && as360 tabs.asm
== stderr has
(tabs here stop every 8 columns) [-Wcolumn-72]
== file optional.asm
P        CSECT
         USING P,15
         MVC   LONG,SHORT
LONG     DS    CL8
SHORT    DC    C'AB'
         END
== run as360 optional.asm && as360 -Werror optional.asm && as360 -Wno-error=short-field optional.asm
== run as360 -Wall optional.asm
== stderr has
optional.asm:3:21: warning: MVC takes its length, 8, from the first operand, but SHORT has only 2 bytes; give a length in parentheses [-Wshort-field]
optional.asm:3:10: warning: after this instruction the program runs into data
optional.asm:4:10: note: the data starts here
== run for options in '-w -Wshort-field' '-Wno-runs-into-data -Wall' -Werror=short-field '-Wall -Werror -Wno-error=short-field'
do as360 $options optional.asm 2>&1 | grep -o '\[-W.*' | xargs; done
== stdout
[-Wshort-field]
[-Wshort-field]
[-Werror=short-field]
[-Wshort-field] [-Werror=runs-into-data]
