# Runs one of the worked examples of IBM's System/360 student workbook.
#
#     example STATEMENT OBJECT-CODE FACT...
#
# All numbers are hexadecimal. A fact is one of:
#
#     NAME=ADDRESS            a symbol, to be reached through R15
#     rN=BEFORE[>AFTER]       a register
#     @ADDRESS=BEFORE[>AFTER] storage
#     cc=N                    the condition code afterwards
#     psw=BEFORE[>AFTER]      the condition code and program mask together (PSW bits 34-39)
#     at=ADDRESS              where the instruction is
#     branch=ADDRESS          where it goes; nobranch=ADDRESS is where it must not
#     run=no                  checks only the object code
#
# Any register, listed storage or condition code that is not said to change must stay as it was.
# ASSIST loads a program at 0, so the book's addresses can be used as they stand.

namespace eval workbook {}

# "BEFORE>AFTER" or "UNCHANGED" as a list of two, each padded with zeros to `digits`.
proc workbook::change {text {digits 0}} {
    set values [split $text >]
    lmap value [list [lindex $values 0] [lindex $values end]] {format %0*s $digits $value}
}

proc workbook::parse_facts {facts} {
    set case [dict create at 800 psw {30 30} run yes symbols {} storage {}]
    for {set r 0} {$r < 16} {incr r} {
        dict set case r$r [change [format EEEEEE%02X $r]]
    }
    foreach fact $facts {
        lassign [split $fact =] key value
        switch -regexp -- $key {
            {^r\d+$} {dict set case $key [change $value 8]}
            {^@} {dict set case storage [string range $key 1 end] [change $value]}
            {^[A-Z]} {dict set case symbols $key $value}
            {^cc$} {dict set case psw [list [expr {($value + 1) % 4}]0 ${value}0]}
            {^psw$} {dict set case psw [change $value]}
            {^(at|branch|nobranch|run)$} {dict set case $key $value}
            default {error "unknown fact $fact"}
        }
    }
    return $case
}

# The book's storage, symbols and instruction, each at its own address.
proc workbook::subject {statement case} {
    set lines {}
    dict for {name address} [dict get $case symbols] {
        lappend lines "$name EQU BOOK+X'$address'"
    }
    dict for {address values} [dict get $case storage] {
        lappend lines " ORG BOOK+X'$address'" " DC X'[lindex $values 0]'"
    }
    foreach key {branch nobranch} {
        if {[dict exists $case $key]} {
            lappend lines " ORG BOOK+X'[dict get $case $key]'" " MVI TAKEN,1" " B RESUME"
        }
    }
    lappend lines " ORG BOOK+X'[dict get $case at]'-4" "GO LM 0,15,BEFORE"
    if {[dict size [dict get $case symbols]] > 0} {
        lappend lines " USING BOOK+X'[lindex [dict get $case r15] 0]',15"
    }
    lappend lines "SUBJECT $statement" "LENGTH EQU *-SUBJECT" " B RESUME"
    return [join $lines \n]
}

# What to print, as a list of address, length and the hexadecimal that is expected there.
proc workbook::results {code case} {
    set results [list SUBJECT LENGTH $code TAKEN 1 0[dict exists $case branch]]
    lappend results LINK 1 [lindex [dict get $case psw] 1]
    for {set r 0} {$r < 16} {incr r} {
        lappend results AFTER+4*$r 4 [lindex [dict get $case r$r] 1]
    }
    dict for {address values} [dict get $case storage] {
        set after [lindex $values 1]
        lappend results BOOK+X'$address' [expr {[string length $after] / 2}] $after
    }
    return $results
}

proc workbook::program {statement case results} {
    set before [join [lmap r {0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15} {
        string cat " DC X'" [lindex [dict get $case r$r] 0] '
    }] \n]
    set fields [join [lmap {address length value} $results {
        string cat " DC A($address,$length)"
    }] \n]
    set start [expr {[dict get $case run] ? "GO" : "SKIP"}]
    return "BOOK CSECT
         USING BOOK,0
         ST    14,EXIT
         L     1,PSW
         SPM   1
         L     1,START
         BR    1
SKIP     LM    0,15,BEFORE
RESUME   STM   0,15,AFTER
         BALR  1,0
         ST    1,LINK
         NI    LINK,X'3F'
         LA    2,FIELDS
NEXTLINE LM    3,4,0(2)
         LA    5,LINE+1
BYTE     IC    6,0(,3)
         XHEXO 6,HEX
         MVC   0(2,5),HEX+6
         LA    3,1(,3)
         LA    5,2(,5)
         BCT   4,BYTE
         XPRNT LINE,L'LINE
         MVC   LINE+1(L'LINE-1),LINE
         LA    2,8(,2)
         C     2,LAST
         BL    NEXTLINE
         L     14,EXIT
         BR    14
TAKEN    DC    X'00'
LINE     DC    CL80' '
HEX      DS    CL8
EXIT     DS    F
LINK     DS    F
PSW      DC    X'[lindex [dict get $case psw] 0]000000'
START    DC    A($start)
LAST     DC    A(BEFORE)
AFTER    DS    16F
FIELDS   DS    0F\n$fields
BEFORE   DS    0F\n$before\n[subject $statement $case]
         END   BOOK\n"
}

proc example {statement code args} {
    set case [workbook::parse_facts $args]
    set results [workbook::results $code $case]
    set folder [s360_scratch workbook/$code]
    s360_write_file $folder/book.asm [workbook::program $statement $case $results]
    set expected [join [lmap {address length value} $results {string cat $value \n}] ""]
    s360_check "workbook: $statement" [s360_exec $folder {s360 run --env=assist book.asm}] \
        [dict create stdout $expected]
}
