// Package importer turns planners' workbooks and text files into a job, and writes a job as a workbook.
//
// Open, Read or Paste loads a Source once. Import reads the job from it, and is repeated with other
// Options until the Result has no questions left.
//
// An import finds the tables (find.go), chooses the stock and the orders (choose.go), maps their columns
// (meanings.go, mapping.go), sifts their rows (sift.go), settles what is doubtful (decimals.go, doubts.go,
// units.go), and reads the lines (stock.go, orders.go).
package importer

import (
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Input is a source, and the table to take from it. With no Table it gives all that it holds.
type Input struct {
	Source *Source
	Table  model.Table
}

// run is the state of one import.
type run struct {
	Options
	*Result
	inputs []Input
	// named holds the keys of the headers that the planner has mapped.
	named  map[string]bool
	tables map[model.Table][]*table
	// asked marks the tables that could not be chosen.
	asked map[model.Table]bool
	// foundExtras is set when there are rules or groups.
	foundExtras bool
	ruleCells   []ruleCell
	defaults    defaults
	// origins gives the place of each line of the job.
	origins map[model.Table][]*line
	display sheet.Display
}

// Import reads a job from one or more inputs.
func Import(options Options, inputs ...Input) *Result {
	r := &run{Options: options, Result: &Result{Job: &model.Job{}, chosen: map[string]settings{}}, named: options.namedHeaders(),
		tables: map[model.Table][]*table{}, asked: map[model.Table]bool{}, origins: map[model.Table][]*line{}}
	if options.Base != nil {
		r.Job = options.Base.Clone()
	}
	r.Job.Format, r.Job.Locked = model.Format, nil
	if r.load(inputs); len(r.inputs) == 0 {
		return r.Result
	}
	r.choose(r.find())
	if r.prepare() {
		r.readRules()
		r.readLines()
		for _, t := range r.all() {
			r.Tables = append(r.Tables, t.preview())
		}
	}
	return r.Result
}

// load reads text files again where the planner has named their encoding.
func (r *run) load(inputs []Input) {
	if len(inputs) == 0 {
		r.fail(Place{}, noTable(model.TableStock))
	}
	encoding, _ := r.settings.last(flagEncoding, "", "")
	for _, input := range inputs {
		source := input.Source
		if encoding != "" && source.text != nil {
			if again, err := readAs(source.name, source.text, encoding); err == nil {
				input.Source = again
			}
		} else if guess := source.book.Guess; guess != nil {
			r.warn(Place{File: source.name}, model.Say("The file does not state its encoding. It was read as {0}, which gives \"{1}\". If that looks wrong, save it as \"CSV UTF-8\", or name its code page (--encoding).", model.Text(guess.Encoding), model.Text(guess.Example)))
		}
		if count := source.book.Calculated; count > 0 {
			r.warn(Place{File: source.name}, model.Say("Formulas with no stored result were calculated here: {0}.", model.Number(count)))
		}
		r.inputs = append(r.inputs, input)
	}
}

// find returns the tables that could be stock or orders, and sets the rules and the groups aside.
func (r *run) find() (tables []*table) {
	seen := map[*sheet.Sheet]bool{}
	for _, input := range r.inputs {
		for _, s := range input.Source.book.Sheets {
			found := findTables(input, s, r.named)
			groups := slices.DeleteFunc(slices.Clone(found), func(t *table) bool { return !t.listsGroups() })
			found = slices.DeleteFunc(found, (*table).listsGroups)
			rules, isRules := findRules(input.Source, s, found, groups)
			if !isRules {
				tables = append(tables, found...)
			}
			if seen[s] || s.Hidden && !isRules && len(groups) == 0 {
				continue
			}
			seen[s] = true
			r.ruleCells = append(r.ruleCells, rules...)
			for _, t := range groups {
				t.kind = model.TableGroups
				r.tables[t.kind] = append(r.tables[t.kind], t)
			}
			r.foundExtras = r.foundExtras || len(rules)+len(groups) > 0
		}
	}
	return tables
}

func (r *run) all() []*table {
	return slices.Concat(r.tables[model.TableStock], r.tables[model.TableOrders], r.tables[model.TableGroups])
}

// prepare settles how each column is read, and reports whether the tables are within the limits.
func (r *run) prepare() bool {
	const maxColumns = 1000
	lines := map[model.Table]int{}
	for _, t := range r.all() {
		if len(t.columns) > maxColumns {
			r.fail(t.sheetPlace(), model.Say("The table has more than the limit of {0} columns. Delete those that are not needed.", model.Number(maxColumns)))
			return false
		}
		if !t.sheet.Truncated {
			r.mapColumns(t)
			r.sift(t)
		}
		if lines[t.kind] += len(t.rows); t.sheet.Truncated || lines[t.kind] > model.MaxLines {
			r.fail(t.sheetPlace(), model.Say("The table has more than the limit of {0} rows. Filter the export, or split it by material.", model.Number(model.MaxLines)))
			return false
		}
		r.siftSigned(t)
	}
	for _, step := range []func(*table){r.settleDecimals, r.review, r.settleUnits} {
		for _, t := range r.all() {
			step(t)
		}
	}
	return true
}

func (r *run) readLines() {
	materials := r.materials()
	sheets := r.readStock(materials)
	r.readOrders(materials, sheets)
	r.validate()
	r.caution()
}

func (r *run) fail(place Place, message model.Message) {
	r.Problems = append(r.Problems, Problem{place, message})
}

func (r *run) warn(place Place, message model.Message) {
	r.Warnings = append(r.Warnings, Problem{place, message})
}

func (r *run) ask(place Place, message model.Message, answers ...Answer) {
	r.Questions = append(r.Questions, Question{Problem{place, message}, answers})
}

func answer(label model.Message, settings ...Setting) Answer { return Answer{label, settings} }

func (t *table) preview() Preview {
	const samples = 5
	preview := Preview{Table: t.kind, Place: t.headerPlace(nil), Rows: t.loaded}
	for _, c := range t.columns {
		column := Column{Header: c.header, Letter: sheet.Letter(c.index), Key: t.key(c), Field: c.field}
		if fields.Of(c.field).Dimensions != 0 {
			column.Unit = Unit(c.meter.Unit.Name)
		}
		for i := range min(len(t.rows), samples) {
			column.Samples = append(column.Samples, sheet.Shorten(c.at(&t.rows[i]).Plain()))
		}
		preview.Columns = append(preview.Columns, column)
	}
	return preview
}
