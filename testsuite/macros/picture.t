PICTURE builds edit patterns that print what the same picture prints in COBOL.
== file p.asm
         MACRO
         SHOW  &PICTURE,&NUMBER,&PACKED=
         MVC   OUT(L'P&SYSNDX),P&SYSNDX
         ED    OUT(L'P&SYSNDX),=&NUMBER
         MVI   OUT+L'P&SYSNDX,C'|'
         XPRNT OUT,L'P&SYSNDX+1
         B     E&SYSNDX
P&SYSNDX PICTURE &PICTURE,PACKED=&PACKED
E&SYSNDX DS    0H
         MEND
P        PROLOG
         SHOW  'ZZ,ZZ9.99CR',PL4'-123456'
         SHOW  'ZZ,ZZ9.99CR',PL4'5'
         SHOW  '**,***.99-',PL4'-7'
         SHOW  'ZZZ',PL2'0'
         SHOW  '99/99/99',PL4'10226'
         SHOW  '999BDB',PL3'-4',PACKED=3
         XPRNT =C'pattern',7
         CLC   BARE,=X'4020206B2021204B2020C3D9'
         BE    *+6
         DC    H'0'
         EPILOG
BARE     PICTURE ZZ,ZZ9.99CR
OUT      DS    CL40
         END
== run s360 run p.asm
== stdout
  1,234.56CR|
      0.05  |
*******.07-|
    |
  01/02/26|
   004 DB|
pattern
== file bad.asm
         PICTURE '$ZZ9'
         PICTURE '999'
         PICTURE 'ZZZ9',PACKED=2
         END
== run as360 bad.asm
== status 1
== stderr has
a picture is made of
edit a longer field with PACKED=3
the picture has 4 digits
