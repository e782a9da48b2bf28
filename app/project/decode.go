package project

import (
	"encoding/json"
	"reflect"
	"slices"

	"slitplan/solver"
	"slitplan/solver/model"
)

const mostFindings = 50

// decoder fills a struct by its JSON tags. Unlike json.Unmarshal it names the place of each fault,
// and lets no repeated, misspelt or missing field pass in silence.
type decoder struct {
	tokens
	faults, warnings []*finding
	unknown          map[unknownField]*finding
	stopped          bool
}

type unknownField struct {
	owner reflect.Type
	name  string
}

// decode reads a file that has passed readHead.
func decode[T projectFile | profileFile | model.Plan](name string, data []byte, into *T) (warnings []model.Message, err error) {
	d := decoder{tokens: tokens{data}, unknown: map[unknownField]*finding{}}
	d.value(&place{name: name}, d.next(), reflect.ValueOf(into).Elem())
	if len(d.faults) > 0 {
		// A misspelt field is often why a required one is missing.
		return nil, refusal(append(allPlaced(d.faults), allPlaced(d.warnings)...)...)
	}
	return allPlaced(d.warnings), nil
}

// more reports whether the open list or object has another entry, and else closes it.
func (d *decoder) more() bool {
	if d.stopped || d.tokens.more() {
		return !d.stopped
	}
	d.next()
	return false
}

// skip passes the value that begins with the token.
func (d *decoder) skip(token json.Token) {
	if _, opens := token.(json.Delim); opens {
		for d.more() {
			d.skip(d.next())
		}
	}
}

func (d *decoder) fault(at *place, message model.Message) {
	if d.stopped {
		return
	}
	if d.faults = append(d.faults, &finding{at: at, message: message}); len(d.faults) == mostFindings {
		d.stopped = true
		d.faults = append(d.faults, &finding{at: at, message: model.Say("reading stops here. Correct the faults so far, and try again.")})
	}
}

// value reads the value that begins with the token.
func (d *decoder) value(at *place, token json.Token, into reflect.Value) {
	kind := into.Kind()
	switch {
	case kind == reflect.Pointer:
		into.Set(reflect.New(into.Type().Elem()))
		if parameters, ok := reflect.TypeAssert[*solver.Parameters](into); ok {
			*parameters = solver.DefaultParameters()
		}
		d.value(at, token, into.Elem())
	case into.Type() == reflect.TypeFor[model.Interval]():
		d.interval(at, token, into)
	case kind == reflect.Struct && token == json.Delim('{'):
		d.object(at, into)
	case kind == reflect.Map && token == json.Delim('{'):
		d.dictionary(at, into)
	case kind == reflect.Slice && token == json.Delim('['):
		d.list(at, into)
	default:
		d.skip(token)
		if fault, ok := setScalar(token, into); !ok {
			d.fault(at, fault)
		}
	}
}

func (d *decoder) list(at *place, into reflect.Value) {
	for length := 0; d.more(); length++ {
		into.Grow(1)
		into.SetLen(length + 1)
		d.value(&place{parent: at, line: length + 1}, d.next(), into.Index(length))
	}
}

func (d *decoder) interval(at *place, token json.Token, into reflect.Value) {
	ends, count := [2]model.Width{1: model.Unbounded}, 0
	for ; token == json.Delim('[') && d.more(); count++ {
		if end := d.next(); count == 0 || count == 1 && end != nil {
			d.value(at, end, reflect.ValueOf(&ends[count]).Elem())
		} else {
			d.skip(end)
		}
	}
	if token != json.Delim('[') {
		d.skip(token)
	}
	if count != len(ends) {
		d.fault(at, model.Say("an allowed rest is a pair of widths. Write a list of pairs, such as [[0, 15], [60, null]]."))
	}
	into.Set(reflect.ValueOf(model.Interval{Min: ends[0], Max: ends[1]}))
}

func (d *decoder) dictionary(at *place, into reflect.Value) {
	into.Set(reflect.MakeMap(into.Type()))
	for d.more() {
		name := d.text()
		key, entry := reflect.ValueOf(name).Convert(into.Type().Key()), reflect.New(into.Type().Elem()).Elem()
		inside := &place{parent: at, name: name}
		if into.MapIndex(key).IsValid() {
			d.repeated(inside)
		}
		d.value(inside, d.next(), entry)
		into.SetMapIndex(key, entry)
	}
}

func (d *decoder) repeated(at *place) {
	d.fault(at, model.Say("the field is given twice. Remove one."))
}

// object takes null for a field that is left out.
func (d *decoder) object(at *place, into reflect.Value) {
	owner, fields := into.Type(), fieldsOf(into.Type())
	seen, given := make([]string, 0, 16), make([]string, 0, 16)
	for d.more() {
		name := d.text()
		token, inside := d.next(), &place{parent: at, name: name}
		i := slices.IndexFunc(fields, func(f field) bool { return f.name == name })
		switch {
		case i < 0:
			d.warnUnknown(inside, owner)
			d.skip(token)
			continue
		case slices.Contains(seen, name):
			d.repeated(inside)
			d.skip(token)
		case token != nil:
			d.field(inside, token, owner, into.FieldByIndex(fields[i].index))
			given = append(given, name)
		}
		seen = append(seen, name)
	}
	for _, name := range required[owner] {
		if !slices.Contains(given, name) {
			d.fault(at, model.Say("the field \"{0}\" is missing. Add it.", model.Text(name)))
		}
	}
}

func (d *decoder) field(at *place, token json.Token, owner reflect.Type, into reflect.Value) {
	faults := len(d.faults)
	d.value(at, token, into)
	switch {
	case len(d.faults) > faults:
	case at.name == "format" && into.Int() != model.Format && into.Int() != model.FormatShop:
		d.fault(at, model.Say("this Slitplan reads the formats 1 to {0}. Correct the number, or use a newer Slitplan.",
			model.Number(model.FormatShop)))
	case at.parent.line > 0 && at.name == firstOf(required[owner]):
		at.parent.name = into.String()
	case into.IsZero():
		if cure, refused := zeroCure(owner, at.name); refused {
			d.fault(at, cure)
		}
	}
}

// firstOf gives the field that names a line.
func firstOf(names []string) string {
	if len(names) == 0 {
		return ""
	}
	return names[0]
}

// warnUnknown warns once for all lines of a table. Past mostFindings names, the rest count as one.
func (d *decoder) warnUnknown(at *place, owner reflect.Type) {
	key := unknownField{owner, at.name}
	if d.unknown[key] == nil && len(d.warnings) >= mostFindings {
		key = unknownField{}
	}
	if earlier := d.unknown[key]; earlier != nil {
		earlier.repeats++
		return
	}
	message := model.Say("this field is not known, and is ignored.")
	if meant := likeliest(at.name, fieldsOf(owner)); meant != "" {
		message = model.Say("this field is not known, and is ignored. Did you mean \"{0}\"?", model.Text(meant))
	}
	d.unknown[key] = &finding{at: at, message: message}
	d.warnings = append(d.warnings, d.unknown[key])
}
