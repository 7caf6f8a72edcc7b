* OS linkage, with chained save areas and little else: 20 million calls.
LINKAGE  CSECT
         STM   14,12,12(13)
         LR    12,15
         USING LINKAGE,12
         ST    13,AREA+4
         LA    13,AREA
         SR    2,2                 checksum: return codes summed
         L     3,CALLS
NEXT     L     15,=V(ONE)
         BALR  14,15
         AR    2,15
         BCT   3,NEXT
         C     2,CALLS
         L     13,AREA+4
         LM    14,12,12(13)
         LA    15,0
         BER   14
         LA    15,8
         BR    14
CALLS    DC    F'20000000'
AREA     DS    18F
         LTORG
ONE      CSECT
         STM   14,12,12(13)
         LR    12,15
         USING ONE,12
         LA    14,OWNAREA
         ST    13,4(,14)
         ST    14,8(,13)
         LR    13,14
         L     13,4(,13)
         LM    14,12,12(13)
         LA    15,1
         BR    14
OWNAREA  DS    18F
         END   LINKAGE
