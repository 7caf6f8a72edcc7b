noinst_LIBRARIES += libasm.a
libasm_a_SOURCES =
