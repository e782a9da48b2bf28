// Package setting is the planner's choices for an import, in the form of the command line's flags.
package setting

import (
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/solver/model"
)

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

// The flags.
const (
	Map       = "map"
	Unit      = "unit"
	Decimal   = "decimal"
	Hidden    = "hidden"
	Sheet     = "sheet"
	Encoding  = "encoding"
	Density   = "density"
	Struck    = "struck"
	Sums      = "sums"
	Repeats   = "repeats"
	Thousands = "thousands"
	Weights   = "weights"
	Blanks    = "blanks"
	Note      = "note"
	Include   = "include"
	Omit      = "omit"
)

// ForTable returns the setting "table=text".
func ForTable(flag string, table model.Table, text string) Setting {
	return Setting{flag, string(table) + "=" + text}
}

// ForField returns the setting "table.field=text".
func ForField(flag string, table model.Table, field model.Field, text string) Setting {
	return Setting{flag, string(table) + "." + string(field) + "=" + text}
}

// Parts splits "stock.width=Breite". A value with no "=" has no table.
func Parts(s Setting) (table model.Table, field model.Field, text string) {
	target, text, found := strings.Cut(s.Value, "=")
	if !found {
		return "", "", s.Value
	}
	tableName, fieldName, _ := strings.Cut(strings.ToLower(strings.TrimSpace(target)), ".")
	return model.Table(tableName), model.Field(fieldName), text
}

// List holds settings in the order in which they were made.
type List []Setting

// Last returns the latest value of a flag for a table's field, or for all tables.
func (all List) Last(flag string, table model.Table, field model.Field) (string, bool) {
	for _, s := range slices.Backward(all) {
		if t, f, text := Parts(s); s.Flag == flag && (t == table || t == "") && f == field {
			return text, true
		}
	}
	return "", false
}

// Only returns a table's settings of the given flags.
func (all List) Only(table model.Table, flags ...string) List {
	return slices.DeleteFunc(slices.Clone(all), func(s Setting) bool {
		t, _, _ := Parts(s)
		return t != table || !slices.Contains(flags, s.Flag)
	})
}

// Lasting returns a table's settings that hold for next week's sheet too, without those that later ones replace.
func (all List) Lasting(table model.Table) (lasting List) {
	chosen := all.Only(table, Map, Unit, Weights, Blanks, Note, Include, Omit)
	for i, s := range chosen {
		_, field, _ := Parts(s)
		_, replaced := chosen[i+1:].Last(s.Flag, table, field)
		if addsUp := field == fields.Property || s.Flag == Note || s.Flag == Include || s.Flag == Omit; addsUp {
			replaced = slices.Contains(chosen[i+1:], s)
		}
		if !replaced {
			lasting = append(lasting, s)
		}
	}
	return lasting
}
