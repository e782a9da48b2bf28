// Package report prints a plan: the cutting plan and the coil labels as PDF, and the report as an Excel workbook.
// Every figure comes from package figures, and every word and unit from package locale.
package report

import (
	"errors"
	"io"
	"time"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Paper is a size of paper. The empty Paper is A4.
type Paper string

// The sizes of paper.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

// Options say how to print. The zero Options are English, metric, A4 and now.
type Options struct {
	Locale locale.Locale
	Paper  Paper
	// Date is printed on the plan. The same plan and date give the same PDF, byte for byte.
	Date time.Time
}

var errUnwritten = errors.New("this printout is not written yet")

// PDF writes the cutting plan. The messages are warnings for the planner.
func PDF(io.Writer, *figures.Figures, Options) ([]model.Message, error) { return nil, errUnwritten }

// Labels writes a PDF with a label for each strip coil and reusable rest. The messages are warnings for the planner.
func Labels(io.Writer, *figures.Figures, Options) ([]model.Message, error) { return nil, errUnwritten }

// Workbook writes the Excel report. The messages are warnings for the planner.
func Workbook(io.Writer, *figures.Figures, Options) ([]model.Message, error) {
	return nil, errUnwritten
}
