Each command has a man page that lists its options and that groff formats without complaint.
== run for command in as360 ld360 sim360 s360 $(s360 --help | sed -nE '/^Commands/,/^$/s/^  ([a-z]+) .*/s360-\1/p'); do
    grep -q "^@OPTIONS $(echo "$command" | tr - ' ')@" "$TOP/doc/man/$command.1.in" || echo "$command"
done
== run for tool in as360 ld360 sim360 s360; do ln -s "$(command -v $tool)" .; done
for page in "$TOP"/doc/man/*.in; do awk -f "$TOP/doc/man/options.awk" "$page" >"$(basename "$page" .in)" || exit; done
grep -A1 -F -e '\-o, \-\-output=FILE' as360.1
== stdout has
.B \-o, \-\-output=FILE
Write the deck to FILE
== requires groff
== run groff -man -ww -z -Tutf8 ./*.1 ./*.5
