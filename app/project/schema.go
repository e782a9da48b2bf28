package project

import (
	"reflect"
	"slices"
	"strings"
	"sync"

	"slitplan/solver/model"
)

// required lists the fields that an object must have. The first field of a line names it in messages.
var required = map[reflect.Type][]string{
	reflect.TypeFor[projectFile]():   {"format", "rolls", "orders"},
	reflect.TypeFor[model.Job]():     {"format", "rolls", "orders"},
	reflect.TypeFor[profileFile]():   {"format"},
	reflect.TypeFor[KeptPlan]():      {"job", "plan"},
	reflect.TypeFor[Booking]():       {"roll", "times"},
	reflect.TypeFor[model.Roll]():    {"id", "width_mm", "weight_kg"},
	reflect.TypeFor[model.Order]():   {"id", "width_mm", "weight_kg"},
	reflect.TypeFor[model.Group]():   {"id", "max_loss_w_kg"},
	reflect.TypeFor[model.Machine](): {"id"},
	reflect.TypeFor[model.Note]():    {"name", "value"},
	reflect.TypeFor[model.Plan]():    {"format", "status", "weight_kg"},
	reflect.TypeFor[model.Cut]():     {"roll", "strips"},
	reflect.TypeFor[model.Strip]():   {"order", "count"},
	reflect.TypeFor[model.Unmet]():   {"order", "missing_kg"},
}

// zeroCure says what to write instead of a zero that the model would take for a field left out.
func zeroCure(owner reflect.Type, name string) (cure model.Message, refused bool) {
	switch {
	case name == "count" && owner == reflect.TypeFor[model.Roll]():
		return model.Say("a count of 0 is not allowed. Remove the line, or mark it \"excluded\": true."), true
	case name == "times":
		return model.Say("a cut is made at least once. Remove the cut, or write 1 or more."), true
	case slices.Contains([]string{"max_weight_kg", "max_coil_kg", "max_width_mm", "max_roll_kg"}, name):
		return model.Say("a limit of 0 allows nothing. Raise it, or leave the field out for no limit."), true
	case name == "run_kg":
		return model.Say("a run of 0 kg cuts nothing. Remove the cut, or leave the field out for the whole roll."), true
	case name == "machines" && (owner == reflect.TypeFor[model.Roll]() || owner == reflect.TypeFor[model.Order]()):
		return model.Say("an empty list allows no slitter at all. Name one, or leave the field out to allow all."), true
	case name == "rest_mm":
		return model.Say("an empty list allows no rest at all. Write [[0, 0]] for an exact fit, or leave the field out."), true
	}
	return model.Message{}, false
}

// field is a JSON field of a struct.
type field struct {
	name  string
	index []int
}

var fieldsByType sync.Map

// fieldsOf lists a struct's JSON fields, with those of its embedded structs.
func fieldsOf(owner reflect.Type) []field {
	known, _ := fieldsByType.Load(owner)
	if fields, ok := known.([]field); ok {
		return fields
	}
	var fields []field
	for _, visible := range reflect.VisibleFields(owner) {
		if name, _, _ := strings.Cut(visible.Tag.Get("json"), ","); name != "" && name != "-" {
			fields = append(fields, field{name, visible.Index})
		}
	}
	fieldsByType.Store(owner, fields)
	return fields
}

// likeliest returns the field whose name is fewest edits away from a misspelt one, or "" if none is near.
func likeliest(misspelt string, fields []field) string {
	misspelt = strings.ToLower(string(excerpt(misspelt)))
	best, least := "", len(misspelt)/3+1
	for _, field := range fields {
		if edits := editDistance(misspelt, field.name); edits < least || edits == least && best == "" {
			best, least = field.name, edits
		}
	}
	return best
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		above := slices.Clone(row)
		row[0] = i + 1
		for j := range len(b) {
			replace := above[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, above[j+1]+1, row[j]+1)
		}
	}
	return row[len(b)]
}
