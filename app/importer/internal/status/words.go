package status

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// verdict is what a text says about planning a line.
type verdict int

const (
	unknown verdict = iota
	plannable
	withheld
	// mixed has a word against planning, but others that may take it back.
	mixed
)

// judge reads a status by its words.
func judge(text string, kind model.Table) verdict {
	stops := func(test func(vocabulary.List, string) bool) bool {
		return test(vocabulary.Blocked, text) || kind == model.TableOrders && test(vocabulary.Finished, text)
	}
	against, inFavour := stops(vocabulary.List.Within), vocabulary.Plannable.Within(text)
	negated := vocabulary.Not.Within(text)
	switch {
	case stops(vocabulary.List.Is):
		return withheld
	case vocabulary.Plannable.Is(text):
		return plannable
	case vocabulary.Partly.Within(text):
		return mixed
	case against && (inFavour || negated):
		return mixed
	case against, inFavour && negated && vocabulary.Not.Starts(text):
		return withheld
	case inFavour && !negated && vocabulary.Parse(text).Unknown <= len(strings.Fields(text))/2+1 && vocabulary.Plannable.Starts(text):
		return plannable
	}
	return unknown
}

// flagText names a text to --include and --omit. Outside the status and the headings it follows its column, as "Remark: rust".
func (r *review) flagText(c *columns.Column, text string) string {
	if c.Field == fields.Status || r.IsContext(c) || text == c.Header {
		return text
	}
	return r.Key(c) + ": " + text
}

// chosen returns what the planner last said of a text.
func (r *review) chosen(c *columns.Column, text string) verdict {
	for _, s := range slices.Backward(r.choices) {
		if _, _, named := setting.Parts(s); value.SpellingKey(named) == value.SpellingKey(r.flagText(c, text)) {
			return map[string]verdict{setting.Include: plannable, setting.Omit: withheld}[s.Flag]
		}
	}
	return unknown
}
