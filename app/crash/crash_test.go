package crash

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"slitplan/app/version"
	"slitplan/solver"
)

func useCache(t *testing.T, folder string) {
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, folder)
	}
}

func wantLogged(t *testing.T, err error, parts ...string) (path string) {
	t.Helper()
	crash, ok := errors.AsType[*Error](err)
	if !ok || crash.Log == "" || !strings.Contains(crash.Error(), crash.Log) {
		t.Fatalf("got %v, want an *Error that names its log", err)
	}
	log, err := os.ReadFile(crash.Log)
	for _, part := range parts {
		if !strings.Contains(string(log), part) {
			t.Errorf("the log lacks %q (%v):\n%s", part, err, log)
		}
	}
	return crash.Log
}

func TestPanicsAreLoggedOneAfterAnother(t *testing.T) {
	useCache(t, t.TempDir())
	wantLogged(t, Guard(func() error { panic("no font") }), "panic: no font", "crash_test.go", version.Number)
	inSolver := fmt.Errorf("solving: %w", &solver.PanicError{Value: "bad index", Stack: []byte("the worker's stack")})
	wantLogged(t, Guard(func() error { return inSolver }), "no font", "bad index", "the worker's stack")
}

func TestOrdinaryResultsPassThrough(t *testing.T) {
	for _, want := range []error{nil, os.ErrExist} {
		if got := Guard(func() error { return want }); !errors.Is(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestALongLogIsSetAside(t *testing.T) {
	useCache(t, t.TempDir())
	if err := os.Truncate(wantLogged(t, Guard(func() error { panic("first") })), largestLogBytes+1); err != nil {
		t.Fatal(err)
	}
	log, err := os.ReadFile(wantLogged(t, Guard(func() error { panic("second") }), "second"))
	if err != nil || strings.Contains(string(log), "first") {
		t.Errorf("the log was not begun anew: %v", err)
	}
}

func TestWithoutALogThereIsStillAMessage(t *testing.T) {
	blocked := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(blocked, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	useCache(t, blocked)
	crash, ok := errors.AsType[*Error](Guard(func() error { panic("no font") }))
	if !ok || crash.Log != "" || !strings.Contains(crash.Error(), "no font") {
		t.Errorf("got %v", crash)
	}
}

func TestAFatalPanicReachesTheLog(t *testing.T) {
	const childVariable = "SLITPLAN_TEST_FATAL"
	if os.Getenv(childVariable) != "" && LogFatal() == nil {
		go func() { panic("unguarded") }()
		select {}
	}
	useCache(t, t.TempDir())
	t.Setenv(childVariable, "1")
	if exec.Command(os.Args[0], "-test.run", t.Name()).Run() == nil {
		t.Fatal("the child did not crash")
	}
	wantLogged(t, Guard(func() error { panic("later") }), "panic: unguarded")
}
