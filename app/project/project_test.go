package project

import (
	"bytes"
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver"
	"slitplan/solver/model"
)

// fixturePath is a file as release 1.0.0 reads and writes it. Never change it: every later release must open it.
const fixturePath = "testdata/format1.slitplan"

func fixture() *Project {
	parameters := solver.DefaultParameters()
	parameters.Lambda = 0.25
	strips := []model.Strip{{Order: "A1", Count: 4}}
	return &Project{
		Job: &model.Job{
			Format: 1, Name: "week 51",
			Rules: model.Rules{
				EdgeTrim: new(model.Mm(5)), Kerf: new(model.Mm(0.2)), MaxStrips: new(12),
				Rest: []model.Interval{{Min: 0, Max: model.Mm(15)}, {Min: model.Mm(60), Max: model.Unbounded}},
			},
			Rolls: []model.Roll{
				{
					ID: "C1", Width: model.Mm(1000), WeightKg: 4200, Count: 2, Material: "M0H 0.27", LossWKg: 0.95,
					Rules: model.Rules{EdgeTrim: new(model.Width(0))}, LengthM: 2033, PricePerKg: 2.4, Location: "Bay 3",
					UseFirst: true, Notes: []model.Note{{Name: "Heat", Value: "007"}},
				},
				{ID: "C2", WeightKg: 3900, Excluded: true, Unread: map[model.Field]string{model.FieldWidth: "ca. 950"}},
			},
			Orders: []model.Order{
				{ID: "A1", Width: 49780, WeightKg: 800, MaxWeightKg: 920, Material: "M0H 0.27", Group: "T1", Priority: 1, MaxCoilKg: 150},
				{ID: "A2", Width: model.Mm(1200), WeightKg: 500, Material: "M0H 0.27"},
			},
			Groups: []model.Group{{ID: "T1", MaxLossWKg: 1}},
			Locked: []model.Cut{{Roll: "C1", Times: 1, Strips: strips}},
		},
		Settings: Settings{
			Objective: model.LeastWaste, SetupKg: 50, Seconds: 2.5, Steps: 40, Threads: 2, Seed: math.MaxUint64,
			Method: solver.MethodPaper, Parameters: &parameters,
		},
		Plan: &model.Plan{
			Format: 1, Status: model.Partial, WeightKg: 4200, Objective: model.LeastWaste, ObjectiveValue: 838.824,
			Cuts: []model.Cut{{Roll: "C1", Times: 1, Strips: strips, Parts: 2, RestID: "C1-R1", Locked: true}},
			Unmet: []model.Unmet{
				{Order: "A2", MissingKg: 500, Reason: "The strip is wider than any roll.", Cause: model.TooWide, Figure: 1000},
			},
		},
	}
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	if _, ok := errors.AsType[*Error](err); !ok {
		t.Fatalf("got %v, want an *Error with %q", err, parts)
	}
	for _, part := range parts {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("the error lacks %q:\n%v", part, err)
		}
	}
}

func writeTemp(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "job.json")
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	if must(t, err); string(got) != want {
		t.Errorf("%s holds %q, want %q", path, got, want)
	}
}

func TestFormat1StillOpens(t *testing.T) {
	got, warnings, err := Load(fixturePath)
	must(t, err)
	if diff := cmp.Diff(fixture(), got); diff != "" || len(warnings) > 0 {
		t.Errorf("warnings %v, differences:\n%s", warnings, diff)
	}
	must(t, model.Validate(got.Job).Err())
	must(t, model.Check(got.Job, got.Plan).Err())
}

