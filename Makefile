# Without cgo the binary is static, and needs no C library to be built.
GO = CGO_ENABLED=0 go
GO_BUILD = $(GO) build -trimpath
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)
TARGETS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64
GOLANGCI_VERSION = v2.15.0
TOOLS ?= $(shell go env GOPATH)/bin
GOLANGCI = $(TOOLS)/golangci-lint-$(GOLANGCI_VERSION)
PAGE = output/internal/html
# The tests of the web page look for the same names.
BROWSERS = $(or $(FRANK_BROWSER),chromium chromium-browser google-chrome)

.PHONY: atlas build install test test-race fuzz lint lint-page bench dist docs clean

atlas: build
	./frank atlas -o frank-atlas.pdf

build:
	$(GO_BUILD) -o frank ./cmd/frank

install:
	$(GO) install -trimpath ./cmd/frank

test:
	$(GO) test ./...
	@for name in $(BROWSERS); do command -v $$name >/dev/null && exit; done; \
	echo "SKIPPED: the browser tests of the web page. Install Chromium, or name it in FRANK_BROWSER."

test-race:
	go test -race -run SeveralGoroutines ./templates

FUZZTIME ?= 10s
fuzz:
	set -e; for package in $$(go list ./...); do for name in $$($(GO) test -list ^Fuzz $$package | grep ^Fuzz); do \
		$(GO) test -run '^$$' -fuzz "^$$name$$" -fuzztime $(FUZZTIME) $$package; \
	done; done

lint: $(GOLANGCI)
	@unformatted=$$(find . -name node_modules -prune -o -name '*.go' -exec gofmt -l {} +); test -z "$$unformatted" || { echo "needs gofmt: $$unformatted"; exit 1; }
	go vet ./...
	$(GOLANGCI) run

lint-page: $(PAGE)/node_modules/.package-lock.json
	npm --prefix $(PAGE) run check

$(PAGE)/node_modules/.package-lock.json: $(PAGE)/package-lock.json
	npm --prefix $(PAGE) ci --ignore-scripts --no-audit --no-fund

$(GOLANGCI):
	GOBIN=$(TOOLS)/golangci-build go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)
	mv $(TOOLS)/golangci-build/golangci-lint $@
	rmdir $(TOOLS)/golangci-build

bench: build
	go run ./cmd/bench ./frank

dist:
	rm -rf dist
	set -e; for target in $(TARGETS); do \
		os=$${target%/*}; arch=$${target#*/}; name=frank-$(VERSION)-$$os-$$arch; \
		GOOS=$$os GOARCH=$$arch $(GO_BUILD) -ldflags "-s -w -X main.version=$(VERSION)" -o dist/$$name/ ./cmd/frank; \
		cp -R README.md LICENSE docs dist/$$name; \
		if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); else tar -C dist -czf dist/$$name.tar.gz $$name; fi; \
		rm -r dist/$$name; \
	done
	cd dist && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) frank-* > SHA256SUMS

docs: build
	docs/pictures.sh

clean:
	rm -rf frank frank-atlas.pdf dist
