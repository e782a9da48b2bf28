package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"slitplan/solver/model"
)

func printed(t *testing.T, args ...string) string {
	t.Helper()
	var out strings.Builder
	if err := run(t.Context(), append([]string{"-steps=100", "-threads=1", "-mip=0"}, args...), &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestAFolderGetsItsOwnTable(t *testing.T) {
	folder := t.TempDir()
	job := `{"format": 1, "rolls": [{"id": "R", "width_mm": 100, "weight_kg": 1250}],
		"orders": [{"id": "A", "width_mm": 100, "weight_kg": 100}]}`
	if err := os.WriteFile(filepath.Join(folder, "one.json"), []byte(job), 0o600); err != nil {
		t.Fatal(err)
	}
	if out := printed(t, "-seeds=0", folder); !strings.Contains(out, "| `one` | 1,250 | 1,250 | 1,250 | no plan | 1,250 | optimal |") {
		t.Errorf("got:\n%s", out)
	}
}

func TestWrittenJobsGiveTheFiguresOfGeneratedOnes(t *testing.T) {
	const only = "-only=core-s-1"
	folder := t.TempDir()
	printed(t, only, "-write", folder)
	_, generated, _ := strings.Cut(printed(t, only), "| `core-s-1`")
	if loaded := printed(t, "-seeds=0", folder); generated == "" || !strings.HasSuffix(loaded, generated) {
		t.Errorf("generated:\n%s\nloaded:\n%s", generated, loaded)
	}
}

func TestABoundAboveAnotherPlanIsAFault(t *testing.T) {
	job := &model.Job{
		Format: model.Format, Orders: []model.Order{{ID: "A", Width: model.Mm(100), WeightKg: 100}},
		Rolls: []model.Roll{{ID: "light", Width: model.Mm(100), WeightKg: 100}, {ID: "heavy", Width: model.Mm(100), WeightKg: 200}},
	}
	plan := func(roll string) *model.Plan {
		return model.NewPlan(job, []model.Cut{{Roll: roll, Strips: []model.Strip{{Order: "A", Count: 1}}}}, model.LeastWeight)
	}
	light, heavy := plan("light"), plan("heavy")
	if err := check(job, light, heavy, nil); err != nil {
		t.Error(err)
	}
	if heavy.ObjectiveBound = 150; check(job, light, heavy) == nil {
		t.Error("a false bound passed")
	}
}
