# HOL Light compiles nothing: it proves the lemmas of the library each time that it loads the file.
.PHONY: all clean
all: posicert_library.ml posicert_tactic.ml
	@:

clean:
	@:
