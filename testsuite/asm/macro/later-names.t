A macro keeps working when a later instruction or directive has its name.
== file MSG.mac
         MACRO
         MSG
         MNOTE 1,'the library MSG'
         MEND
== file ALIAS.mac
         MACRO
         ALIAS
         MNOTE 1,'the library ALIAS'
         MEND
== file p.asm
         MACRO
         J
         MNOTE 1,'the source J'
         MEND
P        CSECT
         MSG
         ALIAS
         J
         END
== run as360 p.asm
== stderr has
the library MSG
the library ALIAS
the source J
== run as360 --arch=360 -w p.asm
