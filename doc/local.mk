# The manual, the man pages and shell completion.
doc_DATA = README.md LICENSE
manualdir = $(docdir)/doc
manual_DATA = $(wildcard $(srcdir)/doc/*.md)

man_pages = \
	doc/man/as360.1 doc/man/ld360.1 doc/man/sim360.1 doc/man/s360.1 doc/man/s360-debug.1 \
	doc/man/s360-dump.1 doc/man/s360-run.1 doc/man/s360-test.1 doc/man/s360-formats.5
CLEANFILES += $(man_pages)

# The pages take their options from the commands, which a cross build cannot run.
if !CROSS_COMPILING
nodist_man_MANS = $(man_pages)
endif

$(man_pages): doc/man/%: doc/man/%.in doc/man/options.awk $(bin_PROGRAMS)
	$(AM_V_GEN)$(MKDIR_P) doc/man && \
	$(AWK) -v version=$(VERSION) -f $(srcdir)/doc/man/options.awk $< >$@.new && mv $@.new $@

zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = cli/completion/_s360
bashcompletiondir = $(datadir)/bash-completion/completions
EXTRA_DIST += cli/completion/s360.bash
installed_samples = $(DESTDIR)$(docdir)/samples

# Bash looks for a file named after the command.
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(bashcompletiondir)' '$(installed_samples)'
	for command in $(bin_PROGRAMS); do \
	  $(INSTALL_DATA) $(srcdir)/cli/completion/s360.bash \
	    '$(DESTDIR)$(bashcompletiondir)'/$$command || exit; \
	done
	cp -R $(srcdir)/samples/. '$(installed_samples)'
	chmod -R u+w '$(installed_samples)'

uninstall-local:
	for command in $(bin_PROGRAMS); do rm -f '$(DESTDIR)$(bashcompletiondir)'/$$command; done
	rm -rf '$(installed_samples)'
