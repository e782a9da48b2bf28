package jobbook_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"

	"slitplan/app/importer"
	"slitplan/app/internal/jobbook"
	"slitplan/app/locale"
	"slitplan/assets"
	"slitplan/solver/model"
)

var awkwardTexts = []string{"=1+1", "007", "7", "M0H", "m0h", "M0H ", " M0H", "M 0H", "0.27", "0,270", "1.250", "1E+11", "1.00E+11", "-",
	"n/a", "\"", "dito", "Total", "Summe",
	"Width", "Weight (kg)", "Roll", "Order", "Status", "blocked", "Unit", "kg", "Quantity", "Group", "Min_weight", "Max weight",
	"Tolerance", "Grade", "Customer", "Due date",
	"Page 1", "#N/A", "TRUE", "a\nb", "a\r\nb", "a\tb", "a\x01b", "a\u00a0b", "e\u0301", "é", "钢卷", "😀", "_x0041_", "_x005F_x0041_",
	"<a & b>", "'x", "0.27x900", "C1", "C1 (2)", "row 2",
	"Note:", "2026", "Kerf", "5", "mm", "Old"}

type jobMaker struct{ *rand.Rand }

func (m jobMaker) text() string { return awkwardTexts[m.IntN(len(awkwardTexts))] }

func sometimes[T any](m jobMaker, value T) T {
	if m.IntN(3) == 0 {
		return value
	}
	var zero T
	return zero
}

func (m jobMaker) number() float64 {
	return []float64{1.125, 4.2, 7, 1250, 0.1 + 5000*m.Float64(), 1e6 * (0.1 + m.Float64()) / 3}[m.IntN(6)]
}

func (m jobMaker) width() model.Width {
	return []model.Width{1125, 48_000, 1_250_000, model.Width(10 + m.IntN(2_000_000))}[m.IntN(4)]
}

func (m jobMaker) rules() model.Rules {
	end := m.width()
	rests := [][]model.Interval{{{Max: model.Unbounded}}, {{}}, {{Min: end, Max: end}},
		{{Max: end}, {Min: end + m.width(), Max: model.Unbounded}}}
	return model.Rules{EdgeTrim: sometimes(m, new(sometimes(m, m.width()))), Kerf: sometimes(m, new(sometimes(m, m.width()))),
		MaxStrips: sometimes(m, new(m.IntN(3))), Rest: sometimes(m, rests[m.IntN(len(rests))])}
}

func (m jobMaker) notes() (notes []model.Note) {
	for range sometimes(m, m.IntN(4)) {
		notes = append(notes, model.Note{Name: sometimes(m, m.text()), Value: m.text()},
			model.Note{Name: m.text(), Value: sometimes(m, m.text())})
	}
	return notes
}

func (m jobMaker) ids() (ids []string) {
	for _, i := range m.Perm(len(awkwardTexts))[:m.IntN(6)] {
		ids = append(ids, awkwardTexts[i])
	}
	return ids
}

func (m jobMaker) job() *model.Job {
	job := &model.Job{Format: model.Format, Name: sometimes(m, m.text()), Rules: m.rules()}
	groups := append(sometimes(m, m.ids()), "")
	for _, id := range groups[:len(groups)-1] {
		job.Groups = append(job.Groups, model.Group{ID: id, MaxLossWKg: 0.1 + m.Float64()})
	}
	for _, id := range m.ids() {
		roll := model.Roll{ID: id, Width: m.width(), WeightKg: m.number(), Count: sometimes(m, m.IntN(3000)),
			Material: sometimes(m, m.text()), LossWKg: sometimes(m, m.Float64()),
			Rules: sometimes(m, m.rules()), LengthM: sometimes(m, m.number()), PricePerKg: sometimes(m, m.number()),
			Location: sometimes(m, m.text()),
			UseFirst: sometimes(m, true), Excluded: sometimes(m, true), Notes: m.notes()}
		if roll.Excluded && m.IntN(2) == 0 {
			roll.Width, roll.LossWKg, roll.WeightKg = 0, 0, sometimes(m, -5.0)
			roll.Unread = sometimes(m, map[model.Field]string{model.FieldWidth: m.text(), model.FieldLoss: m.text()})
		}
		job.Rolls = append(job.Rolls, roll)
	}
	for _, id := range m.ids() {
		order := model.Order{ID: id, Width: m.width(), WeightKg: m.number(), Material: sometimes(m, m.text()),
			Group:    groups[m.IntN(len(groups))],
			Priority: sometimes(m, m.IntN(9)), MaxCoilKg: sometimes(m, m.number()), Excluded: sometimes(m, true), Notes: m.notes()}
		order.MaxWeightKg = sometimes(m, order.WeightKg+sometimes(m, m.number()))
		if order.Excluded && m.IntN(2) == 0 {
			order.WeightKg, order.Group, order.Unread = 0, m.text(), sometimes(m, map[model.Field]string{model.FieldWeight: m.text()})
		}
		job.Orders = append(job.Orders, order)
	}
	return job
}

