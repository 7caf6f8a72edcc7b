A beginner's mistake gives exactly one message, which names its cause.
== file try.sh
# Each line of input is STATEMENTS => TEXT, with | between statements. They are put into a program,
# unless they start with !. Prints those that give anything but one message with that text.
while IFS= read -r row; do
    source=${row%% => *}
    case $source in
    !*) source=${source#!} ;;
    *) source="P CSECT| USING P,15|$source| BR 14|X DC F'1'|OUT DS CL10| END" ;;
    esac
    printf '%s\n' "$source" | tr '|' '\n' >p.asm
    as360 p.asm 2>&1 | grep -E ': (error|warning):' >said
    if [ "$(wc -l <said)" -ne 1 ] || ! grep -qF -e "${row#* => }" said; then
        printf '%s\n' "$row"
        cat said
    fi
done
== note Fields in the wrong column.
== run sh try.sh
== stdin
 B LOOP| LOOP LA 1,1 => if it is a label, start it in column 1
 LOOP: LA 1,1| B LOOP => if it is a label, start it in column 1
 L 1,N| N DC F'1' => N is taken for an instruction; if it is a label
 LA 1,SAVE| SAVE DS 18F => is meant to define it, start that line in column 1
 B START| START LR 1,2 => is meant to define it, start that line in column 1
 CLOSE DS 0H| B CLOSE => CLOSE is taken for a macro; if it is a label
 TITLE DC C'A'| LA 1,TITLE => TITLE is taken for a directive; if it is a label
B DONE|DONE LR 1,1 => B starts in column 1
 LR1,2 => a blank must come between LR and its operands
MY VAR DC F'1' => a label cannot have a blank in it
 B 1ST|1ST LR 1,1 => a name must start with a letter
 L 1,MY-VAR|MY-VAR DC F'1' => a name cannot contain '-'
; comment => a comment line starts with * in column 1
// comment => a comment line starts with * in column 1
//SYSIN DD * => this is job control
This is my program => if this line is a comment, put * in column 1
!P CSECT| USINGP,15| L 1,X|X DC F'1'| END => a blank must come between USING
!P CSECT| BR 14|END P => END starts in column 1
!P CSECT|USING P,15| L 1,X|X DC F'1'| END => USING starts in column 1
! CSECT P| USING P,15| END => a section's name goes in column 1: P CSECT
!P CSECT| USING P,15| L 1,X| END|X DC F'1' => line 5 would define it, but comes after END
== note Operands.
== run sh try.sh
== stdin
 L 1 X => p.asm:3:5: error: a comma is missing between the operands; write 1,X
 L 1 ,X => a blank ends the operands, so ,X is only a remark; write 1,X
 L 1   load X => operand missing: the form is L register,address
 L 1,0 (2) => this blank ends the operands
 MVC OUT (5),X => write OUT(5),X
Y DC F '5' => write F'5'
Y DS 18 F => write 18F
 ST X,1 => the register comes first, whichever way the data goes: ST 1,X
 AR 1,=F'1' => with an address, use A
 BR P => with an address, use B
 LR R1,R2| LR R3,R12 => R1 EQU 1, or YREGS for all sixteen
 LA 1,1O => it has the letter O for the digit 0
 LA 1,O => this has the letter O, not the digit 0
 LA 1,0UT => OUT starts with the letter O
 B L00P|LOOP LR 1,1 => did you mean LOOP?
 LA 1,0x1F => hexadecimal is written X'1F'
 LA 1,1FH => hexadecimal is written X'1F'
 LA 1,#1 => a number has no # before it
 lr %r1,%r2 => with no % before it
 L 1,[2] => with no brackets
 mov eax,1 => here that is written L, LR, LA, ST or MVC
Y DC C'IT'S' => a quote inside a string is written twice
 L 1,=F'1,000' => 1,000 is several numbers
Y DC H'1.5' => type H holds whole numbers
 XPRNT OUT 10 => 10 is only a remark; put a comma in its place
 XDUMP show them => put a lone comma before it
== note Macro calls.
== run sh try.sh
== stdin
 DO WHILE=(C, 1,LE,X)| LR 1,1| ENDDO => a closing parenthesis is missing
 DO WHILE=(C,1,LE,X)| LR 1,1|ENDDO => if this is an operation, indent it
WTO 'HELLO' => WTO starts in column 1
 MACRO| BAD| LR 1,16| MEND| BAD| BAD => a register must be from 0 to 15
 WTO "HELLO" => strings go in single quotes
 IF (CR,1,EQ,2)| LR 1,1| ELSE| LR 2,2 => p.asm:3:2: error: this IF has no ENDIF
 DO INF| IF (CR,1,EQ,2)| LR 1,1| ENDIF => p.asm:3:2: error: this DO has no ENDDO
== note Files that are no source, or are wrong throughout.
== run sh try.sh
== stdin
!#include <stdio.h>|int main(void) {|    return 0;|} => this looks like C
!section .text|global _start|_start:|    mov eax, 1 => this looks like x86 assembly
! .text| .globl main|main:| br %r14 => the syntax of GNU as
!  LOC  OBJECT CODE|000000      1 P CSECT|000000 07FE 2   BR 14|            3   END => assembly listing
!000100 P CSECT|000200  USING P,15|000300  BR 14|000400  END => the lines start with numbers
!P CSECT|USING P,15|LA 1,2|BR 14|END P => indent every line that has no label
! P CSECT|   USING P,15| LOOP B LOOP| Y DC F'1'|   END P => every line is indented
!<!DOCTYPE html>|<html>|<body>|</html> => this is a web page
== file macros.asm
P        CSECT
         MYSAVE (14,12)
         MYOPEN IN
         MYREAD IN,AREA
         MYEXIT
         END
== note A source that only lacks its macros is still a source.
== run as360 macros.asm 2>&1 | grep -c 'unknown operation MY'
== stdout
4
