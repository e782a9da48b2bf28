package report_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"slitplan/app/figures"
	"slitplan/app/report"
	"slitplan/solver/model"
)

func TestPDFStatesThePlan(t *testing.T) {
	t.Parallel()
	file, warnings := exportPDF(t, report.PDF, shop(t), english)
	pages := file.pages(t)
	if len(pages) != 4 || len(warnings) > 0 {
		t.Fatalf("%d pages, warnings %v", len(pages), warnings)
	}
	wantAll(t, pages[0], "Week 51", "2026-12-14", "5 2 14,400 kg 97.6%", "13,300 kg 121.7 kg 726.3 kg 252 kg",
		"At most 0.7% (100 kg) above the best possible.", "Pick list 2\nSet-ups in cutting order 3\nOrder fulfilment 4\n")
	wantAll(t, pages[1], "C1 Bay 3 M0H 0.27 1000 2,030 4,200.0 1 4,200.0 1\nHeat: H-7731\n", "007 M4 0.30 800 2,400.0 3 7,200.0 2\n",
		"Total 5 14,400.0\n")
	wantAll(t, pages[2],
		"Set-up 1 of 2 M0H 0.27 Roll width 1000 mm · Rolls: 2\n",
		"Edge trim 1 × 5 5 5\nA A2 Volta 3 × 230 690 235 465 695\nB A1 Nordtrafo 4 × 49.78 199.12 744.78 794.56 844.34 894.12\n"+
			"Rest: to stock 1 × 100.88 100.88 995\nEdge trim 1 × 5 5\nSum = roll width 1000 Strips: 7\n",
		"1 C1 Bay 3 1 4,200.0 2,030 42.0 C1-R1 423.7\nPer coil: A = 966 kg · B = 209.1 kg\n",
		"2 C2 Bay 1 1 3,000.0 1,450 30.0 C2-R1 302.6\nPer coil: A = 690 kg · B = 149.3 kg\n",
		"A =1+1 3 × 260 780 780.0 265 525.5 786\nRest: scrap 1 × 9 9\nEdge trim 1 × 5 5\nKerf 2 × 0.5 1\nSum = roll width 800",
		"3–5 007 3 2,400.0 60.0\n► Part each roll into 2 equal lengths of 1,200 kg.\nPer coil: A = 390 kg\n", "Signature")
	wantAll(t, pages[3], "A1 M0H 0.27 T1 49.78 1,400.0 1,500.0 1,433.7 33.7 8 0.9792\nCustomer: Nordtrafo · Due: 2026-12-21\n",
		"T1 Within the limit 6,300.0 0.9792 1 0.0208\n", "C1-R1 C1 M0H 0.27 100.88 2,030 423.7 1 423.7 1\n")
}

func TestPDFFollowsLanguageUnitsAndPaper(t *testing.T) {
	t.Parallel()
	file, _ := exportPDF(t, report.PDF, shop(t), german)
	wantAll(t, file.text(t), "Schneidplan", "14.12.2026", "14.400 kg", "B A1 Nordtrafo 4 × 49,78 199,12 744,78", "Seite 4 von 4")
	if size := file.words(t)[0]; math.Round(size.Width) != 595 || math.Round(size.Height) != 842 {
		t.Errorf("A4 is %v × %v points", size.Width, size.Height)
	}
	file, _ = exportPDF(t, report.PDF, shop(t), american)
	text := file.text(t)
	wantAll(t, text, "31,746.6 lb", "B A1 Nordtrafo 4 × 1.96 ", "Length (ft)", "6,660.1")
	if size := file.words(t)[0]; size.Width != 612 || size.Height != 792 {
		t.Errorf("Letter is %v × %v points", size.Width, size.Height)
	}
	if strings.Contains(text, "mm") || strings.Contains(strings.ReplaceAll(text, "W/kg", ""), "kg") {
		t.Errorf("metric units remain in:\n%s", text)
	}
}

func TestUnmetOrdersCannotBeMissed(t *testing.T) {
	t.Parallel()
	file, _ := exportPDF(t, report.PDF, partial(t), english)
	pages := file.pages(t)
	wantAll(t, pages[0], "Unmet orders: 1 of 4. Missing: 650 kg.", "WIDE M0H 0.27 1200 650.0 0 650.0\nThe strip is wider than any roll")
	for _, page := range pages {
		wantAll(t, page, "INCOMPLETE PLAN")
	}
}

func TestDistanceFromTheBest(t *testing.T) {
	t.Parallel()
	for want, adjust := range map[string]func(*model.Plan){
		"Proven best":                            func(p *model.Plan) { p.Status = model.Optimal },
		"best possible is not known":             func(*model.Plan) {},
		"at most|0.01%":                          func(p *model.Plan) { p.LowerBoundKg = 14399.9 },
		"At most 0.01% (0.1 kg)":                 func(p *model.Plan) { p.LowerBoundKg = 14399.9 },
		"25% above the best possible (rolls: 1)": func(p *model.Plan) { p.Objective, p.ObjectiveBound = model.FewestRolls, 4 },
	} {
		job, cuts := shopJob()
		wantAll(t, exportWorkbook(t, measure(t, job, cuts, adjust), english).shown("Summary"), want)
	}
}

