AC_PREREQ([2.69])
AC_INIT([s360], [0.1.0])
AC_CONFIG_SRCDIR([common/opcodes.def])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall -Werror -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_LEX([noyywrap])
AC_PROG_YACC
AC_SYS_LARGEFILE
AM_CONDITIONAL([CROSS_COMPILING], [test "$cross_compiling" = yes])

# See common/compiler.h.
AC_MSG_CHECKING([whether inlining can be forced through a pointer])
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
    #define FORCED static inline __attribute__((always_inline))
    FORCED int twice(int n) { return 2 * n; }
    FORCED int apply(int (*f)(int), int n) { return f(n); }
    FORCED int pass(int n) { return apply(twice, n); }
    int (*use)(int) = pass;
]])], [AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no]); CPPFLAGS="$CPPFLAGS -DNO_FORCED_INLINING"])

# as360 spends its time in small calls between files, so it is optimized as a whole when it is linked.
# Objects hold ordinary code as well, which keeps every other link quick.
AC_ARG_ENABLE([lto], [AS_HELP_STRING([--disable-lto], [do not optimize as360 at link time])])
AS_CASE(["$cross_compiling:$CC $CFLAGS"],
        [yes:* | *-fsanitize* | *-flto* | *-fno-lto*], [enable_lto=no])
AC_MSG_CHECKING([whether to optimize as360 at link time])
AS_IF([test "$enable_lto" != no], [
    s360_lto_flags='-flto -flto-partition=one -ffat-lto-objects'
    s360_saved_cflags=$CFLAGS
    CFLAGS="$CFLAGS -Werror $s360_lto_flags"
    AC_LINK_IFELSE([AC_LANG_SOURCE([[int main(void) { return 0; }]])], [enable_lto=yes], [enable_lto=no])
    CFLAGS=$s360_saved_cflags
])
AC_MSG_RESULT([$enable_lto])
AS_IF([test "$enable_lto" = yes], [LTO_CFLAGS=$s360_lto_flags NO_LTO_LDFLAGS=-fno-lto])
AC_SUBST([LTO_CFLAGS])
AC_SUBST([NO_LTO_LDFLAGS])

# S360_LIBRARY(VARIABLE, HEADER, LIBRARY, FUNCTION, DEBIAN-PACKAGE)
AC_DEFUN([S360_LIBRARY], [
    AC_CHECK_HEADER([$2], [], [AC_MSG_ERROR([$2 is missing; install $5])])
    AC_CHECK_LIB([$3], [$4], [AC_SUBST([$1], [-l$3])],
                 [AC_MSG_ERROR([lib$3 is missing; install $5])])
])
S360_LIBRARY([GMP_LIBS], [gmp.h], [gmp], [__gmpz_init], [libgmp-dev])
S360_LIBRARY([JANSSON_LIBS], [jansson.h], [jansson], [json_loadb], [libjansson-dev])
S360_LIBRARY([EDIT_LIBS], [histedit.h], [edit], [el_init], [libedit-dev])

# Only the debugger's prompt loads libedit, by the name that the linker would have recorded.
AC_SEARCH_LIBS([dlopen], [dl])
AC_CHECK_TOOL([OBJDUMP], [objdump], [false])
AC_CACHE_CHECK([for the run-time name of libedit], [s360_cv_libedit_soname], [
    s360_libedit=`$CC $LDFLAGS -print-file-name=libedit.so`
    s360_cv_libedit_soname=`$OBJDUMP -p "$s360_libedit" 2>/dev/null | sed -n 's/^ *SONAME *//p'`
    : "${s360_cv_libedit_soname:=libedit.so}"
])
AC_DEFINE_UNQUOTED([LIBEDIT_SONAME], ["$s360_cv_libedit_soname"], [What to give dlopen for libedit.])

# flex and bison write here, and without dependency tracking nothing else makes the folder in time.
AC_CONFIG_COMMANDS([syntax-folder], [AS_MKDIR_P([asm/syntax])])

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
