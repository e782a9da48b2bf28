// Package importer turns planners' workbooks and text files into a job.
//
// Open, Read or Paste loads a Source once. Import reads the job from it, and is repeated with other
// Options until the Result has no questions left. Its stages are the packages under internal.
package importer

import (
	"maps"
	"slices"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/lines"
	"slitplan/app/importer/internal/materials"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/roles"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/shop"
	"slitplan/app/importer/internal/status"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Input is a source, and the table to take from it. With no Table it gives all that it holds.
type Input struct {
	Source *Source
	Table  model.Table
}

// Import reads a job from one or more inputs.
func Import(options Options, inputs ...Input) *Result {
	result := &Result{Job: &model.Job{}, chosen: map[string]setting.List{}}
	if options.Base != nil {
		result.Job = options.Base.Clone()
	}
	result.Job.Format, result.Job.Locked = model.Format, nil
	var log notice.Log
	if len(inputs) == 0 {
		log.Fail(notice.Place{}, roles.NoTable(model.TableStock))
	} else {
		result.read(load(inputs, options.settings, &log), options, &log)
	}
	result.take(&log, options.AskDoubts)
	result.Understood = sumUp(result.Job)
	return result
}

// read leads the files through the stages.
func (r *Result) read(files []*tables.File, options Options, log *notice.Log) {
	choices := setting.Choices{Flags: options.settings, Memory: options.Memory.lists()}
	found := roles.Assign(files, choices, options.Base != nil, log)
	set, withinLimits := columns.Settle(found.Tables, choices, log)
	if !withinLimits {
		return
	}
	shopLines := shop.Read(r.Job, found.Shop, choices.Flags, slices.ContainsFunc(set.Of(model.TableStock), (*columns.Table).Imperial), log)
	names := materials.Settle(set, r.Job, log)
	withheld := status.Review(set, log, slices.Collect(maps.Keys(shopLines))...)
	loaded := lines.Read(r.Job, lines.Input{Tables: set, Materials: names, Withheld: withheld, Rules: found.Rules, Flags: choices.Flags},
		log)
	for _, t := range set {
		r.Tables = append(r.Tables, preview(t, loaded[t]))
		logNotes(t, log)
		if chosen := t.Chosen(); len(chosen) > 0 {
			r.chosen[setting.MemoryKey(t.Kind, t.HeaderKeys())] = chosen
		}
	}
	for _, t := range found.Shop {
		r.Tables = append(r.Tables, preview(t.Table, shopLines[t.Table]))
	}
	r.Job.Format = r.Job.NeededFormat()
}

// load reads text files again where the planner has named their encoding.
func load(inputs []Input, flags setting.List, log *notice.Log) (files []*tables.File) {
	encoding, _ := flags.Last(setting.Encoding, "", "")
	for _, input := range inputs {
		source := input.Source
		place := notice.Place{File: source.name}
		if encoding != "" && source.text != nil {
			if again, err := readAs(source.name, source.text, encoding); err == nil {
				source = again
			}
		} else if guess := source.book.Guess; guess != nil {
			log.Warn(place, model.Say("The file does not state its encoding. It was read as {0}, which gives \"{1}\". If that looks wrong, save it as \"CSV UTF-8\", or name its code page (--encoding).",
				model.Text(guess.Encoding), model.Text(guess.Example)))
		}
		if count := source.book.Calculated; count > 0 {
			log.Warn(place, model.Say("Formulas with no stored result were calculated here: {0}.", model.Number(count)))
		}
		for _, warning := range source.book.Warnings {
			log.Warn(notice.Place{File: source.name, Sheet: warning.Sheet, Cell: sheet.Reference(warning.Column, warning.Row)},
				warning.Message)
		}
		files = append(files, &tables.File{Name: source.name, Book: source.book, Given: input.Table})
	}
	return files
}