func TestEveryPageNamesThePlanAndRepeatsItsHeader(t *testing.T) {
	t.Parallel()
	f := manyCuts(t, 45)
	file, _ := exportPDF(t, report.PDF, f, english)
	pages, continued := file.pages(t), 0
	for i, page := range pages {
		wantAll(t, page, "Plan "+f.Identity, fmt.Sprintf("Page %d of %d\n", i+1, len(pages)))
		if strings.Contains(page, "Pick list (continued)") {
			continued++
			wantAll(t, page, "Roll Width (mm) Weight (kg) Rolls Total (kg) Set-up\n")
		}
	}
	if continued == 0 {
		t.Error("the pick list should run over a page")
	}
}

func TestEachRollIsOnOnePageWithItsWholeLayout(t *testing.T) {
	t.Parallel()
	for name, f := range map[string]*figures.Figures{"many set-ups": manyCuts(t, 20), "one long set-up": oneLayout(t, 60, 8, 100)} {
		file, _ := exportPDF(t, report.PDF, f, american)
		pages := file.pages(t)
		for i, cut := range f.Cuts {
			row := fmt.Sprintf("\n%d %s 1 %s", i+1, cut.Roll.ID, american.Locale.Weight(cut.Roll.WeightKg))
			at := slices.IndexFunc(pages, func(page string) bool { return strings.Contains(page, row) })
			if at < 0 {
				t.Fatalf("%s: no page has %q", name, row)
			}
			above, _, _ := strings.Cut(pages[at], row)
			_, layout, _ := strings.Cut(above, fmt.Sprintf("Set-up %d of %d", cut.Setup+1, len(f.Setups)))
			wantAll(t, layout, "0 = reference edge", "Sum = roll width "+american.Locale.ShortWidth(cut.Roll.Width))
			for _, run := range cut.Runs {
				wantAll(t, layout, fmt.Sprintf("%s %d × %s", run.Order.ID, run.Count, american.Locale.ShortWidth(run.Order.Width)))
			}
			for knife := range cut.Knives() {
				wantAll(t, layout, " "+american.Locale.ShortWidth(knife))
			}
		}
	}
}

func TestThirtyNarrowStripsKeepTheirDimensionsInTheDrawing(t *testing.T) {
	t.Parallel()
	for _, firstMm := range []float64{3.01, 20.01, 40.01} {
		f := oneLayout(t, 1, 30, firstMm)
		file, _ := exportPDF(t, report.PDF, f, english)
		words := file.words(t)[2].Words
		tableTop := words[slices.IndexFunc(words, func(w word) bool { return w.Text == "Pos." })].Top
		for _, order := range f.Orders {
			width := english.Locale.Width(order.Width)
			if !slices.ContainsFunc(words, func(w word) bool { return w.Text == width && w.Bottom < tableTop }) {
				t.Errorf("the drawing lacks %s", width)
			}
		}
	}
}

func TestALayoutLongerThanAPageKeepsEveryStrip(t *testing.T) {
	t.Parallel()
	f := oneLayout(t, 2, 120, 8)
	file, _ := exportPDF(t, report.PDF, f, english)
	text := file.text(t)
	wantAll(t, text, "Set-up 1 of 1 (continued)", "\nDP O0119 1 × 8.19", "\n2 R00001 1 3,001.0")
	for _, order := range f.Orders {
		wantAll(t, text, order.ID+" 1 × ")
	}
}

func TestLongNamesWrapWhole(t *testing.T) {
	t.Parallel()
	const name = "Transformatorenwerk Süd, Los 17, Kernblech für die dritte Lieferung im Dezember, Schlusswort"
	file, _ := exportPDF(t, report.PDF, named(t, name), english)
	_, page, _ := strings.Cut(file.pages(t)[2], "Set-up 1 of 1")
	// The order, the roll, its material, its location and its rest.
	if strings.Count(page, "Schlusswort") != 5 {
		t.Errorf("a name is cut short in:\n%s", page)
	}
}

func TestAMillionRollsOfTwentyThousandStripsTakeOneLine(t *testing.T) {
	t.Parallel()
	file, _ := exportPDF(t, report.PDF, extreme(t, 1_000_000, 20_000), english)
	pages := file.pages(t)
	wantAll(t, pages[2], "A FINE 20,000 × 0.5 10000", "19,999 knives: from 0.5", "9999.5", "1–1000000 BIG 1,000,000 5,000.0")
	if len(pages) != 4 {
		t.Errorf("%d pages", len(pages))
	}
}

func TestAPartedRestIsWeighedByRollAndByCoil(t *testing.T) {
	t.Parallel()
	job, cuts := shopJob()
	job.Orders[1].MaxCoilKg = 500
	file, _ := exportPDF(t, report.PDF, measure(t, job, cuts[:1]), english)
	wantAll(t, file.text(t), "Set-up 1 of 1 M0H 0.27 Roll C1 · 1000 mm\n",
		"C1-R1 423.7\n► Part each roll into 2 equal lengths of 1,015 m (2,100 kg).\n",
		"\nPer coil: A = 483 kg · B = 104.5 kg · Rest = 211.8 kg\n",
		"C1-R1 C1 M0H 0.27 100.88 1,015 211.8 2 423.7 1\n")
}