func TestWorkInProgressReopensWhole(t *testing.T) {
	want := fixture()
	want.PlannedJob = want.Job.Clone()
	want.Job.Orders = nil
	want.Job.Rolls = append(want.Job.Rolls, model.Roll{}, model.Roll{ID: "C1", Width: -5, WeightKg: -1, Count: -3},
		model.Roll{ID: "\x1b[2J \"[{,\\ \u009b钢 <&>", Unread: map[model.Field]string{model.FieldCount: "0"}})
	want.Job.Rules.Rest = []model.Interval{{Min: 9, Max: 1}}
	path := filepath.Join(t.TempDir(), "Woche 51 – Öl"+Extension)
	must(t, Save(path, want))
	got, _, err := Load(path)
	must(t, err)
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestSaveSpellsOutZeroValues(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new"+Extension)
	must(t, Save(path, &Project{Job: &model.Job{Locked: []model.Cut{{Roll: "C1"}}}, Plan: &model.Plan{}}))
	wantContent(t, path, `{
 "format":1,
 "rolls":[],
 "orders":[],
 "locked":[
  {"roll":"C1","times":1,"strips":[]}
 ],
 "plan":{"format":1,"status":"","weight_kg":0,"lower_bound_kg":0,"cuts":[],"unmet":[]}
}
`)
}

func TestSaveKeepsTheOldFileRatherThanWriteAnUnreadableOne(t *testing.T) {
	for _, roll := range []model.Roll{{ID: "C9", Width: math.MaxInt64}, {ID: "C9", WeightKg: math.NaN()}} {
		path := writeTemp(t, "old")
		wantError(t, Save(path, &Project{Job: &model.Job{Rolls: []model.Roll{roll}}}), "job.json")
		wantContent(t, path, "old")
	}
}

func TestNewerFormatIsRefusedAndLeftAlone(t *testing.T) {
	const newer = `{"rolls": "a new shape", "format": 3}`
	path := writeTemp(t, newer)
	_, _, err := Load(path)
	if wantError(t, err, "format 3", "newer Slitplan"); strings.Contains(err.Error(), "rolls") {
		t.Errorf("the fields of a newer format were judged: %v", err)
	}
	wantError(t, Save(path, fixture()), "newer Slitplan")
	wantContent(t, path, newer)
}

func TestPlanIsReadBareOrFromAProject(t *testing.T) {
	var bare bytes.Buffer
	must(t, WritePlan(&bare, fixture().Plan))
	barePath := writeTemp(t, bare.String())
	for _, path := range []string{barePath, fixturePath} {
		got, _, err := LoadPlan(path)
		must(t, err)
		if diff := cmp.Diff(fixture().Plan, got); diff != "" {
			t.Error(diff)
		}
	}
	_, _, err := Load(barePath)
	wantError(t, err, "holds a plan, but no job")
	_, _, err = LoadPlan(writeTemp(t, jobWith("", "")))
	wantError(t, err, "holds a job, but no plan")
}

func TestMissingFile(t *testing.T) {
	_, _, err := Load(filepath.Join(t.TempDir(), "gone.json"))
	if wantError(t, err, "There is no file", "gone.json"); !errors.Is(err, fs.ErrNotExist) {
		t.Error("the cause is lost")
	}
}

func TestSettingsGiveOptionsOfTheirOwn(t *testing.T) {
	settings := fixture().Settings
	options := settings.Options()
	want := solver.Options{
		Time: 2500 * time.Millisecond, Steps: 40, Threads: 2, Seed: math.MaxUint64, Method: solver.MethodPaper,
		Objective: model.LeastWaste, SetupKg: 50, Parameters: settings.Parameters,
	}
	if diff := cmp.Diff(want, options); diff != "" || options.Parameters == settings.Parameters {
		t.Errorf("the parameters are shared, or the options differ:\n%s", diff)
	}
}

func TestBadSettingsLoadWithAWarningEach(t *testing.T) {
	project, warnings, err := Load(writeTemp(t, `{"format":1,"rolls":[],"orders":[],
		"settings":{"objective":"wieght","method":"x","threads":-1,"time_s":1e9,"parameters":{"lambda":2}}}`))
	must(t, err)
	if len(warnings) != 5 || project.Settings.Threads != -1 {
		t.Errorf("got %v and %+v", warnings, project.Settings)
	}
}
