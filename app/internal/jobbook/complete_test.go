package jobbook_test

import (
	"bytes"
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/jobbook"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// completeJob has a value in every field of the model that a sheet can hold.
func completeJob() *model.Job {
	rests := []model.Interval{{Max: 15_000}, {Min: 60_125, Max: model.Unbounded}}
	rules := model.Rules{EdgeTrim: new(model.Mm(5)), Kerf: new(model.Mm(0.5)), MaxStrips: new(12), Rest: rests,
		MaxRuns: new(3), MinRunKg: new(1500.5), MinRewindKg: new(2500.0), MaxParts: new(4)}
	notes := []model.Note{{Name: "Heat", Value: "0071"}, {Name: "Yield", Value: "355.5", Kind: model.NoteNumber},
		{Name: "Tested", Value: "2026-03-04", Kind: model.NoteDate}}
	return &model.Job{
		Format: model.FormatShop, Name: "week 51", Rules: rules, Horizon: "2027-01-15", DensityKgM3: 7850,
		Prices: model.Prices{Over: new(0.4), Short: new(0.35), Rest: new(0.0), Filler: new(0.125), Substitute: new(0.06),
			StopKg: new(40.0)},
		Tolerance: model.Tolerance{OverPercent: new(12.5), UnderPercent: 3, Strict: true},
		Groups:    []model.Group{{ID: "T1", MaxLossWKg: 1.05}},
		Rolls: []model.Roll{{ID: "C1", Width: model.Mm(1250), WeightKg: 10_200, Count: 2, Material: "DC04 1.5", LossWKg: 0.95, Rules: rules,
			ThicknessMm: 1.5, Machines: []string{"Light", "Heavy; old"}, Received: "2026-02-03", Core: model.Mm(610), LengthM: 693,
			PricePerKg: 0.85, Location: "Bay 3", UseFirst: true, Excluded: true, Notes: notes}},
		Orders: []model.Order{{ID: "A", Width: model.Mm(120), WeightKg: 2400, MaxWeightKg: 2600, Material: "DC01 1.5", Group: "T1",
			Priority:  2,
			MaxCoilKg: 250, MinCoilKg: 150, CoilLengthM: 140, MinWeightKg: new(2300.0), Optional: true,
			Accepts:  []string{"DC04 1.5", "DC03 1,5"},
			Machines: []string{"Light"}, ThicknessMm: 1.5, Due: "2026-12-21", Core: model.Mm(508), Excluded: true, Notes: notes}},
		Machines: []model.Machine{{ID: "Light", MinWidth: model.Mm(300), MaxWidth: model.Mm(1300), MaxRollKg: 14_000,
			MinThicknessMm: new(0.8), MaxThicknessMm: new(2.0), EdgeTrim: rules.EdgeTrim, Kerf: rules.Kerf, MaxStrips: new(12), Rest: rests,
			MinStrip: model.Mm(20)}, {ID: "Heavy; old"}},
		Substitutes: []model.Substitute{{Grade: "DC01", StandIn: "DC04", ThicknessToleranceMm: 0.05}, {ThicknessToleranceMm: 0.02}},
	}
}

// unset lists the fields of a struct that have no value, in it or in the first line of its tables.
func unset(path string, value reflect.Value) (names []string) {
	for i := range value.NumField() {
		switch name, field := path+"."+value.Type().Field(i).Name, value.Field(i); {
		case field.IsZero():
			names = append(names, name)
		case field.Kind() == reflect.Struct:
			names = append(names, unset(name, field)...)
		case field.Kind() == reflect.Slice && field.Index(0).Kind() == reflect.Struct && field.Type().Name() == "" &&
			field.Type() != reflect.TypeFor[[]model.Note]() && field.Type() != reflect.TypeFor[[]model.Interval]():
			names = append(names, unset(name, field.Index(0))...)
		}
	}
	return names
}

func TestEveryFieldOfTheModelSurvivesExportAndImport(t *testing.T) {
	job := completeJob()
	// Locks belong to a plan, and the other tests cover unread cells and jobs by length.
	exempt := []string{"Job.Rolls.Unread", "Job.Orders.Unread", "Job.Locked", "Job.Machines.Unread", "Job.Substitutes.Unread",
		"Job.ByLength"}
	if diff := cmp.Diff(exempt, unset("Job", reflect.ValueOf(*job))); diff != "" {
		t.Fatalf("give the new field a value in completeJob, and declare it in package fields:\n%s", diff)
	}
	for _, excluded := range []bool{true, false} {
		job.Rolls[0].Excluded, job.Orders[0].Excluded = excluded, excluded
		if diff := cmp.Diff(job, importData(t, written(t, job)).Job); diff != "" {
			t.Error(diff)
		}
	}
}

func TestEveryFieldOfTheModelCanBeTyped(t *testing.T) {
	job := completeJob()
	job.Rolls[0].Notes, job.Orders[0].Notes = nil, nil
	for _, l := range []locale.Locale{{}, {Language: locale.German}} {
		typed := &model.Job{Format: job.Format}
		for _, table := range []model.Table{model.TableRules, model.TableStock, model.TableOrders, model.TableGroups, model.TableMachines,
			model.TableSubstitutes} {
			fields.Own(typed, table, fields.Count(job, table))
			for row := range fields.Count(job, table) {
				for _, field := range fields.Kept(table) {
					if why, ok := fields.At(typed, table, row).Type(field, fields.At(job, table, row).Text(field, l), l); !ok {
						t.Error(why)
					}
				}
			}
		}
		if diff := cmp.Diff(job, typed); diff != "" {
			t.Errorf("a field is not declared, or its text does not read back in %+v:\n%s", l, diff)
		}
	}
}

func TestAJobByLengthIsExportedInMetres(t *testing.T) {
	job := &model.Job{Format: model.FormatShop, ByLength: true, DensityKgM3: 910,
		Rolls: []model.Roll{{ID: "J1", Width: model.Mm(2000), WeightKg: 24_000, LengthM: 12_000, ThicknessMm: 0.02}},
		Orders: []model.Order{{ID: "A", Width: model.Mm(250), WeightKg: 3000, MinWeightKg: new(2900.0), MaxWeightKg: 3300,
			MinCoilKg: 500, MaxCoilKg: 505, CoilLengthM: 2000}}}
	result := importData(t, written(t, job))
	if diff := cmp.Diff(job, result.Job); diff != "" || len(result.Warnings) > 0 {
		t.Error(diff, result.Warnings)
	}
	if column := result.Tables[1].Columns[2]; column.Header != "Length (m)" || column.Samples[0] != "12000" {
		t.Errorf("the orders' third column is %+v", column)
	}
}

func TestTheTemplateCarriesAShop(t *testing.T) {
	complete := completeJob()
	shop := &model.Job{Rules: complete.Rules, Prices: complete.Prices, Tolerance: complete.Tolerance, Horizon: complete.Horizon,
		DensityKgM3: complete.DensityKgM3, Machines: complete.Machines, Substitutes: complete.Substitutes}
	for _, l := range []locale.Locale{{}, {Language: locale.German}, {Units: locale.Imperial}} {
		var data bytes.Buffer
		if err := jobbook.WriteTemplate(&data, l, shop); err != nil {
			t.Fatal(err)
		}
		job := importData(t, data.Bytes()).Job
		job.Format, job.Rolls, job.Orders, job.Groups = 0, nil, nil, nil
		if diff := cmp.Diff(shop, job, cmpopts.EquateApprox(1e-9, 0)); diff != "" {
			t.Errorf("%+v: %s", l, diff)
		}
	}
}
