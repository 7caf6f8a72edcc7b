* Copies DD IN to DD OUT. Returns 8 if either cannot be opened.
COPY     CSECT
         USING COPY,15
NEXT     LA    1,IN
         XGET  CARD,8
         BM    DONE
         BNZ   FAILED
         LA    1,OUT
         XPUT  CARD,8
         BZ    NEXT
FAILED   LA    15,8
         BR    14
DONE     SR    15,15
         BR    14
IN       DC    CL8'IN'
OUT      DC    CL8'OUT'
CARD     DS    CL8
         END   COPY
