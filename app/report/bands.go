package report

import (
	"slitplan/app/figures"
	"slitplan/solver/model"
)

type bandKind int

const (
	trimBand bandKind = iota
	stripBand
	scrapBand
	reusableBand
	kerfBand // all kerfs together, so it has no start
)

// mostKnivesListed is more than any slitter has. Beyond it a run's knives are given by their pitch.
const mostKnivesListed = 60

// band is a line of a layout: equal pieces side by side. The bands' totals add up to the roll's width.
type band struct {
	kind         bandKind
	start, width model.Width
	count        int
	position     string       // "A", "B", …; strips only
	run          *figures.Run // strips only
	// knives are those that end its pieces, up to mostKnivesListed of knifeCount.
	knives     []model.Width
	knifeCount int
	lastKnife  model.Width
}

func (b *band) total() model.Width { return b.width * model.Width(b.count) }

func (b *band) end() model.Width {
	if b.run != nil {
		return b.start + b.run.Pitch*model.Width(b.count-1) + b.width
	}
	return b.start + b.width
}

// bandsOf lists a layout from the reference edge, with the kerf last.
func bandsOf(cut *figures.Cut) []band {
	var bands []band
	add := func(b band) {
		if b.total() > 0 {
			bands = append(bands, b)
		}
	}
	trim, rest := cut.Rules.EdgeTrim, scrapBand
	if cut.Reusable {
		rest = reusableBand
	}
	add(band{kind: trimBand, width: trim, count: 1})
	for i := range cut.Runs {
		run := &cut.Runs[i]
		add(band{kind: stripBand, start: run.Start, width: run.Order.Width, count: run.Count, position: position(i), run: run})
	}
	add(band{kind: rest, start: cut.RestStart, width: cut.Rest, count: 1})
	add(band{kind: trimBand, start: cut.Roll.Width - trim, width: trim, count: 1})
	addKnives(bands, cut)
	add(band{kind: kerfBand, width: cut.Rules.Kerf, count: cut.Strips - 1})
	return bands
}

func addKnives(bands []band, cut *figures.Cut) {
	for knife := range cut.Knives() {
		for len(bands) > 1 && knife > bands[0].end() {
			bands = bands[1:]
		}
		b := &bands[0]
		if b.knifeCount, b.lastKnife = b.knifeCount+1, knife; b.knifeCount <= mostKnivesListed {
			b.knives = append(b.knives, knife)
		}
	}
}

// position names the runs A to Z, then AA, AB, …: letters cannot be mistaken for a width or a count.
func position(run int) string {
	const letters = 26
	name := string(rune('A' + run%letters))
	if run >= letters {
		return position(run/letters-1) + name
	}
	return name
}

func (p printout) bandName(b *band) string {
	switch b.kind {
	case trimBand:
		return p.T("Edge trim")
	case scrapBand:
		return p.T("Rest: scrap")
	case reusableBand:
		return p.T("Rest: to stock")
	case kerfBand:
		return p.T("Kerf")
	}
	return b.run.Order.ID
}
