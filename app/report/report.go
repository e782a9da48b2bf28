// Package report prints a plan: the cutting plan and the coil labels as PDF, and the report as an Excel workbook.
// Every figure comes from package figures, and every word and unit from package locale.
package report

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/app/report/internal/canvas"
	"slitplan/solver/model"
)

// Paper is a size of paper. The empty Paper is A4.
type Paper string

// The sizes of paper.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

// Options say how to print. The zero Options are English, metric, A4 and today.
type Options struct {
	Locale locale.Locale
	Paper  Paper
	// Date is the day printed on the plan. The same plan and day give the same PDF, byte for byte.
	Date time.Time
	// Only limits the cutting plan and the labels to some rolls; nil prints all. The workbook is always whole.
	Only *Selection
}

// printout is what all three printouts are made from.
type printout struct {
	*figures.Figures
	locale.Locale
	paper  Paper
	day    time.Time
	only   *Selection
	chosen []int // the cuts to print, machine by machine
}

func newPrintout(f *figures.Figures, options Options) printout {
	if options.Date.IsZero() {
		options.Date = time.Now()
	}
	year, month, day := options.Date.Date()
	return printout{
		Figures: f, Locale: options.Locale.For(f.Job), paper: options.Paper, day: time.Date(year, month, day, 0, 0, 0, 0, time.UTC),
		only: options.Only, chosen: options.Only.cutsOf(f),
	}
}

func (p printout) pageSize() canvas.Size {
	if p.paper == Letter {
		return canvas.Size{Width: 215.9, Height: 279.4}
	}
	return canvas.Size{Width: 210, Height: 297}
}

func (p printout) newCanvas(kind string) (*canvas.Canvas, error) {
	return canvas.New(p.pageSize(), join(kind, p.Job.Name, p.Identity), p.day, canvas.SystemFonts())
}

// writePDF adds warnings for the texts and the characters that could not be printed.
func writePDF(w io.Writer, c *canvas.Canvas, kind model.Message, warnings []model.Message) ([]model.Message, error) {
	const mostNamed = 12
	if texts := c.Shortened(); len(texts) > 0 {
		warnings = append(warnings, model.Say("{0}: some texts are too long for their place, and were cut short ({1} in all). The first begins \"{2}\". Shorten them, or look them up in the Excel report.",
			kind, distinct(texts), beginning(texts[0])))
	}
	if runes := c.Unprintable(); len(runes) > 0 {
		named := strings.Join(strings.Split(string(runes[:min(len(runes), mostNamed)]), ""), " ")
		if len(runes) > mostNamed {
			named += " …"
		}
		warnings = append(warnings, model.Say("The PDF shows □ for characters that it cannot print: {0}. Replace them, or use the Excel report. For Chinese, install a TrueType font such as Microsoft YaHei or WenQuanYi Micro Hei.",
			model.Text(named)))
	}
	return warnings, c.Write(w)
}

func distinct(texts []string) model.Number {
	return model.Number(len(slices.Compact(slices.Sorted(slices.Values(texts)))))
}

func beginning(text string) model.Text { return model.Text(fmt.Sprintf("%.60s", text)) }

// refusal is an error that the window can word in the planner's language.
func refusal(message model.Message) error {
	return model.Faults{{Table: model.TablePlan, Row: -1, Message: message}}
}