func (m jobMaker) addShop(job *model.Job) {
	day := func() model.Date {
		return sometimes(m, model.Date(fmt.Sprintf("2026-%02d-%02d", 1+m.IntN(12), 1+m.IntN(28))))
	}
	for i := range job.Rolls {
		roll := &job.Rolls[i]
		roll.ThicknessMm, roll.Core, roll.Received = sometimes(m, 1.125), sometimes(m, m.width()), day()
		roll.Machines, roll.MaxRuns, roll.MinRewindKg = sometimes(m, m.ids()), sometimes(m, new(2)),
			sometimes(m, new(sometimes(m, m.number())))
	}
	for i := range job.Orders {
		order := &job.Orders[i]
		order.MinWeightKg, order.MinCoilKg = sometimes(m, new(sometimes(m, order.WeightKg/2))), sometimes(m, order.MaxCoilKg/2)
		order.CoilLengthM, order.Optional, order.Due = sometimes(m, m.number()), sometimes(m, true), day()
		order.Accepts, order.Machines, order.ThicknessMm = sometimes(m, m.ids()), sometimes(m, m.ids()), sometimes(m, 0.27)
	}
	for _, id := range sometimes(m, m.ids()) {
		job.Machines = append(job.Machines, model.Machine{ID: id, MaxWidth: sometimes(m, m.width()), MaxRollKg: sometimes(m, m.number()),
			MinThicknessMm: sometimes(m, new(0.5)), MaxStrips: sometimes(m, new(m.IntN(3))), Rest: m.rules().Rest})
	}
	for _, grade := range sometimes(m, m.ids()) {
		job.Substitutes = append(job.Substitutes,
			model.Substitute{Grade: grade, StandIn: m.text(), ThicknessToleranceMm: sometimes(m, 0.05)})
	}
	job.Horizon, job.Tolerance.OverPercent, job.Prices.Over = day(), sometimes(m, new(sometimes(m, 7.5))), sometimes(m, new(m.Float64()))
	job.Format = job.NeededFormat()
}

func written(t *testing.T, job *model.Job) []byte {
	t.Helper()
	var data bytes.Buffer
	if err := jobbook.Write(&data, job); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func importData(t *testing.T, data []byte) *importer.Result {
	t.Helper()
	source, err := importer.Read("job.xlsx", data)
	if err != nil {
		t.Fatal(err)
	}
	result := importer.Import(importer.Options{}, importer.Input{Source: source})
	if err := result.Err(); err != nil {
		t.Error(err)
	}
	return result
}

func TestWorkbookImportsAgainUnchanged(t *testing.T) {
	for seed := range uint64(100) {
		maker := jobMaker{rand.New(rand.NewPCG(seed, 5))}
		job := maker.job()
		if seed%2 == 1 {
			maker.addShop(job)
		}
		if diff := cmp.Diff(job, importData(t, written(t, job)).Job, cmpopts.EquateEmpty()); diff != "" || t.Failed() {
			t.Fatalf("seed %d: %s", seed, diff)
		}
	}
}

func TestWorkbookKeepsTextAsText(t *testing.T) {
	job := &model.Job{Format: model.Format, Rolls: []model.Roll{{ID: "=1+1", Width: 1000, WeightKg: 1},
		{ID: "007", Width: 1000, WeightKg: 1}}}
	file, err := excelize.OpenReader(bytes.NewReader(written(t, job)))
	if err != nil {
		t.Fatal(err)
	}
	for cell, want := range map[string]string{"A2": "=1+1", "A3": "007"} {
		text, _ := file.GetCellValue("Stock", cell)
		if formula, _ := file.GetCellFormula("Stock", cell); text != want || formula != "" {
			t.Errorf("%s is %q with the formula %q, want the text %q", cell, text, formula, want)
		}
	}
}

func TestTemplate(t *testing.T) {
	for _, l := range []locale.Locale{{}, {Language: locale.German}, {Units: locale.Imperial},
		{Language: locale.German, Units: locale.Imperial}} {
		var data bytes.Buffer
		if err := jobbook.WriteTemplate(&data, l, nil); err != nil {
			t.Fatal(err)
		}
		result := importData(t, data.Bytes())
		job := result.Job
		if len(result.Warnings) > 0 || len(job.Rolls) != 3 || len(job.Orders) != 3 || len(job.Groups) != 1 || len(job.Rules.Rest) != 2 ||
			job.Rules.Kerf == nil || job.Rules.MaxStrips == nil || job.Rules.EdgeTrim == nil {
			t.Errorf("%+v: warnings %v, job %+v", l, result.Warnings, job)
		}
		for _, table := range result.Tables {
			if i := slices.IndexFunc(table.Columns, func(c importer.Column) bool {
				return c.Field == "" && c.Header != l.T("Customer")
			}); i >= 0 {
				t.Errorf("%+v: the column %q is not recognised", l, table.Columns[i].Header)
			}
		}
	}
}

func TestSample(t *testing.T) {
	result := importData(t, assets.Sample)
	job := result.Job
	if got := fmt.Sprint(len(job.Rolls), len(job.Orders), len(job.Groups), result.Warnings); got != "60 19 3 []" {
		t.Errorf("got rolls, orders, groups and warnings: %s", got)
	}
	if diff := cmp.Diff(job, importData(t, written(t, job)).Job); diff != "" {
		t.Error(diff)
	}
}

func TestAPlainJobsWorkbookNamesNoRuleThatTheFirstReleaseRefuses(t *testing.T) {
	file, err := excelize.OpenReader(bytes.NewReader(written(t, &model.Job{Format: model.Format})))
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := file.GetRows("Rules")
	if last := rows[len(rows)-1][0]; last != "Allowed rests (mm)" {
		t.Errorf("the last rule is %q", last)
	}
}
