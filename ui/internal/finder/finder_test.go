package finder

import (
	"path/filepath"
	"slices"
	"testing"
)

func TestFilesBeforeAndAfterTheStart(t *testing.T) {
	t.Cleanup(func() { handler = nil })
	repeated, err := filepath.Abs("finder.go")
	if err != nil {
		t.Fatal(err)
	}
	receive([]string{repeated, "/week51.slitplan"})
	var later []string
	first := Listen([]string{"finder.go"}, func(paths []string) { later = paths })
	receive([]string{"/week52.slitplan"})
	if !slices.Equal(first, []string{"finder.go", "/week51.slitplan"}) || !slices.Equal(later, []string{"/week52.slitplan"}) {
		t.Errorf("got %v, and later %v", first, later)
	}
}
