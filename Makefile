# On Debian and Ubuntu each target installs the packages that it lacks; Go itself must be there.

VERSION := $(shell sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
TAGS    := -tags migrated_fynedo
NEED    := packaging/need.sh
PACKAGES ?= ./...

LINTER     := .tools/golangci-lint-v2.15.0/golangci-lint
ACTIONLINT := .tools/actionlint-v1.7.12/actionlint
APIDIFF    := .tools/apidiff-v0.0.0-20261121134650-e1094eeca1b5/apidiff

# The exported names of the last release, as export data that any later Go reads.
RELEASED_API := packaging/released-api.zip

# clang builds Fyne's OpenGL bindings in about a minute; gcc takes several times as long.
ifeq ($(origin CC),default)
ifneq ($(shell command -v apt-get || command -v clang),)
export CC := clang
endif
endif

BUILD_NEEDS := clang gcc libc6-dev pkg-config libgl1-mesa-dev xorg-dev libxkbcommon-dev
RUN_NEEDS   := libgl1-mesa-dri xdg-utils
TEST_NEEDS  := coinor-cbc xvfb xdotool openbox poppler-utils zbar-tools fonts-dejavu-core fonts-wqy-microhei
DIST_NEEDS  := gcc-mingw-w64-x86-64 nsis zip imagemagick

.PHONY: run build test bench lint api record-api lint-packaging dist dist-windows dist-linux dist-macos icon screenshots clean

run:
	@$(NEED) $(BUILD_NEEDS) $(RUN_NEEDS)
	go run $(TAGS) .

build:
	@$(NEED) $(BUILD_NEEDS)
	go build $(TAGS) -o bin/slitplan .
	CGO_ENABLED=0 go build -o bin/slitplan-cli ./app/cmd/slitplan-cli

test: lint api
	@$(NEED) $(RUN_NEEDS) $(TEST_NEEDS)
	go test $(TAGS) -race -timeout 40m $(PACKAGES)

# JOBS names folders of further jobs, and BENCH gives flags, as in: make bench JOBS=my-jobs BENCH='-time 2s -mip 10s'
bench:
	@$(NEED) coinor-cbc
	CGO_ENABLED=0 go run ./app/internal/bench $(BENCH) $(JOBS)

lint: $(LINTER)
	@$(NEED) $(BUILD_NEEDS)
	$(LINTER) run $(PACKAGES)

# apidiff ends with status 0 whatever it finds, so any line but its notes on internal packages is a failure.
api: $(APIDIFF)
	@$(NEED) $(BUILD_NEEDS)
	@report=$$(GOFLAGS=-tags=migrated_fynedo $(APIDIFF) -m -incompatible $(RELEASED_API) slitplan 2>&1 || echo "apidiff failed"); \
	if echo "$$report" | grep -v -e '^Ignoring internal package' -e '^$$'; then echo "The released API must keep working."; exit 1; fi

# At a release only.
record-api: $(APIDIFF)
	@$(NEED) $(BUILD_NEEDS)
	GOFLAGS="-tags=migrated_fynedo -trimpath" $(APIDIFF) -m -w $(RELEASED_API) slitplan

lint-packaging: $(ACTIONLINT)
	@$(NEED) shellcheck
	shellcheck -x .ci/run packaging/*.sh
	$(ACTIONLINT) .github/workflows/*.yml

$(LINTER):
	CGO_ENABLED=0 GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(@D:.tools/golangci-lint-%=%)

$(ACTIONLINT):
	CGO_ENABLED=0 GOBIN="$(CURDIR)/$(@D)" go install github.com/rhysd/actionlint/cmd/actionlint@$(@D:.tools/actionlint-%=%)

$(APIDIFF):
	CGO_ENABLED=0 GOBIN="$(CURDIR)/$(@D)" go install golang.org/x/exp/cmd/apidiff@$(@D:.tools/apidiff-%=%)

dist: dist-windows dist-linux

dist-windows:
	@$(NEED) $(DIST_NEEDS)
	packaging/windows.sh $(VERSION)

dist-linux:
	@$(NEED) $(BUILD_NEEDS)
	packaging/linux.sh $(VERSION)

# On a Mac only.
dist-macos:
	packaging/macos.sh $(VERSION)

icon:
	@$(NEED) librsvg2-bin
	rsvg-convert --width 512 --height 512 --output icon.png packaging/icon.svg

screenshots:
	@$(NEED) $(BUILD_NEEDS)
	go test $(TAGS) -count=1 ./ui -run TestPictures -pictures "$(CURDIR)/docs/images"

clean:
	rm -rf bin dist
