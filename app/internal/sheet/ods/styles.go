package ods

import (
	"cmp"
	"strings"

	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

const (
	mostStyles  = 1 << 18
	longestCode = 300
)

// style is that of a sheet, a cell, a part of a text or a number.
type style struct {
	parent, number string
	fill, colour   string
	strike         grid.Strike
	hidden         bool
	// code is a number's style as Excel would write it. Its conditions hand some numbers to other styles.
	code       string
	conditions []condition
	isNumber   bool
}

type condition struct{ test, style string }

type styles struct {
	byName  map[string]*style
	formats map[string]*grid.Format
	open    *style
}

func newStyles() styles {
	return styles{byName: map[string]*style{}, formats: map[string]*grid.Format{}}
}

func (s *styles) named(name string) style {
	if found := s.byName[name]; found != nil {
		return *found
	}
	return style{}
}

func (s *styles) visit(t *tags.Tag) error {
	name := string(t.Name)
	switch {
	case name == "style" || strings.HasSuffix(name, "-style"):
		if s.open = nil; t.Opens {
			opened := &style{parent: t.Text("parent-style-name"), number: t.Text("data-style-name"), isNumber: name != "style"}
			if name == "date-style" || name == "time-style" {
				opened.code, opened.isNumber = "yyyy-mm-dd", false
			}
			if s.byName[t.Text("name")] = opened; !t.Closes {
				s.open = opened
			}
		}
	case s.open == nil:
	case s.open.isNumber:
		s.open.addToCode(t)
	case name == "table-cell-properties" && t.Opens:
		s.open.fill = t.Text("background-color")
	case name == "text-properties" && t.Opens:
		s.open.colour = t.Text("color")
		if line := t.Text("text-line-through-style") + t.Text("text-line-through-type"); line != "" {
			s.open.strike = grid.StrikeOf(!strings.Contains(line, "none"))
		}
	case name == "table-properties" && t.Opens:
		s.open.hidden = t.Text("display") == "false"
	}
	if len(s.byName) > mostStyles {
		return tags.ErrTooLong
	}
	return nil
}

func (s *style) addToCode(t *tags.Tag) {
	switch name := string(t.Name); {
	case len(s.code)+len(t.Before) > longestCode:
	case (name == "text" || name == "currency-symbol") && !t.Opens:
		s.code += quote(string(t.Before))
	case !t.Opens:
	case name == "number":
		s.code += digitsOf(t)
	case name == "fraction":
		s.code += "# ?/?"
	case name == "scientific-number":
		s.code += "0.00E+00"
	case name == "text-content":
		s.code += "@"
	case name == "map" && len(s.conditions) < 3:
		test := strings.Replace(strings.TrimPrefix(t.Text("condition"), "value()"), "!=", "<>", 1)
		s.conditions = append(s.conditions, condition{test, t.Text("apply-style-name")})
	}
}

func quote(text string) string {
	if strings.TrimSpace(text) == "%" {
		return text
	}
	return strings.ReplaceAll(`"`+strings.ReplaceAll(text, `"`, `"\""`)+`"`, `""`, "")
}

func digitsOf(t *tags.Tag) string {
	const most = 30
	whole, decimals := min(t.Number("min-integer-digits"), most), min(t.Number("decimal-places"), most)
	if t.Text("decimal-places") == "" && whole <= 1 {
		return "General"
	}
	code := cmp.Or(strings.Repeat("0", max(whole, 0)), "#")
	if t.IsSet("grouping") {
		code = "#,##" + code
	}
	if decimals > 0 {
		code += "." + strings.Repeat("0", decimals)
	}
	return code + strings.Repeat(",", min(strings.Count(t.Text("display-factor"), "000"), 3))
}

// format follows a cell's style up through its parents.
func (s *styles) format(name string) *grid.Format {
	const mostParents = 20
	if s.byName[name] == nil {
		return grid.Plain
	}
	if s.formats[name] == nil {
		own := s.named(name)
		for range mostParents {
			parent := s.named(own.parent)
			own.parent, own.number, own.strike = parent.parent, cmp.Or(own.number, parent.number), cmp.Or(own.strike, parent.strike)
			own.fill, own.colour = cmp.Or(own.fill, parent.fill), cmp.Or(own.colour, parent.colour)
		}
		number, code := s.named(own.number), ""
		for _, condition := range number.conditions {
			code += "[" + condition.test + "]" + s.named(condition.style).code + ";"
		}
		s.formats[name] = grid.NewFormat(code+number.code, false).WithColours(own.fill, own.colour).WithStrike(own.strike == grid.Struck)
	}
	return s.formats[name]
}
