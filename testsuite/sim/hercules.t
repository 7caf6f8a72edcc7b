Random cases of every instruction end as they do on Hercules. See doc/verification.md.
== requires hercules
== run compare-with-hercules
== stdout has
instructions; faults: 0
