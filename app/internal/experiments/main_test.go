package main

import (
	"image/png"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEfficiencyWeighsJobsByTheirRolls(t *testing.T) {
	if got, want := efficiency([]float64{110, 330}, []float64{100, 275}), 1.1*0.25+1.2*0.75; math.Abs(got-want) > 1e-12 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTheSpreadIsTheSampleDeviation(t *testing.T) {
	if mean, deviation := meanAndDeviation([]float64{1, 3, 5}); math.Abs(mean-3) > 1e-12 || math.Abs(deviation-2) > 1e-12 {
		t.Errorf("got %v ± %v", mean, deviation)
	}
}

func TestRunPrintsATableAndDrawsIt(t *testing.T) {
	job, picture := filepath.Join(t.TempDir(), "job.json"), filepath.Join(t.TempDir(), "plot.png")
	text := `{"format": 1, "rolls": [{"id": "R", "width_mm": 100, "weight_kg": 125}],
		"orders": [{"id": "A", "width_mm": 100, "weight_kg": 100}]}`
	if err := os.WriteFile(job, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := run(t.Context(), []string{"-steps=40", "-seeds=1", "-degrees=1,3", "-only=Time", "-plot", picture, job}, &out); err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(out.String(), "| Time | 3 × | 1.2500 ± 0.0000 | 1.2500 ± 0.0000 |") {
		t.Errorf("got:\n%s", &out)
	}
	data, err := os.ReadFile(picture)
	if err == nil {
		_, err = png.Decode(strings.NewReader(string(data)))
	}
	if err != nil {
		t.Error(err)
	}
}
