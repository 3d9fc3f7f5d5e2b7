# Each target installs what it needs first; see scripts/install-packages.

TARGET_DIR := $(abspath $(or $(CARGO_TARGET_DIR),target))
export POSICERT := $(TARGET_DIR)/release/posicert

# Goals that are not part of the project, for `gate`, `corpus` and `coq-versions`.
GOALS ?= ../shared/goals

# The provers that `corpus` gives the goals with functions or several variables.
PROVERS ?= coq lean hol
# Those whose tactic gets them too. Each tactic gets the polynomial corpus in any case.
TACTICS ?= $(PROVERS)

# Tests use the Lean that POSICERT_LEAN or PATH names. Without one they get their own: see scripts/install-lean.
TEST_LEAN := /tmp/posicert-test-lean-$(shell id -u)
ifeq ($(POSICERT_LEAN)$(shell command -v lean 2>/dev/null),)
export POSICERT_LEAN := $(TEST_LEAN)/official/bin/lean
endif

# Goal files, or folders of them, that `bench` measures beside its own.
MORE_GOALS ?=

# Where GMP and MPFR come from: see Cargo.toml.
GMP ?= $(shell scripts/has-system-gmp && echo system-gmp || echo quick-gmp)
FEATURES := --features $(GMP)

.PHONY: release debug dist demo test test-lake test-mathlib lint corpus gate record bench package coq-versions provers

release:
	@scripts/install-packages build
	cargo build --release --locked $(FEATURES)

debug:
	@scripts/install-packages build
	cargo build --locked $(FEATURES)

# The binary that others get holds its own GMP and MPFR, which have passed their tests.
dist:
	@scripts/install-packages build python
	cargo build --release --locked
	rm -rf $(TARGET_DIR)/dist
	python3 scripts/dist.py $(POSICERT) $(TARGET_DIR)/dist

demo: release
	@scripts/install-packages coq
	@scripts/demo $(TARGET_DIR)/demo

test: provers
	@scripts/install-packages build test
	cargo test --locked $(FEATURES)

# Builds the Lean package and the program as a project that requires them from git does.
test-lake: provers
	@scripts/install-packages build
	CARGO_TARGET_DIR=$(TARGET_DIR) scripts/check-lake

test-mathlib: release
	@test -n '$(PROJECT)' || { echo 'Name a Lake project that has Mathlib: make test-mathlib PROJECT=DIR' >&2; exit 2; }
	scripts/check-mathlib '$(PROJECT)' $(TARGET_DIR)/mathlib-library

lint:
	@scripts/install-packages build python lint
	cargo fmt --check
	cargo fmt --check --manifest-path fuzz/Cargo.toml
	cargo check --locked $(FEATURES)
	cargo check --locked --no-default-features $(FEATURES)
	cargo clippy --locked $(FEATURES) --all-targets -- --deny warnings
	cargo clippy --locked --manifest-path fuzz/Cargo.toml --target-dir $(TARGET_DIR) --no-default-features \
	  --features posicert/$(GMP) -- --deny warnings
	RUSTDOCFLAGS='--deny warnings' cargo doc --locked $(FEATURES) --no-deps
	scripts/lint-python $(TARGET_DIR)/python
	shellcheck $$(grep -rlE '^#!.*[/ ](ba)?sh$$' .ci scripts benches fuzz/run)

# Fails if a goal that the record has as settled is now unknown. `make record` rewrites the record.
gate: release
	@scripts/install-packages python
	python3 scripts/gate.py check $(GOALS) tests/gate.tsv

record: release
	@scripts/install-packages python
	python3 scripts/gate.py record $(GOALS) tests/gate.tsv

corpus: release provers
	@scripts/install-packages test
	scripts/check-corpus $(GOALS)
	TACTICS='$(TACTICS)' scripts/check-goals $(GOALS) $(PROVERS)

bench: release provers
	@scripts/install-packages python test bench
	python3 benches/make_goals.py $(TARGET_DIR)/goals
	set -e; for bench in peers nlinarith goals prices lean hol; do python3 benches/$$bench.py $(TARGET_DIR)/goals/* $(MORE_GOALS); done
	set -e; for bench in coq roots batch; do python3 benches/$$bench.py; done

package: dist
	@scripts/install-packages coq
	scripts/check-package $(TARGET_DIR) $(TARGET_DIR)/dist

coq-versions: release
	@scripts/install-packages coq
	$(POSICERT) prove $(GOALS)/corpus/*.goals $(GOALS)/papers.goals --refute -o $(TARGET_DIR)/corpus.v
	scripts/coq-versions $(TARGET_DIR)/coq-versions $(TARGET_DIR)/corpus.v

provers:
	@scripts/install-packages coq hol
ifneq ($(filter $(TEST_LEAN)/%,$(POSICERT_LEAN)),)
	@scripts/install-lean $(TEST_LEAN)
endif
