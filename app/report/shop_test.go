package report_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"slitplan/app/figures"
	"slitplan/app/report"
	"slitplan/solver/model"
)

// plantJob has two runs and a rewind on R1, a substitution on another slitter, a filler, and notes of each kind.
func plantJob() (*model.Job, []model.Cut) {
	roll := func(id, material string) model.Roll {
		return model.Roll{ID: id, Width: model.Mm(1000), WeightKg: 8000, Material: material, ThicknessMm: 1, Core: model.Mm(500)}
	}
	job := &model.Job{
		DensityKgM3: 8000, Rules: model.Rules{MaxRuns: new(2), MinRewindKg: new(1000.0), EdgeTrim: new(model.Mm(10))},
		Machines: []model.Machine{{ID: "Light"}, {ID: "Heavy"}, {ID: "Idle"}},
		Rolls:    []model.Roll{roll("R1", "DC01"), roll("R2", "DC04")},
		Orders: []model.Order{
			{ID: "522", Width: model.Mm(490), WeightKg: 2900, MaxCoilKg: 500, Material: "DC01", Due: "2026-12-22", Notes: []model.Note{
				{Name: "Price", Value: "0.875", Kind: model.NoteNumber}, {Name: "Entered", Value: "2026-11-03", Kind: model.NoteDate},
				{Name: "Customer", Value: "Volta"}, {Name: "Serial", Value: "12345678901234567", Kind: model.NoteNumber},
			}},
			{ID: "B", Width: model.Mm(490), WeightKg: 8000, MinWeightKg: new(7500.0), Material: "DC01", Accepts: []string{"DC04"}},
			{ID: "S", Width: model.Mm(980), WeightKg: 5000, Material: "DC01", Optional: true},
		},
	}
	return job, []model.Cut{
		{Roll: "R1", Piece: 1, RunKg: 3000, Machine: "Light", Strips: []model.Strip{strips("522", 2)}},
		{Roll: "R2", Machine: "Heavy", Strips: []model.Strip{strips("B", 2)}},
		{Roll: "R1", Piece: 1, RunKg: 3000, Machine: "Light", Strips: []model.Strip{strips("S", 1)}},
	}
}

func plant(t *testing.T) *figures.Figures {
	job, cuts := plantJob()
	return measure(t, job, cuts, func(plan *model.Plan) { *plan = *model.NewPlan(job, cuts, model.LeastLost) })
}

func TestAnOperatorCanWorkFromEachSlittersPages(t *testing.T) {
	t.Parallel()
	file, warnings := exportPDF(t, report.PDF, plant(t), english)
	pages := file.pages(t)
	if len(pages) != 5 || len(warnings) > 0 {
		t.Fatalf("%d pages, warnings %v", len(pages), warnings)
	}
	wantAll(t, pages[0], "Light 1 2 750 6,000.0 43%\n", "Stops 2 × 50 kg 100.0\n", "Slitter Light 3\nSlitter Heavy 4\n")
	wantAll(t, pages[2], "Cutting plan · Slitter Light", "#522", "A 522 Volta · due 2026-12-22 2 × 490",
		"► Part the run into 3 equal lengths of 125 m (1,000 kg). Part at 125 m · 250 m.\n",
		"► STOP after 375 m (3,000 kg). Keep the remaining 625 m (5,000 kg) for set-up 3.\n",
		"Per coil: A = 490 kg · Ø 640 mm on a core of 500 mm\n", "A S FILLER 1 × 980",
		"► Run 2 of 2 on this roll: it comes from set-up 1 with 625 m (5,000 kg) left.\n",
		"► STOP after 375 m (3,000 kg). Rewind the remaining 250 m (2,000 kg), Ø 754 mm, as R1-R1.\n")
	wantAll(t, pages[3], "Cutting plan · Slitter Heavy", "► SUBSTITUTE for DC01 (Pos. A)\n")
	wantAll(t, pages[4], "B DC01 490 8,000.0 7,500.0 7,840.0 −160.0 2\nSUBSTITUTE material: 7,840 kg\n", "S DC01 980 5,000.0 2,940.0 1\n",
		"R1-R1 R1 DC01 1000 250 2,000.0 754 1 2,000.0 3\n")
	file, _ = exportPDF(t, report.PDF, plant(t), german)
	wantAll(t, file.text(t), "Termin 22.12.2026 · Price: 0,875 · Entered: 03.11.2026")
}

func TestLabelsMarkRewindsFillersAndSubstitutions(t *testing.T) {
	t.Parallel()
	file, _ := exportPDF(t, report.Labels, plant(t), english)
	pages := file.pages(t)
	wantAll(t, pages[0], "REWOUND ROLL", "1000 mm · 2,000 kg · 250 m", "Order · FILLER", "due 2026-12-22", "Customer: Volta · Price",
		"Slitter Light · Page 1 of 2")
	wantAll(t, pages[1], "DC04 · SUBSTITUTE for DC01", "Label 8 of 10", "Slitter Heavy · Page 2 of 2")
	wantBarcodes(t, file, "522/R1/1", "522/R1/2", "522/R1/3", "522/R1/4", "522/R1/5", "522/R1/6", "S/R1/9", "R1-R1")
}

