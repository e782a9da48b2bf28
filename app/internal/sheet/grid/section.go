package grid

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
)

// section is one of the parts of a format code that semicolons divide.
type section struct {
	format     *Format
	comparison string // with the threshold, the condition under which it applies
	threshold  float64
	scientific bool

	// symbols are the characters that are not quoted. before and after are the texts around the digits.
	symbols, before, after string
	digits                 bool
}

var (
	codeToken = regexp.MustCompile(`(?is)"[^"]*"?|[\\_*].|\[[^\]]*\]|general|e[+-][0#]|.`)
	condition = regexp.MustCompile(`^\[\s*([<>=]{1,2})\s*(-?[\d.]+)\s*\]$`)
	thousands = regexp.MustCompile(`[0#?](,+)(?:[^0#?,]|$)`)
	// thousandth gives the unit of a stored number that is shown in thousands.
	thousandth = map[string]string{"t": "kg", "to": "kg", "mt": "kg", "tonnes": "kg", "kg": "g", "km": "m", "m": "mm", "mm": "µm"}
)

// parseSections returns at least one.
func parseSections(code string) []section {
	sections := []section{{}}
	for _, token := range codeToken.FindAllString(code, -1) {
		if token == ";" {
			sections = append(sections, section{})
		} else {
			sections[len(sections)-1].add(token)
		}
	}
	// The last section may be for texts.
	if last := len(sections) - 1; last > 0 && strings.Contains(sections[last].symbols, "@") {
		sections = sections[:last]
	}
	for i := range sections {
		sections[i].format = sections[i].meaning()
	}
	return sections
}

func (s *section) add(token string) {
	long := len(token) > 1
	switch first := token[0]; {
	case first == '"':
		s.after += strings.Trim(token, `"`)
	case first == '\\':
		s.after += token[1:]
	case first == '_' || first == '*':
	case first == '[' && long:
		s.addBracket(token)
	case strings.ContainsAny(token, "0#?") || strings.EqualFold(token, "general"):
		s.scientific = s.scientific || long && first|0x20 == 'e'
		if !s.digits {
			s.before = s.after
		}
		if long {
			token = "#"
		}
		s.symbols, s.after, s.digits = s.symbols+token, "", true
	default:
		// A fraction may have a fixed denominator, as in "# ??/16".
		if s.symbols += token; s.after != "" || !s.digits || !strings.ContainsAny(token, ".,/123456789") {
			s.after += token
		}
	}
}

func (s *section) addBracket(token string) {
	inside := token[1 : len(token)-1]
	if match := condition.FindStringSubmatch(token); match != nil {
		s.comparison = match[1]
		s.threshold, _ = strconv.ParseFloat(match[2], 64)
	} else if currency, ok := strings.CutPrefix(inside, "$"); ok {
		symbol, _, _ := strings.Cut(currency, "-")
		s.after += symbol
	} else if strings.Trim(inside, "hmsHMS") == "" {
		s.symbols += inside
	}
}

func (s *section) meaning() *Format {
	isNumber := strings.ContainsAny(s.symbols, "#?") || s.digits && !strings.Contains(s.symbols, ":")
	if !isNumber && strings.ContainsAny(s.symbols, "dmyhsDMYHS") {
		return &Format{date: true}
	}
	format := &Format{Percent: strings.Contains(s.symbols, "%")}
	if !s.digits || format.Percent {
		return format
	}
	const signs = " +-()[]"
	format.Literal = cmp.Or(strings.Trim(Clean(s.after), signs), strings.Trim(Clean(s.before), signs))
	if format.Literal == "''" {
		format.Literal = `"`
	}
	if commas := thousands.FindStringSubmatch(s.symbols); commas != nil {
		for range len(commas[1]) {
			format.Literal = thousandth[strings.ToLower(format.Literal)]
		}
	}
	return format
}

func (s *section) holds(number float64) bool {
	return Satisfies(s.comparison, cmp.Compare(number, s.threshold))
}

// Satisfies reports whether the outcome of cmp.Compare meets an operator such as "<=" or "<>".
func Satisfies(operator string, order int) bool {
	return strings.IndexByte(operator, "<=>"[order+1]) >= 0
}
