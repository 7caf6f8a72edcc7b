Faults that other assemblers let through or misreport each give one message, with macros in play.
== run for case in "CLI 0(1),X'7E'| BNE" 'USING P,15| B &+4' "DC PL'25'" "DC X'AB'CD'" 'DC AL1(2),3)' \
    'NOSUCH 1' 'XPRINT 0(1),5' "USING P,15| L 1,=F'1A'" 'MP 0(2,1),8(2,1)'; do
    echo "P CSECT| $case| END" | tr '|' '\n' >p.asm
    as360 p.asm 2>&1 | grep -E ': (error|warning):' | cut -c1-60
done
== stdout
p.asm:3:5: error: operand missing: the form is BNE address
p.asm:3:4: error: & starts a variable symbol, but none of th
p.asm:2:7: error: the length is missing: L needs a number af
p.asm:2:10: error: unexpected CD after the operand; a comma 
p.asm:2:13: error: expected a type of constant here, as in F
p.asm:2:2: error: unknown operation NOSUCH
p.asm:2:2: error: unknown operation XPRINT; here that is wri
p.asm:3:10: error: 'A' is not a decimal digit: type F is wri
p.asm:2:12: warning: with lengths 2 and 2, MP can only give 
