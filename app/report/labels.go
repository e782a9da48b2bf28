package report

import (
	"io"
	"iter"

	"github.com/boombuler/barcode/code128"

	"slitplan/app/figures"
	"slitplan/app/report/internal/canvas"
	"slitplan/solver/model"
)

// maxLabels is more than 6,000 sheets.
const maxLabels = 50_000

// Labels writes a PDF with a label for each strip coil, reusable rest and rewound roll. The messages are warnings for the planner.
// A plan with more than 50,000 coils is refused with model.Faults.
func Labels(w io.Writer, f *figures.Figures, options Options) ([]model.Message, error) {
	p := labelsPDF{printout: newPrintout(f, options)}
	if err := p.checkSelection(); err != nil {
		return nil, err
	}
	total, byMachine := p.coilCounts()
	if total > maxLabels {
		return nil, refusal(model.Say("The plan needs {0} labels; the limit is {1}. Print them for some of the rolls at a time.",
			model.Number(total), model.Number(maxLabels)))
	}
	var err error
	if p.c, err = p.newCanvas(p.T("Labels")); err != nil {
		return nil, err
	}
	p.sheet = labelSheetFor(p.paper)
	for _, count := range byMachine {
		p.sheets += p.sheet.needed(int(count))
	}
	if last := len(p.Cuts) - 1; last >= 0 && p.NumberedByPlace() {
		p.inPlan = p.Cuts[last].Label + p.Cuts[last].Times*p.Cuts[last].Labels - 1
	}
	for coil := range p.coils() {
		p.addLabel(coil)
	}
	var warnings []model.Message
	if total == 0 {
		warnings = append(warnings, model.Say("This plan cuts no roll, so it has no labels."))
		p.addSheet(1, 1)
		p.c.Text(marginLeft, marginTop, headingStyle, p.Text(warnings[0]))
	}
	if p.substitutes > 0 {
		warnings = append(warnings, model.Say("A Code 128 barcode cannot hold \"{0}\": it is too long, or has letters other than A to Z. Such labels ({1} in all) carry the plan's code and the label's number as their barcode. Use short, plain ids if you need to scan them.",
			p.firstSubstituted, model.Number(p.substitutes)))
	}
	return writePDF(w, p.c, model.Say("Labels"), warnings)
}

// labelsPDF is the labels being drawn.
type labelsPDF struct {
	printout
	c                *canvas.Canvas
	sheet            labelSheet
	sheets, used     int // places are used too where they stay empty, since each slitter starts a sheet
	machine          string
	inPlan           int // the whole plan's labels; 0 unless they are numbered from 1 on
	substitutes      int
	firstSubstituted model.Text
}

// coil is a finished strip coil, reusable rest or rewound roll.
type coil struct {
	cut   *figures.Cut
	run   int       // index in cut.Runs, where it is a strip coil
	stock *returned // nil for a strip coil
	// These count from 1: the label and the roll in the whole plan, the part in its run.
	number, rollNumber, part int
}

// code is what the barcode should say. The number keeps a strip coil's code unique in the plan.
func (c coil) code() string {
	if c.stock != nil {
		return c.stock.id
	}
	return c.cut.Runs[c.run].Order.ID + "/" + c.cut.Roll.ID + "/" + string(serial(c.number))
}

// coilCounts are floats because the products can pass any integer.
func (p printout) coilCounts() (total float64, byMachine map[string]float64) {
	byMachine = map[string]float64{}
	for _, i := range p.chosen {
		count := float64(p.Cuts[i].Times) * float64(p.Cuts[i].Labels)
		total += count
		byMachine[p.Cuts[i].Machine] += count
	}
	return total, byMachine
}

// coils yields the coils as they come off each slitter: roll by roll, part by part, from the reference edge.
func (p printout) coils() iter.Seq[coil] {
	return func(yield func(coil) bool) {
		for _, i := range p.chosen {
			cut := &p.Cuts[i]
			onRoll := p.coilsOf(cut)
			for roll := range cut.Times {
				for place, c := range onRoll {
					if c.number, c.rollNumber = cut.Label+roll*cut.Labels+place, cut.Number+roll; !yield(c) {
						return
					}
				}
			}
		}
	}
}

// coilsOf lists what comes off one of the cut's rolls.
func (p printout) coilsOf(cut *figures.Cut) []coil {
	var coils []coil
	for part := 1; part <= cut.Parts; part++ {
		for run := range cut.Runs {
			for range cut.Runs[run].Count {
				coils = append(coils, coil{cut: cut, run: run, part: part})
			}
		}
		if rest := restOf(cut); rest != nil {
			coils = append(coils, coil{cut: cut, stock: rest, part: part})
		}
	}
	if rewound := p.rewindOf(cut); rewound != nil {
		coils = append(coils, coil{cut: cut, stock: rewound})
	}
	return coils
}

// barcode returns the coil's code and its modules; where the code will not do, the plan's identity and the label's number.
func (p *labelsPDF) barcode(c coil) (code string, modules []bool) {
	if modules = encode(c.code()); modules != nil {
		return c.code(), modules
	}
	if p.substitutes++; p.substitutes == 1 {
		p.firstSubstituted = beginning(c.code())
	}
	code = p.Identity + "/" + string(serial(c.number))
	return code, encode(code)
}

// encode returns nil for a code that no label can hold.
func encode(code string) []bool {
	for _, r := range code {
		// The library would take ñ, ò, ó and ô for function codes, and a scanner types control characters as keys.
		if r < ' ' || r > '~' {
			return nil
		}
	}
	bars, err := code128.Encode(code)
	if err != nil || bars.Bounds().Dx() > mostModules {
		return nil
	}
	modules := make([]bool, bars.Bounds().Dx())
	for x := range modules {
		brightness, _, _, _ := bars.At(x, 0).RGBA()
		modules[x] = brightness == 0
	}
	return modules
}
