package grid

import (
	"fmt"

	"slitplan/solver/model"
)

// Refusal is an error that a planner can act on. A reader's other errors mean that the file is damaged.
type Refusal struct{ model.Message }

func (r Refusal) Error() string { return r.String() }

// Unsupported refuses a kind of file that Excel can convert.
func Unsupported(kind model.Message) error {
	return Refusal{model.Say("This is {0}, which Slitplan cannot read. Open it in Excel, choose File > Save As, and pick \"Excel Workbook (*.xlsx)\".",
		kind)}
}

// Encrypted refuses a workbook with a password.
func Encrypted() error {
	return Refusal{model.Say("The workbook is protected by a password. Open it in Excel, clear the password under File > Info > Protect Workbook, and save it as \"Excel Workbook (*.xlsx)\".")}
}

// NoWorkbook refuses a container with something else in it.
func NoWorkbook() error {
	return Refusal{model.Say("This is an archive or a document, but not an Excel workbook. Unpack it, or save the list as xlsx or CSV.")}
}

// Guard turns a library's panic on damaged input into an error.
func Guard(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	return work()
}
