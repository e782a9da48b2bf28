// Package importer turns planners' workbooks and text files into a job, and writes a job as a workbook.
//
// Open, Read or Paste loads a Source once. Import reads the job from it, and is repeated with other
// Options until the Result has no questions left.
package importer

import (
	"errors"
	"io"

	"slitplan/app/locale"
	"slitplan/solver/model"
)

var errUnfinished = errors.New("importer: not built yet")

// Source is a loaded file or pasted text. It never changes, so it can be imported again and again.
type Source struct{}

// Open loads a workbook or a text file. Its error is a Problem.
func Open(path string) (*Source, error) { return nil, errUnfinished }

// Read loads a file's content; the name is for messages. Its error is a Problem.
func Read(name string, data []byte) (*Source, error) { return nil, errUnfinished }

// Paste loads cells copied from a spreadsheet, with their header row. Its error is a Problem.
func Paste(text string) (*Source, error) { return nil, errUnfinished }

// Input is a source, and the table to take from it. With no Table it gives all that it holds.
type Input struct {
	Source *Source
	Table  model.Table
}

// Import reads a job from one or more inputs.
func Import(options Options, inputs ...Input) *Result {
	return &Result{Job: &model.Job{Format: model.Format}}
}

// Options settle what the sheets leave open. The zero value reads ordinary files.
type Options struct {
	// Base is the job to import into. What the inputs lack (stock, orders, groups, rules) is kept from it.
	// Without it, both stock and orders must be found.
	Base *model.Job
	// Memory supplies earlier choices for tables with the same headers.
	Memory Memory
}

// Setting is a flag of the command line with its value.
type Setting struct{ Flag, Value string }

func (s Setting) String() string { return "--" + s.Flag + " " + s.Value }

// Flag describes a flag that Options.Set takes. Each may be repeated.
type Flag struct{ Name, Usage string }

// Flags lists the import flags for the command line to register: map, unit, decimal, hidden, sheet, encoding, density.
func Flags() []Flag { return nil }

// Set applies a flag. Its error means bad usage.
func (o *Options) Set(flag, value string) error { return errUnfinished }

// Answer applies an answer to a question.
func (o *Options) Answer(answer Answer) {}

// Map reads a field from the column with this Key. An empty key maps nothing to the field.
func (o *Options) Map(table model.Table, field model.Field, key string) {}

// SetUnit gives the unit of a field's numbers.
func (o *Options) SetUnit(table model.Table, field model.Field, unit Unit) {}

// Memory holds choices of columns and units by the headers that they were made for. Store it as JSON.
type Memory map[string][]Setting

// Remember keeps the choices that led to a result. The Memory must not be nil.
func (m Memory) Remember(result *Result) {}

// Unit is a unit of measure as it is written, such as "mm".
type Unit string

// Fields lists what a column of a table can be mapped to.
func Fields(table model.Table) []model.Field { return nil }

// FieldName is what a planner calls a field.
func FieldName(field model.Field) model.Message { return model.Message{} }

// Units lists the units that a field can come in, if any.
func Units(field model.Field) []Unit { return nil }

// RollCell writes a field of a roll for editing, in the locale's units.
func RollCell(roll *model.Roll, field model.Field, l locale.Locale) string { return "" }

// SetRollCell reads typed text into a field. Text that cannot be read goes to Unread, and the error, a Problem, says why.
func SetRollCell(roll *model.Roll, field model.Field, text string, l locale.Locale) error {
	return errUnfinished
}

// OrderCell is RollCell for an order.
func OrderCell(order *model.Order, field model.Field, l locale.Locale) string { return "" }

// SetOrderCell is SetRollCell for an order.
func SetOrderCell(order *model.Order, field model.Field, text string, l locale.Locale) error {
	return errUnfinished
}

// RuleCell writes one of the four rules for editing; a rule that is not stated is empty.
func RuleCell(rules *model.Rules, field model.Field, l locale.Locale) string { return "" }

// SetRuleCell reads typed text, such as "0-15; 60+" for the rests, into a rule. On an error the rule stays as it was.
func SetRuleCell(rules *model.Rules, field model.Field, text string, l locale.Locale) error {
	return errUnfinished
}

// ParseNumber reads a typed number without a unit. The locale decides what 1.250 means.
func ParseNumber(text string, l locale.Locale) (float64, error) { return 0, errUnfinished }

// SplitCells splits text copied from a spreadsheet into rows of cells.
func SplitCells(text string) [][]string { return nil }

// WriteTemplate writes a workbook with an example and short notes, in the locale's language.
func WriteTemplate(w io.Writer, l locale.Locale) error { return errUnfinished }

// WriteWorkbook writes a job as a workbook that imports again to the same job, but for its locks.
func WriteWorkbook(w io.Writer, job *model.Job) error { return errUnfinished }
