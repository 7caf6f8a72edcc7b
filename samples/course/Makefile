# An instructor's tasks for one assignment.
S360 = s360

# The model solution passes, and the example submissions get the scores that they should.
check:
	$(S360) test cases
	$(S360) test --quiet --submissions submissions cases | diff expected.txt -

# Status 1 only means that someone lost points.
grades:
	$(S360) test --submissions submissions --csv grades.csv cases >feedback.txt || [ $$? -eq 1 ]

# The file to upload to Gradescope. ARCHIVE is s360's release archive.
autograder.zip: cases/* gradescope/*
	@[ -f "$(ARCHIVE)" ] || { echo 'give ARCHIVE=path/to/s360-VERSION.tar.gz' >&2; exit 1; }
	rm -f $@
	zip -qr $@ cases
	zip -qj $@ gradescope/* "$(ARCHIVE)"

.PHONY: check grades
