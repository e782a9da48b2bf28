package web

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"slitplan/app/internal/sheet/grid"
)

const mostStyles = 1 << 16

// look is what an element's style says about its meaning.
type look struct {
	hidden, struck bool
	code           string // of the number's format
	fill, colour   string
}

func (l look) within(outer look) look {
	return look{
		l.hidden || outer.hidden, l.struck || outer.struck,
		cmp.Or(l.code, outer.code), cmp.Or(l.fill, outer.fill), cmp.Or(l.colour, outer.colour),
	}
}

// styleSheet knows the rules for a single class, such as td.xl65.
type styleSheet struct {
	classes map[string]look
	formats map[look]*grid.Format
}

var (
	// unruled matches comments, and the rules for print or for small screens.
	unruled     = regexp.MustCompile(`(?s)/\*.*?\*/|<!--|-->|@media[^{]*\{(?:[^{}]*\{[^{}]*\})*\s*\}`)
	rule        = regexp.MustCompile(`([^{}]+)\{([^{}]*)\}`)
	classRule   = regexp.MustCompile(`^\s*\w*\.([\w-]+)\s*$`)
	declaration = regexp.MustCompile(`([\w-]+)\s*:\s*("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:\\.|[^;\\])*)`)
	escape      = regexp.MustCompile(`\\([0-9A-Fa-f]{4}|.)`)
)

func (s *styleSheet) add(css string) {
	if s.classes == nil {
		s.classes = map[string]look{}
	}
	for _, rule := range rule.FindAllStringSubmatch(unruled.ReplaceAllString(css, ""), mostStyles) {
		declared := declaredLook(rule[2])
		for selector := range strings.SplitSeq(rule[1], ",") {
			if class := classRule.FindStringSubmatch(selector); class != nil && len(s.classes) < mostStyles {
				s.classes[class[1]] = declared.within(s.classes[class[1]])
			}
		}
	}
}

func declaredLook(css string) (l look) {
	lower := strings.ToLower(css)
	mentions := func(word string) bool { return strings.Contains(lower, word) }
	if !slices.ContainsFunc([]string{"none", "line-through", "number", "color", "background"}, mentions) {
		return l
	}
	for _, match := range declaration.FindAllStringSubmatch(css, -1) {
		switch name, value := strings.ToLower(match[1]), strings.ToLower(match[2]); name {
		case "display":
			l.hidden = strings.HasPrefix(value, "none")
		case "text-decoration", "text-decoration-line":
			l.struck = strings.Contains(value, "line-through")
		case "background", "background-color":
			l.fill = value
		case "color":
			l.colour = value
		case "mso-number-format":
			l.code = grid.CodeOfName(unescape(match[2]))
		}
	}
	return l
}

func unescape(value string) string {
	if value = strings.TrimSpace(value); len(value) > 1 && (value[0] == '"' || value[0] == '\'') {
		value = value[1 : len(value)-1]
	}
	return escape.ReplaceAllStringFunc(value, func(escaped string) string {
		if code, err := strconv.ParseUint(escaped[1:], 16, 16); err == nil && len(escaped) == len(`\0022`) {
			return string(rune(code))
		}
		return escaped[1:]
	})
}

func (s *styleSheet) lookOf(token html.Token) look {
	l := declaredLook(attribute(token, "style"))
	for class := range strings.FieldsSeq(attribute(token, "class")) {
		l = l.within(s.classes[class])
	}
	// LibreOffice writes two numbers of languages, and then the code.
	if parts := strings.SplitN(attribute(token, "sdnum"), ";", 3); len(parts) == 3 {
		l.code = grid.CodeOfName(parts[2])
	}
	l.fill = cmp.Or(l.fill, attribute(token, "bgcolor"))
	l.hidden = l.hidden || attribute(token, "hidden") != ""
	return l
}

func (s *styleSheet) format(l look) *grid.Format {
	if s.formats == nil {
		s.formats = map[look]*grid.Format{}
	}
	if s.formats[l] == nil && len(s.formats) < mostStyles {
		s.formats[l] = grid.NewFormat(l.code, false).WithColours(l.fill, l.colour)
	}
	return cmp.Or(s.formats[l], grid.Plain).WithStrike(l.struck)
}