func TestASelectionKeepsItsNumbers(t *testing.T) {
	t.Parallel()
	for _, only := range []report.Selection{{Machine: "Heavy"}, {Cuts: []int{1, 1}}} {
		options := report.Options{Date: day, Only: &only}
		file, _ := exportPDF(t, report.PDF, plant(t), options)
		text := file.text(t)
		wantAll(t, text, "Extract", "Rolls: 1 of 2", "Set-up 2 of 3", "\n2 R2 1 8,000.0", "Page 1 of 1")
		if strings.Contains(text, "R1") {
			t.Errorf("another roll is printed:\n%s", text)
		}
		file, _ = exportPDF(t, report.Labels, plant(t), options)
		wantAll(t, file.text(t), "B/R2/7", "B/R2/8", "Page 1 of 1")
	}
	for _, only := range []report.Selection{{Machine: "Idle"}, {Cuts: []int{3}}, {Cuts: []int{}}} {
		for name, write := range pdfExporters {
			var faults model.Faults
			if _, err := write(io.Discard, plant(t), report.Options{Only: &only}); !errors.As(err, &faults) {
				t.Errorf("%s of %v: %v", name, only, err)
			}
		}
	}
}

func TestAReprintKeepsTheNumbersThatWerePrinted(t *testing.T) {
	t.Parallel()
	job, _ := plantJob()
	f := measure(t, job, plant(t).NumberedCuts()[1:2])
	file, _ := exportPDF(t, report.PDF, f, english)
	wantAll(t, file.text(t), "Set-up 2 DC04", "\n2 R2 1 8,000.0")
	file, _ = exportPDF(t, report.Labels, f, english)
	wantAll(t, file.text(t), "Set-up 2 · No. 2", "B/R2/7", "Label 8\n")
}

func TestAJobByLengthShowsNoWeight(t *testing.T) {
	t.Parallel()
	job, cuts := plantJob()
	job.ByLength = true
	f := measure(t, job, cuts)
	plan, _ := exportPDF(t, report.PDF, f, english)
	labels, _ := exportPDF(t, report.Labels, f, english)
	text, book := plan.text(t)+labels.text(t), exportWorkbook(t, f, english)
	for _, sheet := range book.file.GetSheetList() {
		text += book.shown(sheet)
	}
	wantAll(t, text, "14,000 m²", "► STOP after 3,000 m. Rewind the remaining 2,000 m", "490 mm · 1,000 m", "|DC01|490|5,918.4|")
	for line := range strings.Lines(strings.ToLower(text)) {
		if strings.Contains(line, "kg") || strings.Contains(line, "weight") {
			t.Errorf("a weight in %q", line)
		}
	}
}

func TestWorkbookStatesRunsAndStoresNotesAsWhatTheyAre(t *testing.T) {
	t.Parallel()
	book := exportWorkbook(t, plant(t), english)
	wantAll(t, book.shown("Runs"), "Light|3|1|R1|1|2||3,000.0|6,000.0|3,000.0|375.0|750.0|375.0|1|3,000.0|375.0|60.0|R1-R1|2,000.0\n")
	wantAll(t, book.shown("Slitters"), "Heavy|1|1|1,000.0|8,000.0|57.14%\n")
	wantAll(t, book.shown("Rests"), "R1-R1|yes|R1|3|DC01|1000|250.0|2,000.0|754|1|2,000.0\n")
	wantAll(t, book.shown("Stock after"), "R1-R1|DC01|1000|250.0|2,000.0|1|")
	wantAll(t, book.shown("Cutting plan"), "|522|2026-12-22|", "|0.875|2026-11-03|Volta|12345678901234567\n", "|S||yes|", "|B|||DC01|")
	for _, sheet := range []string{"Cutting plan", "Orders"} {
		if row := book.table(sheet)[0]; row["Due date"] != "46378" || row["Entered"] != "46329" {
			t.Errorf("%s holds no real dates: %v", sheet, row)
		}
	}
	if status := book.table("Orders")[2]["Status"]; status != "Filler" {
		t.Errorf("the filler is %q", status)
	}
}

func TestTheVerdictAndWhatToBuyArePrinted(t *testing.T) {
	t.Parallel()
	wasteful := measure(t, &model.Job{
		Rolls:  []model.Roll{{ID: "C1", Width: model.Mm(1250), WeightKg: 10_000}},
		Orders: []model.Order{{ID: "A", Width: model.Mm(125), WeightKg: 2500}},
	}, []model.Cut{cut("C1", 1, strips("A", 10))}, func(plan *model.Plan) { plan.Status = model.Optimal })
	for f, want := range map[*figures.Figures][]string{
		wasteful:   {"HEAVY OVER-DELIVERY", "7,500 kg that nobody ordered", "Cure: Allow rewinding", "Searching longer will not help"},
		partial(t): {"What to buy", "M0H 0.27 650.0 1210 WIDE\n"},
	} {
		file, _ := exportPDF(t, report.PDF, f, english)
		wantAll(t, file.pages(t)[0], want...)
		wantAll(t, strings.ReplaceAll(exportWorkbook(t, f, english).shown("Summary"), "|", " "), want...)
	}
}

func TestATextThatIsCutShortGetsAWarning(t *testing.T) {
	t.Parallel()
	job, cuts := shopJob()
	job.Orders[0].Notes = []model.Note{{Name: "Remark", Value: strings.Repeat("Handle with care. ", 2000)}}
	f := measure(t, job, cuts)
	for name, write := range exporters {
		_, warnings := export(t, write, f, english)
		if len(warnings) != 1 {
			t.Fatalf("%s: warnings %v", name, warnings)
		}
		wantAll(t, warnings[0].String(), "cut short", "Handle with care.")
	}
}
