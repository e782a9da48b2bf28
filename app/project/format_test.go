package project

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver/model"
)

// shopFixturePath is a project with shop rules. Never change it: every later release must open it.
const shopFixturePath = "testdata/format2.slitplan"

func TestFormat2OpensAndIsSavedWhole(t *testing.T) {
	got, warnings, err := Load(shopFixturePath)
	if must(t, err); len(warnings) > 0 {
		t.Errorf("warnings %v", warnings)
	}
	must(t, model.Validate(got.Job).Err())
	must(t, model.Check(got.Job, got.Plan).Err())
	if tally := got.Job.Tally(got.Plan.Cuts); tally.RewoundKg != 7000 || tally.Stops != 2 || tally.FillerKg != 570 {
		t.Errorf("the plan adds up to %+v", tally)
	}
	path := filepath.Join(t.TempDir(), "again"+Extension)
	must(t, Save(path, got))
	want, err := os.ReadFile(shopFixturePath)
	must(t, err)
	wantContent(t, path, string(want))
}

func TestAFileSaysFormat2OnlyWhenItNeedsIt(t *testing.T) {
	for name, test := range map[string]struct {
		change func(*Project)
		format float64
	}{
		"a stale number":  {func(p *Project) { p.Job.Format, p.Plan.Format = 2, 2 }, 1},
		"a due date":      {func(p *Project) { p.Job.Orders[0].Due = "2026-12-21" }, 1},
		"a filler":        {func(p *Project) { p.Job.Orders[0].Optional = true }, 2},
		"the objective":   {func(p *Project) { p.Settings.Objective = model.LeastLost }, 2},
		"a run":           {func(p *Project) { p.Plan.Cuts[0].RunKg = 2000 }, 2},
		"the earlier job": {func(p *Project) { p.PlannedJob = &model.Job{Horizon: "2026-12-21"} }, 2},
	} {
		path, saved := filepath.Join(t.TempDir(), "week"+Extension), fixture()
		test.change(saved)
		must(t, Save(path, saved))
		opened, _, err := Load(path)
		must(t, err)
		saved.Job.Format = saved.Job.NeededFormat()
		if diff := cmp.Diff(saved.Job, opened.Job); diff != "" || storedFormat(path) != test.format {
			t.Errorf("%s: format %v, want %v\n%s", name, storedFormat(path), test.format, diff)
		}
	}
}

func TestZerosThatWouldLiftAShopRuleAreRefused(t *testing.T) {
	good, err := os.ReadFile(shopFixturePath)
	must(t, err)
	for _, test := range [][3]string{
		{`"run_kg":4000`, `"run_kg":0`, `"cuts", line 1 (C1), "run_kg": a run of 0 kg`},
		{`"max_roll_kg":14000`, `"max_roll_kg":0`, `"machines", line 1 (Light), "max_roll_kg": a limit of 0`},
		{`["Light"]`, `[]`, `"rolls", line 1 (C1), "machines": an empty list`},
		{`{"id":"Light",`, `{`, `"machines", line 1: the field "id" is missing`},
	} {
		_, _, err := parse("week", []byte(strings.Replace(string(good), test[0], test[1], 1)))
		wantError(t, err, test[2])
	}
}
