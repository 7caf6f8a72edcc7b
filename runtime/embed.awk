# Writes the files named as arguments as the C table that builtin.h declares.

function end_file() {
    if (started)
        printf "     , %d},\n", size
}

BEGIN {
    print "/* Made by runtime/embed.awk. */"
    print "#include \"runtime/builtin.h\""
    print "const BuiltinFile builtin_files[] = {"
}

FNR == 1 {
    end_file()
    name = FILENAME
    sub(/.*\//, "", name)
    printf "    {BUILTIN_FOLDER \"%s\",\n", name
    started = 1
    size = 0
}

{
    sub(/\r$/, "")
    size += length($0) + 1
    gsub(/[\\"?]/, "\\\\&")
    printf "     \"%s\\n\"\n", $0
}

END {
    end_file()
    print "    {0},"
    print "};"
}
