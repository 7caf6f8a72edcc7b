/* The debugger's commands. table.c has their names and help. */
#ifndef S360_CLI_DEBUG_COMMANDS_COMMANDS_H
#define S360_CLI_DEBUG_COMMANDS_COMMANDS_H

#include "cli/debug/debugger.h"

/* running.c */
DebugCommand debug_run, debug_start, debug_continue, debug_step, debug_next, debug_stepi,
    debug_nexti, debug_finish, debug_until, debug_reverse_continue, debug_reverse_step,
    debug_reverse_next, debug_reverse_stepi, debug_reverse_nexti, debug_reverse_finish, debug_goto,
    debug_quit, debug_source;

/* stopping.c */
DebugCommand debug_break, debug_tbreak, debug_watch, debug_catch, debug_condition, debug_ignore,
    debug_commands, debug_delete, debug_clear, debug_disable, debug_enable, debug_info_breakpoints;

/* data.c */
DebugCommand debug_print, debug_display, debug_undisplay, debug_info_display, debug_set, debug_echo,
    debug_info_symbol;

/* storage.c */
DebugCommand debug_examine, debug_disassemble;

/* machine.c */
DebugCommand debug_info_registers, debug_info_float, debug_info_psw, debug_info_control,
    debug_info_keys, debug_info_program;

/* place.c */
DebugCommand debug_list, debug_backtrace, debug_frame, debug_info_line, debug_info_using;

/* edit.c */
DebugCommand debug_edit;

#endif
