Random cases of every instruction end as they do on Hercules or qemu. See doc/verification.md.
== requires hercules qemu-s390x
== run compare-with-hercules
== stdout has
instructions; faults: 0
