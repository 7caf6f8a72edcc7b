noinst_LIBRARIES += liblink.a
liblink_a_SOURCES =
