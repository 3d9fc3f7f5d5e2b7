# Builds the library and the tactic. Then `coqc -Q THIS_FOLDER Posicert -I THIS_FOLDER FILE.v` checks a file that
# imports them; after `make install` it needs no flags. `make PLUGIN=no` leaves out the plugin, which only the
# tactic `posicert` needs.

POSICERT_COQ ?= $(if $(shell command -v rocq 2>/dev/null),rocq,coqc)
PLUGIN ?= yes
OCAMLFIND ?= ocamlfind

IS_ROCQ := $(filter rocq,$(notdir $(POSICERT_COQ)))
COQC := $(POSICERT_COQ) $(if $(IS_ROCQ),compile)
COMPILE := $(COQC) -q -noglob -Q . Posicert -I .

# The findlib package of Ltac, which was renamed in Rocq 9. Empty without the tools for plugins.
LTAC := $(if $(filter no,$(PLUGIN)),,$(firstword $(foreach core,rocq-runtime coq-core,\
	$(shell $(OCAMLFIND) query -format %p $(core).plugins.ltac 2>/dev/null))))
PREPROCESS := $(if $(filter rocq-runtime.%,$(LTAC)),rocq pp-mlg,coqpp)

# Their names change with Coq's version, and with whether the plugin can be built.
STAMP := .coq-$(firstword $(shell $(COQC) --version 2>/dev/null | cksum))
PLUGIN_STAMP := .plugin-$(LTAC)

COQ_FOLDER ?= $(shell $(COQC) -where)/user-contrib/Posicert
PLUGIN_FOLDER ?= $(shell $(OCAMLFIND) printconf destdir)/coq-posicert

.PHONY: all install uninstall clean
.DELETE_ON_ERROR:

all: Tactic.vo Sorted.vo

# The source tree has its parts in folders, and a written library does not. Either way they are compiled into this
# folder, so that a module is `Posicert.Name`, as exported files spell it.
VPATH := Univariate Rules Polynomial Analysis Tactic
SOURCES := $(wildcard *.v $(VPATH:%=%/*.v))
PARTS := $(notdir $(SOURCES))

imports = $(addsuffix .vo,$(filter-out Import Export,$(shell sed -n 's/^From Posicert Require\(.*\)\.$$/\1/p' \
	$(filter $1 %/$1,$(SOURCES)) /dev/null 2>/dev/null)))

.SECONDEXPANSION:
$(filter-out Binary.vo,$(PARTS:%=%o)): %.vo: %.v $$(call imports,$$*.v) $(STAMP)
	@echo "COQC $<"
	@$(COMPILE) -o $@ $<

Binary.vo: Binary.v plugin/Binary.v plugin/posicert_process.ml plugin/posicert_plugin.mlg Text.vo $(PLUGIN_STAMP)
	@echo "COQC $<"
	@rm -f posicert_plugin.cmxs META.coq-posicert plugin.log
	@if [ -n '$(LTAC)' ] && ( \
	    cd plugin && $(PREPROCESS) posicert_plugin.mlg && \
	    $(OCAMLFIND) ocamlopt -rectypes -thread -w -a -package unix,$(LTAC) -shared -o ../posicert_plugin.cmxs \
	        posicert_process.ml posicert_plugin.ml && cd .. && \
	    printf '%s\n' 'directory = "."' 'package "plugin" (' '  requires = "$(LTAC)"' \
	        '  plugin(native) = "posicert_plugin.cmxs"' ')' >META.coq-posicert && \
	    $(COMPILE) -o $@ plugin/Binary.v ) >plugin.log 2>&1; \
	then rm plugin.log; else \
	    rm -f posicert_plugin.cmxs META.coq-posicert; \
	    echo 'The plugin was not built$(if $(LTAC),: see plugin.log.,. It needs ocamlfind and the OCaml libraries of Coq (libcoq-core-ocaml-dev).)'; \
	    echo 'The tactic "posicert" will fail. The library, "posicert fill" and filled files work without it.'; \
	    $(COMPILE) $<; \
	fi

$(STAMP):
	@rm -f .coq-[0-9]* && touch $@

$(PLUGIN_STAMP):
	@rm -f .plugin-* && touch $@

install: all
	mkdir -p '$(DESTDIR)$(COQ_FOLDER)'
	cp $(SOURCES) $(PARTS:%=%o) '$(DESTDIR)$(COQ_FOLDER)'
	@if [ -e posicert_plugin.cmxs ]; then \
	    mkdir -p '$(DESTDIR)$(PLUGIN_FOLDER)' && cp posicert_plugin.cmxs '$(DESTDIR)$(PLUGIN_FOLDER)' && \
	    cp META.coq-posicert '$(DESTDIR)$(PLUGIN_FOLDER)/META' && cp plugin/Binary.v '$(DESTDIR)$(COQ_FOLDER)'; \
	fi

uninstall:
	cd '$(DESTDIR)$(COQ_FOLDER)' && rm -f $(PARTS) $(PARTS:%=%o)
	rm -f '$(DESTDIR)$(PLUGIN_FOLDER)/META' '$(DESTDIR)$(PLUGIN_FOLDER)/posicert_plugin.cmxs'
	-rmdir '$(DESTDIR)$(COQ_FOLDER)' '$(DESTDIR)$(PLUGIN_FOLDER)'

clean:
	rm -f *.vo *.vok *.vos .*.aux .coq-[0-9]* .plugin-* posicert_plugin.cmxs META.coq-posicert plugin.log
	rm -f plugin/posicert_plugin.ml plugin/*.cm[ix] plugin/*.o
