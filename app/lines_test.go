package app

import (
	"strings"
	"testing"

	"slitplan/app/locale"
	"slitplan/solver/model"
)

func TestUnreadableTextStaysInItsCellAndBlocksSolving(t *testing.T) {
	b := withSmallJob(t, Config{})
	b.set(model.TableStock, 1, model.FieldWidth, "wide")
	if got := b.Job().Rolls[1].Unread[model.FieldWidth]; got != "wide" {
		t.Errorf("the cell holds %q", got)
	}
	if err := b.await(b.Solve); err == nil || !strings.Contains(Explain(err)[0].String(), "Roll C2") {
		t.Errorf("solving gave %v", err)
	}
	if b.set(model.TableStock, 1, model.FieldWidth, "610"); len(b.Obstacles()) > 0 {
		t.Errorf("after the correction: %v", b.Obstacles())
	}
}

func TestCellsAreReadInThePlannersUnitsAndMarks(t *testing.T) {
	b := withSmallJob(t, Config{SystemLocale: "de-AT"})
	b.set(model.TableStock, 0, model.FieldWidth, "49,78")
	preferences := b.Preferences()
	preferences.Locale.Units = locale.Imperial
	b.must(b.SetPreferences(preferences))
	b.set(model.TableStock, 1, model.FieldWidth, "10")
	if rolls := b.Job().Rolls; rolls[0].Width != model.Mm(49.78) || rolls[1].Width != model.Mm(254) {
		t.Errorf("the widths are %v and %v", rolls[0].Width, rolls[1].Width)
	}
}

func TestATypedMaterialTakesTheKnownSpelling(t *testing.T) {
	b := withSmallJob(t, Config{})
	if b.set(model.TableOrders, 2, model.FieldMaterial, "m0h0.27"); b.Job().Orders[2].Material != "M0H 0.27" {
		t.Errorf("the material is %q", b.Job().Orders[2].Material)
	}
}

func TestARefusedRuleChangesNothing(t *testing.T) {
	b := withSmallJob(t, Config{})
	settings := b.Settings()
	settings.Seconds = -1
	for what, err := range map[string]error{
		"text": b.SetRule(model.FieldEdgeTrim, "some"), "negative": b.SetRule(model.FieldKerf, "-1"),
		"backwards": b.SetRule(model.FieldRest, "20-10"), "limit": b.SetLossLimit("T1", -1), "time": b.SetSettings(settings),
	} {
		if err == nil || b.CanUndo() {
			t.Errorf("%s was taken", what)
		}
	}
}

func TestUnservableOrdersAreFoundBesideAFaultyLine(t *testing.T) {
	b := withSmallJob(t, Config{})
	b.set(model.TableOrders, 0, model.FieldWidth, "1200")
	b.AddLine(model.TableStock)
	if found := b.Findings(); len(found.Faults) == 0 || len(found.Unservable) != 1 || found.Unservable[0].Cause != model.TooWide {
		t.Errorf("found %+v", found)
	}
}

func TestALineTakesTheThicknessOfItsMaterial(t *testing.T) {
	b := withSmallJob(t, Config{})
	b.set(model.TableStock, 0, model.FieldThickness, "0.27")
	b.set(model.TableOrders, 2, model.FieldMaterial, "M0H 0.27")
	b.AddLine(model.TableStock)
	if job := b.Job(); job.Orders[2].ThicknessMm != 0.27 || job.Rolls[2].ThicknessMm != 0.27 {
		t.Errorf("the job is %+v", job)
	}
}

func TestSlittersAndSubstitutesAreEditedLikeTheOtherTables(t *testing.T) {
	b := withSmallJob(t, Config{})
	b.AddLine(model.TableMachines)
	b.set(model.TableMachines, 0, model.FieldMaxRoll, "14 t")
	b.set(model.TableMachines, 1, model.FieldMaxThickness, "thick")
	b.set(model.TableOrders, 0, model.FieldMachines, "s1, s2")
	b.set(model.TableSubstitutes, 0, model.FieldGrade, "M0H")
	job, faults := b.Job(), b.Findings().Faults
	if job.Machines[0].MaxRollKg != 14_000 || strings.Join(job.Orders[0].Machines, " ") != "S1 S2" || len(faults) != 2 {
		t.Errorf("the job is %+v, with the faults %v", job, faults)
	}
	b.DeleteLines(model.TableMachines, []int{1})
	b.DeleteLines(model.TableSubstitutes, []int{0})
	if len(b.Findings().Faults) > 0 || len(job.Machines) != 2 {
		t.Errorf("the faults are %v, and the job before has %d slitters", b.Findings().Faults, len(job.Machines))
	}
}
