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
	// AskDoubts makes a question of what could change the plan but has no evidence either way. Otherwise that is a warning.
	AskDoubts bool

	settings setting.List
}

// Setting is a flag of the command line with its value.
type Setting struct {
	Flag  string `json:"flag"`
	Value string `json:"value"`
}

// String gives the flag as it is typed.
func (s Setting) String() string { return setting.Setting(s).String() }

func publicSettings(list setting.List) (all []Setting) {
	for _, s := range list {
		all = append(all, Setting(s))
	}
	return all
}

func listOf(all []Setting) (list setting.List) {
	for _, s := range all {
		list = append(list, setting.Setting(s))
	}
	return list
}

// Set applies a flag. Its error means bad usage.
func (o *Options) Set(flag, text string) error {
	s := setting.Setting{Flag: flag, Value: text}
	if err := check(s); err != nil {
		return fmt.Errorf("%s: %w", s, err)
	}
	o.add(s)
	return nil
}

// Answer applies an answer to a question.
func (o *Options) Answer(answer Answer) { o.add(listOf(answer.Settings)...) }

// Map reads a field from the column with this Key. An empty key maps nothing to the field.
func (o *Options) Map(table model.Table, field model.Field, key string) {
	o.add(setting.ForField(setting.Map, table, field, key))
}

// SetUnit gives the unit of a field's numbers.
func (o *Options) SetUnit(table model.Table, field model.Field, unit Unit) {
	o.add(setting.ForField(setting.Unit, table, field, string(unit)))
}

// add copies the list, so that a copy of the Options keeps its own.
func (o *Options) add(more ...setting.Setting) { o.settings = slices.Concat(o.settings, more) }

// Memory holds choices of columns, units and statuses by the headers that they were made for. Store it as JSON.
type Memory map[string][]Setting

// Remember keeps the choices that led to a result. The Memory must not be nil.
func (m Memory) Remember(result *Result) {
	for key, chosen := range result.chosen {
		m[key] = publicSettings(chosen)
	}
}

func (m Memory) lists() map[string]setting.List {
	lists := map[string]setting.List{}
	for key, chosen := range m {
		lists[key] = listOf(chosen)
	}
	return lists
}
