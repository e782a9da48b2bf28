package report

import (
	"fmt"
	"io"
	"iter"

	"github.com/boombuler/barcode/code128"

	"slitplan/app/figures"
	"slitplan/app/report/internal/canvas"
	"slitplan/solver/model"
)

// maxLabels is more than 6,000 sheets.
const maxLabels = 50_000

// Labels writes a PDF with a label for each strip coil and reusable rest. The messages are warnings for the planner.
// A plan with more than 50,000 coils is refused with model.Faults.
func Labels(w io.Writer, f *figures.Figures, options Options) ([]model.Message, error) {
	p := labelsPDF{printout: newPrintout(f, options)}
	total := p.coilCount()
	if total > maxLabels {
		return nil, refusal(model.Say("The plan needs {0} labels; the limit is {1}. Split the job, and print the labels of each part.",
			model.Number(total), model.Number(maxLabels)))
	}
	var err error
	if p.c, err = p.newCanvas(p.T("Labels")); err != nil {
		return nil, err
	}
	p.total, p.sheet = int(total), labelSheetFor(p.paper)
	for coil := range p.coils() {
		p.addLabel(coil)
	}
	var warnings []model.Message
	if p.total == 0 {
		warnings = append(warnings, model.Say("This plan cuts no roll, so it has no labels."))
		p.addSheet(1, 1)
		p.c.Text(marginLeft, marginTop, headingStyle, p.Text(warnings[0]))
	}
	if p.substitutes > 0 {
		warnings = append(warnings, model.Say("A Code 128 barcode cannot hold \"{0}\": it is too long, or has letters other than A to Z. Such labels ({1} in all) carry the plan's code and the label's number as their barcode. Use short, plain ids if you need to scan them.",
			model.Text(p.firstSubstituted), model.Number(p.substitutes)))
	}
	return writePDF(w, p.c, warnings)
}

// labelsPDF is the labels being drawn.
type labelsPDF struct {
	printout
	c                *canvas.Canvas
	sheet            labelSheet
	total            int
	substitutes      int
	firstSubstituted string
}

// coil is a finished strip coil or reusable rest.
type coil struct {
	cut *figures.Cut
	run int // index in cut.Runs; len(cut.Runs) for the rest
	// These count from 1: the label and the roll in the whole plan, the part in its roll.
	number, rollNumber, part int
}

func (c coil) isRest() bool { return c.run == len(c.cut.Runs) }

// code is what the barcode should say. The number keeps a strip coil's code unique in the plan.
func (c coil) code() string {
	if c.isRest() {
		return c.cut.RestID
	}
	return c.cut.Runs[c.run].Order.ID + "/" + c.cut.Roll.ID + "/" + string(serial(c.number))
}

// coilsAcross is how many coils of a run, or of the rest, lie side by side.
func coilsAcross(cut *figures.Cut, run int) int {
	switch {
	case run < len(cut.Runs):
		return cut.Runs[run].Count
	case cut.Reusable:
		return 1
	}
	return 0
}

// coilCount is a float because the product can pass any integer.
func (p printout) coilCount() float64 {
	total := 0.0
	for i := range p.Cuts {
		cut := &p.Cuts[i]
		total += float64(cut.Times) * float64(cut.Parts) * float64(cut.Strips+coilsAcross(cut, len(cut.Runs)))
	}
	return total
}

// coils yields the coils as they come off the slitter: roll by roll, part by part, from the reference edge.
func (p printout) coils() iter.Seq[coil] {
	return func(yield func(coil) bool) {
		number, rollsBefore := 0, 0
		for i := range p.Cuts {
			cut := &p.Cuts[i]
			for pass := range cut.Times * cut.Parts {
				for run := range len(cut.Runs) + 1 {
					for range coilsAcross(cut, run) {
						if number++; !yield(coil{cut, run, number, rollsBefore + pass/cut.Parts + 1, pass%cut.Parts + 1}) {
							return
						}
					}
				}
			}
			rollsBefore += cut.Times
		}
	}
}

// barcode returns the coil's code and its modules; where the code will not do, the plan's identity and the label's number.
func (p *labelsPDF) barcode(c coil) (code string, modules []bool) {
	if modules = encode(c.code()); modules != nil {
		return c.code(), modules
	}
	if p.substitutes++; p.substitutes == 1 {
		p.firstSubstituted = fmt.Sprintf("%.60s", c.code())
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
