package project

import (
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver/model"
)

func TestAProfileIsTakenFromAProjectAndSavedWhole(t *testing.T) {
	want, _, err := LoadProfile(shopFixturePath)
	if must(t, err); want.Objective != model.LeastLost || len(want.Machines) != 1 || want.Tolerance.UnderPercent != 5 {
		t.Errorf("the profile is %+v", want)
	}
	path := filepath.Join(t.TempDir(), "ours"+ProfileExtension)
	must(t, SaveProfile(path, want))
	got, warnings, err := LoadProfile(path)
	must(t, err)
	if diff := cmp.Diff(want, got); diff != "" || len(warnings) > 0 {
		t.Errorf("warnings %v, differences:\n%s", warnings, diff)
	}
}

func TestABadProfileIsRefusedByPlace(t *testing.T) {
	for content, want := range map[string]string{
		`{"format": 2, "rules": {"max_runs": "two"}}`: `"rules", "max_runs": "two" does not fit`,
		`{"format": 2, "rules": {"kerf_mm": -1}}`:     "job.json: Rules: the kerf",
		`{"format": 2, "objective": "best"}`:          `no objective "best"`,
		`{"rules": {}}`:                               `"format" is missing`,
	} {
		_, _, err := LoadProfile(writeTemp(t, content))
		wantError(t, err, want)
	}
}
