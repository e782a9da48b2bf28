package model_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver/model"
)

func TestValidateNamesThePlaceAndTheCure(t *testing.T) {
	type job = *model.Job
	for want, spoil := range map[string]func(job){
		"":                                   func(j job) { j.Rolls[1].Width, j.Rolls[1].Excluded = 0, true },
		"has format 3":                       func(j job) { j.Format = 3 },
		"Roll C2: the width is 0 mm":         func(j job) { j.Rolls[1].Width = 0 },
		"Roll C2: the weight is NaN":         func(j job) { j.Rolls[1].WeightKg = math.NaN() },
		"Roll C1: the count is -1":           func(j job) { j.Rolls[0].Count = -1 },
		"Roll C1: the id is used twice":      func(j job) { j.Rolls[1].ID = "C1" },
		"Order in line 2: the id is":         func(j job) { j.Orders[1].ID = "" },
		"Order A: the weight is +Inf":        func(j job) { j.Orders[0].WeightKg = math.Inf(1) },
		"Order A: the maximum weight is":     func(j job) { j.Orders[0].MaxWeightKg = 1499 },
		"the group \"X\" has no loss":        func(j job) { j.Orders[0].Group = "X" },
		"width could not be read from \"tba": func(j job) { j.Orders[0].Unread = map[model.Field]string{model.FieldWidth: "tba"} },
		"Rules: the kerf is -1 mm":           func(j job) { j.Rules.Kerf = new(model.Mm(-1)) },
		"the end of an allowed rest is 15":   func(j job) { j.Rules.Rest[0].Min = model.Mm(20) },
		"the limit is 200000":                func(j job) { j.Rolls = make([]model.Roll, model.MaxLines+1) },
		"Locked roll C1: it is excluded":     func(j job) { j.Locked, j.Rolls[0].Excluded = sampleCuts(), true },
	} {
		j := sampleJob()
		spoil(j)
		if got := model.Validate(j).Error(); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("want %q, got %q", want, got)
		}
	}
}

func TestAMissingLossIsPointedOut(t *testing.T) {
	job := sampleJob()
	job.Rolls[1].LossWKg = 0
	if got := model.Cautions(job); len(got) != 1 || got[0].ID != "C2" {
		t.Errorf("got %v", got)
	}
}

func TestAJobSurvivesJSONAndCloning(t *testing.T) {
	job := sampleJob()
	data, err := json.Marshal(job)
	if err != nil || !strings.Contains(string(data), `"rest_mm":[[0,15],[60,null]]`) ||
		!strings.Contains(string(data), `"width_mm":49.78`) {
		t.Fatalf("got %s, %v", data, err)
	}
	var read model.Job
	if err := json.Unmarshal(data, &read); err != nil {
		t.Fatal(err)
	}
	clone := job.Clone()
	*job.Rules.Kerf, job.Rules.Rest[0].Max, job.Rolls[0].ID = 0, 0, ""
	if diff := cmp.Diff(clone, &read); diff != "" {
		t.Error(diff)
	}
}

func TestWidthsAreNeverRoundedSilently(t *testing.T) {
	var width model.Width
	for text, exact := range map[string]bool{"0.30000000000000004": true, "1e3": true, "49.7805": false, `"5"`: false, "1e99": false} {
		if err := json.Unmarshal([]byte(text), &width); (err == nil) != exact {
			t.Errorf("%s: got %v, %v", text, width, err)
		}
	}
}

func TestValuesInAMessageStayText(t *testing.T) {
	if got := model.Say("{1} of {0} {x}", model.Text("{1}"), model.Kg(2.5)).String(); got != "2.5 kg of {1} {x}" {
		t.Errorf("got %q", got)
	}
}
