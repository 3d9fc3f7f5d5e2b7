# Each target installs what it needs first; see scripts/install-packages.

TARGET_DIR := $(abspath $(or $(CARGO_TARGET_DIR),target))
export POSICERT := $(TARGET_DIR)/release/posicert

# Goals that are not part of the project, for `corpus` and `coq-versions`.
GOALS ?= ../shared/goals

# The provers that `corpus` gives the goals with functions or several variables.
PROVERS ?= coq lean hol

# Tests use the Lean that POSICERT_LEAN or PATH names. Without one they get a build that is fit for
# tests only, and that sees no files outside /tmp and /home.
TEST_LEAN := /tmp/posicert-test-lean-$(shell id -u)
ifeq ($(POSICERT_LEAN)$(shell command -v lean),)
export POSICERT_LEAN := $(TEST_LEAN)/bin/lean
endif

.PHONY: release demo test lint corpus bench package coq-versions provers

release:
	@scripts/install-packages build
	cargo build --release --locked

demo: release
	@scripts/install-packages coq
	@scripts/demo $(TARGET_DIR)/demo

test: provers
	@scripts/install-packages build test
	cargo test --locked

lint:
	@scripts/install-packages build lint
	cargo fmt --check
	cargo fmt --check --manifest-path fuzz/Cargo.toml
	cargo check --locked
	cargo clippy --locked --all-targets -- --deny warnings
	cargo clippy --locked --manifest-path fuzz/Cargo.toml --target-dir $(TARGET_DIR) --no-default-features -- --deny warnings
	RUSTDOCFLAGS='--deny warnings' cargo doc --locked --no-deps
	scripts/lint-python $(TARGET_DIR)/python
	shellcheck $$(grep -rlE '^#!.*[/ ](ba)?sh$$' .ci scripts benches fuzz/run)

corpus: release provers
	@scripts/install-packages test
	scripts/check-corpus $(GOALS)
	scripts/check-goals $(GOALS) $(PROVERS)

bench: release provers
	@scripts/install-packages bench
	set -e; for bench in $(filter-out benches/measure.py,$(wildcard benches/*.py)); do python3 $$bench; done

package:
	@scripts/install-packages build coq
	scripts/check-package $(TARGET_DIR)

coq-versions: release
	@scripts/install-packages coq
	$(POSICERT) prove $(GOALS)/corpus/*.goals $(GOALS)/papers.goals --refute -o $(TARGET_DIR)/corpus.v
	scripts/coq-versions $(TARGET_DIR)/coq-versions $(TARGET_DIR)/corpus.v

provers:
	@scripts/install-packages coq hol
ifeq ($(POSICERT_LEAN),$(TEST_LEAN)/bin/lean)
	@scripts/install-packages npm
	@scripts/install-lean $(TEST_LEAN)
endif
