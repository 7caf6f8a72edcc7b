# Copies a man page, replacing each line "@OPTIONS command@" with the options that the command's
# --help lists, and @VERSION@ with `version`.

function escaped(text) {
    gsub(/\\/, "\\\\e", text)
    gsub(/-/, "\\\\-", text)
    return text
}

function print_option(line, names) {
    sub(/^ +/, "", line)
    match(line, /^[^ ]+(, --[^ ]+)?/)
    names = substr(line, 1, RLENGTH)
    line = substr(line, RLENGTH + 1)
    sub(/^ +/, "", line)
    printf ".TP\n.B %s\n%s%s.\n", escaped(names), toupper(substr(line, 1, 1)), escaped(substr(line, 2))
}

function print_options(command, line, count, heading) {
    while ((command | getline line) > 0) {
        if (line ~ /^[A-Z].*:$/) {
            heading = substr(line, 1, length(line) - 1)
        } else if (line ~ /^ +-/) {
            if (heading)
                print ".SS " heading
            heading = ""
            print_option(line)
            count++
        }
    }
    close(command)
    if (!count)
        exit 1
}

/^@OPTIONS .*@$/ {
    print_options("./" substr($0, 10, length($0) - 10) " --help")
    next
}

{
    gsub(/@VERSION@/, version)
    print
}
