package importer

import (
	"fmt"
	"slices"

	"slitplan/app/importer/internal/setting"
	"slitplan/solver/model"
)

// Options settle what the sheets leave open. The zero value reads ordinary files.
type Options struct {
	// Base is the job to import into. What the inputs lack (stock, orders, groups, rules) is kept from it,
	// and its locks are dropped. Without it, both stock and orders must be found.
	Base *model.Job
	// Memory supplies earlier choices for tables with the same headers.
	Memory Memory

	settings setting.List
}

// Setting is a flag of the command line with its value.
type Setting = setting.Setting

// Set applies a flag. Its error means bad usage.
func (o *Options) Set(flag, text string) error {
	s := Setting{Flag: flag, Value: text}
	if err := check(s); err != nil {
		return fmt.Errorf("%s: %w", s, err)
	}
	o.add(s)
	return nil
}

// Answer applies an answer to a question.
func (o *Options) Answer(answer Answer) { o.add(answer.Settings...) }

// Map reads a field from the column with this Key. An empty key maps nothing to the field.
func (o *Options) Map(table model.Table, field model.Field, key string) {
	o.add(setting.ForField(setting.Map, table, field, key))
}

// SetUnit gives the unit of a field's numbers.
func (o *Options) SetUnit(table model.Table, field model.Field, unit Unit) {
	o.add(setting.ForField(setting.Unit, table, field, string(unit)))
}

// add copies the list, so that a copy of the Options keeps its own.
func (o *Options) add(more ...Setting) { o.settings = slices.Concat(o.settings, more) }

// Memory holds choices of columns and units by the headers that they were made for. Store it as JSON.
type Memory map[string][]Setting

// Remember keeps the choices that led to a result. The Memory must not be nil.
func (m Memory) Remember(result *Result) {
	for key, chosen := range result.chosen {
		m[key] = nil
		for i, s := range chosen {
			table, field, _ := setting.Parts(s)
			if _, replaced := chosen[i+1:].Last(s.Flag, table, field); !replaced {
				m[key] = append(m[key], s)
			}
		}
	}
}
