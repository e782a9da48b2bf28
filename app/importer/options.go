package importer

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Options settle what the sheets leave open. The zero value reads ordinary files.
type Options struct {
	// Base is the job to import into. What the inputs lack (stock, orders, groups, rules) is kept from it,
	// and its locks are dropped. Without it, both stock and orders must be found.
	Base *model.Job
	// Memory supplies earlier choices for tables with the same headers.
	Memory Memory

	settings settings
}

// Setting is a flag of the command line with its value.
type Setting struct {
	Flag  string `json:"flag"`
	Value string `json:"value"`
}

// String gives the flag as it is typed.
func (s Setting) String() string {
	switch {
	case strings.ContainsAny(s.Value, "\"$`\\!"):
		return "--" + s.Flag + " '" + strings.ReplaceAll(s.Value, "'", `'\''`) + "'"
	case strings.ContainsAny(s.Value, " '()[]{}<>|&;*?#%^"):
		return "--" + s.Flag + ` "` + s.Value + `"`
	}
	return "--" + s.Flag + " " + s.Value
}

// Flag describes a flag that Options.Set takes. Each may be repeated.
type Flag struct{ Name, Usage string }

const (
	flagMap      = "map"
	flagUnit     = "unit"
	flagDecimal  = "decimal"
	flagHidden   = "hidden"
	flagSheet    = "sheet"
	flagEncoding = "encoding"
	flagDensity  = "density"
)

// Flags lists the import flags for the command line to register.
func Flags() []Flag {
	return []Flag{
		{flagMap, "read a field from a column, as `TABLE.FIELD=HEADER`; no HEADER maps nothing, and -HEADER takes the negative values as the demand"},
		{flagUnit, "give the unit of a column, as `TABLE.FIELD=UNIT`, such as stock.weight=t"},
		{flagDecimal, "the decimal `MARK` where 1.250 could be read either way: point or comma (stock=comma for one table)"},
		{flagHidden, "the `ACTION` for hidden and filtered-out rows: include or skip (stock=skip for one table)"},
		{flagSheet, "take a table from a sheet, as `TABLE=NAME`; repeat it to join sheets"},
		{flagEncoding, "the code `PAGE` of a text file that is not Unicode, such as windows-1250 or gbk"},
		{flagDensity, "the `DENSITY` in kg/m³, to work out weights from length and thickness"},
	}
}

// Set applies a flag. Its error means bad usage.
func (o *Options) Set(flag, text string) error {
	setting := Setting{flag, text}
	if err := setting.check(); err != nil {
		return fmt.Errorf("%s: %w", setting, err)
	}
	o.add(setting)
	return nil
}

// Answer applies an answer to a question.
func (o *Options) Answer(answer Answer) { o.add(answer.Settings...) }

// Map reads a field from the column with this Key. An empty key maps nothing to the field.
func (o *Options) Map(table model.Table, field model.Field, key string) {
	o.add(fieldSetting(flagMap, table, field, key))
}

// SetUnit gives the unit of a field's numbers.
func (o *Options) SetUnit(table model.Table, field model.Field, unit Unit) {
	o.add(fieldSetting(flagUnit, table, field, string(unit)))
}

// add copies the list, so that a copy of the Options keeps its own.
func (o *Options) add(more ...Setting) { o.settings = slices.Concat(o.settings, more) }

func fieldSetting(flag string, table model.Table, field model.Field, text string) Setting {
	return Setting{flag, string(table) + "." + string(field) + "=" + text}
}

// parts splits "stock.width=Breite". A value with no "=" has no table.
func (s Setting) parts() (table model.Table, field model.Field, text string) {
	target, text, found := strings.Cut(s.Value, "=")
	if !found {
		return "", "", s.Value
	}
	tableName, fieldName, _ := strings.Cut(strings.ToLower(strings.TrimSpace(target)), ".")
	return model.Table(tableName), model.Field(fieldName), text
}

func (s Setting) check() error {
	table, field, text := s.parts()
	known := Fields(table) != nil
	oneOf := func(words ...string) error {
		if !slices.Contains(words, text) || field != "" || table != "" && !known {
			return fmt.Errorf("write %s", strings.Join(words, " or "))
		}
		return nil
	}
	switch s.Flag {
	case flagMap, flagUnit:
		return s.checkField()
	case flagDecimal:
		return oneOf("point", "comma")
	case flagHidden:
		return oneOf("include", "skip")
	case flagSheet:
		if table != model.TableStock && table != model.TableOrders || field != "" {
			return fmt.Errorf("write stock=NAME or orders=NAME")
		}
	case flagEncoding:
		if !sheet.KnownEncoding(s.Value) {
			return fmt.Errorf("write a name such as windows-1252, windows-1250, windows-1254 or gbk")
		}
	case flagDensity:
		if density, _ := strconv.ParseFloat(s.Value, 64); !(density >= 10 && density <= 25_000) {
			return fmt.Errorf("write a density in kg/m³, such as 7650")
		}
	default:
		return fmt.Errorf("there is no such import flag")
	}
	return nil
}

func (s Setting) checkField() error {
	table, field, text := s.parts()
	dimensions := fields.Of(field).Dimensions
	switch {
	case Fields(table) == nil:
		return fmt.Errorf("write TABLE.FIELD=VALUE, where TABLE is stock, orders or groups")
	case !slices.Contains(Fields(table), field):
		return fmt.Errorf("the fields of %s are %s", table, strings.Trim(fmt.Sprint(Fields(table)), "[]"))
	case s.Flag == flagUnit && dimensions == 0:
		return fmt.Errorf("%s has no unit", field)
	case s.Flag == flagUnit && value.Spelt(text, dimensions).Name == "":
		return fmt.Errorf("the units of %s are %s", field, strings.Join(value.Names(dimensions), ", "))
	}
	return nil
}

type settings []Setting

// last returns the latest value of a flag for a table's field, or for all tables.
func (all settings) last(flag string, table model.Table, field model.Field) (string, bool) {
	for _, s := range slices.Backward(all) {
		if t, f, text := s.parts(); s.Flag == flag && (t == table || t == "") && f == field {
			return text, true
		}
	}
	return "", false
}

// only returns a table's settings of the given flags.
func (all settings) only(table model.Table, flags ...string) settings {
	return slices.DeleteFunc(slices.Clone(all), func(s Setting) bool {
		t, _, _ := s.parts()
		return t != table || !slices.Contains(flags, s.Flag)
	})
}

// Memory holds choices of columns and units by the headers that they were made for. Store it as JSON.
type Memory map[string][]Setting

// Remember keeps the choices that led to a result. The Memory must not be nil.
func (m Memory) Remember(result *Result) {
	for key, chosen := range result.chosen {
		m[key] = nil
		for i, s := range chosen {
			table, field, _ := s.parts()
			if _, replaced := chosen[i+1:].last(s.Flag, table, field); !replaced {
				m[key] = append(m[key], s)
			}
		}
	}
}

func memoryKey(kind model.Table, t *table) string {
	sum := sha256.Sum256([]byte(t.headerKeys()))
	return fmt.Sprintf("%s %x", kind, sum[:8])
}

// namedHeaders returns the keys of the headers that the planner has mapped, which make a row a header row.
func (o *Options) namedHeaders() map[string]bool {
	all := slices.Clone(o.settings)
	for _, remembered := range o.Memory {
		all = append(all, remembered...)
	}
	names := map[string]bool{}
	for _, s := range all {
		if _, _, header := s.parts(); s.Flag == flagMap && vocabulary.Key(header) != "" {
			names[vocabulary.Key(header)] = true
		}
	}
	return names
}
