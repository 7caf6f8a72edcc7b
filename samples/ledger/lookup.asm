* Finds the account whose name is at R1, and opens it if it is new.
* Returns its address in R1, or 0 if the books are full.
* It needs no save area, but changes R3 to R5.
         COPY  BOOKS
LOOKUP   CSECT
         USING LOOKUP,15
         L     5,=A(BOOKS)
         USING BOOKS,5
         LA    3,TABLE
         USING ACCOUNT,3
         SR    4,4
COMPARE  C     4,COUNT
         BE    ABSENT
         CLC   ANAME,0(1)
         BE    FOUND
         LA    3,ALENGTH(,3)
         LA    4,1(,4)
         B     COMPARE
ABSENT   C     4,=A(CAPACITY)
         BE    FULL
         XC    ACCOUNT(ALENGTH),ACCOUNT
         MVC   ANAME,0(1)
         LA    4,1(,4)
         ST    4,COUNT
FOUND    LR    1,3
         BR    14
FULL     SR    1,1
         BR    14
         LTORG
         END
