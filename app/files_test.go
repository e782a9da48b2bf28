package app

import (
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/app/report"
	"slitplan/solver/model"
)

func TestAProjectReopensWithItsPlanStillOutOfDate(t *testing.T) {
	for _, name := range []string{"wide", "100"} {
		b := withSmallPlan(t)
		b.set(model.TableStock, 0, model.FieldWidth, name)
		job, identity := b.Job(), b.Plan().Identity
		b.must(b.save(b.path("week.slitplan")))
		b.Close()
		_, err := b.open(b.path("week.slitplan"))
		b.must(err)
		if diff := cmp.Diff(job, b.Job()); diff != "" || !b.Outdated() || b.Plan().Identity != identity || b.Unsaved() {
			t.Errorf("%s: outdated %v, unsaved %v\n%s", name, b.Outdated(), b.Unsaved(), diff)
		}
	}
}

func TestASavedPlanThatBreaksARuleIsLeftOutWithAWarning(t *testing.T) {
	b := newBench(t, Config{})
	plan := model.NewPlan(smallJob(), []model.Cut{{Roll: "C2", Strips: []model.Strip{{Order: "A", Count: 3}}}}, "")
	b.must(project.Save(b.path("bad.slitplan"), &project.Project{Job: smallJob(), Plan: plan}))
	if warnings, err := b.open(b.path("bad.slitplan")); err != nil || len(warnings) != 1 || b.Plan() != nil {
		t.Errorf("error %v, warnings %v", err, warnings)
	}
}

func TestFailuresKeepTheOpenProject(t *testing.T) {
	b := withSmallPlan(t)
	b.must(os.WriteFile(b.path("damaged.slitplan"), []byte("{"), 0o600))
	if _, err := b.open(b.path("damaged.slitplan")); err == nil || b.Plan() == nil {
		t.Errorf("opening gave %v", err)
	}
	if err := b.save(b.path("nowhere/week.slitplan")); err == nil || !b.Unsaved() || b.Path() != "" {
		t.Errorf("saving gave %v", err)
	}
}

func TestSaveNeverTargetsABareJob(t *testing.T) {
	b := newBench(t, Config{})
	b.must(project.WriteFile(b.path("job.json"), func(w io.Writer) error { return project.WriteJob(w, smallJob()) }))
	if _, err := b.open(b.path("job.json")); err != nil || b.Path() != "" {
		t.Errorf("error %v, path %q", err, b.Path())
	}
}

func TestPreferencesOutliveTheProgram(t *testing.T) {
	b := withSmallJob(t, Config{SystemLocale: "de-AT"})
	for _, name := range []string{"a", "b", "a"} {
		b.must(b.save(b.path(name + project.Extension)))
	}
	again := newBench(t, Config{Folder: b.config.Folder, SystemLocale: "en-US"}).Preferences()
	if again.Locale.Language != locale.German || again.Folder != b.folder ||
		!slices.Equal(again.Recent, []string{b.path("a.slitplan"), b.path("b.slitplan")}) {
		t.Errorf("the preferences are %+v", again)
	}
	b.must(os.WriteFile(preferencesPath(b.config), []byte("{damaged"), 0o600))
	fresh := newBench(t, Config{Folder: b.config.Folder, SystemLocale: "en-US"}).Preferences()
	if fresh.Paper != report.Letter || fresh.Locale.Language != locale.English {
		t.Errorf("after damage the preferences are %+v", fresh)
	}
}

func TestEveryOutputIsWrittenUnderASafeName(t *testing.T) {
	b := withSmallPlan(t)
	b.must(b.SetName(`week 51/52: "rush"`))
	for output := PlanPDF; output <= Template; output++ {
		path := b.path(b.FileName(output))
		b.must(b.export(output, path))
		magic := map[string]string{".pdf": "%PDF", ".xlsx": "PK"}[output.Extension()]
		if data, _ := os.ReadFile(path); !strings.HasPrefix(string(data), magic) {
			t.Errorf("%s starts with %.4q", path, data)
		}
	}
}

func TestAPanicInAnExportIsLoggedAndLeavesTheOldFile(t *testing.T) {
	b := withSmallPlan(t)
	path := b.path("plan.pdf")
	b.must(os.WriteFile(path, []byte("old"), 0o600))
	wantCrashLog(t, b.await(func(done func(error)) {
		b.write(path, func(file io.Writer) ([]model.Message, error) {
			_, _ = io.WriteString(file, "half")
			panic("in the export")
		}, func(_ []model.Message, err error) { done(err) })
	}), "in the export")
	if data, _ := os.ReadFile(path); string(data) != "old" || b.Plan() == nil {
		t.Errorf("the file holds %q", data)
	}
}
