The manual names every macro and routine of the library, but for the inner macros.
== run cd "$TOP" && for file in runtime/macros/*.mac runtime/lib/*.asm; do
  name=$(basename "${file%.*}")
  case $name in S36*) continue ;; esac
  grep -qsw "$name" doc/macros.md doc/files.md doc/services.md doc/addressing.md || echo "$name is not in the manual"
done
